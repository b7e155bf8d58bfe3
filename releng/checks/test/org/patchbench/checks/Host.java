package org.patchbench.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The oldest supported Eclipse, after releng/host/product has run the p2 director in it. */
enum Host {
    INSTALLED("installed"),
    UNINSTALLED("uninstalled");

    private final String folder;

    Host(String folder) {
        this.folder = folder;
    }

    List<Path> plugIns() throws IOException {
        try (Stream<Path> jars =
                Files.list(Path.of("../host/product/target", folder, "plugins").toAbsolutePath())) {
            return jars.toList();
        }
    }

    /** @param compiler the highest tier of the JIT: 1 starts soonest, and 4 solves fastest */
    Probed start(Path home, int compiler) throws IOException {
        Path launcher = plugIns().stream()
                .filter(jar -> jar.toString().contains("equinox.launcher_"))
                .findFirst()
                .orElseThrow();
        return new Probed(new ProcessBuilder(
                System.getProperty("java.home") + "/bin/java",
                "--enable-native-access=ALL-UNNAMED",
                "-XX:TieredStopAtLevel=" + compiler,
                "-Duser.home=" + home,
                "-jar",
                launcher.toString(),
                "-data",
                home.resolve(folder).toString()));
    }

    void assertNoFaultOfOurs(Path home) {
        assertThat(home.resolve(folder).resolve(".metadata/.log"))
                .satisfiesAnyOf(
                        log -> assertThat(log).doesNotExist(),
                        log -> assertThat(log).content().doesNotContain("org.patchbench.editor"));
    }
}

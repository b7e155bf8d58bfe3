package org.patchbench.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Starts the oldest supported Eclipse with the plug-in, and after its removal. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class UpdateSiteTest {
    private static final Path SITE = Path.of("../site/target/repository");

    @TempDir
    Path work;

    @Test
    void thePlugInWorksInAnotherEclipseAndTakesOverNothing() throws IOException {
        Path file = Files.copy(Installation.EXAMPLE, work.resolve("my patch.patchbench"));
        List<String> without;
        try (Probed eclipse = Host.UNINSTALLED.start(work, 1)) {
            without = eclipse.ask("survey");
        }
        assertThat(without)
                .anyMatch(fact -> fact.startsWith("bundle org.eclipse.ui 3.207.200"))
                .contains("menu File/Exit", "key CTRL+S org.eclipse.ui.file.save")
                .filteredOn(fact -> fact.matches("(?i).*(patchbench|hipparchus).*"))
                .allMatch(fact -> fact.startsWith("bundle org.patchbench.probe"));

        try (Probed eclipse = Host.INSTALLED.start(work, 1)) {
            List<String> with = eclipse.ask("survey");
            assertThat(with).containsAll(without);
            assertThat(with)
                    .filteredOn(fact -> !without.contains(fact) && !fact.startsWith("bundle "))
                    .containsExactlyInAnyOrder(
                            "menu Help/Patchbench Manual",
                            "editor patchbench org.patchbench.editor",
                            "editor s1p org.patchbench.import");

            assertThat(eclipse.ask("open " + file)).containsExactly("org.patchbench.editor");
            assertThat(eclipse.ask("perspective org.patchbench.perspective")).containsExactly("Patchbench");
            assertThat(eclipse.ask("results")).anyMatch(row -> row.matches("Detuning [+−]\\d\\.\\d+ MHz"));
            assertThat(eclipse.ask("choose Help/Patchbench Manual")).anyMatch(text -> text.contains("antenna"));
        }
        Host.INSTALLED.assertNoFaultOfOurs(work);
    }

    @Test
    void theSiteOffersThePlugInAndItsSourcesInCategories() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(SITE.resolve("content.jar"))) {
            assertThat(jar.getPath("content.xml"))
                    .content()
                    .contains(
                            "value='Patchbench'", "value='Patchbench Sources'", "org.eclipse.equinox.p2.type.category");
        }
        List<String> names = Arrays.stream(SITE.resolve("plugins").toFile().list())
                .map(jar -> jar.split("_")[0])
                .toList();
        assertThat(names)
                .filteredOn(name -> name.startsWith("org.patchbench.") && !name.endsWith(".source"))
                .contains("org.patchbench.editor")
                .allMatch(name -> names.contains(name + ".source"));
    }
}

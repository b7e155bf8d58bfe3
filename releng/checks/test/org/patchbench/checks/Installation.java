package org.patchbench.checks;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;

/** A copy of the built product, away from the checkout and in a folder whose name has a space. */
record Installation(Path folder) {
    static final Path BUILT = Path.of(
            "../product/target/products/org.patchbench.product/linux/gtk",
            System.getProperty("os.arch").replace("amd64", "x86_64"),
            "patchbench");
    static final Path EXAMPLE = Path.of("../../bundles/org.patchbench.model/examples/wifi-2g45-inset.patchbench");
    static final String BUNDLES = "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

    static Installation in(Path parent) throws IOException {
        Path folder = parent.resolve("RF tools");
        try (Stream<Path> files = Files.walk(BUILT)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(BUILT.relativize(file)), COPY_ATTRIBUTES);
            }
        }
        return new Installation(folder);
    }

    Path launcher() {
        return folder.resolve("patchbench");
    }

    /** For a user with that home folder, who is in it. */
    ProcessBuilder command(Path home, List<String> arguments) {
        ProcessBuilder command = new ProcessBuilder(launcher().toString()).directory(home.toFile());
        command.command().addAll(arguments);
        command.environment().keySet().removeIf(name -> name.matches("XDG_.*|PATCHBENCH_.*"));
        command.environment().put("HOME", home.toString());
        return command;
    }

    /** So that {@link Probed} can work it. */
    void addProbe() throws IOException {
        Files.copy(Path.of("../host/probe/target/probe.jar"), folder.resolve("plugins/probe.jar"));
        Files.write(
                folder.resolve(BUNDLES),
                List.of("org.patchbench.probe,0.1.0.probe,plugins/probe.jar,4,false"),
                StandardOpenOption.APPEND);
    }
}

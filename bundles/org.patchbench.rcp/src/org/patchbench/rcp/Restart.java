package org.patchbench.rcp;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;

/** Starts the workbench afresh, as after a change of theme. In the Eclipse IDE the native launcher does this. */
final class Restart {
    private Restart() {}

    /** Waits until this process ends, by when it has given up the workspace. */
    static void onExit(Path workspace) {
        ProcessBuilder next = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString())
                .inheritIO();
        next.command().addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        next.command().addAll(List.of("-jar", System.getProperty("java.class.path"), "-data", workspace.toString()));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                next.start();
            } catch (IOException e) {
                System.err.println("Cannot restart Patchbench: " + e.getMessage());
            }
        }));
    }
}

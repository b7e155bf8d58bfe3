package org.patchbench.rcp;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.osgi.service.datalocation.Location;

/** Starts the workbench afresh, as after a change of theme, through the launcher that started it. */
final class Restart {
    private Restart() {}

    /**
     * Waits until the platform has stopped and saved its state. The process lives on after that, for seconds if Java
     * writes its archive of classes, so the lock on the workspace is given up first.
     */
    static void onExit(String launcher, Path workspace, Location locked) {
        ProcessBuilder next = new ProcessBuilder(launcher).inheritIO();
        next.environment().put(Application.WORKSPACE, workspace.toString());
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                locked.release();
                next.start();
            } catch (IOException e) {
                System.err.println("Cannot restart Patchbench: " + e.getMessage());
            }
        }));
    }
}

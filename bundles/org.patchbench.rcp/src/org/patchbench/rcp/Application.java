package org.patchbench.rcp;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench on the user's workspace, or passes the files to a workbench that already does. */
public final class Application implements IApplication {
    /** The environment variable that names the workspace. */
    static final String WORKSPACE = "PATCHBENCH_WORKSPACE";

    private static final int FAILED = 1;

    @Override
    public Object start(IApplicationContext context) {
        // Otherwise the launcher answers a failure with a message of its own, about a log file.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        List<Path> files =
                context.getArguments().get(IApplicationContext.APPLICATION_ARGS) instanceof String[] arguments
                        ? files(arguments)
                        : List.of();
        Location workspace = Platform.getInstanceLocation();
        Path folder = workspace.isSet() ? new File(workspace.getURL().getPath()).toPath() : defaultWorkspace();
        OpenRequests requests = new OpenRequests(folder);
        try {
            if (!claim(workspace, folder)) {
                requests.post(files);
                System.err.println("Patchbench is already running; see its window.");
                return EXIT_OK;
            }
        } catch (IOException e) {
            String message = "Cannot use the workspace " + folder + " (" + e + "). Set " + WORKSPACE
                    + " to a folder that you can write to.";
            System.err.println(message);
            return withDisplay(display -> {
                MessageDialog.openError(null, "Patchbench", message.replace("&", "&&"));
                return FAILED;
            });
        }
        return withDisplay(display -> runWorkbench(display, folder, files, requests));
    }

    /** The arguments that are neither one of Eclipse's options nor its value. */
    private static List<Path> files(String[] arguments) {
        return IntStream.range(0, arguments.length)
                .filter(i -> !arguments[i].startsWith("-") && (i == 0 || !arguments[i - 1].startsWith("-")))
                .mapToObj(i -> Path.of(arguments[i]).toAbsolutePath())
                .toList();
    }

    private static Path defaultWorkspace() {
        String chosen = System.getenv().getOrDefault(WORKSPACE, "");
        return chosen.isBlank()
                ? Path.of(System.getProperty("user.home"), "patchbench-workspace")
                : Path.of(chosen).toAbsolutePath();
    }

    /** False if another workbench has the workspace. */
    @SuppressWarnings("deprecation") // Equinox takes the path of a URL literally, so it must not be percent-encoded.
    private static boolean claim(Location workspace, Path folder) throws IOException {
        Files.createDirectories(folder.resolve(".metadata"));
        if (!workspace.isSet()) {
            workspace.set(folder.toFile().toURL(), false);
        }
        return workspace.lock();
    }

    private static Object runWorkbench(Display display, Path workspace, List<Path> files, OpenRequests requests) {
        requests.acceptFromFinder(display);
        int result = PlatformUI.createAndRunWorkbench(display, new Lifecycle(files, requests));
        if (result == PlatformUI.RETURN_RESTART) {
            Optional.ofNullable(System.getProperty("patchbench.launcher"))
                    .ifPresent(launcher -> Restart.onExit(launcher, workspace, Platform.getInstanceLocation()));
        }
        return result == PlatformUI.RETURN_OK || result == PlatformUI.RETURN_RESTART ? EXIT_OK : FAILED;
    }

    private static Object withDisplay(Function<Display, Object> work) {
        Display display;
        try {
            display = PlatformUI.createDisplay();
        } catch (SWTError | LinkageError e) {
            System.err.println("Cannot open a window (" + e.getMessage() + "). On Linux the workbench needs GTK 3 and"
                    + " a working display; 'patchbench analyze FILE' needs neither.");
            return FAILED;
        }
        try {
            return work.apply(display);
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }
}

package org.patchbench.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patchbench.editor.tests.Ui.settle;
import static org.patchbench.editor.tests.Ui.until;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Resource;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.intro.IIntroManager;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives a test the Patchbench perspective, and fails it if it leaves an error, a job or an undisposed resource. */
final class CleanWorkbench implements BeforeEachCallback, AfterEachCallback {
    private final List<String> logged = new CopyOnWriteArrayList<>();
    private final List<Error> leaks = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
            logged.add(status.toString());
        }
    };

    /** A dialog that no test expected would otherwise wait for ever. */
    private final Runnable watchdog =
            () -> Arrays.stream(Bench.window().getShell().getShells())
                    .filter(shell -> !shell.isDisposed() && shell.getData() instanceof Window)
                    .forEach(dialog -> {
                        logged.add("Nobody answered: " + Ui.words(dialog));
                        dialog.close();
                    });

    @Override
    public void beforeEach(ExtensionContext context) throws CoreException {
        Platform.addLogListener(listener);
        Display.getCurrent().timerExec(2 * Ui.LIMIT_MILLIS, watchdog);
        Resource.setNonDisposeHandler(leaks::add);
        ResourcesPlugin.getWorkspace().getRoot().setDefaultCharset("UTF-8", null);
        IIntroManager intro = PlatformUI.getWorkbench().getIntroManager();
        intro.closeIntro(intro.getIntro());
        Bench.window().getShell().setBounds(0, 0, 1280, 800);
        PlatformUI.getWorkbench().showPerspective("org.patchbench.perspective", Bench.window());
    }

    @Override
    public void afterEach(ExtensionContext context) throws CoreException {
        try {
            Bench.page().closeAllEditors(false);
            settle();
            IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
            until(
                    "the markers to go with their editors",
                    () -> Bench.errors(root).isEmpty());
            root.delete(true, true, null);
            InstanceScope.INSTANCE.getNode(Bench.EDITOR).remove("lengthUnit");
            InstanceScope.INSTANCE.getNode(Bench.EDITOR).remove("teamLibrary");
            assertThat(undisposed()).as("undisposed resources").isEmpty();
            assertThat(logged).as("the error log").isEmpty();
        } finally {
            Platform.removeLogListener(listener);
            Display.getCurrent().timerExec(-1, watchdog);
        }
    }

    /** SWT reports a leak when it is collected, so one is made on purpose to see that this has happened. */
    private List<String> undisposed() {
        leakOnPurpose();
        System.gc();
        until("SWT to report leaks", () -> leaks.stream().anyMatch(leak -> madeIn(leak, "leakOnPurpose")));
        return leaks.stream()
                .filter(leak -> !madeIn(leak, "leakOnPurpose") && isOurs(leak))
                .map(leak -> Arrays.toString(leak.getStackTrace()))
                .toList();
    }

    private static void leakOnPurpose() {
        new org.eclipse.swt.graphics.Region(Display.getCurrent()).add(0, 0, 1, 1);
    }

    private static boolean madeIn(Error leak, String method) {
        return Arrays.stream(leak.getStackTrace()).anyMatch(frame -> method.equals(frame.getMethodName()));
    }

    /** The workbench's own leaks are not ours to answer for. */
    private static boolean isOurs(Error leak) {
        return Arrays.stream(leak.getStackTrace())
                .map(StackTraceElement::getClassName)
                .anyMatch(name -> name.startsWith("org.patchbench.") && !name.contains(".tests."));
    }
}

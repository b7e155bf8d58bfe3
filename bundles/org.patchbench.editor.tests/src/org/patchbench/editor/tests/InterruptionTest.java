package org.patchbench.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patchbench.editor.tests.Ui.click;
import static org.patchbench.editor.tests.Ui.find;
import static org.patchbench.editor.tests.Ui.settle;
import static org.patchbench.editor.tests.Ui.until;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ProgressBar;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.patchbench.compute.LatestJob;

/** {@link CleanWorkbench} adds that nothing is logged. */
@ExtendWith(CleanWorkbench.class)
class InterruptionTest {
    private final CompletableFuture<IStatus> ending = new CompletableFuture<>();
    private IFile file;

    /** A board makes the run far longer than any of these tests. */
    @BeforeEach
    void startALongRun() throws CoreException {
        file = Bench.create(
                "patch", Bench.PROJECT.replace("<sweep", "<board length=\"90 mm\" width=\"90 mm\"/><sweep"));
        Control form = Bench.open(file);
        click(form, "verify");
        Arrays.stream(Job.getJobManager().find(LatestJob.FAMILY))
                .filter(job -> !job.isSystem())
                .forEach(job -> job.addJobChangeListener(
                        IJobChangeListener.onDone(event -> ending.complete(event.getResult()))));
        until(
                "the solver to be at work",
                () -> find(form, "progress", ProgressBar.class).getSelection() > 0 && isSolving());
    }

    @AfterEach
    void theRunWasCancelledAndNoThreadSolves() {
        until("the end of the run", ending::isDone);
        assertThat(ending.join().getSeverity()).isEqualTo(IStatus.CANCEL);
        settle();
        until("the solver's threads to rest", () -> !isSolving());
    }

    private static boolean isSolving() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getClassName().startsWith("org.patchbench.fullwave."));
    }

    @Test
    void closingTheEditor() {
        assertThat(Bench.page().closeEditor(Bench.editor(), true)).isTrue();
    }

    @Test
    void deletingItsFile() throws CoreException {
        file.delete(true, null);
        until("the editor to close", () -> Bench.page().getEditorReferences().length == 0);
    }

    @Test
    void stoppingTheBundleAsQuittingDoes() throws Exception {
        Bundle compute = FrameworkUtil.getBundle(LatestJob.class);
        compute.stop(Bundle.STOP_TRANSIENT);
        assertThat(Job.getJobManager().find(LatestJob.FAMILY)).isEmpty();
        compute.start(Bundle.START_TRANSIENT);
    }
}

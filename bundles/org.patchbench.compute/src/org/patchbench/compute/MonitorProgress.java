package org.patchbench.compute;

import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.patchbench.core.solver.Progress;

/** Passes a computation's progress to a job's monitor and to a listener. */
public final class MonitorProgress implements Progress {
    private static final int TICKS = 200;

    private final IProgressMonitor monitor;
    private final Consumer<Stage> listener;
    private int done;
    private String current = "";

    public MonitorProgress(String name, IProgressMonitor monitor, Consumer<Stage> listener) {
        this.monitor = monitor;
        this.listener = listener;
        monitor.beginTask(name, TICKS);
    }

    /** Solvers report from inner loops on several threads, so only a visible change is passed on. */
    @Override
    public synchronized void report(String stage, double fraction) {
        int ticks = Math.clamp((int) (fraction * TICKS), done, TICKS);
        if (ticks > done || !stage.equals(current)) {
            monitor.subTask(stage);
            monitor.worked(ticks - done);
            done = ticks;
            current = stage;
            listener.accept(new Stage(stage, (double) ticks / TICKS));
        }
    }

    @Override
    public boolean isCancelled() {
        return monitor.isCanceled();
    }
}

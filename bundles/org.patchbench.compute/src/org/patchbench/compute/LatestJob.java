package org.patchbench.compute;

import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;

/**
 * A slot for one computation at a time: a new one cancels the last, whose outcome is never delivered. Call it, and hear
 * from it, on the owner's thread only.
 */
public final class LatestJob<T> {
    /** Every job of this bundle belongs to it. */
    public static final Object FAMILY = new Object();

    private final Executor ownerThread;
    private final Kind kind;
    private final Consumer<Stage> stages;
    private final ISchedulingRule turn = new Turn();
    private @Nullable Job latest;

    /** How a job shows itself. */
    public enum Kind {
        /** Follows edits within moments, so it is not listed. */
        LIVE,
        /** Asked for by the user, and listed with its progress. */
        LONG,
        /** Listed too, but nobody waits for it. It has the priority of a build. */
        UNASKED
    }

    public LatestJob(Executor ownerThread, Kind kind, Consumer<Stage> stages) {
        this.ownerThread = ownerThread;
        this.kind = kind;
        this.stages = stages;
    }

    public static <T> LatestJob<T> live(Executor ownerThread) {
        return new LatestJob<>(ownerThread, Kind.LIVE, stage -> {});
    }

    /** The listener is called once, unless another computation is submitted or this one is dropped first. */
    public void submit(String name, Computation<T> computation, Consumer<Outcome<T>> listener) {
        drop();
        ComputeJob<T> job = new ComputeJob<>(
                name,
                computation,
                (source, stage) -> ifLatest(source, () -> stages.accept(stage)),
                source -> ifLatest(source, () -> {
                    latest = null;
                    listener.accept(source.outcome());
                }));
        latest = job;
        job.setSystem(kind == Kind.LIVE);
        job.setPriority(
                switch (kind) {
                    case LIVE -> Job.INTERACTIVE;
                    case LONG -> Job.LONG;
                    case UNASKED -> Job.BUILD;
                });
        job.setRule(turn);
        job.schedule();
    }

    /** Stops the computation without waiting for it; its listener hears nothing. */
    public void drop() {
        Job job = latest;
        latest = null;
        if (job != null) {
            job.cancel();
        }
    }

    public boolean isBusy() {
        return latest != null;
    }

    private void ifLatest(Job job, Runnable action) {
        ownerThread.execute(() -> {
            if (job.equals(latest)) {
                action.run();
            }
        });
    }
}

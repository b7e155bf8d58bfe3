package org.patchbench.compute;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;

/** Small unlisted computations that must all be done, in their order, such as writing down a run. */
public final class JobQueue {
    private final Executor ownerThread;
    private final Turn turn = new Turn();

    public JobQueue(Executor ownerThread) {
        this.ownerThread = ownerThread;
    }

    /** The listener is called once, on the owner's thread. */
    public <T> void submit(String name, Computation<T> computation, Consumer<Outcome<T>> listener) {
        AtomicBoolean told = new AtomicBoolean();
        ComputeJob<T> job = new ComputeJob<>(name, computation, (source, stage) -> {}, source -> {
            if (!told.getAndSet(true)) {
                ownerThread.execute(() -> listener.accept(source.outcome()));
            }
        });
        job.setSystem(true);
        job.setPriority(Job.SHORT);
        job.setRule(turn);
        job.schedule();
    }
}

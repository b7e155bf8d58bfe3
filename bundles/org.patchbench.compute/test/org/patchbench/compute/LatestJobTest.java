package org.patchbench.compute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.patchbench.core.solver.SolveException;

@Timeout(60)
class LatestJobTest {
    private final BlockingQueue<Runnable> ownerThread = new LinkedBlockingQueue<>();
    private final List<Stage> stages = new ArrayList<>();
    private final List<Outcome<String>> outcomes = new ArrayList<>();
    private final LatestJob<String> slot = new LatestJob<>(ownerThread::add, LatestJob.Kind.LONG, stages::add);

    @Test
    void runsOffTheOwnersThreadAndReportsOnlyVisibleProgress() throws InterruptedException {
        Thread owner = Thread.currentThread();
        slot.submit(
                "job",
                progress -> {
                    progress.report("Filling", 0.5);
                    progress.report("Filling", 0.50001);
                    progress.report("Solving", 0.25);
                    return owner.equals(Thread.currentThread()) ? "owner" : "worker";
                },
                outcomes::add);
        finish();
        assertThat(outcomes).containsExactly(new Outcome.Done<>("worker"));
        assertThat(stages).containsExactly(new Stage("Filling", 0.5), new Stage("Solving", 0.5));
    }

    @Test
    void dropsAnOutcomeThatWasReplacedAfterItsJobHadFinished() throws InterruptedException {
        slot.submit("old", progress -> "old", outcomes::add);
        Runnable delivery = ownerThread.take();
        slot.submit("new", progress -> "new", outcomes::add);
        delivery.run();
        finish();
        assertThat(outcomes).containsExactly(new Outcome.Done<>("new"));
    }

    @Test
    void aNewComputationStopsTheRunningOne() throws InterruptedException {
        startEndless();
        slot.submit("new", progress -> "new", outcomes::add);
        finish();
        assertThat(outcomes).containsExactly(new Outcome.Done<>("new"));
    }

    @Test
    void cancellingFromOutsideIsHeard() throws InterruptedException {
        startEndless();
        Job.getJobManager().cancel(LatestJob.FAMILY);
        finish();
        assertThat(outcomes).containsExactly(new Outcome.Cancelled<>());
    }

    @Test
    void aRefusalKeepsItsAdvice() throws InterruptedException {
        slot.submit(
                "job",
                progress -> {
                    throw new SolveException("Use a coarser mesh.");
                },
                outcomes::add);
        finish();
        assertThat(outcomes).containsExactly(new Outcome.Failed<>("Use a coarser mesh."));
    }

    private void startEndless() throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        slot.submit(
                "endless",
                progress -> {
                    started.countDown();
                    while (true) {
                        progress.checkCancelled();
                        Thread.yield();
                    }
                },
                outcomes::add);
        started.await();
    }

    private void finish() throws InterruptedException {
        while (slot.isBusy()) {
            ownerThread.take().run();
        }
    }
}

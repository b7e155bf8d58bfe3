package org.patchbench.studies.fit;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.patchbench.core.design.Design;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;
import org.patchbench.fullwave.LiveSolver;
import org.patchbench.studies.Bench;

/** The solves of one fit, or of all boards of a lot, which share a live model. */
final class Solves {

    private final Bench bench;
    private final Progress progress;
    private final AtomicInteger count = new AtomicInteger();

    Solves(Solver solver, Progress progress) {

        bench = new Bench(solver).modelled();
        this.progress = progress;
    }

    Bench bench() {
        return bench;
    }

    Result exact(Design design) {
        return solve(design, bench.exact());
    }

    /** A true solve, from which the live model learns. */
    Result confirmed(Design design) {
        return solve(design, bench.confirming());
    }

    /** Grows the live model until it can be trusted for some designs round one. */
    void prepare(Design centre, Supplier<List<Design>> designs) {
        bench.prepare(centre, designs, LiveSolver.GOAL, progress.muted());
    }

    /** From the live model, if there is one; with the ports and the reference of a measurement. */
    Curve guessed(Design design, Measurement like) {
        progress.checkCancelled();
        double[] frequencies = design.sweep().orElseThrow().toArray();
        Network network = bench.guessing()
                .solver()
                .curves(design, progress.muted())
                .map(curves -> like.isTwoPort()
                        ? Network.joined(Arrays.stream(frequencies)
                                .mapToObj(curves::scattering)
                                .toList())
                        : new Network(
                                frequencies,
                                1,
                                design.reference(),
                                (i, row, column) -> curves.reflection(frequencies[i])))
                .orElseGet(() -> bench.guessing().solve(design, progress).network());
        return Curve.like(network, like);
    }

    private Result solve(Design design, Bench by) {
        progress.checkCancelled();
        // Their number is not known in advance; a dozen is usual.
        int done = count.getAndIncrement();
        return by.solver()
                .solve(design, Request.DEFAULT, progress.part(1 - Math.pow(0.85, done), 1 - Math.pow(0.85, done + 1)));
    }
}

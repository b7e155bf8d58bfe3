package org.patchbench.studies.fit;

import java.util.OptionalDouble;
import org.patchbench.core.design.Design;
import org.patchbench.core.network.Match;
import org.patchbench.core.network.Network;
import org.patchbench.core.network.Reflection;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;

/**
 * What a correction brings onto its target.
 *
 * @param planned the design as it was drawn, on the substrate that was assumed
 * @param offset of the operating frequency from the middle of the planned curve, as a factor; empty if the dip, or the
 *     most circular field, is aimed
 */
record Aim(Result planned, OptionalDouble offset) {
    /** Of accepted power: this weighs the matched band, and hardly its skirts. */
    private static final int EMPHASIS = 4;

    /** −10 dB. */
    private static final double MATCHED = 0.3163;

    /** A layout that is matched where it operates may have dips either side of that on purpose, and keeps them so. */
    static Aim of(Design nominal, double q, Solver solver, Progress progress) {
        if (!nominal.isTemplate() && nominal.frequency().isPresent()) {
            double frequency = nominal.frequency().getAsDouble();
            Result near = Tuning.solveNear(nominal, frequency, q, solver, progress);
            if (near.operating().reflection().norm() < MATCHED) {
                return new Aim(near, OptionalDouble.of(frequency / middle(near.network())));
            }
        }
        return new Aim(Tuning.solve(nominal, solver, progress), OptionalDouble.empty());
    }

    /** Where a result works, in hertz. */
    double frequency(Result result) {
        return offset.isPresent() ? offset.getAsDouble() * middle(result.network()) : Tuning.workingFrequency(result);
    }

    /** How well a result that is on its target works. */
    Match match(Result result) {
        return offset.isPresent()
                ? new Match(
                        result.operating().frequency(),
                        result.operating().reflection().norm(),
                        result.match().band())
                : result.match();
    }

    /** Unlike the deepest dip, it does not leap from one resonance to the next. */
    private static double middle(Network network) {
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < network.size(); i++) {
            double weight = Math.pow(1 - Reflection.power(network.s11(i)), EMPHASIS);
            sum += weight * network.frequency(i);
            weights += weight;
        }
        return sum / weights;
    }
}

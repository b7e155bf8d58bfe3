package org.patchbench.cavity.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.ArrayParts;
import org.patchbench.antennas.array.feed.LineCalculator;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.core.microstrip.Microstrip;
import org.patchbench.core.solver.Result;

/**
 * Finds the stubs' length and spacing of a comb line from one solution. The line is a ladder: if its sections are an angle
 * δ longer than half a wave, the voltage falls along each by j δ times the current that flows on, in the line's own units.
 * The stubs resonate when the ladder's input has no susceptance.
 */
final class CombTuning {
    /** A correction smaller than this share of the stub's length is not worth another run. */
    private static final double SETTLED = 3e-3;
    /** The ladder is linear only near its half waves, so one step changes a size by this share at most. */
    private static final double LARGEST_STEP = 0.08;

    private CombTuning() {}

    /** The next design to solve, from a solver's result; empty if the one that it solved will do. */
    static Optional<ArrayDesign> corrected(ArrayDesign design, Result result) {
        ArrayPlan plan = design.plan();
        FeedNetwork comb = plan.network().orElseThrow();
        LineCalculator lines = new LineCalculator(comb, plan.frequency());
        Microstrip.Wave link = lines.wave(comb.linkWidth());
        Microstrip.Wave stub = lines.wave(design.radiator().width());
        List<Site> sites = plan.sites();
        List<Complex> found = result.fields().array().orElseThrow().excitations();
        List<Complex> voltages = IntStream.range(0, sites.size())
                .mapToObj(i -> found.get(i).divide(sites.get(i).weight()))
                .toList();

        // What flows on to each stub and those after it, if the widest has a unit admittance.
        Complex[] onward = new Complex[sites.size() + 1];
        onward[sites.size()] = Complex.ZERO;
        for (int i = sites.size() - 1; i >= 0; i--) {
            onward[i] = onward[i + 1].add(voltages.get(i).multiply(sites.get(i).amplitude()));
        }
        Complex input = InputMatch.impedanceBehind(
                design,
                result.network().s11(1),
                ArrayParts.of(design).wiring().orElseThrow().input().tracks());
        Complex admittance =
                voltages.getFirst().multiply(link.impedance()).divide(input).divide(onward[0]);

        double product = 0;
        double square = 0;
        for (int i = 1; i < sites.size(); i++) {
            Complex fall = onward[i].multiply(admittance).multiplyPlusI();
            product += fall.conjugate()
                    .multiply(voltages.get(i - 1).subtract(voltages.get(i)))
                    .getReal();
            square += fall.norm() * fall.norm();
        }
        RowSizes now = RowSizes.of(design);
        RowSizes next = new RowSizes(
                shortened(now.length(), admittance.getImaginary() * stub.impedance() / link.impedance() / stub.phase()),
                shortened(now.spacing(), product / square / link.phase()));
        return Optional.of(next.rounded().applyTo(design)).filter(any -> next.change(now) > SETTLED);
    }

    private static double shortened(double size, double excess) {
        return size - Math.clamp(excess, -LARGEST_STEP * size, LARGEST_STEP * size);
    }
}

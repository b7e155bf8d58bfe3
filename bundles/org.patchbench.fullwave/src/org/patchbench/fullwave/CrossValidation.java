package org.patchbench.fullwave;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.math.Kriging;
import org.patchbench.fullwave.live.CoupledModes;
import org.patchbench.fullwave.live.ModelFrame;
import org.patchbench.fullwave.sweep.ExtendedSweep;
import org.patchbench.fullwave.sweep.Sweep;

/** Finds how far a live model errs, by guessing each of its samples from the others. */
final class CrossValidation {
    /** Frequencies at which S is compared. */
    private static final int CHECKS = 41;

    /** A miss in S beyond this says little of its size, since S is bounded. */
    private static final double SATURATED = 0.3;

    /** From a standard deviation to what 19 of 20 designs stay within. */
    private static final double COVERAGE = 2.7;

    private CrossValidation() {}

    /**
     * The error in S for a unit of {@link Kriging.Guess#doubt}. The expectation that {@link Kriging} starts from counts as one
     * more sample.
     *
     * @param truths the {@link #checks} of each sample
     */
    static double scale(LiveCentre centre, Kriging kriging, List<CoupledModes> samples, List<ComplexVector> truths) {
        double expected = Kriging.UNIT * centre.steepest();
        List<CoupledModes> matrices =
                samples.stream().map(CoupledModes::withoutPatterns).toList();
        double sum = 1;
        int count = 1;
        for (int i = 0; i < samples.size() && samples.size() > 1; i++) {
            Kriging.Guess guess = kriging.without(i);
            if (expected * guess.doubt() < SATURATED) {
                CoupledModes guessed = CoupledModes.mixed(matrices, guess.weights());
                ComplexVector miss = checks(centre.frame(), hertz -> guessed.at(new Complex(hertz)));
                miss.add(Complex.MINUS_ONE, truths.get(i));
                sum += Math.pow(largest(miss) / (expected * guess.doubt()), 2);
                count++;
            }
        }
        return COVERAGE * expected * Math.sqrt(sum / count);
    }

    /** The true S matrices across the band, one after the other. */
    static ComplexVector checks(ModelFrame frame, Sweep sweep) {
        return checks(frame, new ExtendedSweep(sweep)::columns);
    }

    private static ComplexVector checks(ModelFrame frame, DoubleFunction<List<ComplexVector>> columns) {
        int ports = frame.ports();
        ComplexVector values = new ComplexVector(CHECKS * ports * ports);
        for (int i = 0; i < CHECKS; i++) {
            List<ComplexVector> found = columns.apply(frame.low() + (frame.high() - frame.low()) * i / (CHECKS - 1));
            for (int entry = 0; entry < ports * ports; entry++) {
                values.set(i * ports * ports + entry, found.get(entry / ports).get(entry % ports));
            }
        }
        return values;
    }

    private static double largest(ComplexVector values) {
        return IntStream.range(0, values.size())
                .mapToDouble(i -> values.get(i).norm())
                .max()
                .orElseThrow();
    }
}

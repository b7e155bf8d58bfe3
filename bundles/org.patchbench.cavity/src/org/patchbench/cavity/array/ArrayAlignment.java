package org.patchbench.cavity.array;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.cavity.array.circuit.ArrayCircuit;
import org.patchbench.cavity.array.circuit.ArrayCorrection;
import org.patchbench.cavity.array.circuit.Schematic;
import org.patchbench.cavity.fit.Adjustment;
import org.patchbench.cavity.fit.Residual;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.math.LeastSquares;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.ArrayError;
import org.patchbench.core.solver.Curves;
import org.patchbench.core.solver.FieldSolution;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Result;

/**
 * The correction with which the live model of an array reproduces a finer solver's result. A few numbers of the patches and
 * lines are fitted to the reflection, so that the model changes with the dimensions as the array does; what they leave of
 * reflection and pattern is then added as it is.
 *
 * @param error what is left at the solved design
 * @param form equal for arrays whose networks are routed alike
 */
public record ArrayAlignment(ArrayCorrection correction, ArrayError error, List<Integer> form) {
    /** Past this many patches the fit takes longer than it is worth. */
    public static final int MOST_PATCHES = 64;

    /** In S11, as a root mean square: a result that the fitted numbers follow no better than this corrects nothing. */
    private static final double FOLLOWED = 0.12;

    private static final List<List<Residual>> SLOTS = List.of(
            List.of(Residual.FREQUENCY, Residual.CROSS_FREQUENCY),
            List.of(Residual.RADIATION, Residual.CROSS_RADIATION),
            List.of(Residual.COUPLING, Residual.CROSS_COUPLING),
            List.of(Residual.REACTANCE));

    /** How far each of those residuals, and then the lines' slowness and impedance, is likely to be off. */
    private static final double[] LEEWAY = {0.004, 0.1, 0.05, 0.3, 0.005, 0.03};

    /** The error in S11 that a change of one leeway costs. */
    private static final double NOISE = 0.005;

    /** @param band lies within the result's solution; its points are the samples */
    public static Optional<ArrayAlignment> of(Result result, FrequencyGrid band, Progress progress) {
        ArrayDesign design = (ArrayDesign) result.design().undriven();
        ArrayCircuit plain = new ArrayCircuit(design, band.stop());
        if (plain.emitters().size() > MOST_PATCHES || !plain.isCoupled()) {
            return Optional.empty();
        }
        int ports = plain.schematic().ports().size();
        List<Complex> waves = design.drive().waves(ports);
        double frequency = design.plan().frequency();
        Curves truth = new Curves(
                result.solution().orElseThrow().resonant(), ports, design.withSweep(Optional.of(band)), progress);
        List<Complex> wanted =
                Arrays.stream(band.toArray()).mapToObj(truth::reflection).toList();
        Function<double[], List<Complex>> missing = values -> {
            progress.checkCancelled();
            ArrayCircuit circuit = plain.with(correction(values));
            return IntStream.range(0, band.points())
                    .mapToObj(i -> wanted.get(i)
                            .subtract(circuit.at(band.at(i), waves).ports().reflection()))
                    .toList();
        };
        double[] best = fitted(missing, band.points());
        List<Complex> rest = missing.apply(best);
        if (Math.sqrt(rest.stream()
                        .mapToDouble(it -> it.norm() * it.norm())
                        .average()
                        .orElseThrow())
                > FOLLOWED) {
            return Optional.empty();
        }
        ArrayCorrection numbers = correction(best);
        FieldSolution real = truth.fields(frequency);
        StrayDipoles strays = StrayDipoles.of(plain.with(numbers), waves, real);
        ArrayCorrection whole = new ArrayCorrection(
                numbers.elements(),
                numbers.slowness(),
                numbers.impedance(),
                ports == 1 ? remainder(band, rest) : numbers.remainder(),
                strays.strengths());
        FieldSolution fields = ArrayFields.of(plain.with(whole), design.plan(), frequency, waves, Optional.empty())
                .solution();
        ArrayError left = new ArrayError(
                ports == 1 ? 0 : rest.stream().mapToDouble(Complex::norm).max().orElseThrow(),
                Math.abs(Decibels.ofPower(fields.gain() / real.gain())),
                strays.residual());
        return Optional.of(new ArrayAlignment(whole, left, form(plain.schematic())));
    }

    /** For a design of the same form, free of errors. */
    public boolean suits(ArrayDesign design) {
        return form.equals(form(Schematic.of(design)));
    }

    private static List<Integer> form(Schematic schematic) {
        return schematic.branches().stream()
                .map(branch -> branch.tracks().stream()
                        .mapToInt(track -> track.path().size())
                        .sum())
                .toList();
    }

    /** In leeways. */
    private static double[] fitted(Function<double[], List<Complex>> missing, int samples) {
        double[] steps = new double[LEEWAY.length];
        Arrays.fill(steps, 1e-3);
        return LeastSquares.minimise(
                        values -> DoubleStream.concat(
                                        missing.apply(values).stream()
                                                .flatMapToDouble(
                                                        it -> DoubleStream.of(it.getReal(), it.getImaginary())),
                                        Arrays.stream(values).map(value -> value * NOISE * Math.sqrt(samples)))
                                .toArray(),
                        new double[LEEWAY.length],
                        steps,
                        0)
                .point();
    }

    private static ArrayCorrection correction(double... values) {
        Adjustment elements = Adjustment.NONE;
        for (int i = 0; i < SLOTS.size(); i++) {
            elements = elements.plus(SLOTS.get(i), values[i] * LEEWAY[i]);
        }
        int lines = SLOTS.size();
        return ArrayCorrection.of(elements, values[lines] * LEEWAY[lines], values[lines + 1] * LEEWAY[lines + 1]);
    }

    /** Through the samples, and fading to nothing over a quarter of the band beyond them. */
    private static DoubleFunction<Complex> remainder(FrequencyGrid band, List<Complex> samples) {
        CubicSweep curve = new CubicSweep(
                band,
                samples.stream()
                        .map(it -> new double[] {it.getReal(), it.getImaginary()})
                        .toList());
        return frequency -> {
            double within = Math.clamp(frequency, band.start(), band.stop());
            double[] value = curve.at(within);
            double beyond = 4 * Math.abs(frequency - within) / (band.stop() - band.start());
            return new Complex(value[0], value[1]).multiply(Math.max(0, 1 - beyond));
        };
    }
}

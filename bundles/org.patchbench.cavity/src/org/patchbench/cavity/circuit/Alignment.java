package org.patchbench.cavity.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.fit.Adjustment;
import org.patchbench.cavity.fit.Calibration;
import org.patchbench.cavity.fit.Residual;
import org.patchbench.core.math.LeastSquares;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.network.Reflection;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.core.solver.Mode;
import org.patchbench.core.solver.Result;

/**
 * The adjustment that makes the cavity model reproduce another solver's result for one design. Calibration fits its
 * polynomials to these, and refinement designs with one.
 *
 * @param values one for each group of residuals that was set free
 * @param sensitivities how much each moves S11: the root mean square over the band, for a unit change
 * @param residual the root mean square of what is left between the two S11
 */
public record Alignment(Adjustment adjustment, List<Double> values, List<Double> sensitivities, double residual) {
    /** A change of this size costs as much as an S11 error of 0.001: it settles what the data leave open. */
    private static final double LEEWAY = 0.3;

    private static final double NOISE = 1e-3;
    private static final double SAME_MODE = 0.15;
    private static final List<Double> DETUNINGS = List.of(0.0, -0.5, 0.5, -1.5, 1.5);

    /** One sample of the other solver's S11 and, where the polarisation matters, of its broadside field. */
    public record Sample(double frequency, Complex reflection, Optional<Complex> crossPolar) {}

    /** The samples of a result, about two dozen, that lie within the given relative distance of a frequency. */
    public static List<Sample> samples(Result result, double centre, double reach, boolean polarised) {
        Network network = result.network();
        int[] near = IntStream.range(0, network.size())
                .filter(i -> Math.abs(network.frequency(i) / centre - 1) <= reach)
                .toArray();
        int stride = Math.max(1, near.length / 24);
        return IntStream.range(0, near.length)
                .filter(i -> i % stride == 0)
                .map(i -> near[i])
                .mapToObj(i -> new Sample(
                        network.frequency(i),
                        network.s11(i),
                        polarised
                                ? Optional.of(
                                        crossPolar(result.broadside().get(i).field()))
                                : Optional.empty()))
                .toList();
    }

    /**
     * @param resonance the other solver's, in hertz, from which the search starts
     * @param free groups of residuals that move together; the first moves a frequency
     */
    public static Alignment of(PatchModes patch, List<Sample> samples, double resonance, List<List<Residual>> free) {
        Circuit circuit = new Circuit(patch, Adjustment.NONE);
        ModeTable table = new ModeTable(circuit);
        Mode mode = table.operating(FrequencyGrid.around(resonance, SAME_MODE));
        double shift = Math.log(resonance / table.resonance(mode).frequency());
        List<double[]> starts = new ArrayList<>();
        starts.add(new double[free.size()]);
        for (double detuning : DETUNINGS) {
            double[] start = new double[free.size()];
            start[0] = shift + detuning / circuit.q(0);
            starts.add(start);
            int cross = free.indexOf(List.of(Residual.CROSS_FREQUENCY));
            if (cross > 0) {
                starts.add(new double[free.size()]);
                starts.getLast()[cross] = 2 * detuning / circuit.q(1);
            }
        }
        return from(starts, patch, samples, free);
    }

    /** Of the shipped model. The cross mode moves by itself only if the samples show the polarisation. */
    public static Alignment of(PatchDesign design, List<Sample> samples, double resonance) {
        List<List<Residual>> free = new ArrayList<>(List.of(
                List.of(Residual.FREQUENCY, Residual.CROSS_FREQUENCY),
                List.of(Residual.RADIATION, Residual.CROSS_RADIATION),
                List.of(Residual.COUPLING, Residual.CROSS_COUPLING),
                List.of(Residual.REACTANCE)));
        if (samples.getFirst().crossPolar.isPresent()) {
            free.addAll(List.of(
                    List.of(Residual.CROSS_FREQUENCY),
                    List.of(Residual.CROSS_RADIATION),
                    List.of(Residual.CROSS_COUPLING),
                    List.of(Residual.SPLIT)));
        }
        return of(new PatchModes(design, 0, Calibration.SHIPPED), samples, resonance, free);
    }

    /** The best that is reached from any of some starts, each with a value for each group of residuals. */
    public static Alignment from(
            List<double[]> starts, PatchModes patch, List<Sample> samples, List<List<Residual>> free) {
        double q = new Circuit(patch, Adjustment.NONE).q(0);
        Function<double[], double[]> misfit = values -> misfit(patch, samples, free, values);
        double[] steps = free.stream()
                .mapToDouble(residuals -> isFrequency(residuals) ? 1e-4 / q : 1e-4)
                .toArray();
        LeastSquares best = starts.stream()
                .map(start -> LeastSquares.minimise(misfit, start, steps, 0))
                .min(Comparator.comparingDouble(LeastSquares::norm))
                .orElseThrow();
        double count = Math.sqrt(samples.size());
        return new Alignment(
                adjustment(free, best.point()),
                Arrays.stream(best.point()).boxed().toList(),
                Arrays.stream(best.sensitivities())
                        .map(size -> size / count)
                        .boxed()
                        .toList(),
                best.norm() / count);
    }

    private static boolean isFrequency(List<Residual> residuals) {
        return residuals.contains(Residual.FREQUENCY)
                || residuals.contains(Residual.CROSS_FREQUENCY)
                || residuals.contains(Residual.MUTUAL);
    }

    /** The y field against the x field, in a form that stays bounded. */
    public static Complex crossPolar(FieldVector field) {
        return field.phi().multiply(field.theta().conjugate()).divide(field.power());
    }

    private static Adjustment adjustment(List<List<Residual>> free, double[] values) {
        Adjustment sum = Adjustment.NONE;
        for (int i = 0; i < values.length; i++) {
            sum = sum.plus(free.get(i), Math.clamp(values[i], -5, 5));
        }
        return sum;
    }

    private static double[] misfit(PatchModes patch, List<Sample> samples, List<List<Residual>> free, double[] values) {
        Circuit circuit = new Circuit(patch, adjustment(free, values));
        DoubleStream.Builder errors = DoubleStream.builder();
        for (Sample sample : samples) {
            CircuitState response = circuit.at(sample.frequency);
            Complex error = Reflection.of(response.impedance(), patch.design().reference())
                    .subtract(sample.reflection);
            errors.add(error.getReal()).add(error.getImaginary());
            sample.crossPolar
                    .map(crossPolar(response.broadside().field())::subtract)
                    .ifPresent(off -> errors.add(off.getReal()).add(off.getImaginary()));
        }
        Arrays.stream(values).forEach(value -> errors.add(value / LEEWAY * NOISE * Math.sqrt(samples.size())));
        return errors.build().toArray();
    }
}

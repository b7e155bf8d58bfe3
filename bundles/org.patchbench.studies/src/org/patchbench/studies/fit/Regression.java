package org.patchbench.studies.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.patchbench.core.math.LeastSquares;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.Network;

/** The least-squares values of some unknowns, for measured samples and what is predicted for them. */
final class Regression {
    /** Against what is plausible, a whole sweep weighs as ten independent readings that are each this good. */
    private static final double READING = 0.02;

    private static final int READINGS = 10;

    /** For differences; a finer one of etching would be lost in the rounding of outlines. */
    private static final double STEP = 5e-3;

    private final Prediction prediction;
    private final Trial trial;
    private final Measurement measured;
    private final double[] frequencies;
    private final List<Measurement.Entry> entries;
    private final List<Unknown> free;

    Regression(Prediction prediction, Measurement measured, List<Unknown> free) {
        this.prediction = prediction;
        trial = prediction.trial();
        this.measured = measured;
        frequencies = measured.frequencies();
        entries = measured.entries();
        this.free = List.copyOf(free);
    }

    List<Unknown> free() {
        return free;
    }

    /** Unknowns that are not free keep their start values. Losses stay within their bounds. */
    double[] solve(double... start) {
        double[] values = minimise(start, free);
        double[] inside = trial.bounded(values);
        List<Unknown> held = IntStream.range(0, trial.layers().size())
                .mapToObj(Unknown::loss)
                .filter(loss -> loss.of(inside) != loss.of(values))
                .toList();
        if (held.isEmpty()) {
            return values;
        }
        double[] bounded = start.clone();
        held.forEach(loss -> bounded[loss.index()] = loss.of(inside));
        return minimise(
                bounded, free.stream().filter(one -> !held.contains(one)).toList());
    }

    /** With the board as it is, which solves nothing. */
    double[] solveCable(double... start) {
        return minimise(start, free.stream().filter(one -> !one.isOfBoard()).toList());
    }

    double cost(double... values) {
        return new ArrayRealVector(residuals(values)).getNorm();
    }

    Measurement model(double... values) {
        Network whole = prediction.at(frequencies, values);
        return measured.hasPhase()
                ? new Measurement(whole, true)
                : new Measurement(
                        new Network(
                                frequencies,
                                1,
                                whole.reference(),
                                (i, row, column) -> new Complex(whole.s11(i).norm())),
                        false);
    }

    /** For each reflection; the error of a transmission adds to it. */
    double rms(double... values) {
        return Math.sqrt(
                Arrays.stream(errors(values)).map(error -> error * error).sum() / (size() * reflections()));
    }

    /**
     * What is left besides the noise, as it would be at the antenna's end of the cable. Without phase there is half as
     * much to follow, so it counts twice.
     */
    double misfit(double... values) {
        return Math.sqrt(Math.pow(rms(values), 2) - Math.pow(noise(values), 2))
                * (measured.hasPhase() ? 1 : 2)
                * Math.exp(Unknown.CABLE.of(values));
    }

    /** From second differences, which a smooth misfit hardly has and white noise has six times over. */
    double noise(double... values) {
        double[] errors = errors(values);
        int width = 2 * entries.size();
        double sum = IntStream.range(width, errors.length - width)
                .mapToDouble(i -> Math.pow(errors[i - width] + errors[i + width] - 2 * errors[i], 2))
                .sum();
        return Math.min(rms(values), Math.sqrt(sum / (6 * (size() - 2) * reflections())));
    }

    /**
     * The standard uncertainty of each unknown, in its steps. Noise averages out over all samples; a smooth misfit
     * does not, and counts as if there were only a few.
     */
    double[] uncertainties(double... values) {
        double noise = noise(values);
        double misfit = Math.pow(rms(values), 2) - noise * noise;
        double variance =
                (noise * noise + misfit * Math.max(1, (double) size() / READINGS)) / (measured.hasPhase() ? 2 : 1);
        RealVector here = new ArrayRealVector(errors(values));
        RealMatrix jacobian = MatrixUtils.createRealMatrix(here.getDimension(), free.size());
        for (int column = 0; column < free.size(); column++) {
            Unknown moved = free.get(column);
            jacobian.setColumnVector(
                    column,
                    new ArrayRealVector(errors(moved.in(values, moved.of(values) + STEP)))
                            .subtract(here)
                            .mapDivide(STEP));
        }
        // However small the residual, the model is too rough to tell apart unknowns that act almost alike.
        boolean alike =
                free.stream().anyMatch(one -> Double.isFinite(trial.prior(one).spread()));
        RealMatrix information = jacobian.transposeMultiply(jacobian)
                .scalarMultiply(1 / Math.max(variance, alike ? Math.pow(weight(), 2) : 1e-12));
        for (int i = 0; i < free.size(); i++) {
            information.addToEntry(i, i, Math.pow(trial.prior(free.get(i)).spread(), -2) + 1e-9);
        }
        RealMatrix covariance = new QRDecomposition(information, -1).getSolver().getInverse();
        double[] spreads = new double[values.length];
        for (int i = 0; i < free.size(); i++) {
            spreads[free.get(i).index()] = Math.sqrt(Math.abs(covariance.getEntry(i, i)));
        }
        return spreads;
    }

    /** Whether it differs from zero by more than twice its uncertainty. */
    boolean standsOut(Unknown unknown, double... values) {
        return Math.abs(unknown.of(values)) > 2 * unknown.of(uncertainties(values));
    }

    private double[] minimise(double[] start, List<Unknown> varied) {
        UnaryOperator<double[]> all = some -> {
            double[] values = start.clone();
            for (int i = 0; i < some.length; i++) {
                values[varied.get(i).index()] = some[i];
            }
            return values;
        };
        double[] first = varied.stream().mapToDouble(one -> one.of(start)).toArray();
        double[] steps = varied.stream().mapToDouble(one -> STEP).toArray();
        return varied.isEmpty()
                ? start
                : all.apply(LeastSquares.minimise(some -> residuals(all.apply(some)), first, steps, 0)
                        .point());
    }

    private double[] residuals(double... values) {
        double[] errors = errors(values);
        double[] residuals = Arrays.copyOf(errors, errors.length + free.size());
        for (int i = 0; i < free.size(); i++) {
            Trial.Prior prior = trial.prior(free.get(i));
            residuals[errors.length + i] = weight() * (free.get(i).of(values) - prior.mean()) / prior.spread();
        }
        return residuals;
    }

    /** Sample by sample, both parts of each entry. */
    private double[] errors(double... values) {
        Measurement model = model(values);
        double[] errors = new double[2 * size() * entries.size()];
        for (int n = 0; n < size() * entries.size(); n++) {
            Measurement.Entry entry = entries.get(n % entries.size());
            Complex seen = measured.at(n / entries.size(), entry);
            Complex error =
                    model.at(n / entries.size(), entry).subtract(measured.hasPhase() ? seen : new Complex(seen.norm()));
            errors[2 * n] = error.getReal();
            errors[2 * n + 1] = error.getImaginary();
        }
        return errors;
    }

    private double weight() {
        return READING * Math.sqrt((double) size() / READINGS);
    }

    private double reflections() {
        return entries.stream().filter(Measurement.Entry::isReflection).count();
    }

    private int size() {
        return frequencies.length;
    }
}

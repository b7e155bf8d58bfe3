package org.patchbench.charts.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.charts.plot.Look;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.Trace;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.measurement.MeasuredCut;
import org.patchbench.core.measurement.MeasuredPattern;
import org.patchbench.core.solver.FarField;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Result;

/**
 * A measured cut, and what a result predicts at the same angles.
 *
 * @param measured in dBi; a relative pattern has its peak on the predicted one
 * @param predicted the gain in dBi; NaN behind an infinite ground
 */
public record CutOverlay(
        MeasuredPattern pattern, MeasuredCut cut, Samples degrees, Samples measured, Samples predicted) {
    /** The beam is compared down to this many dB under its peak. */
    public static final double BEAM = 10;

    /** Patterns whose frequencies differ by less than this share are comparable. */
    private static final double SAME_FREQUENCY = 0.01;

    /** A turntable has been at every angle if it left no gap longer than this, in degrees. */
    private static final double GAP = 45;

    private static final double HALF_POWER = 3.0103;

    /** One for each cut. */
    public static List<CutOverlay> of(MeasuredPattern pattern, Result result) {
        List<CutOverlay> raw =
                pattern.cuts().stream().map(cut -> of(pattern, cut, result)).toList();
        List<CutOverlay> leading = raw.stream()
                .filter(it -> !it.cut.cross() || raw.stream().allMatch(one -> one.cut.cross()))
                .toList();
        double shift = pattern.relative()
                ? peak(leading.stream().map(CutOverlay::predicted))
                        - peak(leading.stream().map(CutOverlay::measured))
                : 0;
        return raw.stream()
                .map(it -> new CutOverlay(
                        pattern,
                        it.cut,
                        it.degrees,
                        Samples.of(it.degrees.size(), i -> it.measured.get(i) + (Double.isFinite(shift) ? shift : 0)),
                        it.predicted))
                .toList();
    }

    /** Whether a pattern is known to be of another frequency than a result's fields. */
    public static boolean isElsewhere(MeasuredPattern pattern, Result result) {
        return pattern.frequency().stream()
                .anyMatch(hertz -> Math.abs(hertz / result.fields().frequency() - 1) > SAME_FREQUENCY);
    }

    static List<Trace> traces(PlotInput input) {
        List<Trace> traces = new ArrayList<>();
        for (int index = 0; index < input.patterns().size(); index++) {
            MeasuredPattern pattern = input.patterns().get(index);
            String name = pattern.name()
                    + (isElsewhere(pattern, input.first())
                            ? " at " + Numbers.frequency(pattern.frequency().orElseThrow())
                            : "")
                    + (pattern.relative() ? " (relative)" : "");
            for (CutOverlay it : of(pattern, input.first())) {
                Look look = Looks.ofMeasurement(input, index, isAlongE(it.cut, input.first()) ? 0 : 1);
                String label = it.cut.label() + ", " + name;
                traces.add(it.trace(label, (it.cut.cross() ? look.dotted() : look).keyed(label)));
            }
        }
        return traces;
    }

    /** The RMS difference over the predicted beam, in dB; NaN if none of that was measured. */
    public double difference() {
        double floor = peak(Stream.of(predicted)) - BEAM;
        return Math.sqrt(IntStream.range(0, degrees.size())
                .filter(i -> predicted.get(i) >= floor)
                .mapToDouble(i -> Math.pow(measured.get(i) - predicted.get(i), 2))
                .average()
                .orElse(Double.NaN));
    }

    /** The highest of some levels; NaN if there are none. */
    public static double peak(Stream<Samples> levels) {
        return levels.flatMapToDouble(Samples::finite).max().orElse(Double.NaN);
    }

    /** Between the half-power points round the peak of either curve, in degrees; NaN unless both are among the angles. */
    public double beamwidth(Samples levels) {
        double top = peak(Stream.of(levels));
        return IntStream.range(0, levels.size())
                .filter(i -> levels.get(i) == top)
                .mapToDouble(i -> edge(levels, i, 1) - edge(levels, i, -1))
                .findFirst()
                .orElse(Double.NaN);
    }

    private double edge(Samples levels, int top, int step) {
        double half = levels.get(top) - HALF_POWER;
        for (int i = top + step; i >= 0 && i < levels.size(); i += step) {
            if (levels.get(i) < half) {
                double share = (half - levels.get(i)) / (levels.get(i - step) - levels.get(i));
                return degrees.get(i) + share * (degrees.get(i - step) - degrees.get(i));
            }
        }
        return Double.NaN;
    }

    /** No line is drawn across angles that were not measured. */
    private Trace trace(String label, Look look) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        for (int i = 0; i < degrees.size(); i++) {
            if (i > 0 && degrees.get(i) - degrees.get(i - 1) > GAP) {
                x.add((degrees.get(i) + degrees.get(i - 1)) / 2);
                y.add(Double.NaN);
            }
            x.add(degrees.get(i));
            y.add(measured.get(i));
        }
        return new Trace(
                label,
                look,
                Samples.of(x.build().toArray()),
                Samples.of(y.build().toArray()));
    }

    private static CutOverlay of(MeasuredPattern pattern, MeasuredCut cut, Result result) {
        List<MeasuredCut.Level> levels = cut.levels();
        Polarization hand = Readings.polarization(result);
        boolean alongY = isAlongY(result);
        double azimuth = isAlongE(cut, result) == alongY ? Math.PI / 2 : 0;
        FarField field = result.fields().farField();
        double efficiency = result.fields().budget().efficiency();
        Samples degrees = Samples.of(levels.size(), i -> levels.get(i).degrees());
        return new CutOverlay(
                pattern,
                cut,
                degrees,
                Samples.of(levels.size(), i -> levels.get(i).decibels()),
                Samples.of(
                        levels.size(),
                        i -> Math.abs(degrees.get(i)) > 90 && !field.radiatesBackwards()
                                ? Double.NaN
                                : Decibels.ofPower(efficiency
                                        * CutPlots.power(
                                                field.inCut(Math.toRadians(degrees.get(i)), azimuth),
                                                azimuth,
                                                hand,
                                                !cut.cross(),
                                                alongY))));
    }

    private static boolean isAlongE(MeasuredCut cut, Result result) {
        return switch (cut.plane()) {
            case E -> true;
            case H -> false;
            case XZ -> !isAlongY(result);
            case YZ -> isAlongY(result);
        };
    }

    private static boolean isAlongY(Result result) {
        return Readings.polarization(result) == Polarization.LINEAR && Readings.isAlongY(result);
    }
}

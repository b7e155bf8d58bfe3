package org.patchbench.benchmarks.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.circuit.Alignment;
import org.patchbench.cavity.circuit.Alignment.Sample;
import org.patchbench.cavity.circuit.Circuit;
import org.patchbench.cavity.circuit.PatchModes;
import org.patchbench.cavity.fit.Adjustment;
import org.patchbench.cavity.fit.Calibration;
import org.patchbench.cavity.fit.Residual;
import org.patchbench.core.microstrip.Microstrip;
import org.patchbench.core.network.Reflection;

/** A run as the model is aligned to it: S11 against the line's own impedance, at points spread evenly along its locus. */
public final class Lesson {
    private static final int POINTS = 20;

    private final Run run;
    private final PatchDesign design;
    private final List<Sample> samples = new ArrayList<>();
    /** For each trace, where its locus moves fastest, in hertz. */
    private final List<Double> steepest = new ArrayList<>();

    public Lesson(Run run) {
        this.run = run;
        design = run.design().feed() instanceof Line line
                ? run.design()
                        .withReference(new Microstrip(run.traits().layers(), line.width())
                                .at(run.resonance().frequency())
                                .impedance())
                : run.design();
        for (Trace trace : run.traces()) {
            // The cross-polar field tells the coupling of the two modes from their other errors.
            boolean polarised = run.showsCrossMode() && samples.isEmpty();
            take(trace.samples().stream()
                    .map(sample -> renormalised(sample, polarised))
                    .toList());
        }
    }

    public Run run() {
        return run;
    }

    public Alignment align(Calibration calibration, List<List<Residual>> free) {
        PatchModes patch = new PatchModes(design, 0, calibration);
        Circuit circuit = new Circuit(patch, Adjustment.NONE);
        double primary = Math.log(steepest.getFirst() / circuit.frequency(0));
        double cross = Math.log(steepest.getLast() / circuit.frequency(1));
        List<double[]> starts = new ArrayList<>(List.of(start(free, 0, 0)));
        if (run.paired()) {
            starts.add(Math.abs(primary) < Math.abs(cross) ? start(free, primary, 0) : start(free, 0, cross));
        } else if (Math.abs(primary) * circuit.q(0) > 0.3 || steepest.size() > 1) {
            starts.add(start(free, primary, steepest.size() > 1 ? cross : 0));
        }
        return Alignment.from(starts, patch, samples, free);
    }

    /** The greatest distance between the model's S11 and the run's. */
    public double largestGap(Calibration calibration) {
        Circuit circuit = new Circuit(new PatchModes(design, 0, calibration), Adjustment.NONE);
        return samples.stream()
                .mapToDouble(sample -> circuit.reflection(sample.frequency())
                        .subtract(sample.reflection())
                        .norm())
                .max()
                .orElseThrow();
    }

    private static double[] start(List<List<Residual>> free, double primary, double cross) {
        return free.stream()
                .mapToDouble(residuals -> residuals.contains(Residual.FREQUENCY)
                        ? primary
                        : residuals.contains(Residual.CROSS_FREQUENCY) ? cross : 0)
                .toArray();
    }

    private Sample renormalised(Sample sample, boolean polarised) {
        return new Sample(
                sample.frequency(),
                Reflection.of(
                        Reflection.impedance(sample.reflection(), run.design().reference()), design.reference()),
                polarised ? sample.crossPolar() : Optional.empty());
    }

    private void take(List<Sample> trace) {
        double[] steps = IntStream.range(1, trace.size())
                .mapToDouble(i -> trace.get(i)
                        .reflection()
                        .subtract(trace.get(i - 1).reflection())
                        .norm())
                .toArray();
        int fastest = IntStream.range(0, steps.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> steps[i]))
                .orElseThrow();
        steepest.add(trace.get(fastest).frequency());
        double spacing = Arrays.stream(steps).sum() / (run.paired() ? 1.5 * POINTS : POINTS);
        double covered = spacing / 2;
        for (int i = 0; i < steps.length; i++) {
            covered += steps[i];
            if (covered >= spacing) {
                samples.add(trace.get(i));
                covered %= spacing;
            }
        }
    }
}

package org.patchbench.benchmarks.reference;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Result;

/** A figure that is compared with a reference case's. */
public enum ComparedFigure {
    RESONANCE("resonance_hz", "Resonance", "%", result -> result.resonance().frequency()),
    MATCH("s11_min_hz", "Match", "%", result -> result.match().frequency()),
    RESISTANCE("resistance_ohm", "Resistance", "%", result -> result.resonance().resistance()),
    Q("q", "Q", "%", result -> result.resonance().q()),
    BANDWIDTH("bandwidth_hz", "Bandwidth", "%", result -> result.match().bandwidth()),
    DIRECTIVITY(
            "directivity_dbi",
            "Directivity",
            "dB",
            result -> Decibels.ofPower(result.fieldsAtResonance().get().beam().directivity())),
    EFFICIENCY(
            "efficiency",
            "Efficiency",
            "points",
            result -> result.fieldsAtResonance().get().budget().efficiency()),
    FRONT_TO_BACK(
            "front_to_back_db",
            "Front to back",
            "dB",
            result -> Decibels.ofPower(
                    result.fieldsAtResonance().get().beam().frontToBack().orElse(Double.NaN))),
    AXIAL_RATIO_FREQUENCY(
            "axial_ratio_hz",
            "Frequency of the best axial ratio",
            "%",
            result -> result.mostCircular().frequency()),
    COUPLING("s21_max_db", "Coupling", "dB", ComparedFigure::coupling);

    private final String key;
    private final String label;
    private final String unit;
    private final ToDoubleFunction<Result> reading;

    ComparedFigure(String key, String label, String unit, ToDoubleFunction<Result> reading) {
        this.key = key;
        this.label = label;
        this.unit = unit;
        this.reading = reading;
    }

    public String heading() {
        return label + " (" + unit + ")";
    }

    /** In the heading's unit; NaN if the case has no such figure. A line's reference resistance is at another place. */
    public double error(Result result, SolvedCase reference) {
        if (this == RESISTANCE && !(reference.design().feed() instanceof Probe)) {
            return Double.NaN;
        }
        double ours = reading.applyAsDouble(result);
        double theirs = reference.expected(key);
        return switch (unit) {
            case "%" -> 100 * (ours / theirs - 1);
            case "points" -> 100 * (ours - theirs);
            default -> ours - theirs;
        };
    }

    private static double coupling(Result result) {
        Network network = result.network();
        return Decibels.ofAmplitude(IntStream.range(0, network.ports() > 1 ? network.size() : 0)
                .mapToDouble(i -> network.s(i, 1, 0).norm())
                .max()
                .orElse(Double.NaN));
    }
}

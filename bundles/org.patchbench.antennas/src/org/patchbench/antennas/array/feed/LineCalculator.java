package org.patchbench.antennas.array.feed;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.core.layout.Port;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.core.microstrip.Microstrip;

/** Dimensions lines for a network's laminate and frequency. Lengths are in metres and impedances in ohms. */
public final class LineCalculator {
    /** Widths are whole numbers of this. */
    private static final double GRAIN = 1e-6;

    /** As a share of an impedance. */
    private static final double NEAR_ENOUGH = 0.08;

    private final FeedNetwork network;
    private final Layers layers;
    private final double frequency;
    private final Map<Double, Microstrip.Wave> waves = new HashMap<>();
    private final Map<Long, OptionalDouble> widths = new HashMap<>();

    public LineCalculator(FeedNetwork network, double frequency) {
        this.network = network;
        this.frequency = frequency;
        layers = network.drawnOn().statedAt(frequency);
    }

    FeedNetwork network() {
        return network;
    }

    double height() {
        return layers.equivalent().thickness();
    }

    public Microstrip.Wave wave(double width) {
        return waves.computeIfAbsent(width, key -> new Microstrip(layers, key).at(frequency));
    }

    /** @throws WiringException if no line has the impedance */
    public double width(double impedance) {
        return widthIfAny(impedance)
                .orElseThrow(
                        () -> new WiringException(
                                "network",
                                "The network needs a line of " + Math.round(impedance)
                                        + " Ω, which this substrate does not have. Use a gentler taper or a thicker substrate."));
    }

    OptionalDouble widthIfAny(double impedance) {
        return widths
                .computeIfAbsent(Math.round(impedance * 1e3), key -> Microstrip.widthFor(layers, key / 1e3, frequency))
                .stream()
                .map(width -> Rounding.toStep(width, GRAIN))
                .findFirst();
    }

    /** @throws WiringException if no line has the impedance */
    public Port.Section quarterWave(double impedance) {
        double width = width(impedance);
        return new Port.Section(width, wave(width).wavelength() / 4);
    }

    /** The transformer from one impedance to another; empty if they are near enough to need none. */
    Optional<Port.Section> between(double one, double other) {
        return Math.abs(one / other - 1) < NEAR_ENOUGH
                ? Optional.empty()
                : Optional.of(quarterWave(Math.sqrt(one * other)));
    }

    /** Of an open-ended line, which a patch is. */
    double resonantLength(double width) {
        return wave(width).wavelength() / 2 - 2 * new Microstrip(layers, width).openEnd();
    }

    /** In radians. */
    double delay(List<Track> tracks) {
        return tracks.stream()
                .mapToDouble(track -> wave(track.width()).phase() * track.length())
                .sum();
    }

    /** From a T-junction's centre to the reference plane of an arm (Hammerstad, 1981, at low frequency). */
    double armPlane(double arm, double stem) {
        return 0.055 * plateWidth(stem) * wave(arm).impedance() / wave(stem).impedance();
    }

    /** The same for its stem. */
    double stemPlane(double arm, double stem) {
        double ratio = wave(arm).impedance() / wave(stem).impedance();
        return plateWidth(arm) * (0.5 - ratio * (0.05 + 0.7 * Math.exp(-1.6 * ratio) - 0.17 * Math.log(ratio)));
    }

    /** Of the parallel plates with the line's impedance. */
    private double plateWidth(double width) {
        return Physics.ETA0
                * height()
                * Physics.wavenumber(frequency)
                / (wave(width).phase() * wave(width).impedance());
    }
}

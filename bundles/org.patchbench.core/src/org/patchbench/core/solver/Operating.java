package org.patchbench.core.solver;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.patchbench.core.design.Design;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.Dips;
import org.patchbench.core.network.Match;
import org.patchbench.core.network.Reflection;
import org.patchbench.core.network.ReflectionCurve;

/**
 * Where an antenna works. Nothing here depends on the sweep's range or points, but for how much is known of a band
 * that is clipped.
 *
 * @param frequency the design's own, or else that of the match, in hertz
 * @param reflection S11 at that frequency
 * @param broadside what is radiated at that frequency
 * @param match of the operating mode, wherever it now lies, which may be outside the sweep
 * @param atMatch S11 there
 */
public record Operating(
        double frequency,
        Complex reflection,
        Broadside broadside,
        Match match,
        Complex atMatch,
        Circularity circularity) {
    /** In widths, of 1/Q each: a feed's reactance, or a second mode, moves the match up to this far from the resonance. */
    public static final double MATCH_REACH = 1.5;

    /** The match's band is followed this many widths from the resonance, and the axial ratio this many. */
    private static final double BAND_REACH = 6;

    private static final double CIRCULAR_REACH = 2.5;
    private static final double LEAST_REACH = 0.015;
    private static final double MOST_REACH = 0.45;

    /**
     * @param resonance of the operating mode
     * @param curve whose function, like the broadside's, must answer at the design's frequency too
     */
    public static Operating of(
            Design design, Resonance resonance, ReflectionCurve curve, DoubleFunction<Broadside> broadside) {
        return of(
                design,
                resonance,
                curve,
                curve,
                broadside,
                hertz -> broadside.apply(hertz).field());
    }

    /**
     * @param ports whose dip is the match
     * @param curve at the input, which gives that match its depth and band
     */
    static Operating of(
            Design design,
            Resonance resonance,
            ReflectionCurve ports,
            ReflectionCurve curve,
            DoubleFunction<Broadside> broadside,
            DoubleFunction<FieldVector> polarisation) {
        Match found = match(design.frequency(), resonance, ports);
        Match match = ports.equals(curve)
                ? found
                : new Match(
                        found.frequency(),
                        curve.s11().apply(found.frequency()).norm(),
                        near(resonance, curve, BAND_REACH).dips().bands().stream()
                                .filter(band -> band.contains(found.frequency()))
                                .findFirst());
        double frequency = design.frequency().orElse(match.frequency());
        Broadside there = broadside.apply(frequency);
        return new Operating(
                frequency,
                curve.s11().apply(frequency),
                there,
                match,
                curve.s11().apply(match.frequency()),
                Circularity.of(near(resonance, curve, CIRCULAR_REACH).frequencies(), there, polarisation, broadside));
    }

    Operating completedBy(Dips swept) {
        return new Operating(frequency, reflection, broadside, swept.completing(match), atMatch, circularity);
    }

    /** With its broadside fields changed in strength alone. */
    public Operating scaled(UnaryOperator<Broadside> scale) {
        return new Operating(
                frequency,
                reflection,
                scale.apply(broadside),
                match,
                atMatch,
                new Circularity(scale.apply(circularity.best()), circularity.band()));
    }

    /**
     * The deepest dip in the band that holds the stated frequency, if there is such a band; else the deepest within reach
     * of the resonance, else the nearest. A mode that makes no dip has its resonance for a match.
     */
    public static Match match(OptionalDouble stated, Resonance resonance, ReflectionCurve curve) {
        List<Match> dips = near(resonance, curve, BAND_REACH).dips().minima();
        double centre = Math.clamp(resonance.frequency(), curve.low(), curve.high());
        ToDoubleFunction<Match> widths = dip -> Math.abs(dip.frequency() / centre - 1) * resonance.q();
        return deepest(
                        dips,
                        dip -> dip.band()
                                .filter(band -> stated.stream().anyMatch(band::contains))
                                .isPresent())
                .or(() -> deepest(dips, dip -> widths.applyAsDouble(dip) < MATCH_REACH))
                .or(() -> dips.stream().min(Comparator.comparingDouble(widths)))
                .orElseGet(() -> new Match(centre, curve.s11().apply(centre).norm(), Optional.empty()));
    }

    /** S11 in dB. */
    public double decibels() {
        return Decibels.ofAmplitude(reflection.norm());
    }

    /** The share of the incident power that is not reflected. */
    public double accepted() {
        return Math.max(0, 1 - Reflection.power(reflection));
    }

    private static Optional<Match> deepest(List<Match> dips, Predicate<Match> counts) {
        return dips.stream().filter(counts).min(Comparator.comparingDouble(Match::reflection));
    }

    private static ReflectionCurve near(Resonance resonance, ReflectionCurve curve, double widths) {
        return curve.around(resonance.frequency(), Math.clamp(widths / resonance.q(), LEAST_REACH, MOST_REACH));
    }
}

package org.patchbench.fullwave.sweep;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.solver.Broadside;
import org.patchbench.core.solver.FieldSolution;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.core.solver.PowerBudget;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.field.LayerCurrents;
import org.patchbench.fullwave.field.Radiation;
import org.patchbench.fullwave.moments.Dissipation;
import org.patchbench.fullwave.moments.Structure;

/** What a sweep radiates under one excitation. Not thread-safe; the fields that it hands out are. */
public final class SweepFields {
    /** Efficiency is integrated at this many steps of a sweep, and between them wherever it bends by more. */
    private static final int EFFICIENCY_STEPS = 8;

    private static final double EFFICIENCY_BEND = 0.004;
    private static final int MAX_HALVINGS = 5;

    /** More than this share of the power is radiated only by rounding, where next to none stays in the layout. */
    private static final double MOST_RADIATED = 2;

    private final Sweep sweep;
    private final DoubleFunction<List<Complex>> incident;
    private final Structure structure;
    private final SweepSources sources;

    private final NavigableMap<Double, Double> shares = new TreeMap<>();
    private final BitSet refined = new BitSet();

    /** With the first port driven, and the others matched. */
    public SweepFields(Sweep sweep) {
        this(sweep, frequency -> List.of(Complex.ONE));
    }

    /** @param incident the waves on the ports at a frequency, in volts */
    public SweepFields(Sweep sweep, DoubleFunction<List<Complex>> incident) {
        this.sweep = sweep;
        this.incident = incident;
        structure = sweep.plan().structure();
        sources = new SweepSources(sweep);
    }

    /**
     * The fields at one frequency.
     *
     * @param balance the pattern's power over the power that escapes by the matrix: 1 in air, and less by the surface
     *     waves over an infinite substrate. On a finite board the difference is an error of the method.
     */
    public record Balanced(FieldSolution fields, double balance) {}

    public Balanced solve(double frequency, Progress progress) {
        ComplexVector waves = waves(frequency);
        PortResponse response = sweep.at(frequency);
        Dissipation loss = sweep.losses(frequency, progress).of(waves, response.accepted(waves));
        Radiation radiation = radiation(frequency, waves);
        double radiated = radiation.power();
        progress.checkCancelled();
        // A finite board has no surface wave: what runs to its edge radiates there.
        boolean guides = structure.medium().guidesWaves();
        double surfaceWave = guides ? Math.max(0, loss.escaping() - radiated) : 0;
        PowerBudget budget =
                PowerBudget.of(loss.escaping() - surfaceWave, surfaceWave, loss.dielectric(), loss.conductor());
        ComplexVector currents = sweep.modelAt(frequency).currents(response.weights(waves));
        currents.scale(1 / Math.sqrt(response.accepted(waves)));
        return new Balanced(
                new FieldSolution(
                        frequency, radiation.pattern(radiated), new LayerCurrents(structure, currents), budget),
                radiated / loss.escaping());
    }

    /**
     * Gain and efficiency by the pattern's own power.
     *
     * @param aim the direction of the gain, as the direction cosines u and v
     */
    public Broadside towards(Point aim, double frequency, Progress progress) {
        double step = (sweep.high() - sweep.low()) / EFFICIENCY_STEPS;
        int part = Math.clamp((long) ((frequency - sweep.low()) / step), 0, EFFICIENCY_STEPS - 1);
        if (!refined.get(part)) {
            refine(sweep.low() + part * step, sweep.low() + (part + 1) * step, MAX_HALVINGS, progress);
            refined.set(part);
        }
        return new Broadside(frequency, field(aim, frequency), interpolate(shares, frequency));
    }

    /** Whose power is the gain. */
    public FieldVector field(Point aim, double frequency) {
        ComplexVector waves = waves(frequency);
        double azimuth = Math.atan2(aim.y(), aim.x());
        FieldVector aimed = radiation(frequency, waves).at(Math.asin(Math.min(1, aim.length())), azimuth);
        return new FieldVector(aimed.coPolar(azimuth), aimed.crossPolar(azimuth))
                .times(Radiation.gainScale(sweep.at(frequency).accepted(waves)));
    }

    private ComplexVector waves(double frequency) {
        return ComplexVector.of(incident.apply(frequency));
    }

    private void refine(double low, double high, int halvings, Progress progress) {
        UnaryOperator<Double> share = frequency -> radiatedShare(frequency, progress);
        double middle = (low + high) / 2;
        double chord = (shares.computeIfAbsent(low, share) + shares.computeIfAbsent(high, share)) / 2;
        if (Math.abs(shares.computeIfAbsent(middle, share) - chord) > EFFICIENCY_BEND && halvings > 0) {
            refine(low, middle, halvings - 1, progress);
            refine(middle, high, halvings - 1, progress);
        }
    }

    private static double interpolate(NavigableMap<Double, Double> values, double at) {
        Map.Entry<Double, Double> below = Objects.requireNonNullElse(values.floorEntry(at), values.firstEntry());
        Map.Entry<Double, Double> above = Objects.requireNonNullElse(values.higherEntry(at), values.lastEntry());
        double span = above.getKey() - below.getKey();
        return below.getValue() + (span > 0 ? (above.getValue() - below.getValue()) * (at - below.getKey()) / span : 0);
    }

    private double radiatedShare(double frequency, Progress progress) {
        progress.checkCancelled();
        ComplexVector waves = waves(frequency);
        return Math.min(
                MOST_RADIATED,
                radiation(frequency, waves).power() / sweep.at(frequency).accepted(waves));
    }

    private Radiation radiation(double frequency, ComplexVector waves) {
        return sources.radiation(frequency, sweep.at(frequency).weights(waves));
    }
}

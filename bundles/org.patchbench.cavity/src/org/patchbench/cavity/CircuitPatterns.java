package org.patchbench.cavity;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.patchbench.cavity.circuit.CavityFields;
import org.patchbench.cavity.circuit.Circuit;
import org.patchbench.cavity.circuit.CircuitState;
import org.patchbench.core.network.Reflection;
import org.patchbench.core.solver.Broadside;
import org.patchbench.core.solver.Excited;
import org.patchbench.core.solver.FieldSolution;
import org.patchbench.core.solver.Progress;

/**
 * A circuit's patterns, each worked out once. The circuit's own broadside gain is quick, but it keeps each mode's
 * directivity as it is at that mode's resonance, and takes the modes to radiate independently: on a board, that is half
 * a decibel off one bandwidth away. So it is scaled to the pattern's, which is sampled in steps.
 */
final class CircuitPatterns implements Excited {
    /** As the logarithm of a ratio of frequencies. Straight lines between steps are right to about 0.03 dB. */
    private static final double STEP = 0.04;

    /** Further from the centre the scale fades out, since the broadside field of higher modes runs through nulls. */
    private static final int STEPS = 6;

    /** As a ratio of powers; a greater difference is that of two nulls. */
    private static final double MOST = 2;

    private final Circuit circuit;
    private final double reference;
    private final Map<Double, FieldSolution> known = new HashMap<>();

    /** A sweep asks for the reflection and the field of each frequency in turn. */
    private @Nullable CircuitState last;

    private double lastFrequency;

    CircuitPatterns(Circuit circuit, double reference) {
        this.circuit = circuit;
        this.reference = reference;
    }

    @Override
    public Complex reflection(double frequency) {
        return Reflection.of(response(frequency).impedance(), reference);
    }

    @Override
    public Broadside broadside(double frequency) {
        return response(frequency).broadside();
    }

    @Override
    public UnaryOperator<Broadside> levelled(double centre, Progress progress) {
        Map<Integer, Double> scales = new HashMap<>();
        IntToDoubleFunction scale = step -> Math.abs(step) > STEPS
                ? 1
                : scales.computeIfAbsent(step, unused -> ratio(centre * Math.exp(step * STEP), step == 0));
        return sample -> {
            double position = Math.log(sample.frequency() / centre) / STEP;
            int below = (int) Math.floor(position);
            double share = position - below;
            double power =
                    (1 - share) * scale.applyAsDouble(below) + (share > 0 ? share * scale.applyAsDouble(below + 1) : 0);
            return new Broadside(sample.frequency(), sample.field().times(Math.sqrt(power)), sample.efficiency());
        };
    }

    @Override
    public Pattern pattern(double frequency, Progress progress) {
        return new Pattern(at(frequency));
    }

    private FieldSolution at(double frequency) {
        return known.computeIfAbsent(frequency, hertz -> CavityFields.of(circuit, hertz));
    }

    private CircuitState response(double frequency) {
        if (last == null || lastFrequency != frequency) {
            last = circuit.at(frequency);
            lastFrequency = frequency;
        }
        return last;
    }

    /** @param shown whether the whole pattern will be wanted there */
    private double ratio(double frequency, boolean shown) {
        double gain = shown
                ? at(frequency).farField().at(0, 0).power()
                        * at(frequency).budget().efficiency()
                : CavityFields.broadsideGain(circuit, frequency);
        double ratio = gain / circuit.at(frequency).broadside().field().power();
        return Double.isNaN(ratio) ? 1 : Math.clamp(ratio, 1 / MOST, MOST);
    }
}

package org.patchbench.cavity.array;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.pattern.GratingLobes;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.cavity.array.circuit.ArrayCircuit;
import org.patchbench.cavity.radiation.Pattern;
import org.patchbench.core.design.Design;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Broadside;
import org.patchbench.core.solver.Excitation;
import org.patchbench.core.solver.Excited;
import org.patchbench.core.solver.Lazy;
import org.patchbench.core.solver.NPort;
import org.patchbench.core.solver.Progress;

/** An array's circuit as an n-port. Within its band, an excitation is interpolated between a few frequencies. */
final class ArrayPort implements NPort {
    private final ArrayCircuit circuit;
    private final double reference;
    private final FrequencyGrid band;
    private final double q;
    private final double reach;

    /** The last pattern, which the bands of one array share. */
    private final AtomicReference<@Nullable Known> known;

    private record Known(Design design, List<Complex> waves, ArrayFields fields) {}

    /**
     * @param q of the element
     * @param reach the highest frequency, in hertz, for whose fields an element has all its modes
     */
    ArrayPort(ArrayCircuit circuit, double reference, FrequencyGrid band, double q, double reach) {
        this(circuit, reference, band, q, reach, new AtomicReference<>());
    }

    private ArrayPort(
            ArrayCircuit circuit,
            double reference,
            FrequencyGrid band,
            double q,
            double reach,
            AtomicReference<@Nullable Known> known) {
        this.circuit = circuit;
        this.reference = reference;
        this.band = band;
        this.q = q;
        this.reach = reach;
        this.known = known;
    }

    ArrayPort over(FrequencyGrid other) {
        return new ArrayPort(circuit, reference, other, q, reach, known);
    }

    @Override
    public double low() {
        return band.start();
    }

    @Override
    public double high() {
        return band.stop();
    }

    @Override
    public boolean covers(double frequency) {
        return frequency <= reach;
    }

    @Override
    public Optional<Network> scattering(double frequency) {
        return circuit.parts().wiring().isPresent()
                ? Optional.of(Network.of(
                        frequency, reference, circuit.at(frequency).ports().reflection()))
                : circuit.scattering(frequency);
    }

    /** Needs waves that are the same at all frequencies, as an array's are. */
    @Override
    public Excited excite(Excitation excitation, Progress progress) {
        Design design = excitation.design();
        ArrayPlan plan = ArrayDesign.planOf(design).orElseThrow();
        List<Complex> waves = excitation.incident().apply(excitation.focus());
        ArrayCircuit driven = circuit.driven(waves);
        DoubleFunction<ArrayFields> fields = frequency -> {
            Known last = known.get();
            if (last == null || last.fields.solution().frequency() != frequency || !last.waves.equals(waves) || !last.design.equals(design)) {
                last = new Known(design, waves, ArrayFields.of(driven, plan, frequency));
                known.set(last);
            }
            return last.fields;
        };
        progress.checkCancelled();
        Supplier<ArraySweep> sweep = new Lazy<>(() -> new ArraySweep(driven, plan.steering(), fields.apply(excitation.focus()), band, q, progress));
        return new Excited() {
            @Override
            public Complex reflection(double frequency) {
                return sweep.get().covers(frequency)
                        ? sweep.get().reflection(frequency)
                        : driven.at(frequency).ports().reflection();
            }

            @Override
            public Broadside broadside(double frequency) {
                return sweep.get().broadside(frequency);
            }

            @Override
            public Pattern pattern(double frequency, Progress part) {
                ArrayFields found = fields.apply(frequency);
                return new Pattern(
                        found.solution(),
                        GratingLobes.warning(plan, found.lobes(), frequency).stream()
                                .toList());
            }
        };
    }
}

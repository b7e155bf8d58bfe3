package org.patchbench.cavity.array;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.cavity.array.circuit.ArrayCircuit;
import org.patchbench.cavity.array.circuit.ArrayCorrection;
import org.patchbench.cavity.array.circuit.Schematic;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.ArraySolution;

/** An array's circuit with its last fields, which the bands of one solution share. Thread-safe. */
final class LiveArray {
    private final ArrayDesign design;
    private final ArrayCircuit circuit;

    /** Whose ports are the elements' own; empty if they have none. */
    private final Optional<ArrayCircuit> elements;

    private final AtomicReference<@Nullable Known> known = new AtomicReference<>();

    private record Known(ArrayPlan plan, List<Complex> waves, ArrayFields fields) {}

    /** @param top the highest frequency of interest, in hertz */
    LiveArray(ArrayDesign design, double top, ArrayCorrection correction) {
        this.design = design;
        circuit = new ArrayCircuit(design, Schematic.of(design), top, correction);
        if (design.plan().network().isEmpty()) {
            elements = Optional.of(circuit)
                    .filter(any -> circuit.schematic().ports().size()
                            == design.plan().lattice().size());
        } else if (design.isTemplate() && !design.plan().isRow() && circuit.isCoupled()) {
            elements = Optional.of(new ArrayCircuit(
                    design, Schematic.apart(design), top, ArrayCorrection.of(correction.elements(), 0, 0)));
        } else {
            elements = Optional.empty();
        }
    }

    ArrayDesign design() {
        return design;
    }

    ArrayCircuit circuit() {
        return circuit;
    }

    ArrayFields fields(ArrayPlan plan, double frequency, List<Complex> waves) {
        Known last = known.get();
        if (last == null
                || last.fields.solution().frequency() != frequency
                || !last.waves.equals(waves)
                || !last.plan.equals(plan)) {
            Optional<Network> matrix = last != null && last.fields.solution().frequency() == frequency
                    ? last.fields.solution().array().flatMap(ArraySolution::scattering)
                    : elements.flatMap(it -> it.scattering(frequency));
            last = new Known(plan, waves, ArrayFields.of(circuit, plan, frequency, waves, matrix));
            known.set(last);
        }
        return last.fields;
    }
}

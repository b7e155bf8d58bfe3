package org.patchbench.cavity.array;

import java.util.Optional;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.cavity.array.circuit.ArrayCircuit;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.math.Physics;
import org.patchbench.core.solver.ArrayError;
import org.patchbench.core.solver.Resonance;
import org.patchbench.core.solver.SolverError;

/**
 * The live model's error for an array. The constants bound its errors against the full-wave solver on 20 arrays, and on
 * five of them with their boards. Other arrays check them in {@code releng/benchmark array}.
 */
final class ArrayUncertainty {
    /** Of the element's own error in frequency times its Q. */
    private static final double DETUNING = 0.6;

    /** What the edges of a board of a few wavelengths add. */
    private static final ArrayError EDGES = new ArrayError(0.06, 0.7, 0.08);

    /** The errors grow by this factor if the lines are not coupled. */
    private static final double UNCOUPLED_LINES = 1.5;

    private ArrayUncertainty() {}

    /** Empty if the elements are taken as uncoupled, which is no estimate of the real array. */
    static Optional<ArrayError> of(ArrayDesign design, ArrayCircuit circuit, Resonance element, SolverError own) {
        double depth = Physics.wavenumber(design.plan().frequency())
                * circuit.schematic().layers().equivalent().thickness();
        ArrayError patches = new ArrayError(DETUNING * element.q() * own.frequency(), 0.05 + 1.2 * depth, 0.1 * depth);
        ArrayError lines = new ArrayError(depth, 0.15 + 2.4 * depth, 0.04 + 0.3 * depth);
        double weight = circuit.hasCoupledLines() ? 1 : circuit.schematic().isWired() ? UNCOUPLED_LINES : 0;
        return Optional.of(patches.and(weight, lines).and(hasEdges(design, circuit) ? 1 : 0, EDGES))
                .filter(any -> circuit.isCoupled());
    }

    private static boolean hasEdges(ArrayDesign design, ArrayCircuit circuit) {
        Box least = Box.around(
                        circuit.schematic().sites().stream().map(Site::at).toList())
                .grown(design.plan().margin());
        return design.baseboard()
                .isFinite(least.length() * least.width(), design.plan().frequency());
    }
}

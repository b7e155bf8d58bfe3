package org.patchbench.cavity.array;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.ArrayParts;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.array.circuit.ArrayCircuit;
import org.patchbench.cavity.array.circuit.ArrayCorrection;
import org.patchbench.core.design.Problem;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.layout.Port;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.Resonance;
import org.patchbench.core.solver.Solution;
import org.patchbench.core.solver.SolverError;
import org.patchbench.core.solver.Sweeps;

/** The live model of an array: its elements' cavity modes, coupled through their edges and joined by its network. */
public final class ArraySolver {
    /** The element is out of tune if the design frequency is this many resonance widths from it. */
    private static final double OUT_OF_TUNE = 2;

    /** The height over the free-space wavelength, times √(εr − 1), up to which the coupling has been checked. */
    private static final double THIN = 0.06;

    private ArraySolver() {}

    /** The one whose resonance and validity stand for the array's. Needs a design without errors. */
    public static PatchDesign typicalElement(ArrayDesign design) {
        if (design.element() instanceof ArrayDesign inner) {
            return typicalElement(inner);
        }
        return design.plan().isFed(FeedNetwork.Style.SERIES)
                ? ArrayParts.of(design).elements().stream()
                        .max(Comparator.comparingDouble(
                                element -> element.shape().outline().area()))
                        .orElseThrow()
                : design.patch();
    }

    /** Where the operating point is read, whatever the sweep: round the operating frequency and the element's resonance. */
    public static FrequencyGrid operatingBand(ArrayDesign design, Resonance element) {
        return Sweeps.showing(
                Sweeps.around(design.frequency().orElseThrow(), element.q()), OptionalDouble.of(element.frequency()));
    }

    /**
     * @param element the resonance of {@link #typicalElement}
     * @param error of that resonance
     * @param top the highest frequency that is asked for, in hertz
     * @param reach the highest for whose fields an element has all its modes
     */
    public static Solution solution(
            ArrayDesign design,
            Resonance element,
            SolverError error,
            double top,
            double reach,
            ArrayCorrection correction) {
        FrequencyGrid band = operatingBand(design, element);
        FrequencyGrid grid = design.sweep().orElseGet(() -> Sweeps.framing(band, design));
        LiveArray array = new LiveArray(design, Math.max(top, band.stop()), correction);
        ArrayCircuit circuit = array.circuit();
        ArrayPort near = new ArrayPort(array, band, element.q(), Math.max(reach, band.stop()));
        List<String> ports = design.isTemplate()
                ? Collections.nCopies(circuit.schematic().ports().size(), "")
                : design.layout().ports().stream().map(Port::name).toList();
        return new Solution(
                design,
                "cavity",
                ports,
                grid,
                band.equals(grid) ? near : near.over(grid),
                near,
                List.of(),
                element,
                Optional.of(new SolverError(
                        error.frequency(), error.resistance(), ArrayUncertainty.of(design, circuit, element, error))),
                List.of(),
                List.of(),
                doubts(design, circuit, element));
    }

    private static List<Problem> doubts(ArrayDesign design, ArrayCircuit circuit, Resonance element) {
        ArrayPlan plan = design.plan();
        List<Problem> warnings = new ArrayList<>();
        if (Math.abs(plan.frequency() / element.frequency() - 1) > OUT_OF_TUNE / element.q()) {
            warnings.add(Problem.warning(
                    "array.frequency",
                    "The element resonates at "
                            + Quantity.display(Rounding.toDigits(element.frequency(), 4), Kind.FREQUENCY)
                            + ", far from the design frequency."));
        }
        if (plan.coupling() && !circuit.isCoupled()) {
            warnings.add(Problem.warning(
                    "array.coupling",
                    "Coupling is left out, since there are more than " + ArrayPlan.MAX_COUPLED + " elements."));
        }
        if (circuit.isCoupled() && circuit.schematic().isWired() && !circuit.hasCoupledLines()) {
            warnings.add(Problem.warning(
                    "array.network",
                    "The coupling between lines and patches is left out, since the network has more than "
                            + ArrayCircuit.MOST_BRANCHES + " branches."));
        }
        Dielectric layer =
                circuit.schematic().layers().statedAt(plan.frequency()).equivalent();
        if (circuit.isCoupled()
                && layer.thickness() * Math.sqrt(layer.permittivity() - 1) * plan.frequency() / Physics.C0 > THIN) {
            warnings.add(Problem.warning(
                    "substrate.thickness",
                    "The substrate is too thick for the live model of coupling; check it with the full-wave solver."));
        }
        return warnings;
    }
}

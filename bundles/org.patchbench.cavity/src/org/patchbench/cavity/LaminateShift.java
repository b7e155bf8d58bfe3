package org.patchbench.cavity;

import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.cavity.circuit.CavityTemplates;
import org.patchbench.cavity.circuit.PatchModes;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.PermittivityTolerance;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Box;

/** What the tolerance of a laminate's permittivity does to a patch's frequency. No solver's error includes it. */
public final class LaminateShift {
    private LaminateShift() {}

    /**
     * As a fraction, either way. A free outline is taken for the rectangle round it, which has as much of its field in the
     * laminate. A drawn layout gets the bound that holds if all its field lies in the laminate at its first port.
     */
    public static double of(Design design, PermittivityTolerance tolerance) {
        if (!design.isTemplate()) {
            return design.mainSubstrate()
                    .map(it -> tolerance.amount() / it.permittivity() / 2)
                    .orElse(0.0);
        }
        PatchDesign element = ArrayDesign.patchOf(design).orElseThrow();
        Box bounds = element.shape().bounds();
        PatchDesign patch = CavityTemplates.has(element.shape())
                ? element
                : element.withShape(new Rectangle(bounds.length(), bounds.width()));
        return Math.log(frequency(patch, -tolerance.amount()) / frequency(patch, tolerance.amount())) / 2;
    }

    private static double frequency(PatchDesign patch, double change) {
        Substrate old = patch.substrate();
        return PatchModes.roughFrequency(patch.withSubstrate(
                old.with(Math.max(1, old.permittivity() + change), old.lossTangent(), old.thickness())));
    }
}

package org.patchbench.cavity;

import java.util.List;
import java.util.function.UnaryOperator;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.cavity.circuit.CavityTemplates;
import org.patchbench.cavity.circuit.PatchModes;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.PermittivityTolerance;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.core.microstrip.Microstrip;

/** What the tolerance of a laminate's permittivity does to a patch's frequency. No solver's error includes it. */
public final class LaminateShift {
    /** The factor on a permittivity over which a derivative is taken. */
    private static final double STEP = 1.01;

    private LaminateShift() {}

    /**
     * As a fraction, either way. A free outline is taken for the rectangle round it, which has as much of its field in the
     * laminate. A drawn layout gets that of the copper with the most field in the laminate at its first port.
     */
    public static double of(Design design, PermittivityTolerance tolerance) {
        if (!design.isTemplate()) {
            return design.mainSubstrate()
                    .map(it -> filling(design.layout().stack(), it.dielectric())
                            * tolerance.amount()
                            / it.permittivity()
                            / 2)
                    .orElse(0.0);
        }
        PatchDesign element = ArrayDesign.patchOf(design).orElseThrow();
        Box bounds = element.shape().bounds();
        PatchDesign patch = CavityTemplates.has(element.shape())
                ? element
                : element.withShape(new Rectangle(bounds.length(), bounds.width()));
        return Math.log(frequency(patch, -tolerance.amount()) / frequency(patch, tolerance.amount())) / 2;
    }

    /** The largest share of its electric energy that any copper has in a laminate; all of it, unless air and one plane say less. */
    private static double filling(Stack stack, Dielectric laminate) {
        List<Copper> planes = stack.coppers().stream().filter(Copper::plane).toList();
        if (planes.size() != 1 || stack.slabs().stream().noneMatch(slab -> slab.role() == Slab.Role.SPACER)) {
            return 1;
        }
        return stack.coppers().stream()
                .filter(copper -> !copper.plane() && !copper.region().isEmpty())
                .mapToDouble(copper -> filling(
                        Layers.of(stack, copper.name(), planes.getFirst().name()), copper.region(), laminate))
                .max()
                .orElse(1);
    }

    /**
     * The logarithmic derivative of a strip's effective permittivity. The strip has twice as much edge for its area, as if
     * every edge were a radiating one, where a half-wave mode has twice its mean energy.
     */
    private static double filling(Layers layers, Region copper, Dielectric laminate) {
        double width = copper.area() / copper.perimeter();
        UnaryOperator<List<Dielectric>> raised = some -> some.stream()
                .map(it ->
                        it.equals(laminate) ? it.with(STEP * it.permittivity(), it.lossTangent(), it.thickness()) : it)
                .toList();
        Layers denser = new Layers(raised.apply(layers.under()), raised.apply(layers.over()), layers.metal());
        double slower = new Microstrip(denser, width).staticSlowness() / new Microstrip(layers, width).staticSlowness();
        return Math.clamp(2 * Math.log(slower) / Math.log(STEP), 0, 1);
    }

    private static double frequency(PatchDesign patch, double change) {
        Substrate old = patch.substrate();
        return PatchModes.roughFrequency(patch.withSubstrate(
                old.with(Math.max(1, old.permittivity() + change), old.lossTangent(), old.thickness())));
    }
}

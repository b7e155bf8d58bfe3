package org.patchbench.antennas.drawn;

import java.util.List;
import java.util.Optional;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.quantity.Nested;

/** One layer of a drawn stack. */
public sealed interface LayerSpec {
    /**
     * @param plane whether its shapes start from copper everywhere, and not from none
     * @param foil the substrate whose metal it is, if not that of the nearest laminate
     */
    record Copper(
            String name,
            boolean plane,
            Optional<Substrate> foil,
            @Nested("Shape") List<ShapeSpec> shapes) implements LayerSpec {
        public Copper {
            shapes = List.copyOf(shapes);
        }
    }

    /** A laminate, which fills the board if its block is blank. */
    record Dielectric(
            @Nested Substrate substrate, @Nested(id = "") Contour block) implements LayerSpec {}

    /** Air or foam between two boards. */
    record Air(@Nested(id = "") org.patchbench.core.geometry.Dielectric material) implements LayerSpec {}

    /** Solder mask, a lid or a radome. */
    record Cover(@Nested(id = "") org.patchbench.core.geometry.Dielectric material) implements LayerSpec {}
}

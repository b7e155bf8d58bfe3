package org.patchbench.fullwave;

import java.util.stream.Stream;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.math.Physics;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.fullwave.mesh.Density;
import org.patchbench.fullwave.mesh.DielectricBody;
import org.patchbench.fullwave.mesh.Grounds;

/** How finely the full-wave solver meshes. */
public enum MeshLevel {
    DRAFT(12, 1, 1.0),
    NORMAL(18, 1, 0.8),
    FINE(28, 2, 0.55);

    /** A finite ground far from the copper carries weak currents, and makes do with this share of the cells. */
    private static final double GROUND_SHARE = 0.55;

    /** A wide sweep is meshed for this share of its top frequency. */
    private static final double TOP_SHARE = 0.8;

    /** A patch far below its resonance still needs its shape resolved, so a wavelength counts as at most this many extents. */
    private static final double LONGEST_SPAN = 2.5;

    private final double cellsPerWavelength;
    private final int edgeLayers;
    private final double growth;

    MeshLevel(double cellsPerWavelength, int edgeLayers, double growth) {
        this.cellsPerWavelength = cellsPerWavelength;
        this.edgeLayers = edgeLayers;
        this.growth = growth;
    }

    Density density(Layout layout, double low, double high) {
        double wavelength = Physics.C0 / Math.max((low + high) / 2, TOP_SHARE * high);
        double span = Math.min(wavelength / Math.sqrt(permittivity(layout)), LONGEST_SPAN * extent(layout));
        double cell = span / cellsPerWavelength;
        return new Density(
                cell,
                Math.max(cell, wavelength / (GROUND_SHARE * cellsPerWavelength)),
                edgeLayers,
                growth,
                FiniteBoards.needEnclosure(layout, (low + high) / 2, this == FINE));
    }

    /** The greatest that lies between drawn copper and its ground; for copper or openings with none, that of the densest layer. */
    static double permittivity(Layout layout) {
        Grounds grounds = new Grounds(layout);
        Stack stack = layout.stack();
        double densest = stack.greatestPermittivity();
        return stack.coppers().stream()
                .filter(copper -> !copper.region().isEmpty() && !grounds.isGround(copper))
                .mapToDouble(copper -> grounds.reference(copper)
                        .map(other -> Layers.of(stack, copper.name(), other.name())
                                .equivalent()
                                .permittivity())
                        .orElse(densest))
                .max()
                .orElse(densest);
    }

    /** Of the largest layer's copper or openings, of a block, or of the pins and walls, in metres. */
    private static double extent(Layout layout) {
        double pins = layout.verticalBounds().map(Box::diagonal).orElse(0.0);
        return Stream.concat(
                        layout.stack().coppers().stream().map(Copper::region),
                        DielectricBody.blocks(layout).stream().flatMap(slab -> slab.block().stream()))
                .filter(region -> !region.isEmpty())
                .mapToDouble(region -> region.bounds().diagonal())
                .reduce(Math.max(layout.stack().thickness(), pins), Math::max);
    }
}

package org.patchbench.charts.plot;

import java.util.List;
import org.patchbench.core.design.DimensionLine;
import org.patchbench.core.geometry.Box;

/**
 * The antenna to scale from above, and its layers from the side.
 *
 * @param length the unit of the dimensions, and the stretch of x that the ground covers
 * @param layers listed upwards
 */
public record DrawingPlot(
        Caption caption,
        PlotArtwork artwork,
        Axis length,
        List<DimensionLine> dimensions,
        List<Layer> layers,
        List<Fault> faults)
        implements Plot {
    /** The place of an error, or else of a warning. */
    public record Fault(Box where, boolean error) {}

    /**
     * A dielectric in the side view; heights are in metres above the bottom of the stack.
     *
     * @param field the path of its thickness
     * @param extent its stretch of x
     */
    public record Layer(String field, String label, AxisRange height, AxisRange extent, Material material) {}

    /** What a layer is made of. */
    public enum Material {
        LAMINATE,
        AIR,
        COVER
    }

    public DrawingPlot {
        dimensions = List.copyOf(dimensions);
        layers = List.copyOf(layers);
        faults = List.copyOf(faults);
    }

    public DrawingPlot(
            Caption caption, PlotArtwork artwork, Axis length, List<DimensionLine> dimensions, List<Layer> layers) {
        this(caption, artwork, length, dimensions, layers, List.of());
    }

    public DrawingPlot with(Caption other, List<Fault> marked) {
        return new DrawingPlot(other, artwork, length, dimensions, layers, marked);
    }
}

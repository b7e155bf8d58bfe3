package org.patchbench.charts.catalog;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.patchbench.antennas.array.ArrayAttempt;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Caption;
import org.patchbench.charts.plot.DrawingPlot;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.charts.plot.PlotArtwork;
import org.patchbench.core.design.Design;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.lands.Mounted;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Unit;

/** The dimensioned drawing of a design. It needs no result. */
public final class DesignDrawing {
    /** How much of an infinite board is shown round the copper, as a share of the copper's diagonal. */
    private static final double RIM = 0.07;

    private DesignDrawing() {}

    /** Needs a design without errors. */
    public static DrawingPlot of(Design design, Unit unit) {
        Layout layout = design.layout();
        PlotArtwork artwork =
                PlotArtwork.of(layout).with(Mounted.of(design, layout, false).lands());
        Axis length = lengthAxis(unit, ground(artwork.layout(), artwork.bounds()));
        String note =
                "Dimensions in " + unit.symbol() + (artwork.layout().board().isEmpty() ? "; infinite board" : "");
        return new DrawingPlot(
                new Caption(design.name(), List.of(note), false),
                artwork,
                length,
                design.dimensionLines(),
                layers(layout.stack(), design.thicknessFields(), length));
    }

    /** Without the dimensions, which would bury a small picture. */
    public static DrawingPlot thumbnail(Design design, Unit unit) {
        DrawingPlot whole = of(design, unit);
        return new DrawingPlot(
                new Caption(design.name(), List.of(), false),
                whole.artwork(),
                whole.length(),
                List.of(),
                whole.layers());
    }

    /** Of an array whose copper does not fit: see {@link ArrayAttempt}. */
    public static DrawingPlot attempt(ArrayDesign design, Unit unit) {
        PlotArtwork artwork = PlotArtwork.of(ArrayAttempt.of(design));
        Stack stack = artwork.layout().stack();
        Axis length = lengthAxis(unit, ground(artwork.layout(), artwork.bounds()));
        return new DrawingPlot(
                new Caption(design.name(), List.of("It does not fit at the mark"), false),
                artwork,
                length,
                List.of(),
                layers(
                        stack,
                        design.guests().isEmpty()
                                ? design.thicknessFields()
                                : Collections.nCopies(stack.slabs().size(), ""),
                        length));
    }

    /** The board, or the part of an infinite one that is shown. */
    static Box ground(Layout layout, Box bounds) {
        double rim = RIM * bounds.diagonal();
        return layout.board()
                .map(Region::bounds)
                .orElse(new Box(bounds.minX() - rim, bounds.minY() - rim, bounds.maxX() + rim, bounds.maxY() + rim));
    }

    /** Reads to 10 µm or finer, and to 1 µm on an antenna for millimetre waves. */
    static Axis lengthAxis(Unit unit, Box box) {
        double size = new Quantity(BigDecimal.ONE, unit).si();
        double resolution = box.diagonal() < 0.02 ? 1e-6 : 1e-5;
        int decimals = (int) Math.max(0, Math.ceil(Math.log10(size / resolution) - 1e-6));
        return new Axis(
                "Length", unit.symbol(), size, decimals, Axis.Kind.PLAIN, new AxisRange(box.minX(), box.maxX()));
    }

    private static List<DrawingPlot.Layer> layers(Stack stack, List<String> fields, Axis length) {
        List<DrawingPlot.Layer> layers = new ArrayList<>();
        AxisRange extent = length.range();
        double base = 0;
        for (Slab slab : stack.slabs()) {
            DrawingPlot.Material material = switch (slab.role()) {
                case LAMINATE -> DrawingPlot.Material.LAMINATE;
                case SPACER -> DrawingPlot.Material.AIR;
                case COVER -> DrawingPlot.Material.COVER;
            };
            // A cover ends with the block that carries it.
            extent = slab.block()
                    .map(outline -> new AxisRange(
                            outline.bounds().minX(), outline.bounds().maxX()))
                    .orElse(
                            slab.role() == Slab.Role.COVER
                                            && !layers.isEmpty()
                                            && layers.getLast().material() != DrawingPlot.Material.AIR
                                    ? extent
                                    : length.range());
            layers.add(layer(fields.get(layers.size()), slab.dielectric(), base, extent, material, length));
            base += slab.thickness();
        }
        return layers;
    }

    private static DrawingPlot.Layer layer(
            String field,
            Dielectric dielectric,
            double base,
            AxisRange extent,
            DrawingPlot.Material material,
            Axis length) {
        String thickness = Numbers.trimmed(dielectric.thickness() / length.unitSize(), 4);
        String label = material == DrawingPlot.Material.AIR
                ? (dielectric.permittivity() == 1 ? "air " : "foam ") + thickness
                : "h " + thickness + ", εr " + Numbers.trimmed(dielectric.permittivity(), 4)
                        + (dielectric.isDispersive()
                                ? " at "
                                        + Quantity.display(
                                                dielectric
                                                        .dispersion()
                                                        .frequency()
                                                        .orElseThrow(),
                                                Kind.FREQUENCY)
                                : "");
        return new DrawingPlot.Layer(
                field, label, new AxisRange(base, base + dielectric.thickness()), extent, material);
    }
}

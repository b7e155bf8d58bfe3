package org.patchbench.charts.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.patchbench.charts.draw.Colour;
import org.patchbench.charts.draw.ColourScale;
import org.patchbench.charts.draw.Glyphs;
import org.patchbench.charts.draw.Raster;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.draw.Surface;
import org.patchbench.charts.draw.TextMetrics;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Caption;
import org.patchbench.charts.plot.MapPlot;
import org.patchbench.core.geometry.Point;

/** A field in colour over the copper, with arrows if it has a direction. */
final class MapPicture extends BoardPicture {
    private static final double ARROW_PITCH = 20;

    private final MapPlot plot;
    private final ColourScale scale;
    private final ColourBar bar;
    private final AxesFrame frame;

    MapPicture(MapPlot plot, Scene scene, TextMetrics metrics) {
        super(scene, metrics, withPhase(plot, scene.view().phase()), plot.artwork(), 2);
        this.plot = plot;
        scale = plot.field() instanceof MapPlot.Flow ? ColourScale.HEAT : ColourScale.SIGNED;
        bar = new ColourBar(metrics, key.rest(), plot.value(), scale);
        frame = frame(metrics, bar.rest(), plot.length());
    }

    @Override
    Mapping mapping() {
        return frame.mapping();
    }

    @Override
    Window whole() {
        return Window.around(plot.lattice().box(), 0.04);
    }

    @Override
    void paintPlot(Surface surface) {
        Rect area = mapping().area();
        frame.paintAxes(surface, palette);
        surface.clipped(area, () -> {
            surface.fill(palette.grid(), area);
            surface.image(raster(), mapping().rect(plot.lattice().box()));
            if (plot.field() instanceof MapPlot.Flow flow) {
                paintArrows(surface, flow);
            }
            List<double[]> outside =
                    new ArrayList<>(mapping().rings(artwork.top().rings()));
            outside.add(area.grown(2).ring());
            surface.fill(palette.background(), outside);
            paintDetails(surface);
        });
        bar.paint(surface, palette);
        paintTip(surface, scene.bounds());
    }

    @Override
    public List<String> tip(Spot spot) {
        int cell = plot.lattice().cellAt(mapping().point(spot));
        if (!mapping().area().contains(spot) || cell < 0 || Double.isNaN(value(cell))) {
            return List.of();
        }
        Point place = plot.lattice().centre(cell);
        return List.of(
                "x " + plot.length().format(place.x()) + ", y " + plot.length().format(place.y()),
                plot.value().format(value(cell)));
    }

    /** Empty cells next to the field take its colour, so that it reaches a slanted edge before the edge is cut. */
    private Raster raster() {
        int columns = plot.lattice().columns();
        int[] own = new int[plot.lattice().size()];
        Arrays.setAll(
                own,
                cell -> Double.isNaN(value(cell))
                        ? 0
                        : Raster.OPAQUE | scale.rgb(plot.value().range().fraction(value(cell))));
        return new Raster(columns, plot.lattice().rows(), spread(own, columns));
    }

    private static int[] spread(int[] pixels, int columns) {
        int[] wider = pixels.clone();
        for (int cell = 0; cell < pixels.length; cell++) {
            for (int side = 0; side < 4 && wider[cell] == 0; side++) {
                int other = cell + (side < 2 ? 1 : columns) * (side % 2 == 0 ? 1 : -1);
                if (other >= 0 && other < pixels.length && (side >= 2 || other / columns == cell / columns)) {
                    wider[cell] = pixels[other];
                }
            }
        }
        return wider;
    }

    /** Their length follows the strength at that instant; they are dark where the map is bright. */
    private void paintArrows(Surface surface, MapPlot.Flow flow) {
        Rect box = mapping().rect(plot.lattice().box());
        double pitch = Math.clamp(Math.min(box.width(), box.height()) / 7, ARROW_PITCH * 0.7, ARROW_PITCH * 1.5);
        List<Spot> places = new ArrayList<>();
        Rect area = mapping().area();
        for (double x : new AxisRange(area.left(), area.right())
                .shifted(-box.centre().x())
                .multiples(pitch)) {
            for (double y : new AxisRange(area.top(), area.bottom())
                    .shifted(-box.centre().y())
                    .multiples(pitch)) {
                places.add(box.centre().moved(x, y));
            }
        }
        List<double[]> dark = new ArrayList<>();
        List<double[]> light = new ArrayList<>();
        for (Spot place : places) {
            int cell = plot.lattice().cellAt(mapping().point(place));
            Point now =
                    cell < 0 ? Point.ORIGIN : flow.at(cell, scene.view().phase().orElse(0));
            double strength = Math.min(1, now.length() / plot.value().range().high());
            if (strength > 0.04) {
                Point half = now.times(pitch * (0.14 + 0.28 * strength) / now.length());
                Spot tail = place.moved(-half.x(), half.y());
                Spot tip = place.moved(half.x(), -half.y());
                double[] head = Glyphs.arrowhead(tail, tip, 2.5 + 2 * strength, 1.5 + 1.3 * strength);
                List<double[]> lines = plot.value().range().fraction(value(cell)) > 0.6 ? dark : light;
                lines.add(Glyphs.segment(tail, tip));
                lines.add(new double[] {head[2], head[3], head[0], head[1], head[4], head[5]});
            }
        }
        surface.lines(Stroke.thin(Colour.of(scale.rgb(0))), dark);
        surface.lines(Stroke.thin(Colour.of(0xFFFFFF)), light);
    }

    private double value(int cell) {
        return plot.field().value(cell, scene.view().phase());
    }

    private static Caption withPhase(MapPlot plot, OptionalDouble phase) {
        List<String> notes = new ArrayList<>(plot.caption().notes());
        if (phase.isPresent()) {
            notes.add(
                    Math.min(1, notes.size()),
                    "Phase " + Math.floorMod(Math.round(Math.toDegrees(phase.getAsDouble())), 360) + "°");
        }
        return new Caption(plot.caption().title(), notes, plot.caption().stale());
    }
}

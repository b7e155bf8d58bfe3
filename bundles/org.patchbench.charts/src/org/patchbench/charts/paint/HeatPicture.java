package org.patchbench.charts.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
import org.patchbench.charts.plot.HeatPlot;
import org.patchbench.charts.plot.Samples;
import org.patchbench.core.geometry.Point;

/** Coloured cells, with a line round those that pass. */
final class HeatPicture extends Picture {
    /** A map of direction cosines is drawn to scale, so that its horizon is a circle. */
    private static final AxisRange COSINES = new AxisRange(-1, 1);

    private final HeatPlot plot;
    private final Samples columns;
    private final Samples rows;
    private final ColourBar bar;
    private final AxesFrame frame;
    private final Mapping mapping;

    HeatPicture(HeatPlot plot, Scene scene, TextMetrics metrics) {
        super(scene, metrics, plot.caption(), 3);
        this.plot = plot;
        columns = plot.x().edges();
        rows = plot.y().edges();
        bar = new ColourBar(metrics, key.rest(), plot.value(), ColourScale.SPECTRUM);
        frame = new AxesFrame(
                metrics,
                bar.rest(),
                plot.across(),
                plot.up(),
                scene.view().window(whole()),
                plot.across().range().equals(COSINES) && plot.up().range().equals(COSINES));
        mapping = frame.mapping();
    }

    @Override
    void paintPlot(Surface surface) {
        Rect area = mapping.area();
        frame.paintAxes(surface, palette);
        surface.clipped(area, () -> {
            surface.image(raster(), area);
            List<double[]> boundary = boundary();
            surface.lines(new Stroke(Colour.of(0), 3, Stroke.Dash.SOLID), boundary);
            surface.lines(Stroke.thin(Colour.of(0xFFFFFF)), boundary);
            paintMarks(surface, plot.marks(), mapping, new LabelPlacer(surface, mapping.area(), palette));
        });
        bar.paint(surface, palette);
        paintTip(surface, scene.bounds());
    }

    @Override
    public Optional<Point> pick(Spot spot) {
        Point point = mapping.point(spot);
        int column = cell(columns, point.x());
        int row = cell(rows, point.y());
        return mapping.area().contains(spot) && column >= 0 && row >= 0
                ? Optional.of(new Point(plot.x().get(column), plot.y().get(row)))
                : Optional.empty();
    }

    @Override
    public List<String> tip(Spot spot) {
        return pick(spot).map(this::describe).orElse(List.of());
    }

    @Override
    public void zoom(Spot spot, double alongX, double alongY) {
        double factor = tied(alongX, alongY);
        scene.view().choose(mapping.zoomed(spot, factor, factor), whole());
    }

    @Override
    public void drag(double right, double down) {
        scene.view().choose(mapping.panned(right, down), whole());
    }

    private List<String> describe(Point middle) {
        int column = plot.x().nearest(middle.x());
        int row = plot.y().nearest(middle.y());
        double value = plot.at(column, row);
        String verdict = plot.passing().isEmpty() ? "" : plot.passes(column, row) ? " (passes)" : " (fails)";
        return List.of(
                plot.across().name() + ": " + plot.across().format(middle.x()),
                plot.up().name() + ": " + plot.up().format(middle.y()),
                Double.isNaN(value)
                        ? "No value"
                        : plot.value().name() + ": " + plot.value().format(value) + verdict);
    }

    private Window whole() {
        return new Window(AxisRange.of(columns.finite()), AxisRange.of(rows.finite()));
    }

    /** One pixel to a point, so that cells keep sharp edges. */
    private Raster raster() {
        Rect area = mapping.area();
        Raster raster = new Raster((int) area.width(), (int) area.height());
        int[] columnAt = new int[raster.width()];
        Arrays.setAll(columnAt, x -> cell(columns, mapping.window().x().at((x + 0.5) / raster.width())));
        for (int y = 0; y < raster.height(); y++) {
            int row = cell(rows, mapping.window().y().at(1 - (y + 0.5) / raster.height()));
            for (int x = 0; row >= 0 && x < raster.width(); x++) {
                double value = columnAt[x] < 0 ? Double.NaN : plot.at(columnAt[x], row);
                if (!Double.isNaN(value)) {
                    raster.pixels()[y * raster.width() + x] = Raster.OPAQUE
                            | ColourScale.SPECTRUM.rgb(plot.value().range().fraction(value));
                }
            }
        }
        return raster;
    }

    private List<double[]> boundary() {
        List<double[]> lines = new ArrayList<>();
        for (int column = 0; column < columns.size(); column++) {
            for (int row = 0; row < rows.size(); row++) {
                if (plot.passes(column, row) != plot.passes(column - 1, row)) {
                    lines.add(Glyphs.segment(corner(column, row), corner(column, row + 1)));
                }
                if (plot.passes(column, row) != plot.passes(column, row - 1)) {
                    lines.add(Glyphs.segment(corner(column, row), corner(column + 1, row)));
                }
            }
        }
        return lines;
    }

    private Spot corner(int column, int row) {
        return new Spot(Surface.crisp(mapping.x(columns.get(column))), Surface.crisp(mapping.y(rows.get(row))));
    }

    /** −1 beyond the edges. */
    private static int cell(Samples edges, double position) {
        int above = edges.ceiling(position);
        return above == edges.size() ? -1 : above - 1;
    }
}

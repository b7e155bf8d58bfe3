package org.patchbench.charts.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.patchbench.charts.draw.Anchor;
import org.patchbench.charts.draw.Colour;
import org.patchbench.charts.draw.Glyphs;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.draw.Surface;
import org.patchbench.charts.draw.TextMetrics;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.Look;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.TracePlot;
import org.patchbench.charts.plot.XyPlot;

/** A picture of curves, with the legend, markers and read-outs that all such have. */
public abstract class TracePicture extends Picture {
    private static final double GRIP = 9;

    private final TracePlot plot;

    TracePicture(TracePlot plot, Scene scene, TextMetrics metrics, double aspect) {
        this(plot, scene, metrics, aspect, true);
    }

    TracePicture(TracePlot plot, Scene scene, TextMetrics metrics, double aspect, boolean withLegend) {
        super(
                scene,
                new PlotKey(
                        scene,
                        metrics,
                        plot.caption(),
                        withLegend ? legend(plot, scene) : List.of(),
                        readouts(plot, scene),
                        aspect),
                plot.caption());
        this.plot = plot;
    }

    public TracePlot plot() {
        return plot;
    }

    /** Markers are shared by frequency or angle; along anything else they would mean different things in each view. */
    public boolean takesMarkers() {
        return plot.along().kind() != Axis.Kind.PLAIN && !plot.traces().isEmpty();
    }

    /** The sample of the first trace that a place stands for; empty away from the plot. */
    public OptionalDouble positionAt(Spot spot) {
        if (plot.traces().isEmpty() || !covers(spot)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(snap(spot));
    }

    /** The same from anywhere, for a drag that leaves the plot. */
    public abstract double snap(Spot spot);

    public Optional<Markers.Marker> markerAt(Spot spot) {
        return markers().stream().filter(marker -> isOn(marker, spot)).findFirst();
    }

    @Override
    public List<String> tip(Spot spot) {
        List<String> lines = new ArrayList<>();
        positionAt(spot).ifPresent(position -> {
            lines.add(plot.along().format(position));
            plot.read(position).forEach(reading -> lines.add(reading.trace().label() + ": " + reading.text()));
        });
        return lines;
    }

    abstract boolean covers(Spot spot);

    abstract Spot locate(TracePlot.Reading reading);

    /** The line across the plot at a position, if it has one. */
    abstract List<double[]> rule(double position);

    boolean isOn(Markers.Marker marker, Spot spot) {
        return plot.read(marker.position()).stream()
                .anyMatch(reading -> locate(reading).moved(0, -4).distance(spot) < GRIP);
    }

    /** What no label may cover. */
    List<Rect> limitBoxes() {
        return List.of();
    }

    double nearestSample(double position) {
        Samples samples = plot.traces().getFirst().x();
        return samples.get(samples.nearest(position));
    }

    void paintCursors(Surface surface, Rect within) {
        Optional<Markers.Marker> active =
                scene.view().markers().active(plot.along().kind());
        for (Markers.Marker marker : markers()) {
            surface.lines(Stroke.thin(palette.frame()), rule(marker.position()));
            List<TracePlot.Reading> readings = plot.read(marker.position());
            readings.reversed()
                    .forEach(reading ->
                            paintDot(surface, locate(reading), reading.trace().look()));
            if (!readings.isEmpty()) {
                paintFlag(surface, marker, locate(readings.getFirst()), within, active.equals(Optional.of(marker)));
            }
        }
        scene.view()
                .pointer()
                .map(this::positionAt)
                .orElse(OptionalDouble.empty())
                .ifPresent(position -> {
                    surface.lines(Stroke.dashed(palette.frame()), rule(position));
                    plot.read(position)
                            .reversed()
                            .forEach(reading -> paintDot(
                                    surface, locate(reading), reading.trace().look()));
                });
        paintTip(surface, within);
    }

    /** A triangle that points at the trace, solid for the active marker, as on a network analyser. */
    private void paintFlag(Surface surface, Markers.Marker marker, Spot spot, Rect within, boolean active) {
        Spot tip = new Spot(spot.x(), Math.clamp(spot.y(), within.top(), within.bottom()));
        String number = Integer.toString(marker.number());
        double reach = 11 + surface.lineHeight() / 2;
        double up = tip.y() - 11 - surface.lineHeight() < within.top()
                        || coversLimit(surface.box(number, tip.moved(0, -reach), Anchor.CENTRE))
                ? 1
                : -1;
        List<double[]> triangle = List.of(Glyphs.arrowhead(tip.moved(0, 9 * up), tip.moved(0, 2 * up), 8, 4.5));
        surface.fill(active ? palette.text() : palette.background(), triangle);
        surface.outline(Stroke.thin(palette.text()), triangle);
        Spot label = tip.moved(0, up * reach);
        Rect box = surface.box(number, label, Anchor.CENTRE);
        if (!coversLimit(box)) {
            surface.fill(palette.background().withOpacity(0.85), box);
        }
        surface.text(number, label, Anchor.CENTRE, palette.text());
    }

    private boolean coversLimit(Rect box) {
        return limitBoxes().stream().anyMatch(box::overlaps);
    }

    private List<Markers.Marker> markers() {
        return takesMarkers() ? scene.view().markers().along(plot.along().kind()) : List.of();
    }

    private static List<PlotKey.Item> legend(TracePlot plot, Scene scene) {
        List<PlotKey.Item> items = new ArrayList<>();
        Colour ink = scene.palette().text();
        plot.traces()
                .forEach(trace ->
                        items.add(new PlotKey.Item(trace.look().key(), ink, Optional.of(scene.stroke(trace.look())))));
        if (plot instanceof XyPlot xy) {
            xy.areas()
                    .forEach(fill -> items.add(new PlotKey.Item(
                            fill.look().key(),
                            ink,
                            Optional.of(
                                    AreaPainter.swatch(scene.stroke(fill.look()).colour())))));
        }
        return items.stream().filter(item -> !item.text().isEmpty()).toList();
    }

    private static List<List<PlotKey.Item>> readouts(TracePlot plot, Scene scene) {
        Markers markers = scene.view().markers();
        Optional<Markers.Marker> reference = markers.reference(plot.along().kind());
        List<List<PlotKey.Item>> rows = new ArrayList<>();
        for (Markers.Marker marker : plot.traces().isEmpty()
                ? List.<Markers.Marker>of()
                : markers.along(plot.along().kind())) {
            Optional<Markers.Marker> base = reference.filter(other -> !other.equals(marker));
            String head = base.map(other -> marker.name() + "−" + other.name() + " "
                            + plot.along().formatDifference(marker.position() - other.position()))
                    .orElse(marker.name() + " " + plot.along().format(marker.position()));
            List<PlotKey.Item> row = new ArrayList<>(
                    List.of(new PlotKey.Item(head, scene.palette().text())));
            for (int trace = 0; trace < plot.traces().size(); trace++) {
                Look look = plot.traces().get(trace).look();
                if (look.dash() != Stroke.Dash.DOTTED) {
                    row.add(new PlotKey.Item(figure(plot, trace, marker, base), scene.ink(look)));
                }
            }
            rows.add(row);
        }
        return rows;
    }

    private static String figure(TracePlot plot, int trace, Markers.Marker marker, Optional<Markers.Marker> base) {
        return plot.read(trace, marker.position())
                .flatMap(reading -> base.isEmpty()
                        ? Optional.of(reading.text())
                        : plot.read(trace, base.get().position()).map(other -> plot.difference(reading, other)))
                .orElse("off trace");
    }
}

package org.patchbench.charts.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.patchbench.charts.draw.Colour;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.draw.Surface;
import org.patchbench.charts.draw.TextMetrics;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Limit;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.Trace;
import org.patchbench.charts.plot.TracePlot;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.core.geometry.Point;

/** Curves over two straight axes: what is painted under and over them, and what the pointer does there. */
public abstract class XyPicture extends TracePicture {
    /** Values are kept within this many spans of the axis, so that whole-pixel arithmetic cannot overflow. */
    private static final double OVERSHOOT = 10;

    private static final double SNAP = 4;

    /** Of a limit's hatching, in points. */
    private static final double HATCH = 6;

    private final XyPlot plot;

    /** An unbroken part of a trace, and its points on the surface. */
    record Curve(Trace trace, double[] line) {}

    XyPicture(XyPlot plot, Scene scene, TextMetrics metrics, boolean withLegend) {
        super(plot, scene, metrics, 3.2, withLegend);
        this.plot = plot;
    }

    abstract Mapping mapping();

    /** Where the curves go. */
    public Rect area() {
        return mapping().area();
    }

    public AxisRange xRange() {
        return mapping().window().x();
    }

    public AxisRange yRange() {
        return mapping().window().y();
    }

    /** Those in view, in the order of painting: the first trace last. */
    List<Curve> curves() {
        AxisRange reach = yRange().scaled(OVERSHOOT, yRange().at(0.5));
        return plot.traces().reversed().stream()
                .flatMap(trace -> trace.runs(xRange(), plot.jump()).stream())
                .map(run -> new Curve(
                        run,
                        mapping()
                                .line(
                                        run.x(),
                                        Samples.of(
                                                run.y().size(),
                                                i -> Math.clamp(run.y().get(i), reach.low(), reach.high())))))
                .toList();
    }

    /** What the view shows of the plot. */
    Window shown() {
        return scene.view().window(whole());
    }

    public void paintUnderCurves(Surface surface) {
        Rect area = area();
        for (XyPlot.Band band : plot.bands()) {
            Spot from = new Spot(mapping().x(band.range().low()), area.top());
            Spot to = new Spot(mapping().x(band.range().high()), area.bottom());
            surface.fill(scene.stroke(band.look()).colour().withOpacity(0.12), Rect.between(from, to));
        }
        plot.areas()
                .forEach(fill -> AreaPainter.paint(
                        surface, fill, mapping(), scene.stroke(fill.look()).colour()));
        for (double level : plot.levels()) {
            double y = Surface.crisp(mapping().y(level) - 1e-6);
            surface.line(Stroke.dashed(palette.frame()), area.left(), y, area.right(), y);
        }
        plot.limits().forEach(limit -> paintLimit(surface, limit));
    }

    public void paintOverCurves(Surface surface) {
        LabelPlacer labels = new LabelPlacer(surface, area(), palette);
        limitBoxes().forEach(labels::avoid);
        if (!plot.marks().isEmpty()) {
            curves().forEach(curve -> labels.shun(curve.line()));
        }
        paintMarks(surface, plot.marks(), mapping(), labels);
        paintCursors(surface, area());
    }

    @Override
    List<Rect> limitBoxes() {
        return plot.limits().stream().map(this::box).flatMap(Optional::stream).toList();
    }

    @Override
    public Optional<Point> pick(Spot spot) {
        return Optional.of(spot).filter(this::covers).map(mapping()::point);
    }

    @Override
    public List<String> tip(Spot spot) {
        List<String> lines = new ArrayList<>(super.tip(spot));
        for (XyPlot.Area fill : covers(spot) ? plot.areas() : List.<XyPlot.Area>of()) {
            AreaPainter.sampleAt(fill, mapping().point(spot).x()).ifPresent(sample -> {
                if (lines.isEmpty()) {
                    lines.add(plot.along().format(fill.x().get(sample)));
                }
                lines.add(AreaPainter.describe(fill, sample, plot.value()));
            });
        }
        return lines;
    }

    @Override
    public double snap(Spot spot) {
        return plot.marks().stream()
                .mapToDouble(XyPlot.Mark::x)
                .filter(x -> Math.abs(mapping().x(x) - spot.x()) < SNAP)
                .findFirst()
                .orElse(nearestSample(mapping().point(spot).x()));
    }

    @Override
    public void zoom(Spot spot, double alongX, double alongY) {
        boolean overScale = spot.x() < area().left();
        scene.view()
                .choose(
                        overScale
                                ? mapping().zoomed(spot, 1, tied(alongX, alongY))
                                : mapping().zoomed(spot, alongX, alongY),
                        whole());
    }

    @Override
    public void drag(double right, double down) {
        scene.view().choose(mapping().panned(right, down), whole());
    }

    @Override
    Optional<Window> window() {
        return Optional.of(mapping().window());
    }

    @Override
    boolean covers(Spot spot) {
        return area().contains(spot);
    }

    @Override
    boolean isOn(Markers.Marker marker, Spot spot) {
        return covers(spot) && Math.abs(mapping().x(marker.position()) - spot.x()) <= SNAP + 1;
    }

    @Override
    Spot locate(TracePlot.Reading reading) {
        return mapping().spot(reading.x(), reading.y());
    }

    @Override
    List<double[]> rule(double position) {
        double x = Surface.crisp(mapping().x(position));
        return List.of(new double[] {x, area().top(), x, area().bottom()});
    }

    private Window whole() {
        AxisRange own = plot.value().range();
        DoubleStream limits = plot.limits().stream()
                .flatMapToDouble(limit -> DoubleStream.of(-0.03, 0.03).map(room -> limit.value() + room * own.span()));
        return new Window(
                plot.along().range(),
                AxisRange.of(DoubleStream.concat(limits, DoubleStream.of(own.low(), own.high()))));
    }

    /** Hatched on the forbidden side, and red if a trace that it holds for breaks it. */
    private void paintLimit(Surface surface, Limit limit) {
        Colour colour = limit.isMetIn(plot.traces()) ? palette.muted() : palette.alarm();
        box(limit).ifPresent(box -> {
            double y = limit.upper() ? box.bottom() : box.top();
            List<double[]> hatching = new ArrayList<>();
            for (double x = box.left(); x + HATCH - 1 <= box.right(); x += HATCH) {
                hatching.add(new double[] {x, y, x + HATCH - 1, limit.upper() ? box.top() : box.bottom()});
            }
            surface.lines(Stroke.thin(colour), hatching);
            surface.line(Stroke.thick(colour), box.left(), y, box.right(), y);
        });
    }

    /** Round its line and hatching; empty if it is out of view. One at a single frequency is still wide enough to see. */
    private Optional<Rect> box(Limit limit) {
        double middle = mapping().x(limit.range().at(0.5));
        double left = Math.max(
                area().left() - HATCH,
                Math.min(middle - HATCH, mapping().x(limit.range().low())));
        double right = Math.min(
                area().right(),
                Math.max(middle + HATCH, mapping().x(limit.range().high())));
        double y = Math.rint(mapping().y(limit.value()));
        return left < right
                ? Optional.of(new Rect(left, limit.upper() ? y - HATCH : y, right - left, HATCH))
                : Optional.empty();
    }
}

package org.patchbench.charts.paint;

import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Surface;
import org.patchbench.charts.draw.TextMetrics;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.Trace;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.core.geometry.Point;

/** An x-y plot on screen. A chart draws its axes, grid, curves and legend; this paints the notes round that. */
public final class ChartPicture extends XyPicture {
    private final Mapping mapping;

    /** What draws the axes. */
    @FunctionalInterface
    public interface Axes {
        /** Sets them up in a part of the scene, and returns the area between them. */
        Rect place(Rect room, AxisRange x, AxisRange y);
    }

    public ChartPicture(XyPlot plot, Scene scene, TextMetrics metrics, Axes axes) {
        super(plot, scene, metrics, false);
        Window window = shown();
        mapping = new Mapping(axes.place(key.rest(), window.x(), window.y()), window);
    }

    /** The unbroken parts of the traces in the order of painting, with their points chosen for whole pixels. */
    public List<Trace> series() {
        return curves().stream().map(this::onPixels).toList();
    }

    @Override
    Mapping mapping() {
        return mapping;
    }

    @Override
    void paintPlot(Surface surface) {
        // The chart covers it.
    }

    private Trace onPixels(Curve curve) {
        Trace trace = curve.trace();
        double[] line = PixelPath.of(
                curve.line(), area(), (int) scene.stroke(trace.look()).width());
        List<Point> points = IntStream.range(0, line.length / 2)
                .mapToObj(i -> mapping.point(new Spot(line[2 * i], line[2 * i + 1])))
                .toList();
        return new Trace(
                trace.label(),
                trace.look(),
                Samples.of(points.size(), i -> points.get(i).x()),
                Samples.of(points.size(), i -> points.get(i).y()));
    }
}

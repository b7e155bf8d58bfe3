package org.patchbench.charts.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.charts.draw.Colour;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.draw.Surface;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;

/** Paints and reads the fills of an x-y plot. */
final class AreaPainter {
    private static final double OPACITY = 0.28;

    private AreaPainter() {}

    static Stroke swatch(Colour colour) {
        return new Stroke(colour.withOpacity(OPACITY), 8, Stroke.Dash.SOLID);
    }

    /** Samples that are not finite are passed over. */
    static void paint(Surface surface, XyPlot.Area area, Mapping mapping, Colour colour) {
        List<Integer> samples = IntStream.range(0, area.x().size())
                .filter(i -> isFinite(area, i))
                .boxed()
                .toList();
        List<double[]> rings = new ArrayList<>();
        if (area.stepped()) {
            Samples edges = area.x().edges();
            samples.forEach(i -> rings.add(mapping.rect(new Box(
                            edges.get(i),
                            area.low().get(i),
                            edges.get(i + 1),
                            area.high().get(i)))
                    .ring()));
        } else if (!samples.isEmpty()) {
            rings.add(mapping.line(Stream.concat(
                            samples.stream()
                                    .map(i -> new Point(
                                            area.x().get(i), area.low().get(i))),
                            samples.reversed().stream()
                                    .map(i -> new Point(
                                            area.x().get(i), area.high().get(i))))
                    .toList()));
        }
        surface.fill(colour.withOpacity(OPACITY), rings);
        if (area.stepped()) {
            surface.outline(Stroke.thin(colour), rings);
        }
    }

    static Optional<Integer> sampleAt(XyPlot.Area area, double position) {
        return area.x().size() > 0 && AxisRange.of(area.x().edges().finite()).contains(position)
                ? Optional.of(area.x().nearest(position)).filter(sample -> isFinite(area, sample))
                : Optional.empty();
    }

    static String describe(XyPlot.Area area, int sample, Axis axis) {
        double low = area.low().get(sample);
        double high = area.high().get(sample);
        return area.label() + ": "
                + (area.stepped() ? axis.format(high - low) : axis.format(low) + " to " + axis.format(high));
    }

    private static boolean isFinite(XyPlot.Area area, int sample) {
        return Double.isFinite(area.low().get(sample))
                && Double.isFinite(area.high().get(sample));
    }
}

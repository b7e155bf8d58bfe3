package org.patchbench.charts.paint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.charts.draw.Anchor;
import org.patchbench.charts.draw.Glyphs;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.draw.Surface;
import org.patchbench.charts.draw.TextMetrics;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.SmithPlot;
import org.patchbench.charts.plot.Trace;
import org.patchbench.charts.plot.TracePlot;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.network.Reflection;

/** The Smith chart, with its grid labelled in ohms. */
final class SmithPicture extends TracePicture {
    private static final double[] GRID = {1, 0.5, 2, 0.2, 5};
    private static final Window WHOLE = new Window(new AxisRange(-1, 1), new AxisRange(-1, 1));
    private static final int ARC_POINTS = 72;

    private final SmithPlot plot;
    private final Mapping mapping;
    private final boolean rimLabels;

    SmithPicture(SmithPlot plot, Scene scene, TextMetrics metrics) {
        super(plot, scene, metrics, 1);
        this.plot = plot;
        double line = metrics.lineHeight();
        rimLabels = Math.min(key.rest().width(), key.rest().height()) > 14 * line;
        Rect area = rimLabels
                ? key.rest().inset(2 * line, line, 2 * line, line)
                : key.rest().inset(2, 2, 2, 2);
        mapping = Mapping.toScale(area, scene.view().window(WHOLE));
    }

    @Override
    void paintPlot(Surface surface) {
        surface.clipped(key.rest(), () -> {
            if (scene.view().showsAdmittance()) {
                surface.lines(Stroke.thin(palette.background().towards(palette.trace(2), 0.3)), grid(-1));
            }
            surface.lines(Stroke.thin(palette.grid().towards(palette.frame(), 0.25)), grid(1));
            surface.outline(Stroke.thin(palette.frame()), List.of(circle(1)));
            surface.outline(Stroke.dashed(palette.muted()), List.of(circle((plot.vswr() - 1) / (plot.vswr() + 1))));
            paintLabels(surface);
            for (int i = plot.traces().size() - 1; i >= 0; i--) {
                paintLocus(surface, plot.traces().get(i), plot.imaginary().get(i));
            }
            plot.read(0, plot.marked())
                    .ifPresent(reading ->
                            paintDot(surface, locate(reading), reading.trace().look()));
        });
        paintCursors(surface, scene.bounds());
    }

    @Override
    public double snap(Spot spot) {
        Trace trace = plot.traces().getFirst();
        Samples imaginary = plot.imaginary().getFirst();
        return trace.x()
                .get(IntStream.range(0, imaginary.size())
                        .boxed()
                        .min(Comparator.comparingDouble(i ->
                                mapping.spot(trace.y().get(i), imaginary.get(i)).distance(spot)))
                        .orElseThrow());
    }

    @Override
    public void zoom(Spot spot, double alongX, double alongY) {
        double factor = tied(alongX, alongY);
        scene.view()
                .choose(
                        mapping.zoomed(spot, factor, factor),
                        Mapping.toScale(mapping.area(), WHOLE).window());
    }

    @Override
    public void drag(double right, double down) {
        scene.view().choose(mapping.panned(right, down), mapping.window());
    }

    @Override
    boolean covers(Spot spot) {
        return key.rest().contains(spot) && mapping.point(spot).length() < 1.05;
    }

    @Override
    Spot locate(TracePlot.Reading reading) {
        return mapping.spot(reading.x(), reading.y());
    }

    @Override
    List<double[]> rule(double position) {
        return List.of();
    }

    /** An arrowhead marks the end with the highest frequency. */
    private void paintLocus(Surface surface, Trace trace, Samples imaginary) {
        Stroke stroke = scene.stroke(trace.look());
        double[] line = mapping.line(trace.y(), imaginary);
        surface.line(stroke, Thinning.thinned(line));
        Spot tip = new Spot(line[line.length - 2], line[line.length - 1]);
        for (int i = line.length - 4; i >= 0; i -= 2) {
            Spot from = new Spot(line[i], line[i + 1]);
            if (from.distance(tip) > 6) {
                surface.fill(stroke.colour(), List.of(Glyphs.arrowhead(from, tip, 9, 4)));
                return;
            }
        }
    }

    /** Lines of constant real and imaginary part; a sign of −1 turns the impedance grid into that of admittance. */
    private List<double[]> grid(int sign) {
        List<double[]> lines = new ArrayList<>();
        lines.add(mapping.line(List.of(new Point(-1, 0), new Point(1, 0))));
        for (double value : GRID) {
            lines.add(Glyphs.closed(
                    Glyphs.circle(mapping.spot(sign * value / (1 + value), 0), mapping.scale() / (1 + value))));
            for (double reactance : new double[] {value, -value}) {
                lines.add(Thinning.thinned(mapping.line(IntStream.rangeClosed(0, ARC_POINTS)
                        .mapToObj(i -> reflection(
                                        (1 + value) * Math.tan(Math.PI / 2 * i / (ARC_POINTS + 0.01)), reactance)
                                .times(sign))
                        .toList())));
            }
        }
        return lines;
    }

    private void paintLabels(Surface surface) {
        LabelPlacer labels = new LabelPlacer(surface, key.rest(), palette);
        for (double value : GRID) {
            String ohms = Numbers.trimmed(value * plot.reference(), 3);
            labels.at(ohms, mapping.spot(reflection(value, 0)).moved(2, 0), Anchor.TOP_LEFT, palette.muted());
            for (int sign = -1; rimLabels && sign <= 1; sign += 2) {
                String text = (sign < 0 ? "−j" : "j") + ohms;
                Point rim = reflection(0, sign * value);
                Spot place = mapping.spot(rim)
                        .moved(rim.x() * (surface.width(text) / 2 + 5), -rim.y() * (surface.lineHeight() / 2 + 1));
                labels.at(text, place, Anchor.CENTRE, palette.muted());
            }
        }
    }

    private double[] circle(double radius) {
        return Glyphs.circle(mapping.spot(Point.ORIGIN), radius * mapping.scale());
    }

    private static Point reflection(double resistance, double reactance) {
        Complex value = Reflection.of(new Complex(resistance, reactance), 1);
        return new Point(value.getReal(), value.getImaginary());
    }
}

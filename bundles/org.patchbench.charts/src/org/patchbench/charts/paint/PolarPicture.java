package org.patchbench.charts.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patchbench.charts.draw.Anchor;
import org.patchbench.charts.draw.Glyphs;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.draw.Surface;
import org.patchbench.charts.draw.TextMetrics;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.charts.plot.PolarPlot;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.Trace;
import org.patchbench.charts.plot.TracePlot;
import org.patchbench.charts.plot.XyPlot;

/** Pattern cuts round a centre; only the upper half if nothing radiates backwards. */
final class PolarPicture extends TracePicture {
    private static final int SPOKE = 30;

    private final XyPlot plot;
    private final boolean half;
    private final AxisRange radial;
    private final Spot centre;
    private final double radius;

    PolarPicture(PolarPlot polar, Scene scene, TextMetrics metrics) {
        super(polar, scene, metrics, isHalf(polar) ? 1.9 : 1.1);
        plot = polar.unrolled();
        half = isHalf(polar);
        radial = scene.view().window(whole()).y();
        double side = metrics.width("−120°") + 4;
        double line = metrics.lineHeight();
        Rect room = key.rest().inset(side, line + 2, side, line + 3);
        radius = Math.max(8, Math.min(room.width() / 2, half ? room.height() : room.height() / 2));
        centre = room.centre().moved(0, half ? radius / 2 : 0);
    }

    @Override
    void paintPlot(Surface surface) {
        double step =
                plot.value().step(radial.span() * Math.max(0.14, (half ? 1.9 : 1.1) * surface.lineHeight() / radius));
        List<double[]> grid = new ArrayList<>();
        for (double level : radial.multiples(step)) {
            grid.add(arc(level));
        }
        for (double angle : plot.along().range().multiples(SPOKE)) {
            grid.addAll(rule(angle));
        }
        surface.lines(Stroke.thin(palette.grid()), grid);
        surface.outline(Stroke.thin(palette.frame()), List.of(arc(radial.high())));
        LabelPlacer labels = new LabelPlacer(surface, key.rest(), palette);
        paintAngles(surface, labels);
        paintLevels(surface, labels, step);
        for (Trace trace : plot.traces().reversed()) {
            List<double[]> lines = trace.runs(plot.along().range(), plot.jump()).stream()
                    .map(run -> line(run.x(), run.y()))
                    .toList();
            surface.lines(scene.stroke(trace.look()), lines);
        }
        paintCursors(surface, scene.bounds());
    }

    @Override
    public double snap(Spot spot) {
        return nearestSample(Math.toDegrees(Math.atan2(spot.x() - centre.x(), centre.y() - spot.y())));
    }

    /** Moves the level at the centre and keeps the one at the rim. */
    @Override
    public void zoom(Spot spot, double alongX, double alongY) {
        AxisRange scaled = radial.scaled(1 / tied(alongX, alongY), radial.high());
        scene.view().choose(new Window(plot.along().range(), scaled), whole());
    }

    @Override
    Optional<Window> window() {
        return Optional.of(new Window(plot.along().range(), radial));
    }

    @Override
    boolean covers(Spot spot) {
        return spot.distance(centre) <= radius + 4 && (!half || spot.y() <= centre.y() + 4);
    }

    @Override
    Spot locate(TracePlot.Reading reading) {
        return spot(reading.x(), reach(reading.y()));
    }

    @Override
    List<double[]> rule(double angle) {
        return List.of(Glyphs.segment(centre, spot(angle, radius)));
    }

    private void paintAngles(Surface surface, LabelPlacer labels) {
        for (double angle : plot.along().range().multiples(radius > 50 ? SPOKE : 3 * SPOKE)) {
            if (angle > -180) {
                String text = Numbers.fixed(angle, 0) + "°";
                Spot out = spot(angle, 1).moved(-centre.x(), -centre.y());
                Spot place = spot(angle, radius + 3)
                        .moved(out.x() * surface.width(text) * 0.58, out.y() * surface.lineHeight() / 2);
                // On a half chart the levels are written under the horizon.
                labels.at(
                        text,
                        half && Math.abs(angle) == 90 ? place.moved(0, -4) : place,
                        Anchor.CENTRE,
                        palette.muted());
            }
        }
    }

    private void paintLevels(Surface surface, LabelPlacer labels, double step) {
        double[] levels = radial.multiples(step);
        for (int i = levels.length - 1; i >= 0; i--) {
            String number = plot.value().formatTick(levels[i], step);
            String text = i == levels.length - 1
                    ? Numbers.withUnit(number, plot.value().unit())
                    : number;
            if (half) {
                Spot place = spot(90, reach(levels[i])).moved(-surface.width(number) / 2, 4);
                labels.at(text, place, Anchor.TOP_LEFT, palette.muted());
            } else if (levels[i] > radial.low()) {
                labels.at(text, spot(180, reach(levels[i])), Anchor.BOTTOM, palette.muted());
            }
        }
    }

    private double[] arc(double level) {
        AxisRange angles = plot.along().range();
        return line(Samples.of(121, i -> angles.at(i / 120.0)), Samples.of(121, i -> level));
    }

    private double[] line(Samples angles, Samples levels) {
        double[] line = new double[2 * angles.size()];
        for (int i = 0; i < angles.size(); i++) {
            Spot spot = spot(angles.get(i), reach(levels.get(i)));
            line[2 * i] = spot.x();
            line[2 * i + 1] = spot.y();
        }
        return line;
    }

    private double reach(double level) {
        return radius * Math.clamp(radial.fraction(level), 0, 1.1);
    }

    private Spot spot(double degrees, double reach) {
        double angle = Math.toRadians(degrees);
        return centre.moved(reach * Math.sin(angle), -reach * Math.cos(angle));
    }

    private Window whole() {
        return new Window(plot.along().range(), plot.value().range());
    }

    private static boolean isHalf(PolarPlot plot) {
        return plot.along().range().high() <= 90;
    }
}

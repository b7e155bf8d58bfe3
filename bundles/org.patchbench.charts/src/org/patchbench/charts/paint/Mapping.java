package org.patchbench.charts.paint;

import java.util.List;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Samples;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;

/** Between a plot's coordinates, with y upwards, and an area of a surface. */
record Mapping(Rect area, Window window) {
    /** Back ends work in fixed point, which overflows not far past this many points. */
    private static final double FAR = 1e6;

    /** Widens the window so that both axes have one scale. */
    static Mapping toScale(Rect area, Window window) {
        AxisRange x = window.x();
        AxisRange y = window.y();
        double perPoint = Math.max(x.span() / area.width(), y.span() / area.height());
        return new Mapping(
                area,
                new Window(
                        x.scaled(perPoint * area.width() / x.span(), x.at(0.5)),
                        y.scaled(perPoint * area.height() / y.span(), y.at(0.5))));
    }

    double x(double value) {
        return Math.clamp(area.left() + window.x().fraction(value) * area.width(), -FAR, FAR);
    }

    double y(double value) {
        return Math.clamp(area.bottom() - window.y().fraction(value) * area.height(), -FAR, FAR);
    }

    Spot spot(double x, double y) {
        return new Spot(x(x), y(y));
    }

    Spot spot(Point point) {
        return spot(point.x(), point.y());
    }

    Point point(Spot spot) {
        return new Point(
                window.x().at((spot.x() - area.left()) / area.width()),
                window.y().at((area.bottom() - spot.y()) / area.height()));
    }

    Rect rect(Box box) {
        return Rect.between(spot(box.minX(), box.minY()), spot(box.maxX(), box.maxY()));
    }

    /** Points to one unit of x. */
    double scale() {
        return area.width() / window.x().span();
    }

    double[] line(Samples x, Samples y) {
        double[] line = new double[2 * x.size()];
        for (int i = 0; i < x.size(); i++) {
            line[2 * i] = x(x.get(i));
            line[2 * i + 1] = y(y.get(i));
        }
        return line;
    }

    double[] line(List<Point> points) {
        return line(
                Samples.of(points.size(), i -> points.get(i).x()),
                Samples.of(points.size(), i -> points.get(i).y()));
    }

    List<double[]> rings(List<List<Point>> rings) {
        return rings.stream().map(this::line).toList();
    }

    /** Magnified along each axis about a place that stays where it is. */
    Window zoomed(Spot spot, double alongX, double alongY) {
        Point fixed = point(spot);
        return new Window(window.x().scaled(1 / alongX, fixed.x()), window.y().scaled(1 / alongY, fixed.y()));
    }

    Window panned(double right, double down) {
        return new Window(
                window.x().shifted(-right / scale()),
                window.y().shifted(down * window.y().span() / area.height()));
    }
}

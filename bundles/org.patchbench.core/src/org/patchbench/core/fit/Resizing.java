package org.patchbench.core.fit;

import java.util.List;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Feed;
import org.patchbench.core.design.Shape;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Via;

/** Scales a radiator and the place of its feed; lines keep their width, and their port its place if it can. */
final class Resizing {
    private Resizing() {}

    static Design scaled(Design design, double factor) {
        Shape shape = shape(design.shape(), factor);
        double retreat = shape.outline().bounds().minX()
                - design.shape().outline().bounds().minX();
        return design.withShape(shape)
                .withFeed(feed(design.feed(), factor, retreat))
                .withPins(design.pins().stream()
                        .map(pin -> new Via(pin.centre().times(factor), pin.diameter()))
                        .toList());
    }

    private static Shape shape(Shape shape, double k) {
        return switch (shape) {
            case Shape.Rectangle it -> new Shape.Rectangle(k * it.length(), k * it.width(), k * it.cornerCut());
            case Shape.Circle it -> new Shape.Circle(k * it.radius());
            case Shape.Shorted it -> new Shape.Shorted(k * it.length(), k * it.width());
            case Shape.USlot it ->
                new Shape.USlot(
                        k * it.length(),
                        k * it.width(),
                        k * it.slotX(),
                        k * it.slotLength(),
                        k * it.slotSpan(),
                        k * it.slotWidth());
            case Shape.Polygon it ->
                new Shape.Polygon(
                        ring(it.points(), k),
                        it.holes().stream().map(hole -> ring(hole, k)).toList());
        };
    }

    private static Feed feed(Feed feed, double k, double retreat) {
        return switch (feed) {
            case Feed.Probe it -> new Feed.Probe(k * it.x(), k * it.y(), it.diameter());
            case Feed.Line it ->
                new Feed.Line(
                        it.width(),
                        k * it.inset(),
                        it.gap(),
                        it.length() > 0 ? Math.max(0, it.length() + retreat) : 0,
                        k * it.y(),
                        it.transformer());
            case Feed.Aperture it ->
                new Feed.Aperture(
                        it.substrate(), k * it.slotLength(), it.slotWidth(), it.width(), it.length(), it.stub());
        };
    }

    private static List<Point> ring(List<Point> points, double factor) {
        return points.stream().map(point -> point.times(factor)).toList();
    }
}

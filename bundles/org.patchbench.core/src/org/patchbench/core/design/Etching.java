package org.patchbench.core.design;

import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.core.geometry.Point;

/** Takes the same depth of copper, in metres, from every etched edge: conductors shrink, and slots and gaps grow. */
public final class Etching {
    private Etching() {}

    public static Design apply(Design design, double depth) {
        Design etched = toElement(design, depth);
        return design.array()
                .map(plan -> etched.withArray(plan.withNetwork(plan.network().map(it -> it.etched(depth)))))
                .orElse(etched);
    }

    private static Design toElement(Design design, double depth) {
        Design etched = design.withShape(shape(design.shape(), depth)).withFeed(feed(design.feed(), depth));
        if (design.shape() instanceof Shape.Shorted) {
            // The wall stays, so the patch's centre moves towards it, away from what is drilled.
            Point shift = new Point(-depth / 2, 0);
            etched = etched.withPins(
                    etched.pins().stream().map(pin -> pin.translate(shift)).toList());
            return etched.feed() instanceof Feed.Probe probe
                    ? etched.withFeed(new Feed.Probe(probe.x() + shift.x(), probe.y(), probe.diameter()))
                    : etched;
        }
        return etched;
    }

    private static Shape shape(Shape shape, double depth) {
        double both = 2 * depth;
        return switch (shape) {
            case Shape.Rectangle it ->
                new Shape.Rectangle(
                        it.length() - both,
                        it.width() - both,
                        Math.signum(it.cornerCut())
                                * Math.max(0, Math.abs(it.cornerCut()) - (2 - Math.sqrt(2)) * depth));
            case Shape.Circle it -> new Shape.Circle(it.radius() - depth);
            case Shape.Shorted it -> new Shape.Shorted(it.length() - depth, it.width() - both);
            case Shape.USlot it ->
                new Shape.USlot(
                        it.length() - both,
                        it.width() - both,
                        it.slotX() - depth,
                        it.slotLength() + both,
                        it.slotSpan() + both,
                        it.slotWidth() + both);
            case Shape.Polygon it ->
                new Shape.Polygon(
                        shrunk(it.points(), depth),
                        it.holes().stream().map(hole -> shrunk(hole, -depth)).toList());
        };
    }

    private static Feed feed(Feed feed, double depth) {
        double both = 2 * depth;
        return switch (feed) {
            case Feed.Probe it -> it;
            case Feed.Line it ->
                new Feed.Line(
                        it.width() - both,
                        it.inset(),
                        it.inset() > 0 ? it.gap() + both : it.gap(),
                        it.transformer().isPresent() ? it.length() : Math.max(0, it.length() + depth),
                        it.y(),
                        it.transformer()
                                .map(section ->
                                        new Feed.Transformer(section.width() - both, section.length() + depth)));
            case Feed.Aperture it ->
                new Feed.Aperture(
                        it.substrate(),
                        it.slotLength() + both,
                        it.slotWidth() + both,
                        it.width() - both,
                        it.length(),
                        it.stub() - depth);
        };
    }

    /** Each side moves inwards, and the corners stay sharp. */
    private static List<Point> shrunk(List<Point> points, double depth) {
        List<Point> ring = IntStream.range(0, points.size())
                .filter(i -> points.get(i).distance(points.get((i + 1) % points.size())) > 0)
                .mapToObj(points::get)
                .toList();
        int count = ring.size();
        double turn = Math.signum(IntStream.range(0, count)
                .mapToDouble(i -> ring.get(i).cross(ring.get((i + 1) % count)))
                .sum());
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    Point before = normal(ring.get((i + count - 1) % count), ring.get(i));
                    Point after = normal(ring.get(i), ring.get((i + 1) % count));
                    return ring.get(i).plus(before.plus(after).times(turn * depth / (1 + before.dot(after))));
                })
                .toList();
    }

    private static Point normal(Point from, Point to) {
        return to.minus(from).turned().times(1 / to.distance(from));
    }
}

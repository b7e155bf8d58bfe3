package org.patchbench.fullwave.moments;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.math.Quadrature;
import org.patchbench.fullwave.green.SourceQuadrature;

/** The line on which a piece of a wall or of a pin stands. */
record LineSupport(Segment line) implements Support {
    /** Within this many lengths, the kernel's peak is taken out. */
    private static final double NEAR = 2;

    /** An observer on the line stands this share of its length beside it. */
    private static final double CLOSEST = 1e-6;

    private static final int MOST_POINTS = 16;
    private static final Quadrature FAR = Quadrature.of(3);

    @Override
    public Point centre() {
        return line.middle();
    }

    @Override
    public double radius() {
        return line.length() / 2;
    }

    @Override
    public double clearance(Point point) {
        return line.distance(point);
    }

    @Override
    public List<Sample> samples(double smoothness) {
        Quadrature rule = Quadrature.of((int) Math.min(MOST_POINTS, 2.4 + 3 * line.length() / smoothness));
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < rule.size(); i++) {
            samples.add(new Sample(line.from().towards(line.to(), rule.point(i)), rule.weight(i)));
        }
        return samples;
    }

    @Override
    public void seenFromAfar(double x, double y, SourceQuadrature points) {
        points.start(false);
        for (int i = 0; i < FAR.size(); i++) {
            Point at = line.from().towards(line.to(), FAR.point(i));
            points.addAt(at.x() - x, at.y() - y, FAR.weight(i));
        }
    }

    @Override
    public void seenFrom(double x, double y, LineRule rule, SourceQuadrature points) {
        double length = line.length();
        Point direction = line.to().minus(line.from()).times(1 / length);
        Point start = new Point(line.from().x() - x, line.from().y() - y);
        double along = start.dot(direction);
        double offset = direction.cross(start);
        if (TriangleSupport.square(along + length / 2, offset) > NEAR * NEAR * length * length) {
            seenFromAfar(x, y, points);
            return;
        }
        points.start(false);
        // The peak of a gradient is sharp even in the line rule's measure, so it is put at the end of a piece.
        double[] ends = along < 0 && along + length > 0
                ? new double[] {along, 0, along + length}
                : new double[] {along, along + length};
        for (int piece = 1; piece < ends.length; piece++) {
            double from = ends[piece - 1];
            double to = ends[piece];
            double square = TriangleSupport.square(offset, CLOSEST * (to - from));
            int count = rule.set(Math.sqrt(square + from * from), Math.sqrt(square + to * to), to - from);
            for (int i = 0; i < count; i++) {
                double place = rule.along(i, count, from, to);
                points.addAt(
                        place * direction.x() - offset * direction.y(),
                        place * direction.y() + offset * direction.x(),
                        rule.distance[i] * rule.du[i] / length);
            }
        }
    }
}

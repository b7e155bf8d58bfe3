package org.patchbench.fullwave.moments;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.patchbench.core.geometry.Point;
import org.patchbench.fullwave.green.SourceQuadrature;

/**
 * A triangle's geometry, and the integrals of a kernel over it as seen from a point. Near ones become integrals round
 * its sides by the divergence theorem, as Wilton et al. do for 1/R (IEEE Trans. Antennas Propag. 32(3), 1984).
 */
public final class TriangleSupport implements Support {
    /** Within this many radii of the centre, the kernel's peak is integrated exactly. */
    private static final double NEAR = 1.8;

    private static final double THIRD = 1.0 / 3;
    private static final List<TriangleRule> RULES =
            List.of(TriangleRule.FINE, TriangleRule.FINE.divided(2), TriangleRule.FINE.divided(3));

    final double[] x;
    final double[] y;
    final double centreX;
    final double centreY;
    final double area;

    /** From the centre to the farthest corner. */
    final double radius;

    /** The second moments about the centre, over the area. */
    final double xx;

    final double xy;
    final double yy;

    /** Quadrature points, x and y in turn. */
    final double[] coarse;

    final double[] fine;

    /** For the side that starts at each corner: its outward normal over the area, and its length. */
    private final double[] outX = new double[3];

    private final double[] outY = new double[3];
    private final double[] sideLength = new double[3];

    TriangleSupport(Point a, Point b, Point c) {
        x = new double[] {a.x(), b.x(), c.x()};
        y = new double[] {a.y(), b.y(), c.y()};
        centreX = (x[0] + x[1] + x[2]) / 3;
        centreY = (y[0] + y[1] + y[2]) / 3;
        double signedArea = b.minus(a).cross(c.minus(a)) / 2;
        area = Math.abs(signedArea);
        double farthest = 0;
        for (int i = 0; i < 3; i++) {
            Point side = corner((i + 1) % 3).minus(corner(i));
            sideLength[i] = side.length();
            outX[i] = side.y() / sideLength[i] / signedArea;
            outY[i] = -side.x() / sideLength[i] / signedArea;
            farthest = Math.max(farthest, corner(i).distance(new Point(centreX, centreY)));
        }
        radius = farthest;
        xx = moment(x, centreX, x, centreX);
        xy = moment(x, centreX, y, centreY);
        yy = moment(y, centreY, y, centreY);
        coarse = place(TriangleRule.COARSE);
        fine = place(TriangleRule.FINE);
    }

    public Point corner(int index) {
        return new Point(x[index], y[index]);
    }

    public double area() {
        return area;
    }

    /** Three points of equal weight that integrate a quadratic exactly. */
    public Point sample(int index) {
        return new Point(coarse[2 * index], coarse[2 * index + 1]);
    }

    TriangleSupport mirrored() {
        return moved(Point::mirrored);
    }

    TriangleSupport moved(UnaryOperator<Point> move) {
        return new TriangleSupport(move.apply(corner(0)), move.apply(corner(1)), move.apply(corner(2)));
    }

    @Override
    public Point centre() {
        return new Point(centreX, centreY);
    }

    @Override
    public double radius() {
        return radius;
    }

    @Override
    public double clearance(Point point) {
        return point.distance(centre()) - radius;
    }

    @Override
    public List<Sample> samples(double smoothness) {
        double size = radius / smoothness;
        TriangleRule rule = size < THIRD ? TriangleRule.COARSE : RULES.get((int) Math.min(size, RULES.size() - 1));
        double[] places = place(rule);
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < rule.weights().length; i++) {
            samples.add(new Sample(new Point(places[2 * i], places[2 * i + 1]), rule.weights()[i]));
        }
        return samples;
    }

    @Override
    public void seenFrom(double px, double py, LineRule rule, SourceQuadrature points) {
        if (square(px - centreX, py - centreY) >= NEAR * NEAR * radius * radius) {
            seenFromAfar(px, py, points);
            return;
        }
        points.start(true);
        double first = Math.sqrt(square(x[0] - px, y[0] - py));
        double second = Math.sqrt(square(x[1] - px, y[1] - py));
        double third = Math.sqrt(square(x[2] - px, y[2] - py));
        for (int side = 0; side < 3; side++) {
            double height = (x[side] - px) * outX[side] + (y[side] - py) * outY[side];
            int count = rule.set(first, second, sideLength[side]);
            points.addSide(count, rule.distance, rule.du, height, outX[side], outY[side]);
            double passed = first;
            first = second;
            second = third;
            third = passed;
        }
    }

    @Override
    public void seenFromAfar(double px, double py, SourceQuadrature points) {
        points.start(false);
        for (int i = 0; i < 6; i += 2) {
            points.addAt(coarse[i] - px, coarse[i + 1] - py, THIRD);
        }
    }

    static double square(double dx, double dy) {
        return dx * dx + dy * dy;
    }

    private static double moment(double[] first, double firstMean, double[] second, double secondMean) {
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            sum += (first[i] - firstMean) * (second[i] - secondMean);
        }
        return sum / 12;
    }

    /** The points of a rule, x and y in turn. */
    private double[] place(TriangleRule rule) {
        double[] points = new double[2 * rule.points().length];
        for (int i = 0; i < rule.points().length; i++) {
            for (int corner = 0; corner < 3; corner++) {
                points[2 * i] += rule.points()[i][corner] * x[corner];
                points[2 * i + 1] += rule.points()[i][corner] * y[corner];
            }
        }
        return points;
    }
}

package org.patchbench.fullwave.moments;

import org.patchbench.core.geometry.Point;
import org.patchbench.fullwave.green.Kernel;

/** A triangle's geometry, and the integrals of a kernel over it as seen from a point. */
public final class Triangle {
    /** Within this many radii of the centre, the kernel's peak is integrated exactly. */
    private static final double NEAR = 2.5;

    final double[] x;
    final double[] y;
    final double centreX;
    final double centreY;
    final double area;

    /** From the centre to the farthest corner. */
    final double radius;

    /** Quadrature points, x and y in turn. */
    final double[] coarse;

    final double[] fine;

    /** For the side that starts at each corner: unit direction and length. */
    private final double[] sideX = new double[3];

    private final double[] sideY = new double[3];
    private final double[] sideLength = new double[3];

    /** 1 if the corners run anticlockwise, else −1. */
    final double orientation;

    Triangle(Point a, Point b, Point c) {
        x = new double[] {a.x(), b.x(), c.x()};
        y = new double[] {a.y(), b.y(), c.y()};
        centreX = (x[0] + x[1] + x[2]) / 3;
        centreY = (y[0] + y[1] + y[2]) / 3;
        double signedArea = b.minus(a).cross(c.minus(a)) / 2;
        area = Math.abs(signedArea);
        orientation = Math.signum(signedArea);
        double farthest = 0;
        for (int i = 0; i < 3; i++) {
            Point side = corner((i + 1) % 3).minus(corner(i));
            sideLength[i] = side.length();
            sideX[i] = side.x() / sideLength[i];
            sideY[i] = side.y() / sideLength[i];
            farthest = Math.max(farthest, corner(i).distance(new Point(centreX, centreY)));
        }
        radius = farthest;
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

    Triangle mirrored() {
        return new Triangle(new Point(x[0], -y[0]), new Point(x[1], -y[1]), new Point(x[2], -y[2]));
    }

    /** The mean squared distance from the centre. */
    double spread() {
        return (sideLength[0] * sideLength[0] + sideLength[1] * sideLength[1] + sideLength[2] * sideLength[2]) / 36;
    }

    /** Adds the weighted mean of the kernel over this triangle to the sums. */
    void addMean(Kernel kernel, double px, double py, double weight, LineRule rule, double[] sums) {
        if (!isNear(px, py)) {
            for (int i = 0; i < 6; i += 2) {
                kernel.value().add(square(coarse[i] - px, coarse[i + 1] - py), weight / 3, sums, 0);
            }
            return;
        }
        for (int side = 0; side < 3; side++) {
            double offset = offset(side, px, py);
            int count = rule.set(offset, along(side, px, py), sideLength[side]);
            for (int i = 0; i < count; i++) {
                kernel.flux().add(rule.distance[i] * rule.distance[i], weight * offset * rule.du[i] / area, sums, 0);
            }
        }
    }

    /** Adds the means of G, G (x − centre) and G (y − centre) to three runs of sums. */
    void addMoments(Kernel kernel, double px, double py, LineRule rule, double[] sums) {
        if (!isNear(px, py)) {
            for (int i = 0; i < 6; i += 2) {
                double squared = square(coarse[i] - px, coarse[i + 1] - py);
                kernel.value().add(squared, 1.0 / 3, (coarse[i] - centreX) / 3, (coarse[i + 1] - centreY) / 3, sums);
            }
            return;
        }
        for (int side = 0; side < 3; side++) {
            double offset = offset(side, px, py);
            int count = rule.set(offset, along(side, px, py), sideLength[side]);
            for (int i = 0; i < count; i++) {
                double squared = rule.distance[i] * rule.distance[i];
                double weight = rule.du[i] / area;
                double alongX = orientation * sideY[side] * squared + (px - centreX) * offset;
                double alongY = -orientation * sideX[side] * squared + (py - centreY) * offset;
                kernel.flux().add(squared, weight * offset, weight * alongX, weight * alongY, sums);
            }
        }
    }

    static double square(double dx, double dy) {
        return dx * dx + dy * dy;
    }

    private boolean isNear(double px, double py) {
        return square(px - centreX, py - centreY) < NEAR * NEAR * radius * radius;
    }

    /** From the point to a side's line; positive on the inner side. */
    private double offset(int side, double px, double py) {
        return orientation * ((x[side] - px) * sideY[side] - (y[side] - py) * sideX[side]);
    }

    private double along(int side, double px, double py) {
        return (x[side] - px) * sideX[side] + (y[side] - py) * sideY[side];
    }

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

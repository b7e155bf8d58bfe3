package org.patchbench.fullwave.moments;

import java.util.Arrays;

/** A symmetric quadrature on a triangle, in barycentric coordinates, with weights that add up to 1. */
public record TriangleRule(double[][] points, double[] weights) {
    /** Exact to degree 2. */
    public static final TriangleRule COARSE = of(0, new double[] {1.0 / 6}, new double[] {1.0 / 3});

    /** Radon's rule, exact to degree 5. */
    public static final TriangleRule FINE =
            of(9.0 / 40, new double[] {(6 - Math.sqrt(15)) / 21, (6 + Math.sqrt(15)) / 21}, new double[] {
                (155 - Math.sqrt(15)) / 1200, (155 + Math.sqrt(15)) / 1200
            });

    private static TriangleRule of(double centreWeight, double[] orbits, double[] orbitWeights) {
        int count = 3 * orbits.length + (centreWeight > 0 ? 1 : 0);
        double[][] points = new double[count][3];
        double[] weights = new double[count];
        for (int i = 0; i < count; i++) {
            boolean centre = i == 3 * orbits.length;
            double near = centre ? 1.0 / 3 : orbits[i / 3];
            Arrays.fill(points[i], near);
            points[i][i % 3] = 1 - 2 * near;
            weights[i] = centre ? centreWeight : orbitWeights[i / 3];
        }
        return new TriangleRule(points, weights);
    }
}

package org.patchbench.fullwave.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A symmetric quadrature on a triangle, in barycentric coordinates, with weights that add up to 1. */
record TriangleRule(double[][] points, double[] weights) {
    /** Exact to degree 2. */
    public static final TriangleRule COARSE = of(0, new double[] {1.0 / 6}, new double[] {1.0 / 3});

    /** Radon's rule, exact to degree 5. */
    public static final TriangleRule FINE =
            of(9.0 / 40, new double[] {(6 - Math.sqrt(15)) / 21, (6 + Math.sqrt(15)) / 21}, new double[] {
                (155 - Math.sqrt(15)) / 1200, (155 + Math.sqrt(15)) / 1200
            });

    /** This rule on each of the like triangles that cutting every side into equal parts makes. */
    TriangleRule divided(int parts) {
        List<double[]> all = new ArrayList<>();
        for (int i = 0; i < parts; i++) {
            for (int j = 0; i + j < parts; j++) {
                int k = parts - 1 - i - j;
                for (double[] point : points) {
                    all.add(new double[] {(i + point[0]) / parts, (j + point[1]) / parts, (k + point[2]) / parts});
                }
                for (int p = 0; p < points.length && k > 0; p++) {
                    double[] point = points[p];
                    all.add(new double[] {(i + 1 - point[0]) / parts, (j + 1 - point[1]) / parts, (k - point[2]) / parts
                    });
                }
            }
        }
        double[] shares = new double[all.size()];
        Arrays.setAll(shares, i -> weights[i % weights.length] / (parts * parts));
        return new TriangleRule(all.toArray(double[][]::new), shares);
    }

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

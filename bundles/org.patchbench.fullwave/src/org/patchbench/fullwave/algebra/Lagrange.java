package org.patchbench.fullwave.algebra;

import java.util.Arrays;

/** Polynomial interpolation through given nodes. */
public final class Lagrange {
    private final double[] nodes;
    private final double[] scales;

    public Lagrange(double... nodes) {
        this.nodes = nodes.clone();
        scales = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            scales[i] = 1;
            for (int j = 0; j < nodes.length; j++) {
                scales[i] /= i == j ? 1 : nodes[i] - nodes[j];
            }
        }
    }

    /** Through the Chebyshev points of −1 to 1. */
    public static Lagrange chebyshev(int count) {
        double[] nodes = new double[count];
        Arrays.setAll(nodes, i -> Math.sin(Math.PI * (2 * i + 1 - count) / (2 * count)));
        return new Lagrange(nodes);
    }

    public int size() {
        return nodes.length;
    }

    public double node(int index) {
        return nodes[index];
    }

    /** Fills in the weight of each node's value at x. */
    public void weights(double x, double[] weights) {
        double before = 1;
        for (int i = 0; i < nodes.length; i++) {
            weights[i] = before * scales[i];
            before *= x - nodes[i];
        }
        double after = 1;
        for (int i = nodes.length - 1; i >= 0; i--) {
            weights[i] *= after;
            after *= x - nodes[i];
        }
    }

    /** The weight of one node's value in the coefficient of each power of x. */
    public double[] powers(int index) {
        double[] powers = new double[nodes.length];
        powers[0] = scales[index];
        for (int j = 0; j < nodes.length; j++) {
            for (int k = nodes.length - 1; j != index && k >= 0; k--) {
                powers[k] = (k > 0 ? powers[k - 1] : 0) - nodes[j] * powers[k];
            }
        }
        return powers;
    }
}

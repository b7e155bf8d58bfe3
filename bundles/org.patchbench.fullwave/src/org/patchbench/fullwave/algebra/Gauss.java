package org.patchbench.fullwave.algebra;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A Gauss–Legendre rule on 0 to 1. The arrays are shared: do not change them. */
public record Gauss(double[] nodes, double[] weights) {
    /** The first guess is good to three digits, and each step doubles them. */
    private static final int NEWTON_STEPS = 5;

    private static final Map<Integer, Gauss> RULES = new ConcurrentHashMap<>();

    public static Gauss of(int points) {
        return RULES.computeIfAbsent(points, Gauss::compute);
    }

    /** Newton's method on the Legendre recurrence; Hipparchus's general root finder is slow to start. */
    private static Gauss compute(int points) {
        Gauss rule = new Gauss(new double[points], new double[points]);
        for (int i = 0; i < points; i++) {
            double x = -Math.cos(Math.PI * (i + 0.75) / (points + 0.5));
            double slope = 1;
            for (int step = 0; step < NEWTON_STEPS; step++) {
                double before = 1;
                double value = x;
                for (int n = 2; n <= points; n++) {
                    double next = ((2 * n - 1) * x * value - (n - 1) * before) / n;
                    before = value;
                    value = next;
                }
                slope = points * (before - x * value) / (1 - x * x);
                x -= value / slope;
            }
            rule.nodes[i] = (1 + x) / 2;
            rule.weights[i] = 1 / ((1 - x * x) * slope * slope);
        }
        return rule;
    }

    public int size() {
        return nodes.length;
    }
}

package org.patchbench.core.math;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** A Gauss–Legendre rule on the interval from 0 to 1. */
public final class Quadrature {
    private static final Map<Integer, Quadrature> RULES = new ConcurrentHashMap<>();

    private final GaussIntegrator rule;

    private Quadrature(int points) {
        rule = new GaussIntegratorFactory().legendre(points, 0, 1);
    }

    public static Quadrature of(int points) {
        return RULES.computeIfAbsent(points, Quadrature::new);
    }

    public int size() {
        return rule.getNumberOfPoints();
    }

    public double point(int index) {
        return rule.getPoint(index);
    }

    public double weight(int index) {
        return rule.getWeight(index);
    }

    public double integrate(DoubleUnaryOperator function, double from, double to) {
        return (to - from) * rule.integrate(t -> function.applyAsDouble(from + t * (to - from)));
    }
}

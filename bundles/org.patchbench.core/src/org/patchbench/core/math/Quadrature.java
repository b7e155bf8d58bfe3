package org.patchbench.core.math;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;

/** A Gauss–Legendre rule on the interval from 0 to 1. */
public final class Quadrature {
    private static final Map<Integer, Quadrature> RULES = new ConcurrentHashMap<>();

    private final GaussIntegrator rule;

    private Quadrature(int points) {
        rule = new GaussIntegrator(new LegendreRuleFactory().getRule(points));
    }

    public static Quadrature of(int points) {
        return RULES.computeIfAbsent(points, Quadrature::new);
    }

    public int size() {
        return rule.getNumberOfPoints();
    }

    public double point(int index) {
        return (1 + rule.getPoint(index)) / 2;
    }

    public double weight(int index) {
        return rule.getWeight(index) / 2;
    }

    public double integrate(DoubleUnaryOperator function, double from, double to) {
        return (to - from) / 2 * rule.integrate(t -> function.applyAsDouble(from + (1 + t) / 2 * (to - from)));
    }
}

package org.patchbench.cavity.fit;

import java.util.Arrays;
import java.util.List;

/** A value for each residual. Immutable. */
public final class Adjustment {
    public static final Adjustment NONE = new Adjustment(new double[Residual.values().length]);

    private final double[] values;

    private Adjustment(double[] values) {
        this.values = values;
    }

    public double of(Residual residual) {
        return values[residual.ordinal()];
    }

    public double factor(Residual residual) {
        return Math.exp(of(residual));
    }

    public Adjustment plus(List<Residual> residuals, double value) {
        double[] sum = values.clone();
        residuals.forEach(residual -> sum[residual.ordinal()] += value);
        return new Adjustment(sum);
    }

    public Adjustment plus(Adjustment other) {
        double[] sum = new double[values.length];
        Arrays.setAll(sum, i -> values[i] + other.values[i]);
        return new Adjustment(sum);
    }
}

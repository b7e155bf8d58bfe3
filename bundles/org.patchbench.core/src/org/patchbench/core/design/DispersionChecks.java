package org.patchbench.core.design;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.patchbench.core.geometry.DebyeSum;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.DielectricPoint;
import org.patchbench.core.geometry.Dispersion;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;

/** Checks how a laminate varies with frequency. */
final class DispersionChecks {
    /** A curve that is further than this from a table earns a warning; the first is 0.5 % of a resonance. */
    private static final Distance NEAR = new Distance(0.01, 0.2);

    /** Data sheets mix methods of measurement, but none is so far from causal. */
    private static final Distance FAR = new Distance(0.05, 0.6);

    /** Differences of the loss tangent under this are rounding. */
    private static final double LEAST_LOSS = 2e-4;

    /** As shares of the values that were given. */
    private record Distance(double permittivity, double lossTangent) {
        double ofPermittivity(DielectricPoint given, DielectricPoint curve) {
            return Math.abs(curve.permittivity() / given.permittivity() - 1) / permittivity;
        }

        double ofLoss(DielectricPoint given, DielectricPoint curve) {
            return Math.abs(curve.lossTangent() - given.lossTangent())
                    / (lossTangent * given.lossTangent() + LEAST_LOSS);
        }

        /** Over 1 if the two are further apart than this. */
        double of(DielectricPoint given, DielectricPoint curve) {
            return Math.max(ofPermittivity(given, curve), ofLoss(given, curve));
        }

        String field(DielectricPoint given, DielectricPoint curve) {
            return ofPermittivity(given, curve) > ofLoss(given, curve) ? ".permittivity" : ".lossTangent";
        }
    }

    private DispersionChecks() {}

    static void errors(Findings findings, String path, Dispersion dispersion) {
        dispersion
                .frequency()
                .ifPresent(
                        hertz -> findings.frequency(path + ".frequency", "frequency of the substrate's values", hertz));
        List<DielectricPoint> table = dispersion.points();
        if (table.isEmpty()) {
            return;
        }
        if (dispersion.frequency().isEmpty()) {
            findings.error(
                    path + ".frequency",
                    "A substrate with a table must state the frequency at which its own permittivity and loss tangent hold, such as that of a row.");
        }
        if (findings.atMost(path + ".points", "rows in the table", table.size(), Limits.MAX_DIELECTRIC_POINTS)
                && findings.passes(() -> rows(findings, path, table))) {
            misfit(
                            path,
                            dispersion,
                            FAR,
                            Problem::error,
                            "Check the row: a permittivity can only fall with frequency, and only as fast as the loss allows.")
                    .ifPresent(findings::add);
        }
    }

    /** For a layer without errors. */
    static void warnings(Findings findings, String path, Dielectric layer) {
        if (!layer.isDispersive()) {
            return;
        }
        Dispersion dispersion = layer.dispersion();
        if (!dispersion.points().isEmpty()) {
            misfit(path, dispersion, NEAR, Problem::warning, "The solvers follow the curve.")
                    .ifPresent(findings::add);
            DielectricPoint stated = new DielectricPoint(
                    dispersion.frequency().orElseThrow(), layer.permittivity(), layer.lossTangent());
            DielectricPoint curve = dispersion.fitted().at(stated.frequency());
            if (NEAR.of(stated, curve) > 1) {
                findings.warning(
                        path + NEAR.field(stated, curve),
                        "The table's curve has " + describe(curve)
                                + ". It is moved to pass through the substrate's own values.");
            }
        }
        if (layer.spectrum().limit() < 1 - NEAR.permittivity) {
            findings.warning(
                    path + ".lossTangent",
                    "With so much loss the permittivity would fall below 1 at high frequencies. It is held at 1 there, which is not causal.");
        }
    }

    private static void rows(Findings findings, String path, List<DielectricPoint> table) {
        Set<Double> seen = new HashSet<>();
        for (int i = 0; i < table.size(); i++) {
            DielectricPoint point = table.get(i);
            String row = row(path, i);
            String what = " of row " + (i + 1);
            findings.frequency(row + ".frequency", "frequency" + what, point.frequency());
            findings.range(
                    row + ".permittivity",
                    "permittivity" + what,
                    point.permittivity(),
                    1,
                    Limits.MAX_PERMITTIVITY,
                    Kind.NUMBER);
            findings.range(
                    row + ".lossTangent",
                    "loss tangent" + what,
                    point.lossTangent(),
                    0,
                    Limits.MAX_LOSS_TANGENT,
                    Kind.NUMBER);
            if (!seen.add(point.frequency())) {
                findings.error(
                        row + ".frequency",
                        "The table has more than one row at " + Quantity.display(point.frequency(), Kind.FREQUENCY)
                                + ".");
            }
        }
    }

    /** At the row that the causal curve misses most, if that is by more than a distance. */
    private static Optional<Problem> misfit(
            String path,
            Dispersion dispersion,
            Distance most,
            BiFunction<String, String, Problem> problem,
            String advice) {
        DebyeSum fitted = dispersion.fitted();
        DielectricPoint worst = Collections.max(
                dispersion.points(), Comparator.comparingDouble(point -> most.of(point, fitted.at(point.frequency()))));
        DielectricPoint curve = fitted.at(worst.frequency());
        int index = dispersion.points().indexOf(worst);
        return most.of(worst, curve) > 1
                ? Optional.of(problem.apply(
                        row(path, index) + most.field(worst, curve),
                        "The table is not causal: the nearest curve that is misses row " + (index + 1) + ", with "
                                + describe(curve) + ". " + advice))
                : Optional.empty();
    }

    private static String row(String path, int index) {
        return path + ".points[" + index + "]";
    }

    private static String describe(DielectricPoint point) {
        return "a permittivity of " + Quantity.display(Rounding.toDigits(point.permittivity(), 4), Kind.NUMBER)
                + " and a loss tangent of " + Quantity.display(Rounding.toDigits(point.lossTangent(), 3), Kind.NUMBER)
                + " at " + Quantity.display(point.frequency(), Kind.FREQUENCY);
    }
}

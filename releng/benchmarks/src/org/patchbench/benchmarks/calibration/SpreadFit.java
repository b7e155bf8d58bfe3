package org.patchbench.benchmarks.calibration;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.patchbench.cavity.circuit.Circuit;
import org.patchbench.cavity.circuit.ModeTable;
import org.patchbench.cavity.circuit.PatchModes;
import org.patchbench.cavity.fit.Adjustment;
import org.patchbench.cavity.fit.Calibration;
import org.patchbench.cavity.fit.CalibrationGroup;
import org.patchbench.cavity.fit.ErrorCause;
import org.patchbench.cavity.fit.ErrorFactors;
import org.patchbench.cavity.fit.ErrorModel;
import org.patchbench.cavity.fit.Residual;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.solver.Mode;

/** Fits the expected errors to what a calibration leaves on runs that it has not seen. */
public final class SpreadFit {
    /** The misses have heavy tails, and are taken to follow Student's distribution with these degrees of freedom. */
    private static final double FREEDOM = 4;

    private static final double RIDGE = 0.5;
    private static final int STEPS = 300;
    /** The share of the lossy designs that is to lie within the error: halfway from the 95 % that are promised to all. */
    private static final double COVERED = 0.975;

    private record Case(ErrorFactors exposure, Miss miss) {
        boolean isLossy() {
            return exposure.traits().design().substrate().lossTangent() > 0;
        }
    }

    private SpreadFit() {}

    public static Map<String, String> entries(List<Run> unseen, Calibration calibration) {
        List<Case> cases = unseen.stream().map(run -> judge(run, calibration)).toList();
        Map<String, String> entries = new LinkedHashMap<>();
        add(entries, ErrorModel.FREQUENCY, cases, one -> one.miss.frequency());
        add(entries, ErrorModel.RESISTANCE, cases, one -> one.miss.resistance());
        double[] cross = unseen.stream()
                .filter(run -> run.showsCrossMode()
                        && run.traits().hasLine()
                        && run.design().board().isEmpty())
                .mapToDouble(run -> Math.abs(new FamilyFit(CalibrationGroup.CROSSED_INSET)
                                .align(new Lesson(run), calibration)
                                .adjustment()
                                .of(Residual.CROSS_FREQUENCY))
                        / ErrorModel.crossScale(run.traits()))
                .toArray();
        entries.put(ErrorModel.CROSS, text(quantile(cross, 0.9)));
        return entries;
    }

    private static Case judge(Run run, Calibration calibration) {
        Circuit circuit = new Circuit(new PatchModes(run.design(), 0, calibration), Adjustment.NONE);
        ModeTable table = new ModeTable(circuit);
        Mode mode = table.operating();
        return new Case(table.exposure(mode, table.resonance(mode)), Miss.of(circuit, run.resonance()));
    }

    /** By Fisher's scoring for the greatest likelihood; then all errors are scaled alike. */
    private static void add(
            Map<String, String> entries, ErrorModel spread, List<Case> cases, ToDoubleFunction<Case> miss) {
        RealMatrix rows = MatrixUtils.createRealMatrix(cases.stream()
                .map(one -> Arrays.stream(ErrorCause.values())
                        .mapToDouble(cause -> cause.of(one.exposure))
                        .toArray())
                .toArray(double[][]::new));
        RealMatrix ridge =
                MatrixUtils.createRealIdentityMatrix(ErrorCause.values().length).scalarMultiply(RIDGE);
        ridge.setEntry(0, 0, 0);
        DecompositionSolver information = new CholeskyDecomposition(
                        rows.transposeMultiply(rows).scalarMultiply(2).add(ridge), 1e-9, 0)
                .getSolver();
        RealVector weights = new ArrayRealVector(ErrorCause.values().length);
        double[] scores = new double[cases.size()];
        for (int step = 0; step < STEPS; step++) {
            RealVector logs = rows.operate(weights);
            Arrays.setAll(scores, i -> {
                double squared = Math.pow(miss.applyAsDouble(cases.get(i)) / Math.exp(logs.getEntry(i)), 2);
                return (FREEDOM + 1) * squared / (FREEDOM + squared) - 1;
            });
            weights = weights.add(information.solve(
                    rows.preMultiply(new ArrayRealVector(scores)).subtract(ridge.operate(weights))));
        }
        RealVector logs = rows.operate(weights);
        double[] needed = IntStream.range(0, cases.size())
                .filter(i -> cases.get(i).isLossy())
                .mapToDouble(i -> Math.sqrt(Math.max(
                                0, Math.pow(miss.applyAsDouble(cases.get(i)), 2) - Math.pow(spread.floor(), 2)))
                        / Math.exp(logs.getEntry(i)))
                .toArray();
        weights.addToEntry(ErrorCause.BASE.ordinal(), Math.log(quantile(needed, COVERED)));
        for (ErrorCause cause : ErrorCause.values()) {
            entries.put(spread.key(cause), text(weights.getEntry(cause.ordinal())));
        }
    }

    private static double quantile(double[] values, double share) {
        return Arrays.stream(values).sorted().toArray()[(int) (share * (values.length - 1))];
    }

    private static String text(double value) {
        return Double.toString(Rounding.toDigits(value, 3));
    }
}

package org.patchbench.benchmarks.calibration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.patchbench.cavity.circuit.Alignment;
import org.patchbench.cavity.fit.Calibration;
import org.patchbench.cavity.fit.CalibrationGroup;
import org.patchbench.cavity.fit.CorrectionTerm;
import org.patchbench.cavity.fit.Residual;
import org.patchbench.cavity.fit.Traits;
import org.patchbench.cavity.fit.Variable;

/** Fits one family's corrections on top of those so far. */
public record FamilyFit(CalibrationGroup family) {
    /**
     * S11 does not show the sign of a coupling, which changes at the mode's null. So each pass starts from what the last
     * one found, and takes in deeper insets: these shares of the runs.
     */
    private static final List<Double> SHARES = List.of(0.5, 0.75, 1.0, 1.0);
    /** A run that no adjustment brings this near in S11 has another mode in its band, and teaches nothing. */
    private static final double MISFIT = 0.1;

    /** So does one that it fits with the frequency moved this far. */
    private static final double OTHER_MODE = 0.15;

    /** Residuals that do the same to S11. One of each is set free, so that its error does not leak into the family's own. */
    private static final List<List<Residual>> PRIMARY = List.of(
            List.of(Residual.FREQUENCY),
            List.of(Residual.RADIATION),
            List.of(Residual.OFFSET, Residual.COUPLING),
            List.of(Residual.REACTANCE, Residual.LINE_REACTANCE));

    private static final List<List<Residual>> CROSS = List.of(
            List.of(Residual.CROSS_FREQUENCY),
            List.of(Residual.CROSS_RADIATION),
            List.of(Residual.CROSS_OFFSET, Residual.CROSS_COUPLING, Residual.MIXING),
            List.of(Residual.MUTUAL, Residual.SPLIT));

    private record Aligned(Traits traits, Alignment alignment) {}

    /** Adds the family's entries, and returns the number of runs that they rest on. */
    public int addTo(Map<String, String> entries, List<Lesson> lessons) {
        List<Aligned> aligned = List.of();
        List<Lesson> byDepth = lessons.stream()
                .sorted(Comparator.comparingDouble(
                        lesson -> Variable.INSET.of(lesson.run().traits())))
                .toList();
        List<Double> shares = byDepth.getLast().run().traits().inset() > 0 ? SHARES : List.of(1.0);
        for (int pass = 0; pass < shares.size(); pass++) {
            int mostTerms = pass == shares.size() - 1 ? Integer.MAX_VALUE : Regression.FEW_TERMS;
            Calibration calibration = new Calibration(entries);
            aligned = byDepth.stream()
                    .limit(Math.round(shares.get(pass) * byDepth.size()))
                    .map(lesson -> new Aligned(lesson.run().traits(), align(lesson, calibration)))
                    .filter(run -> run.alignment.residual() < MISFIT
                            && Math.abs(run.alignment.adjustment().of(Residual.FREQUENCY)) < OTHER_MODE)
                    .toList();
            for (CorrectionTerm term : family.terms()) {
                List<Regression.Observation> observations = aligned.stream()
                        .filter(run -> term.scaleFor(run.traits) != 0)
                        .map(run -> observation(term, run, calibration))
                        .toList();
                entries.put(
                        family.key(term),
                        Regression.fit(observations, mostTerms).toString());
            }
        }
        return aligned.size();
    }

    /** Its first values are those of the family's terms. */
    public Alignment align(Lesson lesson, Calibration calibration) {
        List<List<Residual>> free = new ArrayList<>(
                family.terms().stream().map(CorrectionTerm::residuals).toList());
        List<Residual> own = free.stream().flatMap(List::stream).toList();
        List<List<Residual>> kinds = new ArrayList<>(PRIMARY);
        kinds.addAll(lesson.run().showsCrossMode() ? CROSS : List.of());
        kinds.stream().filter(kind -> Collections.disjoint(kind, own)).forEach(kind -> free.add(kind.subList(0, 1)));
        return lesson.align(calibration, free);
    }

    /** Narrow bands count for more, since they forgive less, and so do runs that the model can follow closely. */
    private Regression.Observation observation(CorrectionTerm term, Aligned run, Calibration calibration) {
        int index = family.terms().indexOf(term);
        double weight = Math.sqrt(run.alignment.sensitivities().get(index) / (1 + 50 * run.alignment.residual()));
        return new Regression.Observation(
                term.arguments(run.traits),
                term.scaleFor(run.traits),
                calibration.value(family, term, run.traits)
                        + run.alignment.values().get(index),
                weight);
    }
}

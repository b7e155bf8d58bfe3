package org.patchbench.studies.lot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patchbench.core.design.Design;
import org.patchbench.core.measurement.Dip;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.Finding;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.fit.Fit;
import org.patchbench.studies.fit.FittedLayer;
import org.patchbench.studies.fit.JointFit;

/**
 * One board of a lot.
 *
 * @param assessment against the requirements that its sweep can show; empty if there are none
 * @param unmeasured the rest of them
 * @param fit empty if it has none, or a poor one
 * @param figures those that it shows
 * @param fault a sentence on why it cannot be of this lot; empty if it can
 * @param remarks whole sentences on what is doubtful in its sweep and its fit
 */
public record JudgedBoard(
        Lot.Sweep sweep,
        Optional<Assessment> assessment,
        List<Unmeasured> unmeasured,
        Optional<Fit> fit,
        Map<Trait, Double> figures,
        String fault,
        List<String> remarks) {
    /** @param fitted empty if the lot is not fitted */
    static JudgedBoard of(
            Lot.Sweep sweep, Design built, Optional<Requirements> requirements, Optional<JointFit.Board> fitted) {
        Measurement measurement = sweep.measurement().of(built);
        Measurement reflection = measurement.against(built.reference());
        Optional<Fit> any = fitted.flatMap(JointFit.Board::fit);
        Optional<Fit> fit = any.filter(it -> it.quality() != Fit.Quality.POOR);
        Optional<Dip> dip = SweepFigures.dip(reflection, built);
        Map<Trait, Double> figures = new LinkedHashMap<>(
                dip.map(it -> SweepFigures.of(reflection, it)).orElse(Map.of()));
        for (FittedLayer layer : fit.map(Fit::layers).orElse(List.of())) {
            figures.put(Trait.of(layer), layer.value().value());
            layer.lossTangent().ifPresent(loss -> figures.put(Trait.lossOf(layer), loss.value()));
        }
        Acceptance acceptance = new Acceptance(built, measurement, dip, fit);
        Optional<Assessment> assessment = requirements.flatMap(acceptance::to);
        List<String> remarks = new ArrayList<>(measurement.warnings());
        assessment.ifPresent(it -> remarks.addAll(it.obstacles()));
        fitted.map(JointFit.Board::obstacle).filter(text -> !text.isEmpty()).ifPresent(remarks::add);
        fit.filter(it -> it.quality() == Fit.Quality.UNLIKELY)
                .ifPresent(it -> remarks.add(it.remarks().getFirst()));
        String fault = any.isPresent() && fit.isEmpty() ? any.get().remarks().getFirst() : "";
        return new JudgedBoard(
                sweep,
                assessment,
                requirements.stream().flatMap(acceptance::unmeasured).toList(),
                fit,
                Collections.unmodifiableMap(figures),
                fault,
                List.copyOf(remarks));
    }

    public String name() {
        return sweep.name();
    }

    /** The finding with the least margin, of those that can be judged. */
    public Optional<Finding> deciding() {
        return assessment.stream()
                .flatMap(it -> it.findings().stream())
                .filter(Finding::isJudged)
                .min(Comparator.comparingDouble(Finding::margin));
    }

    public boolean passes() {
        return assessment.filter(Assessment::passes).isPresent();
    }

    public boolean fails() {
        return assessment.filter(Assessment::fails).isPresent();
    }
}

package org.patchbench.model.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.solver.Progress;
import org.patchbench.model.project.OptimiserStudy;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.StudySolver;
import org.patchbench.model.project.Subject;
import org.patchbench.studies.Bench;
import org.patchbench.studies.Ledger;
import org.patchbench.studies.Optimisation;
import org.patchbench.studies.Optimiser;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.Sensitivity;
import org.patchbench.studies.Span;
import org.patchbench.studies.StoredSearches;

/** An optimisation, ready to run on the antenna's design. */
public record OptimiserPlan(List<Span> spans, Requirements requirements, int trials, StudySolver solver) {
    public static Checked<OptimiserPlan> of(Subject antenna) {
        OptimiserStudy study = antenna.getOptimiser();
        if (study == null) {
            return Checked.absent();
        }
        SettingsReader reader = new SettingsReader();
        Optional<Requirements> requirements = reader.requirements(antenna, study);
        List<Span> spans = reader.spans(antenna, study, study.getVariables(), Optimiser.MAX_PARAMETERS);
        int trials = reader.count(study, ProjectPackage.Literals.OPTIMISER_STUDY__TRIALS, 20, 5000);
        return reader.plan(() -> new OptimiserPlan(spans, requirements.orElseThrow(), trials, study.getSolver()));
    }

    /** @param variables whether all of the design's count too, and not only those that the optimiser varies */
    public Sensitivity sensitivity(Design design, boolean variables, Bench bench, Ledger ledger, Progress progress) {
        Stream<Parameter> others = Parameters.of(design).stream()
                .filter(it -> variables && it.isVariable())
                .filter(it ->
                        spans.stream().noneMatch(span -> span.parameter().id().equals(it.id())));
        List<Parameter> parameters = Stream.concat(spans.stream().map(Span::parameter), others)
                .limit(Optimiser.MAX_PARAMETERS)
                .toList();
        return new StoredSearches(design, requirements, bench, ledger).sensitivity(parameters, progress);
    }

    /** @param listener hears of the state after each trial, on any thread */
    public Optimisation run(
            Design design, Bench bench, Ledger ledger, Consumer<Optimisation> listener, Progress progress) {
        return new StoredSearches(design, requirements, bench, ledger).optimisation(spans, trials, listener, progress);
    }
}

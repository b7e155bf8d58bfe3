package org.patchbench.model.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.patchbench.core.design.Design;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.StudySolver;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.SweepStudy;
import org.patchbench.studies.Bench;
import org.patchbench.studies.Metric;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.Span;
import org.patchbench.studies.Sweeping;

/** A parameter sweep, ready to run on the antenna's design. */
public record SweepPlan(List<Span> spans, Optional<Requirements> requirements, StudySolver solver) {
    public static Checked<SweepPlan> of(Subject antenna) {
        SweepStudy study = antenna.getParameterSweep();
        if (study == null) {
            return Checked.absent();
        }
        SettingsReader reader = new SettingsReader();
        List<Span> spans = reader.spans(antenna, study, study.getVariables(), 2);
        Optional<Requirements> requirements = reader.optionalRequirements(antenna);
        if (figure(study).filter(figures(requirements)::contains).isEmpty()) {
            reader.error(
                    study,
                    ProjectPackage.Literals.SWEEP_STUDY__FIGURE,
                    "There is no figure \"" + study.getFigure() + "\" with these requirements; there are "
                            + figures(requirements).stream().map(Metric::id).collect(Collectors.joining(", ")) + ".");
        }
        return reader.plan(() -> new SweepPlan(spans, requirements, study.getSolver()));
    }

    /** The one that is plotted, if its name is known. */
    public static Optional<Metric> figure(SweepStudy study) {
        return Arrays.stream(Metric.values())
                .filter(it -> it.id().equalsIgnoreCase(study.getFigure()))
                .findFirst();
    }

    /** Those over the band need their requirement. */
    public static List<Metric> figures(Optional<Requirements> requirements) {
        return Arrays.stream(Metric.values())
                .filter(it -> it.criterion().isEmpty()
                        || requirements
                                .flatMap(set -> it.criterion().filter(set::ask))
                                .isPresent())
                .toList();
    }

    public Sweeping on(Design design, Bench bench) {
        return new Sweeping(design, spans, requirements, bench);
    }
}

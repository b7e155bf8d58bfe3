package org.patchbench.model.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.Subject;
import org.patchbench.studies.Comparison;

/** Reads the antennas of a comparison. */
public final class ComparisonPlan {
    /** As many as the plots have colours for. */
    public static final int MOST = 12;

    private ComparisonPlan() {}

    public static Checked<List<Comparison.Candidate>> of(List<Subject> antennas, Project project) {
        SettingsReader reader = new SettingsReader();
        List<Comparison.Candidate> candidates = new ArrayList<>();
        if (antennas.isEmpty() || antennas.size() > MOST) {
            reader.error(
                    project, null, antennas.size() + " antennas are chosen; from 1 to " + MOST + " can be compared.");
            return reader.plan(List::of);
        }
        for (Subject antenna : antennas) {
            Optional<ModelProblem> error = ModelChecks.of(antenna).stream()
                    .filter(ModelProblem::isError)
                    .findFirst();
            if (error.isPresent()) {
                reader.error(antenna, null, error.get().message());
            } else {
                candidates.add(new Comparison.Candidate(Designs.of(antenna), reader.optionalRequirements(antenna)));
            }
        }
        return reader.plan(() -> List.copyOf(candidates));
    }
}

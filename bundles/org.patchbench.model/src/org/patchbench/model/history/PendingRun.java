package org.patchbench.model.history;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import org.patchbench.core.design.Design;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Result;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.Subject;
import org.patchbench.model.study.RequirementPlan;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.history.Margin;
import org.patchbench.studies.history.Recording;
import org.patchbench.studies.history.Run;

/** All that a run takes from the model, so that the rest can be done on any thread once it is solved. */
public record PendingRun(String project, Optional<Requirements> requirements) {
    /** Empty for an antenna that no project file could hold. */
    public static Optional<PendingRun> of(Subject antenna) {
        try {
            return Optional.of(new PendingRun(
                    Drafts.text(antenna), RequirementPlan.of(antenna).value()));
        } catch (IOException unsavable) {
            return Optional.empty();
        }
    }

    /** The same of a design alone, with the digits that a project keeps, and without requirements. */
    public static Optional<PendingRun> of(Design design) {
        return Drafts.outermost(Projects.of(design)).flatMap(PendingRun::of);
    }

    /** @param mesh the name of the level, for a result that has a mesh */
    public Run solved(Result result, String mesh, Progress progress) {
        try {
            return new Run(
                    "",
                    Instant.now().truncatedTo(ChronoUnit.MILLIS),
                    result.solver(),
                    result.mesh().isEmpty() ? "" : mesh.toLowerCase(Locale.ROOT),
                    Margin.of(requirements.filter(any -> !"ideal".equals(result.solver())), result, progress),
                    Drafts.of(project),
                    Recording.of(result));
        } catch (IOException e) {
            throw new UncheckedIOException("An antenna that was solved cannot be read back.", e);
        }
    }
}

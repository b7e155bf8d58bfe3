package org.patchbench.synthesis;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.Subject;
import org.patchbench.studies.Size;
import org.patchbench.synthesis.families.Family;
import org.patchbench.synthesis.need.Lid;
import org.patchbench.synthesis.tuning.Confirmed;

/**
 * An antenna that has been tuned, and solved as it is made.
 *
 * @param passing the share of boards that are expected to meet the need, if that has been worked out
 */
public record Candidate(Family family, Confirmed confirmed, OptionalDouble passing) {
    /** Those that pass, the simplest first; then the others, the nearest first. */
    public static final Comparator<Candidate> BEST_FIRST = Comparator.<Candidate, Boolean>comparing(it -> !it.passes())
            .thenComparingDouble(it -> it.passes() ? it.confirmed.blueprint().effort() : -it.confirmed.score());

    private static final String ORIGIN = "Designed from its requirements.";

    public boolean passes() {
        return confirmed.passes();
    }

    /** A few words on whether it passes. */
    public String verdict() {
        if (!confirmed.unmakeable().isEmpty()) {
            return "cannot be made";
        }
        return passes()
                ? "passes"
                : confirmed.asked().passes() && !confirmed.lacksBeam() ? "too close to call" : "fails";
    }

    public Design design() {
        return confirmed.result().design();
    }

    /** Without the lid. */
    public Size size() {
        Size whole = Size.of(design());
        double lid = confirmed.blueprint().need().lid().map(Lid::height).orElse(0.0);
        return new Size(whole.length(), whole.width(), whole.height() - lid);
    }

    /** Of copper, the ground among them. */
    public int layers() {
        return design().layout().stack().coppers().size();
    }

    /** Whole sentences on what to heed. */
    public List<String> cautions() {
        Stream<String> hybrid = switch (confirmed.blueprint().coupler()) {
            case NONE -> Stream.empty();
            case BOUGHT ->
                Stream.of(
                        "It needs a 90° hybrid for its bands, with two lines of equal length. The figures take that as ideal.");
            case PRINTED -> Stream.of("Its second port needs a matched load.");
        };
        return Stream.of(
                        confirmed.unmakeable().stream(),
                        confirmed.lacksBeam()
                                ? Stream.of("In one band it has next to no gain at broadside.")
                                : Stream.<String>empty(),
                        hybrid,
                        confirmed.result().warnings().stream().map(Problem::message))
                .flatMap(some -> some)
                .toList();
    }

    /** A new one, with the need as its requirements. */
    public Project project(Unit lengthUnit) {
        Project project =
                confirmed.blueprint().saved(confirmed.values(), family.title() + ". " + family.advice() + " " + ORIGIN);
        if (lengthUnit != Unit.MILLIMETRE) {
            UnaryOperator<Expression> converted = length -> Quantity.of(((Quantity) length).si(), lengthUnit);
            project.getLayouts().getFirst().getVariables().forEach(it -> it.setValue(converted.apply(it.getValue())));
            project.getSubstrates().forEach(it -> it.setThickness(converted.apply(it.getThickness())));
        }
        return project;
    }

    /** Whether a project holds no more than one candidate, so that another may take its place. */
    public static boolean isAllOf(Project project) {
        List<Subject> subjects = Projects.subjects(project);
        return subjects.size() == 1
                && subjects.getFirst().getMeasurements().isEmpty()
                && Objects.requireNonNullElse(subjects.getFirst().getNotes(), "")
                        .endsWith(ORIGIN);
    }
}

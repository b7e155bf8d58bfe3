package org.patchbench.model.study;

import static org.patchbench.model.project.ProjectPackage.Literals.VARIATION__FROM;
import static org.patchbench.model.project.ProjectPackage.Literals.VARIATION__PARAMETER;
import static org.patchbench.model.project.ProjectPackage.Literals.VARIATION__STEPS;
import static org.patchbench.model.project.ProjectPackage.Literals.VARIATION__TO;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.design.Problem;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.project.Study;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.Variation;
import org.patchbench.model.variables.Values;
import org.patchbench.studies.ParameterSweep;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.Span;

/** Turns settings into numbers and collects what is wrong with them. */
final class SettingsReader {
    private final List<ModelProblem> problems = new ArrayList<>();

    /** Builds the value only if nothing was wrong. */
    <T> Checked<T> plan(Supplier<T> value) {
        return new Checked<>(problems.isEmpty() ? Optional.of(value.get()) : Optional.empty(), List.copyOf(problems));
    }

    boolean isSound() {
        return problems.isEmpty();
    }

    void error(EObject object, @Nullable EStructuralFeature feature, String message) {
        problems.add(new ModelProblem(Problem.Severity.ERROR, object, feature, message));
    }

    /** Empty if the text is, or if the parser refuses it. */
    Optional<Double> read(EObject object, EStructuralFeature feature, Function<String, Double> parser) {
        String text = new Field(feature).text(object).strip();
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(parser.apply(text));
        } catch (IllegalArgumentException invalid) {
            error(object, feature, String.valueOf(invalid.getMessage()));
            return Optional.empty();
        }
    }

    int count(EObject object, EStructuralFeature feature, int least, int most) {
        double value = read(
                        object, feature, text -> Values.require(object, feature).si())
                .orElse((double) least);
        if (value < least || value > most) {
            error(
                    object,
                    feature,
                    "\"" + Field.label(feature) + "\" is " + Quantity.display(value, Kind.COUNT) + "; it must be from "
                            + least + " to " + most + ".");
        }
        return (int) value;
    }

    /** The antenna's requirements, without which a study has nothing to aim at. */
    Optional<Requirements> requirements(Subject antenna, Study study) {
        if (antenna.getRequirements() == null) {
            error(study, null, "The antenna has no requirements to hold it to: add them first.");
        }
        return optionalRequirements(antenna);
    }

    Optional<Requirements> optionalRequirements(Subject antenna) {
        Checked<Requirements> plan = RequirementPlan.of(antenna);
        problems.addAll(plan.problems());
        return plan.value();
    }

    List<Span> spans(Subject antenna, Study study, List<Variation> variables, int most) {
        if (variables.isEmpty() || variables.size() > most) {
            error(
                    study,
                    null,
                    "There are " + variables.size() + " parameters to vary; there must be from 1 to " + most + ".");
            return List.of();
        }
        Design design = Designs.of(antenna);
        Set<String> taken = new HashSet<>();
        List<Span> spans = new ArrayList<>();
        for (Variation variable : variables) {
            String id = Objects.requireNonNullElse(variable.getParameter(), "");
            Optional<Parameter> parameter = Parameters.find(design, id);
            if (parameter.isEmpty()) {
                error(
                        variable,
                        VARIATION__PARAMETER,
                        design.formulas()
                                .obstacle(id.strip())
                                .orElse("The antenna has no parameter \"" + id + "\"; it has "
                                        + Parameters.of(design).stream()
                                                .limit(24)
                                                .map(Parameter::id)
                                                .collect(Collectors.joining(", "))
                                        + "."));
            } else if (taken.add(parameter.get().id())) {
                span(variable, parameter.get(), unit(antenna, parameter.get())).ifPresent(spans::add);
            } else {
                error(variable, VARIATION__PARAMETER, parameter.get().label() + " is varied twice.");
            }
        }
        return spans;
    }

    /** That of the parameter's own field, or else of the patch's first dimension. */
    static Unit unit(Subject antenna, Parameter parameter) {
        if (parameter.isVariable()) {
            return Designs.of(antenna).formulas().value(parameter.id()).unit();
        }
        if (parameter.kind() != Kind.LENGTH) {
            return parameter.kind().unitFor(0);
        }
        for (String path : List.of(
                parameter.id(), Parameters.of(Designs.of(antenna)).getFirst().id())) {
            ModelProblem place = ModelChecks.locate(antenna, Problem.error(path, ""));
            EStructuralFeature feature = place.feature();
            if (feature != null
                    && place.object().eIsSet(feature)
                    && place.object().eGet(feature) instanceof Quantity value) {
                return value.unit();
            }
        }
        return Unit.MILLIMETRE;
    }

    private Optional<Span> span(Variation variable, Parameter parameter, Unit unit) {
        List<Double> ends = new ArrayList<>();
        for (EStructuralFeature end : List.of(VARIATION__FROM, VARIATION__TO)) {
            if (new Field(end).text(variable).isBlank()) {
                error(variable, end, "\"" + Field.label(end) + "\" needs a value.");
            }
            read(variable, end, text -> Quantity.parse(text, unit).si()).ifPresent(ends::add);
        }
        int steps = count(variable, VARIATION__STEPS, 2, ParameterSweep.MAX_STEPS);
        if (ends.size() < 2 || steps > ParameterSweep.MAX_STEPS) {
            return Optional.empty();
        }
        Span span = new Span(parameter, Collections.min(ends), Collections.max(ends), steps);
        if (IntStream.range(1, steps).anyMatch(i -> span.step(i) <= span.step(i - 1))) {
            error(
                    variable,
                    VARIATION__TO,
                    "\"From\" and \"To\" are too near each other for " + steps + " different values.");
        }
        return Optional.of(span);
    }
}

package org.patchbench.model.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.patchbench.antennas.sketch.SketchPen;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.design.Problem;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Scope;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.Variable;
import org.patchbench.model.variables.Use;
import org.patchbench.model.variables.Values;
import org.patchbench.model.variables.Variables;

/** Gives a converted layout the variables of its subject, and one for each field of the template that it replaces. */
final class Takeover {
    private final Subject subject;
    private final Design design;
    private final DrawnLayout layout;
    private final Variables variables;
    private final Set<String> taken;

    /** By the id of each parameter of the template, what stands for it in the layout. */
    private final Map<String, String> successors = new HashMap<>();

    Takeover(Subject subject, Design design, DrawnLayout layout) {
        this.subject = subject;
        this.design = design;
        this.layout = layout;
        variables = new Variables(subject);
        taken = new HashSet<>(variables.definitions().keySet());
        for (String key : variables.definitions().keySet()) {
            if (!(variables.withKey(key).orElseThrow().eContainer() instanceof Project)) {
                adopt(key);
            }
        }
    }

    /** The name of the variable that stands for a field; its expression in brackets if there is room for no more. */
    String variable(String symbol, String field, double metres) {
        return successors.computeIfAbsent(field, key -> {
            Expression value = length(field, metres);
            if (value.names().contains(value.toString())) {
                return value.toString();
            }
            if (taken.size() >= Scope.MAX_VARIABLES) {
                return "(" + value + ")";
            }
            String name = symbol;
            for (int number = 2; !Scope.faultOfName(name).isEmpty() || !taken.add(name); number++) {
                name = symbol + "_" + number;
            }
            Variable variable = ProjectFactory.eINSTANCE.createVariable();
            variable.setName(name);
            variable.setValue(value);
            Parameters.find(design, field).map(Parameter::label).ifPresent(variable::setDescription);
            layout.getVariables().add(variable);
            return name;
        });
    }

    /** As it was typed, unless the template has made another value of it. */
    Expression length(String field, double metres) {
        ModelProblem place = place(field);
        EStructuralFeature feature = place.feature();
        return feature != null && Math.abs(Values.si(place.object(), feature) - metres) < Region.RESOLUTION / 10
                ? typed(place.object(), feature)
                : Expression.parse(SketchPen.length(metres));
    }

    Expression typed(EObject owner, EStructuralFeature feature) {
        return variables.keyed(owner, (Expression) owner.eGet(feature));
    }

    /** The element of the model that holds a field. */
    EObject holder(String field) {
        return place(field).object();
    }

    /** Says where a parameter that gets no variable has gone. */
    void moved(String field, String id) {
        successors.putIfAbsent(field, id);
    }

    /** Points the studies at what has taken their parameters' place, and brings in the project's variables that were hidden. */
    void finish() {
        Stream.concat(
                        Stream.ofNullable(layout.getParameterSweep()).flatMap(study -> study.getVariables().stream()),
                        Stream.ofNullable(layout.getOptimiser()).flatMap(study -> study.getVariables().stream()))
                .forEach(variation -> Parameters.find(design, Objects.toString(variation.getParameter(), ""))
                        .map(parameter -> successors.get(parameter.id()))
                        .ifPresent(variation::setParameter));
        Set<String> used = new HashSet<>();
        Use.in(layout).forEach(use -> used.addAll(variables.scope().used(use.formula())));
        for (String key : variables.definitions().keySet()) {
            Variable origin = variables.withKey(key).orElseThrow();
            if (used.contains(key) && origin.eContainer() instanceof Project && !key.equals(origin.getName())) {
                adopt(key);
            }
        }
    }

    private void adopt(String key) {
        Variable copy = EcoreUtil.copy(variables.withKey(key).orElseThrow());
        copy.setName(key);
        copy.setValue(variables.definitions().get(key));
        layout.getVariables().add(copy);
    }

    private ModelProblem place(String field) {
        return ModelChecks.locate(subject, Problem.error(field, ""));
    }
}

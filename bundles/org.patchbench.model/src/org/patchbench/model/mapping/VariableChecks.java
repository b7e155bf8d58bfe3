package org.patchbench.model.mapping;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.patchbench.core.design.Problem;
import org.patchbench.core.quantity.Scope;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.MeasuredBoard;
import org.patchbench.model.project.PatternRecord;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.RequirementSet;
import org.patchbench.model.project.Study;
import org.patchbench.model.project.Variable;
import org.patchbench.model.variables.Use;
import org.patchbench.model.variables.Variables;

/** Finds variables without a proper name, and formulas without a value. */
record VariableChecks(Consumer<ModelProblem> found) {
    /** Those of a project or a subject itself. */
    void variables(EObject holder) {
        List<Variable> own = Variables.heldBy(holder);
        if (own.isEmpty()) {
            return;
        }
        Scope scope = new Variables(holder).scope();
        Set<String> names = new HashSet<>();
        for (Variable variable : own) {
            String name = Field.nameOf(variable);
            Scope.faultOfName(name).ifPresent(fault -> error(variable, Literals.VARIABLE__NAME, fault));
            if (names.size() == Scope.MAX_VARIABLES) {
                error(variable, Literals.VARIABLE__NAME, "At most " + Scope.MAX_VARIABLES + " variables are allowed.");
                return;
            } else if (!names.add(name)) {
                error(
                        variable,
                        Literals.VARIABLE__NAME,
                        "More than one variable is named \"" + name + "\": give each its own name.");
            } else if (variable.getValue() == null) {
                error(variable, Literals.VARIABLE__VALUE, "The variable has no value.");
            } else {
                scope.fault(name).ifPresent(fault -> error(variable, Literals.VARIABLE__VALUE, fault));
            }
        }
    }

    /** Of a subject or a substrate. Requirements, studies and measurements report their own, and stop no solver. */
    void fields(EObject item) {
        List<Use> uses = Use.in(
                item,
                part -> !(part instanceof Variable
                        || part instanceof RequirementSet
                        || part instanceof Study
                        || part instanceof MeasuredBoard
                        || part instanceof PatternRecord));
        if (!uses.isEmpty()) {
            Variables variables = new Variables(item);
            uses.forEach(use -> use.fault(variables).ifPresent(fault -> error(use.object(), use.feature(), fault)));
        }
    }

    private void error(EObject object, EStructuralFeature feature, String message) {
        found.accept(new ModelProblem(Problem.Severity.ERROR, object, feature, message));
    }
}

package org.patchbench.model.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.patchbench.core.quantity.Expression;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.Variable;

/** One undo step, and what is selected after it. */
public record Edit(String label, Command command, List<EObject> selection) {
    /** Each command is made when those before it have run. */
    public static Edit of(String label, List<Supplier<Command>> steps, List<? extends EObject> selection) {
        Command all = new CompoundCommand(label) {
            @Override
            protected boolean prepare() {
                return !steps.isEmpty();
            }

            @Override
            public void execute() {
                steps.forEach(step -> appendAndExecute(step.get()));
            }
        };
        return new Edit(label, all, List.copyOf(selection));
    }

    /** Gives cells new values. */
    public static Edit setting(
            String label, EditingDomain domain, Map<NumberCell, Expression> values, List<EObject> selection) {
        return of(label, sets(domain, values), selection);
    }

    static List<Supplier<Command>> sets(EditingDomain domain, Map<NumberCell, Expression> values) {
        List<Supplier<Command>> steps = new ArrayList<>();
        values.forEach((cell, value) -> steps.add(() -> new SetCommand(domain, cell.object(), cell.feature(), value)));
        return steps;
    }

    /** With variables that are added to a subject first. */
    public Edit after(EditingDomain domain, Subject subject, List<Variable> variables) {
        return variables.isEmpty()
                ? this
                : of(
                        label,
                        List.of(
                                () -> new AddCommand(domain, subject, Literals.SUBJECT__VARIABLES, variables),
                                () -> command),
                        selection);
    }
}

package org.patchbench.editor.forms;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.edit.VariableEdits;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.Variable;
import org.patchbench.model.variables.Variables;

/** A table of the variables in sight from a subject or a substrate, and the fields of the one that is selected. */
final class VariablesSection implements Row {
    private static final int MOST_LINES = 10;
    private static final Field VALUE = new Field(Literals.VARIABLE__VALUE);

    private final FormContext context;
    private final Composite grid;
    private final EObject owner;
    private final ItemTable table;
    private final Hyperlink remove;
    private final PartRow detail;
    private final Note note;
    private List<ModelProblem> problems = List.of();

    VariablesSection(FormContext context, Composite grid, EObject owner) {
        this.context = context;
        this.grid = grid;
        this.owner = owner;
        table = new ItemTable(context, grid, "variables", MOST_LINES, this::showSelection);
        table.setColumns(List.of(
                new ItemTable.Column(
                        "Name",
                        9,
                        variable -> Field.nameOf(variable)
                                + (variable.eContainer() instanceof Project ? " (project)" : "")),
                new ItemTable.Column("Expression", 10, VALUE::text),
                new ItemTable.Column("Value", 9, variable -> Typed.value(variable, VALUE))));
        Composite links = context.toolkit().createComposite(grid);
        links.setLayoutData(Widgets.wrapping(FormRows.COLUMNS));
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(16, 0).applyTo(links);
        List<EObject> holders = Variables.holders(owner);
        link(links, "Add variable", "add", () -> add(holders.getFirst()))
                .setToolTipText("A named value that any field here can use, as in L / 2 - 2 mm.");
        if (holders.size() > 1) {
            link(links, "Add to project", "share", () -> add(holders.getLast()))
                    .setToolTipText("A variable that all antennas and substrates share.");
        }
        remove = link(links, "Remove", "remove", this::remove);
        detail = new PartRow(context, grid, table::selected);
        note = new Note(context, grid, "variables");
    }

    static List<Variable> inSight(EObject owner) {
        return Variables.holders(owner).stream()
                .flatMap(holder -> Variables.heldBy(holder).stream())
                .toList();
    }

    private Hyperlink link(Composite links, String text, String id, Runnable action) {
        return Widgets.named(Widgets.link(context.toolkit(), links, text, action), "variables:" + id);
    }

    private void add(EObject holder) {
        context.document().commitDrafts();
        context.document().execute("Add Variable", VariableEdits.add(context.domain(), holder));
        table.selected()
                .flatMap(added -> Widgets.find(grid, Elements.path(added, Literals.VARIABLE__NAME)))
                .ifPresent(Control::setFocus);
    }

    private void remove() {
        context.document().commitDrafts();
        if (table.selected().orElse(null) instanceof Variable variable) {
            Command command;
            try {
                command = VariableEdits.remove(context.domain(), variable);
            } catch (IllegalArgumentException inUse) {
                note.show(String.valueOf(inUse.getMessage()), true);
                return;
            }
            context.document().execute("Remove Variable", command);
        }
    }

    private void showSelection() {
        refresh(problems);
    }

    @Override
    public void expose(EObject element) {
        if (table.items().contains(element)) {
            table.select(element);
        }
    }

    @Override
    public void refresh(List<ModelProblem> current) {
        problems = current;
        table.show(List.copyOf(inSight(owner)), remove);
        detail.refresh(problems);
        note.show(
                problems,
                problem -> problem.object() instanceof Variable it
                        && table.items().contains(it)
                        && !table.selected().equals(Optional.of(it)));
    }
}

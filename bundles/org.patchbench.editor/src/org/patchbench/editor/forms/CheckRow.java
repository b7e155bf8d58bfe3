package org.patchbench.editor.forms;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.document.Elements;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.project.ProjectPackage;

/** A yes or no: a flag, or whether an optional part such as the board is there. */
final class CheckRow implements Row {
    private final EObject object;
    private final Field field;
    private final Button box;
    private final Note note;

    CheckRow(FormContext context, Composite grid, EObject object, Field field) {
        this.object = object;
        this.field = field;
        String id = Elements.path(object, field.feature());
        box = context.toolkit().createButton(grid, caption(field), SWT.CHECK);
        GridDataFactory.swtDefaults().span(FormRows.COLUMNS, 1).applyTo(box);
        FormRows.describe(context, box, field, id);
        box.addListener(SWT.Selection, event -> toggle(context, box.getSelection()));
        note = new Note(context, grid, id);
    }

    private static String caption(Field field) {
        return switch (field.feature().getName()) {
            case "board" ->
                ProjectPackage.Literals.ARRAY__BOARD.equals(field.feature()) ? field.label() : "Finite board";
            case "drive" -> "Sources, loads or matching";
            case "sweep" -> "Fixed frequency range";
            default -> field.label();
        };
    }

    private void toggle(FormContext context, boolean on) {
        Document document = context.document();
        document.commitDrafts();
        if (!(field.feature() instanceof EReference part)) {
            document.set(object, field, on);
        } else if (on) {
            document.execute("Add " + field.label(), Edits.add(context.domain(), object, part));
        } else {
            document.execute(
                    "Remove " + field.label(),
                    SetCommand.create(context.domain(), object, part, SetCommand.UNSET_VALUE));
        }
    }

    @Override
    public void refresh(List<ModelProblem> problems) {
        Object value = object.eGet(field.feature());
        box.setSelection(value != null && !Boolean.FALSE.equals(value));
        note.show(problems, Note.at(object, field.feature()));
    }
}

package org.patchbench.editor.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.patchbench.editor.document.Branches;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.support.Icons;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.draw.Edit;
import org.patchbench.model.draw.Removal;
import org.patchbench.model.edit.PartEdits;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.Subject;

/** Duplicates and moves the selected part of a layout, and deletes all that are selected. Each is one undo step. */
public final class PartActions {
    private final Document document;
    private final Action duplicate = action("D&uplicate", "duplicate", this::duplicate);
    private final Action up = action("Move U&p", "up", part -> move(part, -1));
    private final Action down = action("Move Do&wn", "down", part -> move(part, 1));
    private final Action delete = action("&Delete", "delete", this::delete);

    public PartActions(Document document) {
        this.document = document;
    }

    public List<Action> all() {
        return List.of(duplicate, up, down, delete);
    }

    /** A key code with the bits of its modifiers. */
    public int keyOf(Action action) {
        return action.equals(delete)
                ? SWT.DEL
                : SWT.MOD1 | (action.equals(up) ? SWT.ARROW_UP : action.equals(down) ? SWT.ARROW_DOWN : 'd');
    }

    void keyPressed(Event key) {
        for (Action action : all()) {
            if (keyOf(action) == Widgets.key(key)) {
                key.doit = false;
                if (action.isEnabled()) {
                    action.run();
                }
            }
        }
    }

    public void refresh() {
        Optional<EObject> part = selected();
        duplicate.setEnabled(
                part.filter(it -> it.eContainmentFeature().isMany()).isPresent());
        up.setEnabled(part.filter(it -> moving(it, -1).canExecute()).isPresent());
        down.setEnabled(part.filter(it -> moving(it, 1).canExecute()).isPresent());
        delete.setEnabled(part.isPresent());
    }

    private Optional<EObject> selected() {
        return document.part().filter(part -> !(part instanceof Subject));
    }

    private Action action(String text, String icon, Consumer<EObject> work) {
        Action action = Widgets.action(() -> run(work));
        action.setText(text);
        action.setToolTipText(text.replace("&", ""));
        action.setImageDescriptor(Icons.descriptor(icon));
        return action;
    }

    private void run(Consumer<EObject> work) {
        document.commitDrafts();
        selected().ifPresent(work);
    }

    private void duplicate(EObject part) {
        document.executeAddition(
                "Duplicate " + Field.label(part.eClass()), PartEdits.duplicate(document.domain(), part));
    }

    private void move(EObject part, int lines) {
        document.execute("Move " + Field.label(part.eClass()), moving(part, lines));
    }

    /** @param lines down the tree */
    private Command moving(EObject part, int lines) {
        return PartEdits.move(
                document.domain(), part, PartContent.isReversed(part.eContainmentFeature()) ? -lines : lines);
    }

    private void delete(EObject part) {
        List<EObject> nodes = document.picked().stream()
                .map(Branches::nodeOf)
                .filter(it -> !(it instanceof Subject))
                .distinct()
                .toList();
        if (nodes.size() > 1) {
            Edit removal = Removal.of(document.domain(), nodes);
            document.execute(removal.label(), removal.command());
            return;
        }
        EObject owner = part.eContainer();
        List<EObject> siblings = Elements.children(owner, part.eContainmentFeature());
        int index = siblings.indexOf(part);
        EObject next = siblings.size() == 1 ? owner : siblings.get(index == 0 ? 1 : index - 1);
        document.execute("Delete " + Field.label(part.eClass()), PartEdits.remove(document.domain(), part));
        document.select(next);
    }
}

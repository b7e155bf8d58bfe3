package org.patchbench.editor.document;

import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.patchbench.editor.support.Widgets;

/** The workbench's Undo and Redo, for whichever document a part shows. */
public final class HistoryActions {
    private final Runnable update = this::update;
    private Optional<Document> document = Optional.empty();
    private final Action undo = Widgets.action(() -> document.ifPresent(Document::undo));
    private final Action redo = Widgets.action(() -> document.ifPresent(Document::redo));

    public HistoryActions(IActionBars bars) {
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
        update();
    }

    /** Follow none before letting go of these actions. */
    public void follow(Optional<Document> next) {
        if (!next.equals(document)) {
            document.ifPresent(old -> old.historyChanges().remove(update));
            document = next;
            next.ifPresent(current -> current.historyChanges().add(update));
            update();
        }
    }

    private void update() {
        label(undo, "&Undo", document.flatMap(Document::undoLabel));
        label(redo, "&Redo", document.flatMap(Document::redoLabel));
    }

    private static void label(Action action, String verb, Optional<String> step) {
        action.setEnabled(step.isPresent());
        action.setText(verb + step.map(label -> " " + Widgets.literal(label)).orElse(""));
    }
}

package org.patchbench.editor;

import java.util.Optional;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.patchbench.editor.document.HistoryActions;
import org.patchbench.editor.session.Session;

/** Connects the workbench's Undo and Redo to the active project editor. */
public final class Contributor extends EditorActionBarContributor {
    private Optional<HistoryActions> history = Optional.empty();

    @Override
    public void init(IActionBars bars) {
        super.init(bars);
        history = Optional.of(new HistoryActions(bars));
    }

    @Override
    public void setActiveEditor(IEditorPart editor) {
        history.ifPresent(actions -> actions.follow(Session.of(editor).map(Session::document)));
    }

    @Override
    public void dispose() {
        history.ifPresent(actions -> actions.follow(Optional.empty()));
    }
}

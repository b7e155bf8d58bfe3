package org.patchbench.editor.canvas;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.quantity.Expression;
import org.patchbench.editor.document.Gesture.Setting;
import org.patchbench.editor.session.Session;
import org.patchbench.model.draw.Edit;
import org.patchbench.model.draw.NumberCell;
import org.patchbench.model.draw.tools.Desk;
import org.patchbench.model.project.DrawnLayout;

/** Lets the tools work on a session's document. Drags go the way of the sliders, so that the curves follow them. */
final class DocumentDesk implements Desk {
    private final Session session;
    private final DrawnLayout layout;
    private boolean dragging;
    private @Nullable Command beforeDrag;

    DocumentDesk(Session session, DrawnLayout layout) {
        this.session = session;
        this.layout = layout;
    }

    @Override
    public EditingDomain domain() {
        return session.document().domain();
    }

    @Override
    public List<EObject> selection() {
        return session.document().picked();
    }

    @Override
    public void select(List<EObject> parts) {
        session.document().select(parts.isEmpty() ? List.of(layout) : parts);
    }

    @Override
    public void execute(Edit edit) {
        session.document().commitDrafts();
        release();
        session.document()
                .execute(edit.label(), edit.command(), edit.selection().isEmpty() ? List.of(layout) : edit.selection());
    }

    @Override
    public void drag(String label, Map<NumberCell, Expression> values) {
        if (!dragging) {
            dragging = true;
            beforeDrag = domain().getCommandStack().getUndoCommand();
        }
        session.tuner().drag(label, settings(values));
    }

    @Override
    public void step(String label, Object subject, Map<NumberCell, Expression> values) {
        session.tuner().step(label, subject, settings(values));
    }

    @Override
    public void release() {
        dragging = false;
        session.tuner().finish();
    }

    @Override
    public void abandon() {
        release();
        if (!Objects.equals(beforeDrag, domain().getCommandStack().getUndoCommand())) {
            session.document().undo();
        }
    }

    private static Map<Setting, Expression> settings(Map<NumberCell, Expression> values) {
        Map<Setting, Expression> settings = new LinkedHashMap<>();
        values.forEach((cell, value) -> settings.put(new Setting(cell.object(), cell.feature()), value));
        return settings;
    }
}

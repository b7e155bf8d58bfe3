package org.patchbench.editor.views;

import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.patchbench.editor.actions.Commands;
import org.patchbench.editor.document.HistoryActions;
import org.patchbench.editor.measure.FileDrop;
import org.patchbench.editor.session.ActiveSession;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.support.Help;
import org.patchbench.editor.support.ManualPlaces;
import org.patchbench.editor.support.Widgets;

/** A view that follows the active editor, and from which its edits can be undone. */
abstract class SessionView extends ViewPart {
    abstract void create(Composite parent, ActiveSession active);

    @Override
    public final void createPartControl(Composite parent) {
        ActiveSession active = ActiveSession.of(getSite().getWorkbenchWindow());
        HistoryActions history = new HistoryActions(getViewSite().getActionBars());
        Runnable follow = () -> history.follow(active.session().map(Session::document));
        active.changes().add(parent, follow);
        parent.addDisposeListener(event -> history.follow(Optional.empty()));
        follow.run();
        Commands.enableKeys(getSite());
        FileDrop.enable(parent, getSite().getWorkbenchWindow());
        Help.attach(parent, ManualPlaces.ofView(getSite().getId()));
        create(parent, active);
    }

    /** Gives the workbench's Copy a meaning in this view. */
    Action onCopy(Runnable copy) {
        Action action = Widgets.action(copy);
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(), action);
        return action;
    }
}

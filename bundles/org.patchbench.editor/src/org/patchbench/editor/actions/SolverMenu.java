package org.patchbench.editor.actions;

import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.patchbench.editor.session.ActiveSession;
import org.patchbench.editor.session.LiveAnalysis;
import org.patchbench.editor.session.Session;

/** The choice of the solver that follows the edits in the active editor. */
public final class SolverMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        return ActiveSession.of(PlatformUI.getWorkbench().getActiveWorkbenchWindow()).session().stream()
                .map(Session::analysis)
                .flatMap(analysis ->
                        Stream.of(item(analysis, "&Cavity Model", false), item(analysis, "&Ideal Resonator", true)))
                .toArray(IContributionItem[]::new);
    }

    private static IContributionItem item(LiveAnalysis analysis, String label, boolean ideal) {
        Action action = new Action(label, IAction.AS_RADIO_BUTTON) {
            @Override
            public void run() {
                if (isChecked()) {
                    analysis.setIdeal(ideal);
                }
            }
        };
        action.setChecked(analysis.isIdeal() == ideal);
        return new ActionContributionItem(action);
    }
}

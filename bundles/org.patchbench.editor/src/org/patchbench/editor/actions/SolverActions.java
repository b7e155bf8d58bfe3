package org.patchbench.editor.actions;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.support.Widgets;

/** Starts the long computations, after asking what they need to know. */
record SolverActions(Session session, Shell shell) {
    void verify() {
        if (hasDesign("Verify with Full Wave")) {
            session.runs().verify();
        }
    }

    void converge() {
        if (hasDesign("Convergence Run")) {
            session.runs().converge();
        }
    }

    private boolean hasDesign(String title) {
        boolean present = session.analysis().design().isPresent();
        if (!present) {
            MessageDialog.openInformation(shell, title, Widgets.literal(session.reason()));
        }
        return present;
    }
}

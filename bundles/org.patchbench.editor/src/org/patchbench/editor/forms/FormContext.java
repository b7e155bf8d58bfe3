package org.patchbench.editor.forms;

import java.util.function.Consumer;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.session.Session;

/**
 * What every row of a form needs.
 *
 * @param reflow lays the form out again after a row has changed its height
 * @param focused hears the path of the field that the user has entered
 */
record FormContext(Session session, FormToolkit toolkit, Runnable reflow, Consumer<String> focused) {
    Document document() {
        return session.document();
    }

    EditingDomain domain() {
        return document().domain();
    }
}

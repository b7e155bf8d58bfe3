package org.patchbench.editor.forms;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.ModelProblem;

/** Chosen fields of any elements, for a page that lays out its own form. */
public final class FieldGrid {
    private final FormRows rows;

    /** @param reflow lays the form out again after a message has come or gone */
    public FieldGrid(Session session, FormToolkit toolkit, Composite parent, Runnable reflow) {
        rows = new FormRows(new FormContext(session, toolkit, reflow, field -> {}), parent);
        rows.control().setLayoutData(Widgets.wrapping(1));
    }

    /** It has three columns: the label, and two for the field. */
    public Composite control() {
        return rows.control();
    }

    public void add(EObject object, EStructuralFeature feature) {
        rows.add(object, new Field(feature));
    }

    public void refresh(List<ModelProblem> problems) {
        rows.refresh(problems);
    }
}

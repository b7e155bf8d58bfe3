package org.patchbench.editor.forms;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.model.mapping.ModelProblem;

/** A part of a form that shows a part of the model. */
interface Row {
    /** Shows the model's present values and their problems. Fires no edit. */
    void refresh(List<ModelProblem> problems);

    /** Brings out the controls of an element that this row shows only on demand. */
    default void expose(EObject element) {
        // Most rows hide nothing.
    }
}

package org.patchbench.model.draw.tools;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.patchbench.core.quantity.Expression;
import org.patchbench.model.draw.Edit;
import org.patchbench.model.draw.NumberCell;

/** The document that is drawn in. */
public interface Desk {
    EditingDomain domain();

    /** Parts and vertices of the layout, or the layout itself. */
    List<EObject> selection();

    /** None stands for the layout. */
    void select(List<EObject> parts);

    /** As one undo step. */
    void execute(Edit edit);

    /** Until {@link #release}, all are one undo step. Each call has all the cells of those before it. */
    void drag(String label, Map<NumberCell, Expression> values);

    /** Steps of one subject that follow each other closely are one undo step. */
    void step(String label, Object subject, Map<NumberCell, Expression> values);

    void release();

    /** Ends a drag, and takes back what it has changed. */
    void abandon();
}

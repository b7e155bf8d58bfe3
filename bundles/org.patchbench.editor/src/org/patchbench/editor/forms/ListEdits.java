package org.patchbench.editor.forms;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.editor.document.Elements;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.Vertex;

/** Additions to the lists of a form. */
final class ListEdits {
    private ListEdits() {}

    /** A point goes halfway along the edge that follows the given one; anything else goes to the end. */
    static Command addAfter(EditingDomain domain, EObject owner, EReference feature, Optional<EObject> previous) {
        if (!(previous.orElse(null) instanceof Vertex from)) {
            return Edits.add(domain, owner, feature);
        }
        List<EObject> points = Elements.children(owner, feature);
        int index = points.indexOf(from) + 1;
        Vertex to = (Vertex) points.get(index % points.size());
        if (Stream.of(from.getX(), from.getY(), to.getX(), to.getY()).anyMatch(Objects::isNull)) {
            return Edits.add(domain, owner, feature);
        }
        Vertex middle = ProjectFactory.eINSTANCE.createVertex();
        middle.setX(halfway(from.getX(), to.getX()));
        middle.setY(halfway(from.getY(), to.getY()));
        return AddCommand.create(domain, owner, feature, middle, index);
    }

    private static Quantity halfway(Quantity from, Quantity to) {
        return from.withSi((from.si() + to.si()) / 2);
    }
}

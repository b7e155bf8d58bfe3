package org.patchbench.model.draw;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Kind;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.Variable;

/** One number of one element. */
public record NumberCell(EObject object, EStructuralFeature feature) {
    public static NumberCell of(EObject object, String name) {
        return new NumberCell(object, object.eClass().getEStructuralFeature(name));
    }

    public static boolean exists(EObject object, String name) {
        return object.eClass().getEStructuralFeature(name) != null;
    }

    /** Those of the element itself that have a value. */
    public static List<NumberCell> all(EObject object) {
        return Field.of(object.eClass()).stream()
                .filter(field -> object.eGet(field.feature()) instanceof Expression && !(object instanceof Variable))
                .map(field -> new NumberCell(object, field.feature()))
                .toList();
    }

    public Kind kind() {
        return new Field(feature).kind().orElseThrow();
    }
}

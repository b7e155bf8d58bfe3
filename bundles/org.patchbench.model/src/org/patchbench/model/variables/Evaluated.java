package org.patchbench.model.variables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.MeasuredBoard;
import org.patchbench.model.project.PatternRecord;
import org.patchbench.model.project.Study;
import org.patchbench.model.project.Variable;

/** A copy of a subject or a substrate, and of what it refers to, with values in place of its formulas. */
public final class Evaluated<T extends EObject> {
    private final T copy;
    private final Variables variables;
    private final Map<Use, Quantity> values = new LinkedHashMap<>();
    private final Map<EObject, EObject> copies;

    private Evaluated(T item, Set<EObject> originals, List<Use> uses) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        copier.copyAll(originals);
        copier.copyReferences();
        copies = copier;
        @SuppressWarnings("unchecked") // A copy is of its original's class.
        T copied = (T) Objects.requireNonNull(copier.get(item));
        copy = copied;
        variables = new Variables(item);
        uses.forEach(use -> use.value(variables).ifPresent(value -> values.put(use, value)));
        values.forEach(this::put);
    }

    /** The item itself if it has no formula. One that has an error stays as it is. */
    public static <T extends EObject> T plain(T item) {
        return of(item).map(Evaluated::copy).orElse(item);
    }

    /** Empty for an item without formulas. */
    static <T extends EObject> Optional<Evaluated<T>> of(T item) {
        Set<EObject> originals = Field.withReferenced(item);
        List<Use> uses = new ArrayList<>();
        originals.forEach(original -> uses.addAll(Use.in(original, Evaluated::describes)));
        return uses.isEmpty() ? Optional.empty() : Optional.of(new Evaluated<>(item, originals, uses));
    }

    T copy() {
        return copy;
    }

    Variables variables() {
        return variables;
    }

    /** Of the formulas that have one. */
    Map<Use, Quantity> values() {
        return values;
    }

    /** Into the copy. */
    void put(Use use, Quantity value) {
        Objects.requireNonNull(copies.get(use.object())).eSet(use.feature(), value);
    }

    private static boolean describes(EObject part) {
        return !(part instanceof Variable
                || part instanceof MeasuredBoard
                || part instanceof PatternRecord
                || part instanceof Study);
    }
}

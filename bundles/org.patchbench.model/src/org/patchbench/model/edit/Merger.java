package org.patchbench.model.edit;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.Element;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.Taper;
import org.patchbench.model.variables.Use;
import org.patchbench.model.variables.Values;

/** Appends the fewest commands that give an element the values of another, which is used up. Formulas stay. */
record Merger(EditingDomain domain, CompoundCommand command, boolean exact) {
    /** One that rounds numbers to the digits that matter; an exact one keeps those of a layout's parts as they are. */
    Merger(EditingDomain domain, CompoundCommand command) {
        this(domain, command, false);
    }

    void merge(EObject target, EObject wanted) {
        for (Field field : Field.of(target.eClass())) {
            EStructuralFeature feature = field.feature();
            // No tuning changes which ports transmit and receive.
            if (feature == ProjectPackage.Literals.SUBJECT__RADAR) {
                continue;
            }
            Object present = target.eGet(feature);
            Object value = wanted.eGet(feature);
            if (present instanceof List<?> items && value instanceof List<?> wantedItems) {
                mergeList(target, feature, items, wantedItems);
            } else if (feature instanceof EReference reference && reference.isContainment()) {
                mergeChild(target, reference, (Element) present, (Element) value);
            } else if (exact
                    && isDrawn(target)
                    && present instanceof Quantity old
                    && value instanceof Quantity precise) {
                if (old.si() != precise.si()) {
                    set(target, feature, Quantity.precise(precise.si(), old.unit()));
                }
            } else if (present instanceof Expression && value instanceof Quantity rounded) {
                Expression moved = Values.moved(target, feature, withItsSign(target, feature, rounded));
                if (!moved.equals(present)) {
                    set(target, feature, moved);
                }
            } else if (isDrawn(target) && !Objects.equals(value, present)) {
                set(target, feature, wanted.eIsSet(feature) ? value : SetCommand.UNSET_VALUE);
            } else if (value != null && !(value instanceof String) && !value.equals(present)) {
                set(target, feature, value);
            }
        }
    }

    /** A design holds all of such a part, with its names and the values that it leaves out. */
    private static boolean isDrawn(EObject part) {
        return part.eContainer() != null && (part.eContainer() instanceof DrawnLayout || isDrawn(part.eContainer()));
    }

    /** Side lobes are written with or without their minus. */
    private static Quantity withItsSign(EObject target, EStructuralFeature feature, Quantity value) {
        return target instanceof Taper
                        && Values.si(target, feature) < 0
                        && value.unit().kind() == Kind.LEVEL
                ? value.withSi(-value.si())
                : value;
    }

    /** A part of another class keeps the formulas of the fields that it shares with the old one, where they still hold. */
    private static void inherit(Element present, Element wanted) {
        for (Use use : Use.in(present, part -> false)) {
            EStructuralFeature same =
                    wanted.eClass().getEStructuralFeature(use.feature().getName());
            if (same != null
                    && wanted.eGet(same) instanceof Quantity value
                    && Values.of(present, use.feature()).isPresent()
                    && Values.moved(present, use.feature(), value).equals(use.formula())) {
                wanted.eSet(same, use.formula());
            }
        }
    }

    private void mergeChild(EObject owner, EReference reference, @Nullable Element present, @Nullable Element wanted) {
        if (present != null && wanted != null && present.eClass() == wanted.eClass()) {
            merge(present, wanted);
        } else if (wanted != null) {
            if (present != null) {
                inherit(present, wanted);
                wanted.getCommentsBefore().addAll(present.getCommentsBefore());
                wanted.getCommentsInside().addAll(present.getCommentsInside());
                wanted.getCommentsAfter().addAll(present.getCommentsAfter());
            }
            set(owner, reference, wanted);
        } else if (present != null) {
            set(owner, reference, SetCommand.UNSET_VALUE);
        }
    }

    private void mergeList(EObject owner, EStructuralFeature feature, List<?> present, List<?> wanted) {
        int common = Math.min(present.size(), wanted.size());
        for (int i = 0; i < common; i++) {
            EObject old = (EObject) present.get(i);
            EObject item = (EObject) wanted.get(i);
            if (old.eClass() == item.eClass()) {
                merge(old, item);
            } else {
                command.append(new SetCommand(domain, owner, feature, item, i));
            }
        }
        if (wanted.size() > common) {
            command.append(new AddCommand(domain, owner, feature, List.copyOf(wanted.subList(common, wanted.size()))));
        } else if (present.size() > common) {
            command.append(
                    new RemoveCommand(domain, owner, feature, List.copyOf(present.subList(common, present.size()))));
        }
    }

    private void set(EObject owner, EStructuralFeature feature, Object value) {
        command.append(new SetCommand(domain, owner, feature, value));
    }
}

package org.patchbench.editor.document;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.CopperLayer;
import org.patchbench.model.project.MeasuredBoard;
import org.patchbench.model.project.PatternRecord;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.Substrate;
import org.patchbench.model.project.Variable;

/** What the user calls the elements of a project, and where they are in it. */
public final class Elements {
    private Elements() {}

    public static String name(EObject element) {
        String name = switch (element) {
            case Subject antenna -> antenna.getName();
            case Substrate substrate -> substrate.getName();
            case MeasuredBoard board -> board.getName();
            case PatternRecord pattern -> pattern.getName();
            case CopperLayer copper -> copper.getName();
            default -> Field.label(element.eClass()) + (index(element) < 0 ? "" : " " + (index(element) + 1));
        };
        return name == null || name.isBlank() ? "(no name)" : name;
    }

    /** Such as {@code Wi-Fi › Line › Inset}. */
    public static String place(EObject element) {
        EObject parent = element.eContainer();
        return parent == null || parent instanceof Project ? name(element) : place(parent) + " › " + name(element);
    }

    /** From the antenna or substrate down to a feature, such as {@code shape.length} or {@code pins[0].x}. */
    public static String path(EObject element, EStructuralFeature feature) {
        return prefix(element) + feature.getName();
    }

    /** What the paths of all its features begin with. */
    public static String prefix(EObject element) {
        EObject parent = element.eContainer();
        if (element instanceof Variable && parent instanceof Project) {
            return "project.variables[" + index(element) + "].";
        }
        if (parent == null || parent instanceof Project) {
            return "";
        }
        return path(parent, element.eContainingFeature()) + (index(element) < 0 ? "" : "[" + index(element) + "]")
                + ".";
    }

    /** The element and everything in it, except measurements. */
    public static List<EObject> all(EObject root) {
        return Field.parts(root);
    }

    /** Those that a containment feature holds, be it one or many. */
    public static List<EObject> children(EObject owner, EStructuralFeature feature) {
        return owner.eContents().stream()
                .filter(child -> feature.equals(child.eContainingFeature()))
                .toList();
    }

    /** The names of the antennas and arrays that refer to the element; empty if none does. */
    public static String users(EObject element) {
        return Projects.subjects((Project) element.eContainer()).stream()
                .filter(antenna ->
                        !EcoreUtil.UsageCrossReferencer.find(element, antenna).isEmpty())
                .map(Elements::name)
                .collect(Collectors.joining(", "));
    }

    private static int index(EObject element) {
        EObject parent = element.eContainer();
        return parent != null && parent.eGet(element.eContainingFeature()) instanceof List<?> siblings
                ? siblings.indexOf(element)
                : -1;
    }
}

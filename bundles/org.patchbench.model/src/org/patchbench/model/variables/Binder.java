package org.patchbench.model.variables;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.DesignField;
import org.patchbench.core.design.Formulas;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Formula;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.Subject;

/**
 * Gives a design the formulas of its subject. The mapping knows only numbers, so it is run once more with a mark of its
 * own in place of each formula: where a mark turns up in the design, that formula belongs. A field whose mark is lost
 * but changes the design cannot follow a variable, and neither can the requirements; their variables are held.
 */
public final class Binder {
    /** A whole number that fits an int, and that nobody types. */
    private static final int FIRST_MARK = 1_234_567_001;

    /** So that a mark that the mapping has shifted, as it does a port's number, is not taken for another. */
    private static final double MARK_SPACING = 1009;

    private static final Set<Kind> GIVEN = Set.of(Kind.FREQUENCY, Kind.IMPEDANCE, Kind.CONDUCTIVITY, Kind.COUNT);

    private final Evaluated<Subject> subject;
    private final Function<Subject, Design> mapping;
    private final Design design;
    private final Map<Use, Quantity> marks = new LinkedHashMap<>();

    private Binder(Evaluated<Subject> subject, Function<Subject, Design> mapping) {
        this.subject = subject;
        this.mapping = mapping;
        design = mapping.apply(subject.copy());
        // With the sign of the value, in case the mapping drops that.
        subject.values()
                .forEach((use, value) -> marks.put(
                        use,
                        Quantity.precise(
                                Math.copySign(FIRST_MARK + MARK_SPACING * marks.size(), value.si()), value.unit())));
    }

    /** @param mapping for a subject whose fields are plain */
    public static Design design(Subject subject, Function<Subject, Design> mapping) {
        return Evaluated.of(subject)
                .map(evaluated -> new Binder(evaluated, mapping).bound(subject))
                .orElseGet(() -> mapping.apply(subject));
    }

    private Design bound(Subject original) {
        Map<Double, Use> byMark = new HashMap<>();
        marks.forEach((use, mark) -> byMark.put(mark.si(), use));
        Set<Use> lost = new LinkedHashSet<>(marks.keySet());
        Map<String, DesignField> fields = DesignField.all(design);
        Map<String, Formulas.Binding> bindings = new LinkedHashMap<>();
        for (DesignField field : DesignField.all(marked(marks.keySet())).values()) {
            Use use = byMark.get(field.value());
            if (use != null && fields.containsKey(field.id()) && !isRequirement(use, original)) {
                Kind kind = new Field(use.feature()).kind().orElseThrow();
                bindings.put(
                        field.id(), new Formulas.Binding(keyed(use), kind, field.material() || GIVEN.contains(kind)));
                lost.remove(use);
            }
        }
        Map<String, String> held = held(lost, original);
        Set<String> used = new HashSet<>(held.keySet());
        bindings.values().forEach(it -> used.addAll(subject.variables().scope().used(it.formula())));
        Map<String, Expression> variables =
                new LinkedHashMap<>(subject.variables().definitions());
        variables.keySet().retainAll(used);
        return design.with(new Formulas(variables, bindings, held, List.of()));
    }

    /** A field that the design ignores, such as the board of an array's element, holds nothing. */
    private Map<String, String> held(Set<Use> lost, Subject original) {
        Map<EStructuralFeature, List<Use>> byField =
                lost.stream().collect(Collectors.groupingBy(Use::feature, LinkedHashMap::new, Collectors.toList()));
        Map<String, String> held = new HashMap<>();
        for (List<Use> uses : byField.values()) {
            boolean matters = !marked(uses).equals(design);
            for (Use use : uses) {
                boolean requirement = isRequirement(use, original);
                String place = "\"" + Field.label(use.feature()) + "\" in <" + Field.tagOf(use.object()) + ">";
                for (String name : subject.variables().scope().used(keyed(use))) {
                    if (matters || requirement) {
                        held.putIfAbsent(
                                name,
                                name + " cannot be varied: " + place + " depends on it, and "
                                        + (requirement ? "requirements stay as they are." : "cannot follow."));
                    }
                }
            }
        }
        return held;
    }

    private Design marked(Collection<Use> uses) {
        uses.forEach(use -> subject.put(use, Objects.requireNonNull(marks.get(use))));
        Design marked = mapping.apply(subject.copy());
        uses.forEach(
                use -> subject.put(use, Objects.requireNonNull(subject.values().get(use))));
        return marked;
    }

    private Formula keyed(Use use) {
        return (Formula) subject.variables().keyed(use.object(), use.formula());
    }

    private static boolean isRequirement(Use use, Subject original) {
        return original.getRequirements() != null && EcoreUtil.isAncestor(original.getRequirements(), use.object());
    }
}

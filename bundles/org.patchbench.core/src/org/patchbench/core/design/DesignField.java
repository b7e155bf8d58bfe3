package org.patchbench.core.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.patchbench.core.quantity.Declared;

/**
 * One number of a design, and where it lies.
 *
 * @param declared present if studies may vary it
 * @param material whether it describes a laminate, a cover or a foil
 * @param steps from the design down to it: the names of components, and places in lists
 */
public record DesignField(
        String id, String label, Optional<Declared> declared, boolean material, double value, List<Object> steps) {
    /** Every number of a design by its id, in the order of its records. */
    public static Map<String, DesignField> all(Design design) {
        Map<String, DesignField> all = new LinkedHashMap<>();
        new FieldWalk(true, field -> all.put(field.id, field)).over(design);
        return all;
    }

    /** With other numbers, in the order of {@link #all}. Nothing that follows from them is worked out again. */
    public static Design refilled(Design design, double... values) {
        Design changed = design;
        int index = 0;
        for (DesignField field : all(design).values()) {
            changed = field.value == values[index] ? changed : field.set(changed, values[index]);
            index++;
        }
        return changed;
    }

    /** Changes this number alone, in a design that differs only in numbers from the one that it was found in. */
    Design set(Design design, double to) {
        return (Design) set(design, 0, to);
    }

    private Object set(Object part, int depth, double to) {
        return switch (part) {
            case Double old -> Double.valueOf(to);
            case Integer old -> Integer.valueOf((int) to);
            case OptionalDouble old -> OptionalDouble.of(to);
            case OptionalInt old -> OptionalInt.of((int) to);
            case Optional<?> optional -> optional.map(present -> set(present, depth, to));
            case List<?> list -> {
                List<Object> copy = new ArrayList<>(list);
                int index = (Integer) steps.get(depth);
                copy.set(index, set(copy.get(index), depth + 1, to));
                yield List.copyOf(copy);
            }
            default -> {
                String name = (String) steps.get(depth);
                yield Records.with(part, name, set(Records.get(part, name), depth + 1, to));
            }
        };
    }
}

package org.patchbench.core.design;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.quantity.Declared;
import org.patchbench.core.quantity.Nested;

/**
 * Finds the numbers in a design's records.
 *
 * @param whole whether it also finds those that are not {@link Declared}, or not reached through {@link Nested} parts
 */
record FieldWalk(boolean whole, Consumer<DesignField> found) {
    private record Place(String id, String label, boolean offered, boolean material, List<Object> steps) {
        Place down(Object step, String inId, String word, boolean marked) {
            List<Object> path = new ArrayList<>(steps);
            path.add(step);
            return new Place(
                    id.isEmpty() || inId.isEmpty() || inId.startsWith("[") ? id + inId : id + "." + inId,
                    label.isEmpty() || word.isEmpty()
                            ? label + word
                            : label + " " + Character.toLowerCase(word.charAt(0)) + word.substring(1),
                    offered && marked,
                    material,
                    path);
        }
    }

    void over(Design design) {
        visit(design, new Place("", "", true, false, List.of()), Optional.empty());
    }

    private void visit(Object part, Place place, Optional<Declared> declared) {
        switch (part) {
            case Double number -> add(number, place, declared);
            case Integer number -> add(number, place, declared);
            case OptionalDouble optional -> optional.ifPresent(number -> add(number, place, declared));
            case OptionalInt optional -> optional.ifPresent(number -> add(number, place, declared));
            case Optional<?> optional -> optional.ifPresent(present -> visit(present, place, declared));
            case List<?> list -> {
                for (int i = 0; i < list.size(); i++) {
                    visit(list.get(i), place.down(i, "[" + i + "]", Integer.toString(i + 1), true), declared);
                }
            }
            case Record record when !(record instanceof Formulas) -> components(record, place);
            default -> {
                // Names, choices and formulas are no numbers.
            }
        }
    }

    private void components(Record record, Place outer) {
        Place owner = record instanceof Substrate || record instanceof Dielectric || record instanceof Metal
                ? new Place(outer.id, outer.label, outer.offered, true, outer.steps)
                : outer;
        for (RecordComponent component : Records.of(record).components()) {
            String name = component.getName();
            Declared number = component.getAnnotation(Declared.class);
            Nested nested = component.getAnnotation(Nested.class);
            boolean marked = number != null || nested != null;
            if (marked || whole) {
                String step = nested == null || "*".equals(nested.id()) ? name : nested.id();
                String word = number != null ? number.value() : nested != null ? nested.value() : name;
                visit(Records.get(record, name), owner.down(name, step, word, marked), Optional.ofNullable(number));
            }
        }
    }

    private void add(double value, Place place, Optional<Declared> declared) {
        found.accept(new DesignField(
                place.id, place.label, declared.filter(it -> place.offered), place.material, value, place.steps));
    }
}

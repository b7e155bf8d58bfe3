package org.patchbench.core.design;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.quantity.Declared;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Range;

/**
 * What is made, as a form and the numbers that fill it. Designs of one form lie in one space, however a variable, a study
 * or a tolerance has moved them.
 */
public final class DesignVector {
    /** A place or a slight feature changes a design by its share of this much of the whole size, not of itself. */
    private static final double OF_SIZE = 0.1;

    /** From the middle of a patch to its radiating edge, as a share of its diagonal. */
    private static final double HALF_PATCH = 0.3;

    /** The usual size of a number or a roughness near zero: in its own unit, or in the design's size. */
    private static final double SLIGHT = 0.002;

    /** A loss tangent moves a resonance's pole by half its own change, however small it is. */
    private static final double USUAL_LOSS = 1;

    private final List<Object> form = new ArrayList<>();
    private final List<Double> values = new ArrayList<>();
    private final List<Sort> sorts = new ArrayList<>();

    private enum Sort {
        PLACE,
        SIZE,
        ANGLE,
        LOSS,
        OTHER
    }

    public DesignVector(Design design) {
        form.add(design.reference());
        visit(design, Sort.OTHER, false);
    }

    /** Equal for designs that differ in their numbers alone. */
    public List<Object> form() {
        return List.copyOf(form);
    }

    /**
     * Each number of another design less that of this one, as a share of its usual size; empty if the forms differ.
     *
     * @param size of the antenna, in metres
     */
    public Optional<double[]> changesTo(DesignVector other, double size) {
        if (!form.equals(other.form)) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, values.size())
                .mapToDouble(i -> (other.values.get(i) - values.get(i)) / usual(i, size))
                .toArray());
    }

    /**
     * How much each of those shares is expected to matter, from 0 to 1. A place near the origin matters no more than any
     * other, and numbers that are alike, as in mirror images, mostly move together and count as one.
     */
    public double[] weights(double size) {
        List<List<Object>> keys = IntStream.range(0, values.size())
                .mapToObj(i -> List.<Object>of(sorts.get(i), Math.abs(values.get(i))))
                .toList();
        Map<List<Object>, Long> alike = keys.stream().collect(Collectors.groupingBy(key -> key, Collectors.counting()));
        return IntStream.range(0, values.size())
                .mapToDouble(i -> (sorts.get(i) == Sort.PLACE ? Math.min(1, usual(i, size) / (HALF_PATCH * size)) : 1)
                        / Math.sqrt(values.get(i) == 0 ? 1 : alike.getOrDefault(keys.get(i), 1L)))
                .toArray();
    }

    private double usual(int index, double size) {
        double least = switch (sorts.get(index)) {
            case PLACE -> OF_SIZE * size;
            case SIZE -> SLIGHT * size;
            case ANGLE -> 1;
            case LOSS -> USUAL_LOSS;
            case OTHER -> SLIGHT;
        };
        return Math.max(least, Math.abs(values.get(index)));
    }

    private void visit(Object part, Sort sort, boolean material) {
        switch (part) {
            case Double number
            when Double.isFinite(number) -> {
                values.add(number);
                sorts.add(sort);
            }
            case OptionalDouble optional -> visit(optional.stream().boxed().toList(), sort, material);
            case Optional<?> optional -> visit(optional.stream().toList(), sort, material);
            case List<?> list -> {
                form.add(list.size());
                list.forEach(item -> visit(item, sort, material));
            }
            case Record record -> {
                form.add(record.getClass());
                boolean inMaterial = material
                        || record instanceof Substrate
                        || record instanceof Dielectric
                        || record instanceof Metal;
                for (RecordComponent component : record instanceof Setup
                        ? List.<RecordComponent>of()
                        : Records.of(record).components()) {
                    visit(Records.get(record, component.getName()), sort(component, inMaterial), inMaterial);
                }
            }
            default -> form.add(part);
        }
    }

    private static Sort sort(RecordComponent component, boolean material) {
        if ("lossTangent".equals(component.getName())) {
            return Sort.LOSS;
        }
        Declared declared = component.getAnnotation(Declared.class);
        if (declared == null || declared.kind() != Kind.LENGTH) {
            return declared != null && declared.kind() == Kind.ANGLE ? Sort.ANGLE : Sort.OTHER;
        }
        return material || declared.range() == Range.SIZE ? Sort.SIZE : Sort.PLACE;
    }
}

package org.patchbench.core.design;

import java.util.List;
import java.util.Optional;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;

/** A variable or a number of a design that a study can vary. */
public final class Parameter {
    private final String id;
    private final String label;
    private final Kind kind;
    private final double value;
    /** Empty for a variable. */
    private final Optional<DesignField> field;

    Parameter(DesignField field) {
        id = field.id();
        label = field.label();
        kind = field.declared().orElseThrow().kind();
        value = field.value();
        this.field = Optional.of(field);
    }

    Parameter(String name, Quantity quantity) {
        id = name;
        label = name;
        kind = quantity.unit().kind();
        value = quantity.si();
        field = Optional.empty();
    }

    /** A variable's name, or a path in the file such as {@code shape.length}. */
    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    public Kind kind() {
        return kind;
    }

    /** In SI, in the design that it was taken from. */
    public double value() {
        return value;
    }

    public boolean isVariable() {
        return field.isEmpty();
    }

    /**
     * For that design, or one that differs from it only in numbers. A number that has a formula moves the variable that
     * drives it: see {@link Retuning}.
     */
    public Design set(Design design, double to) {
        return Parameters.set(design, List.of(this), List.of(to));
    }

    Optional<DesignField> field() {
        return field;
    }
}

package org.patchbench.antennas.declared;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.patchbench.core.design.Findings;
import org.patchbench.core.design.Records;
import org.patchbench.core.quantity.Declared;
import org.patchbench.core.quantity.Kind;

/** One {@link Declared} number of a record, with its value in SI. */
public record Declaration(String name, Declared declared, double value) {
    /** Those of the record itself, and not of the records in it. */
    public static List<Declaration> of(Object record) {
        List<Declaration> all = new ArrayList<>();
        for (RecordComponent component : Records.of(record).components()) {
            Declared declared = component.getAnnotation(Declared.class);
            if (declared != null) {
                all.add(new Declaration(
                        component.getName(), declared, (Double) Records.get(record, component.getName())));
            }
        }
        return all;
    }

    public static Optional<Declaration> find(Object record, String name) {
        return of(record).stream().filter(it -> it.name.equals(name)).findFirst();
    }

    /** Checks each number of the record at a path against its range. */
    public static void check(Findings findings, String path, Object record) {
        of(record).forEach(it -> it.check(findings, path + "." + it.name));
    }

    /** With every length multiplied. */
    public static <T> T scaled(T record, double factor) {
        T scaled = record;
        for (Declaration it : of(record)) {
            if (it.declared.kind() == Kind.LENGTH) {
                scaled = Records.with(scaled, it.name, factor * it.value);
            }
        }
        return scaled;
    }

    /** On its dimension line. */
    public String symbol() {
        return declared.symbol().isEmpty() ? name : declared.symbol();
    }

    private void check(Findings findings, String field) {
        String noun = declared.noun().isEmpty() ? declared.value().toLowerCase(Locale.ROOT) : declared.noun();
        switch (declared.range()) {
            case ANY -> {
                // Its owner checks it.
            }
            case SIZE -> findings.size(field, noun, value);
            case SIZE_OR_ZERO -> findings.sizeOrZero(field, noun, value);
            case SIGNED_SIZE -> findings.sizeOrZero(field, noun + "'s size", Math.abs(value));
            case COORDINATE -> findings.coordinate(field, noun, value);
        }
    }
}

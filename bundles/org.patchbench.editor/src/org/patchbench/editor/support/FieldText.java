package org.patchbench.editor.support;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.patchbench.core.design.Limits;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;

/** Reads what is typed into a wizard or a dialog. A fault is an IllegalArgumentException with a message for the user. */
public final class FieldText {
    private FieldText() {}

    /** Puts the field's label before the message of a fault. */
    public static <T> T labelled(String label, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (IllegalArgumentException invalid) {
            throw new IllegalArgumentException(label + ": " + invalid.getMessage(), invalid);
        }
    }

    /** In SI, as are its bounds. */
    public static double within(Quantity value, double low, double high) {
        if (value.si() < low || value.si() > high) {
            Kind kind = value.unit().kind();
            throw new IllegalArgumentException(
                    "It must be from " + Quantity.display(low, kind) + " to " + Quantity.display(high, kind) + ".");
        }
        return value.si();
    }

    /** In hertz. */
    public static double frequency(String text) {
        return within(Quantity.parse(text, Kind.FREQUENCY), Limits.MIN_FREQUENCY, Limits.MAX_FREQUENCY);
    }

    /** Those of a list with semicolons or commas. A comma before a digit is a decimal one. */
    public static Stream<String> items(String text) {
        return Stream.of(text.split(";|,(?!\\d)")).map(String::strip).filter(item -> !item.isEmpty());
    }
}

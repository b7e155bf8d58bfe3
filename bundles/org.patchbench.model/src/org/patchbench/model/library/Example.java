package org.patchbench.model.library;

import java.io.InputStream;
import java.util.List;
import java.util.Objects;

/** A project that comes with the product, in the bundle's {@code examples} folder. */
public record Example(String fileName, String title, String description) {
    private static final List<Example> ALL = List.of(new Example(
            "wifi-2g45-inset.patchbench",
            "2.45 GHz patch on FR-4",
            "An inset-fed rectangle on a common 1.6 mm board: the place to start."));

    public static List<Example> all() {
        return ALL;
    }

    /** The one that a first start shows. */
    public static Example standard() {
        return ALL.getFirst();
    }

    public InputStream open() {
        return Objects.requireNonNull(Example.class.getResourceAsStream("/examples/" + fileName), fileName);
    }
}

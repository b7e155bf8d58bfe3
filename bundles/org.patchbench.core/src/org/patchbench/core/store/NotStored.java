package org.patchbench.core.store;

import java.util.Optional;
import java.util.function.Supplier;

/** Ends work that was to solve nothing, since a {@link ResultStore#recalling} store lacks something that it needs. */
public final class NotStored extends RuntimeException {
    private static final long serialVersionUID = 1;

    NotStored() {
        super("The result is not stored.");
    }

    /** Empty if the work ends in this way. */
    public static <T> Optional<T> caught(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (NotStored missing) {
            return Optional.empty();
        }
    }
}

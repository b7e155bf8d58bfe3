package org.patchbench.compute;

/** How a computation ended. */
public sealed interface Outcome<T> {
    record Done<T>(T value) implements Outcome<T> {}

    /** @param message for the user */
    record Failed<T>(String message) implements Outcome<T> {}

    record Cancelled<T>() implements Outcome<T> {}
}

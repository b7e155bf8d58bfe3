package org.patchbench.core.store;

/** An input of a stored result that is no record, and so has to say what it consists of. */
@FunctionalInterface
public interface Keyed {
    /** All of it that can change a result, as values that a {@link Key} takes. */
    Object identity();
}

package org.patchbench.fullwave.moments;

/** Which sources a test triangle takes. Every test takes its near ones; of a far pair, only the later one does. */
enum PairOrder {
    /** Tests and sources are the same triangles. */
    WITHIN,
    /** The sources are the tests' mirror images alone. */
    WITH_IMAGE,
    TESTS_LATER,
    TESTS_EARLIER;

    /** Where a test stands in the order of the sources. */
    int rank(int test) {
        return switch (this) {
            case WITHIN, WITH_IMAGE -> test;
            case TESTS_LATER -> Integer.MAX_VALUE;
            case TESTS_EARLIER -> -1;
        };
    }
}

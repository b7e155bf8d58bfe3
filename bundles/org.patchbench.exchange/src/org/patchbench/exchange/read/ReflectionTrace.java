package org.patchbench.exchange.read;

/**
 * One of the reflections that a file holds. It is worked out when asked for, so a fault in it spoils no other.
 *
 * @param port counted from 1
 * @param rivalled whether another column of its table has as good a claim, so that the user has to choose
 */
record ReflectionTrace(String name, int port, boolean rivalled, Content content) {
    @FunctionalInterface
    interface Content {
        MeasurementFile read() throws UnreadableException;
    }
}

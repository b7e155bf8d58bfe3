package org.patchbench.fullwave.algebra;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Shares numbered tasks between all cores, in order. */
public final class Tasks {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private Tasks() {}

    public static int cores() {
        return CORES;
    }

    /** Returns when all are done. */
    public static void run(int count, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Math.min(CORES, count)).parallel().forEach(worker -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                task.accept(i);
            }
        });
    }
}

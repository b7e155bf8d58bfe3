package org.patchbench.exchange.read;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The reflections of a file, of which one is chosen. They are never merged. */
final class Traces {
    static final int MAX_TRACES = 10_000;

    private static final int NAMED = 4;
    private static final int MAX_NAME = 120;

    private final Lines lines;
    private final List<ReflectionTrace> all = new ArrayList<>();
    private long values;

    Traces(Lines lines) {
        this.lines = lines;
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    void add(ReflectionTrace trace) throws UnreadableException {
        if (all.size() >= MAX_TRACES) {
            throw lines.fault(0, "The file has more than " + MAX_TRACES + " traces, the limit for a measurement.");
        }
        all.add(trace);
    }

    /** Counts values that are kept in memory. */
    void reserve(long count) throws UnreadableException {
        values += count;
        if (values > MeasurementFile.MAX_VALUES) {
            throw lines.fault("The traces have more than " + MeasurementFile.MAX_VALUES + " points in all, the limit.");
        }
    }

    /** Of the lowest port's traces, the one that was asked for, or else the first that is no filler. */
    MeasurementFile choose(ReadOptions options) throws UnreadableException {
        int port = all.stream()
                .mapToInt(ReflectionTrace::port)
                .min()
                .orElseThrow(() -> lines.fault(
                        0,
                        "The file holds no reflection"
                                + options.port().stream()
                                        .mapToObj(number -> " of port " + number)
                                        .collect(Collectors.joining())
                                + " over frequency. Save it with S-parameters."));
        OptionalInt asked = options.trace();
        List<ReflectionTrace> own =
                all.stream().filter(trace -> trace.port() == port).toList();
        List<String> names = own.stream()
                .map(trace -> UnreadableException.shortened(trace.name(), MAX_NAME))
                .toList();
        if (asked.isPresent()) {
            int index = asked.getAsInt() - 1;
            if (index < 0 || index >= own.size()) {
                throw lines.choice("There is no trace " + (index + 1) + ": the file holds " + list(names) + ".", names);
            }
            return own.get(index).content().read().among(names, index, List.of());
        }
        int index = 0;
        MeasurementFile file = own.getFirst().content().read();
        while (file.measurement().isFiller() && index + 1 < own.size()) {
            file = own.get(++index).content().read();
        }
        if (own.get(index).rivalled()) {
            throw lines.choice(
                    "Several columns could each hold the reflection, and differ: " + list(names) + ".", names);
        }
        return file.among(
                names,
                index,
                names.size() == 1
                        ? List.of()
                        : List.of("The file holds " + names.size() + " traces: " + list(names) + ". Trace "
                                + (index + 1) + " is used."));
    }

    private static String list(List<String> names) {
        return IntStream.range(0, Math.min(NAMED, names.size()))
                        .mapToObj(i -> (i + 1) + " " + "\"" + names.get(i) + "\"")
                        .collect(Collectors.joining(", "))
                + (names.size() > NAMED ? " and " + (names.size() - NAMED) + " more" : "");
    }
}

package org.patchbench.exchange.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.network.Network;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.exchange.read.UnreadableException.Remedy;

/** Gathers the reflections from rows of numbers under headings, whichever format they come in. */
final class Table {
    /** A patch is hardly ever measured below this many hertz, whereas a sweep in kilohertz ends there. */
    private static final double LOWEST_TOP = 1e8;

    private final String format;
    private final TableHead head;
    private final Lines lines;
    private final ReadOptions options;
    private final Traces traces;
    private final List<Candidate> candidates;
    private @Nullable UnreadableException damage;

    /** The numbers of one row. */
    @FunctionalInterface
    interface Row {
        double at(int column) throws UnreadableException;
    }

    private record Candidate(ReflectionColumns layout, List<Integer> reference, Rows rows) {}

    /** @param format the name of the file's */
    Table(String format, TableHead head, Lines lines, ReadOptions options, Traces traces) {
        this.format = format;
        this.head = head;
        this.lines = lines;
        this.options = options;
        this.traces = traces;
        candidates = ReflectionColumns.of(head.headings(), options).stream()
                .map(layout -> new Candidate(layout, layout.reference(), Rows.ofReflection(lines)))
                .toList();
    }

    boolean holdsReflection() {
        return !candidates.isEmpty();
    }

    void add(int line, Row row) throws UnreadableException {
        traces.reserve(candidates.size());
        try {
            for (Candidate candidate : damage == null ? candidates : List.<Candidate>of()) {
                ReflectionColumns layout = candidate.layout;
                List<Integer> reference = candidate.reference;
                candidate.rows.add(
                        line,
                        row.at(layout.frequency()),
                        row.at(layout.first()),
                        layout.second() < 0 ? 0 : row.at(layout.second()),
                        reference.isEmpty() ? head.reference() : row.at(reference.getFirst()),
                        reference.size() < 2 ? 0 : row.at(reference.get(1)));
            }
        } catch (UnreadableException fault) {
            spoil(fault);
        }
    }

    /** The first fault is reported if a trace of this table is chosen. */
    void spoil(UnreadableException fault) {
        damage = damage == null ? fault : damage;
    }

    /** Hands over its traces. The same one may well have been saved twice. */
    void close() throws UnreadableException {
        List<Candidate> distinct = new ArrayList<>();
        for (Candidate candidate : candidates) {
            if (distinct.stream().noneMatch(other -> other.rows.isSameAs(candidate.rows))) {
                distinct.add(candidate);
            }
        }
        boolean rivalled = options.columns().isEmpty()
                && distinct.stream().filter(one -> !one.rows.isFiller()).count() > 1;
        for (Candidate candidate : distinct) {
            Heading heading = head.headings().get(candidate.layout.first());
            String name = (heading.text() + " " + head.label()).strip();
            List<Rows> runs = damage == null ? candidate.rows.runs() : List.of(candidate.rows);
            for (Rows run : runs) {
                traces.add(new ReflectionTrace(
                        runs.size() > 1 || name.isEmpty() ? (name + " from line " + firstLine(run)).strip() : name,
                        options.port().orElse(Math.max(1, heading.port())),
                        rivalled,
                        () -> read(candidate.layout, run)));
            }
        }
    }

    private int firstLine(Rows run) {
        return run.size() == 0 ? lines.number() : run.line(0);
    }

    private MeasurementFile read(ReflectionColumns layout, Rows rows) throws UnreadableException {
        if (damage != null) {
            throw damage;
        }
        if (rows.size() == 0) {
            throw lines.fault(0, "The table has headings, but no rows.");
        }
        List<String> notices = new ArrayList<>(options.columns().isPresent() ? List.of() : head.assumptions());
        TableValues values = new TableValues(layout, rows, lines, notices);
        Columns form = options.columns().isPresent() ? options.columns().get() : values.inferred();
        Network network = values.network(form, hertz(layout, rows));
        if (!form.hasPhase()) {
            notices.add("The file has no phase, so there is no Smith chart or impedance, and a fit uses |S11| alone.");
        }
        return new MeasurementFile(format, network, List.of(network.reference()), form.hasPhase(), 0, notices);
    }

    private double hertz(ReflectionColumns layout, Rows rows) throws UnreadableException {
        if (options.frequencyUnit().isPresent()) {
            return new Quantity(BigDecimal.ONE, options.frequencyUnit().get()).si();
        }
        OptionalDouble stated = layout.headings().get(layout.frequency()).hertz();
        if (stated.isEmpty() && IntStream.range(0, rows.size()).allMatch(row -> rows.frequency(row) < LOWEST_TOP)) {
            throw lines.fault(
                    rows.line(0),
                    "The frequencies have no unit, and " + rows.frequency(0) + " is hardly in hertz.",
                    Remedy.FREQUENCY_UNIT);
        }
        return stated.orElse(1);
    }
}

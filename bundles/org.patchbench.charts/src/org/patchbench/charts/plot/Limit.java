package org.patchbench.charts.plot;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A line that a trace must not cross, over a stretch of x.
 *
 * @param upper whether values must stay below it rather than above
 * @param traces the indices of those in its plot that it holds for
 */
public record Limit(AxisRange range, double value, boolean upper, List<Integer> traces) {
    public Limit {
        traces = List.copyOf(traces);
    }

    /** For a plot's first trace. */
    public Limit(AxisRange range, double value, boolean upper) {
        this(range, value, upper, List.of(0));
    }

    public Limit on(List<Integer> others) {
        return new Limit(range, value, upper, others);
    }

    /** @param all the traces of its plot */
    public boolean isMetIn(List<Trace> all) {
        return traces.stream().allMatch(index -> index < all.size() && isMetBy(all.get(index)));
    }

    /** False also where the trace does not cover the whole stretch. */
    public boolean isMetBy(Trace trace) {
        DoubleStream inside = IntStream.range(0, trace.x().size())
                .filter(i -> range.contains(trace.x().get(i)))
                .mapToDouble(trace.y()::get);
        return DoubleStream.concat(DoubleStream.of(trace.at(range.low()), trace.at(range.high())), inside)
                .allMatch(y -> upper ? y <= value : y >= value);
    }
}

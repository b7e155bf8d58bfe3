package org.patchbench.charts.plot;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A line that a trace must not cross, over a stretch of x.
 *
 * @param upper whether values must stay below it rather than above
 */
public record Limit(AxisRange range, double value, boolean upper) {

    /** False also where the trace does not cover the whole stretch. */
    public boolean isMetBy(Trace trace) {
        DoubleStream inside = IntStream.range(0, trace.x().size())
                .filter(i -> range.contains(trace.x().get(i)))
                .mapToDouble(trace.y()::get);
        return DoubleStream.concat(DoubleStream.of(trace.at(range.low()), trace.at(range.high())), inside)
                .allMatch(y -> upper ? y <= value : y >= value);
    }
}

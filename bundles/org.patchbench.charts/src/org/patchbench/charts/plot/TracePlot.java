package org.patchbench.charts.plot;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A plot of curves along frequency or angle, on which markers can sit. */
public sealed interface TracePlot extends Plot permits XyPlot, PolarPlot, SmithPlot {

    /** What a trace shows at one position; x and y are in the plot's own coordinates. */
    record Reading(Trace trace, double x, double y, String text) {}

    /** What the curves run along. */
    Axis along();

    /** The first is the one that markers snap to. */
    List<Trace> traces();

    /** Empty in a gap or beyond the trace's ends. */
    Optional<Reading> read(int trace, double position);

    /** What a delta marker shows. */
    String difference(Reading reading, Reading reference);

    default List<Reading> read(double position) {
        return IntStream.range(0, traces().size())
                .mapToObj(trace -> read(trace, position))
                .flatMap(Optional::stream)
                .toList();
    }
}

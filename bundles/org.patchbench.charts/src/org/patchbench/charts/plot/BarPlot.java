package org.patchbench.charts.plot;

import java.util.List;

/** Named values as level bars from zero, the first at the top. */
public record BarPlot(Caption caption, Axis value, List<Bar> bars) implements Plot {

    /** One named value. */
    public record Bar(String label, double value) {}

    public BarPlot {
        bars = List.copyOf(bars);
    }
}

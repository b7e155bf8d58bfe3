package org.patchbench.charts.plot;

import java.util.List;

/** Stands in for a picture that cannot be drawn, and says why. */
public record MessagePlot(String message) implements Plot {
    @Override
    public Caption caption() {
        return new Caption("", List.of(), false);
    }
}

package org.patchbench.exchange.report;

import java.util.Optional;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.plot.Plot;
import org.patchbench.core.study.Assessment;

/**
 * What is known of an antenna besides its copper.
 *
 * @param plots the result, any second one to compare it with, and the measurements
 * @param drawing with its dimensions
 * @param notes the user's own
 */
public record Dossier(PlotInput plots, Plot drawing, Optional<Assessment> assessment, String notes) {
    /** Of a single patch. */
    public static Dossier of(PlotInput plots, Optional<Assessment> assessment, String notes) {
        return new Dossier(plots, PlotKind.DRAWING.build(plots), assessment, notes);
    }
}

package org.patchbench.studies.lot;

import java.util.List;
import org.patchbench.core.design.Design;
import org.patchbench.core.measurement.Measurement;

/**
 * Boards that were made together from one design, and measured.
 *
 * @param built as it was drawn, on the stated materials
 * @param sweeps at least one
 */
public record Lot(String name, Design built, List<Sweep> sweeps) {
    public static final int MOST_BOARDS = 1000;

    /** Of one board, as the analyser saved it. */
    public record Sweep(String name, Measurement measurement) {}

    public Lot {
        sweeps = List.copyOf(sweeps);
    }
}

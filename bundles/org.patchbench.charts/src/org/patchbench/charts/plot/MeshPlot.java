package org.patchbench.charts.plot;

import java.util.List;
import org.patchbench.core.solver.MeshCell;

/**
 * A solver's triangles over the layout.
 *
 * @param length the unit of x and y
 */
public record MeshPlot(Caption caption, PlotArtwork artwork, Axis length, List<MeshCell> cells) implements Plot {
    public MeshPlot {
        cells = List.copyOf(cells);
    }
}

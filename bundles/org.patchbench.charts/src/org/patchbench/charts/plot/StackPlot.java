package org.patchbench.charts.plot;

import java.util.List;
import java.util.Map;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;

/**
 * The layers of a layout pulled apart in space, with the amplitude of the current on each.
 *
 * @param ground the board, or the part of an infinite one that is shown
 * @param currents by the name of the copper layer; a layer that the solver has not meshed is missing
 */
public record StackPlot(Caption caption, PlotArtwork artwork, Box ground, Axis value, Map<String, Density> currents)
        implements Plot {
    /**
     * @param values in A/m for each cell; NaN off the copper
     * @param range of the colour scale, if this layer is shown alone
     */
    public record Density(Lattice lattice, Samples values, AxisRange range) {
        /** Between the middles of the cells round a place that have a value; NaN if none has. */
        public double at(Point place) {
            double column = (place.x() - lattice.box().minX()) / lattice.box().length() * lattice.columns() - 0.5;
            double row = (lattice.box().maxY() - place.y()) / lattice.box().width() * lattice.rows() - 0.5;
            double sum = 0;
            double weights = 0;
            for (int corner = 0; corner < 4; corner++) {
                int i = Math.clamp((long) Math.floor(column) + corner % 2, 0, lattice.columns() - 1);
                int j = Math.clamp((long) Math.floor(row) + corner / 2, 0, lattice.rows() - 1);
                double value = values.get(j * lattice.columns() + i);
                if (!Double.isNaN(value)) {
                    double weight = Math.max(1e-6, (1 - Math.abs(column - i)) * (1 - Math.abs(row - j)));
                    sum += weight * value;
                    weights += weight;
                }
            }
            return sum / weights;
        }
    }

    public StackPlot {
        currents = Map.copyOf(currents);
    }

    /** The copper layer under one, starting from the top; empty, which stands for all, after the lowest. */
    public String layerAfter(String name) {
        List<String> names = artwork.sheets().reversed().stream()
                .map(sheet -> sheet.copper().name())
                .toList();
        int next = names.indexOf(name) + 1;
        return next < names.size() ? names.get(next) : "";
    }
}

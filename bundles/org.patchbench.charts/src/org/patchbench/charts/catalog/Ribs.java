package org.patchbench.charts.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.charts.plot.SolidPlot;

/** Lines along the grid of a skin. */
final class Ribs {
    private Ribs() {}

    /** Along every so many rows and columns. The first row is a point and the last column repeats the first. */
    static List<SolidPlot.Wire> of(List<SolidPlot.Node> nodes, int columns, int rowStep, int columnStep) {
        List<SolidPlot.Wire> wires = new ArrayList<>();
        for (int first = rowStep * columns; first < nodes.size(); first += rowStep * columns) {
            wires.add(wire(nodes, first, 1, columns));
        }
        for (int first = 0; first < columns - 1; first += columnStep) {
            wires.add(wire(nodes, first, columns, nodes.size() / columns));
        }
        return wires;
    }

    private static SolidPlot.Wire wire(List<SolidPlot.Node> nodes, int first, int stride, int count) {
        return new SolidPlot.Wire(
                SolidPlot.Role.RIB,
                IntStream.range(0, count)
                        .mapToObj(i -> nodes.get(first + i * stride).place())
                        .toList());
    }
}

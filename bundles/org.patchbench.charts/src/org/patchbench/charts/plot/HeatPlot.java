package org.patchbench.charts.plot;

import java.util.List;

/**
 * A figure in colour over two parameters.
 *
 * @param x rising, as is y; each pair is the middle of a cell
 * @param values with x running fastest; NaN leaves a cell blank
 * @param passing in the same order, the cells to outline; empty for none
 */
public record HeatPlot(
        Caption caption,
        Axis across,
        Axis up,
        Axis value,
        Samples x,
        Samples y,
        Samples values,
        List<Boolean> passing,
        List<XyPlot.Mark> marks)
        implements Plot {

    public HeatPlot {
        if (values.size() != x.size() * y.size() || !passing.isEmpty() && passing.size() != values.size()) {
            throw new IllegalArgumentException(
                    "A heat map of " + x.size() + " × " + y.size() + " cells needs an entry for each");
        }
        passing = List.copyOf(passing);
        marks = List.copyOf(marks);
    }

    public double at(int column, int row) {
        return values.get(column + row * x.size());
    }

    /** False beyond the map. */
    public boolean passes(int column, int row) {
        return !passing.isEmpty()
                && column >= 0
                && column < x.size()
                && row >= 0
                && row < y.size()
                && passing.get(column + row * x.size());
    }
}

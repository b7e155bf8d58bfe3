package org.patchbench.fullwave;

import java.util.List;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Stack;

/**
 * How a layout hangs together. No solution can be interpolated across a change of it.
 *
 * @param holes for each copper layer, the number of holes in each of its pieces, in rising order
 * @param joints for each pin, whether each layer on its way has copper there
 */
record LayoutTopology(List<List<Integer>> holes, List<List<Boolean>> joints, List<Boolean> idealProbes) {
    static LayoutTopology of(Layout layout) {
        Stack stack = layout.stack();
        return new LayoutTopology(
                stack.coppers().stream()
                        .map(copper -> layout.board()
                                .filter(board -> !copper.region().isEmpty())
                                .map(copper::on)
                                .orElse(copper.region()))
                        .map(region -> region.pieces().stream()
                                .map(piece -> piece.holes().size())
                                .sorted()
                                .toList())
                        .toList(),
                layout.pins().stream()
                        .map(pin -> stack.span(pin.from(), pin.to()).stream()
                                .map(copper -> copper.covers(pin.centre()))
                                .toList())
                        .toList(),
                layout.ports().stream()
                        .map(port -> port instanceof Port.Probe probe && probe.ideal())
                        .toList());
    }
}

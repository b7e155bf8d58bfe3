package org.patchbench.exchange;

import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.core.layout.Port;
import org.patchbench.core.solver.Result;
import org.patchbench.exchange.text.Text;

/** Tells the reader of a file which port is which. */
final class PortLabels {
    private PortLabels() {}

    /** Such as "RX1 at (2.5, -6) mm". */
    static List<String> of(Result result) {
        List<Port> ports = result.design().layout().ports();
        return IntStream.range(0, ports.size())
                .mapToObj(i -> result.ports().label(i) + " at ("
                        + Text.millimetres(ports.get(i).place().x()) + ", "
                        + Text.millimetres(ports.get(i).place().y()) + ") mm")
                .toList();
    }
}

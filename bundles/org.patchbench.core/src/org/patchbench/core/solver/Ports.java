package org.patchbench.core.solver;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.patchbench.core.network.Network;

/**
 * The antenna's own ports, with nothing connected to them.
 *
 * @param names empty for a port that goes by its number
 * @param sweep their S matrix, which for an array is worked out when first asked for; empty if its elements are taken
 *     as uncoupled
 * @param operating the same at the operating frequency; empty for an array, whose fields hold it
 * @param radar at the frequency of the fields, if the design says which ports transmit and receive
 */
public record Ports(
        List<String> names,
        Supplier<Optional<Network>> sweep,
        Optional<Network> operating,
        Optional<VirtualArray> radar) {
    public Ports {
        names = List.copyOf(names);
    }

    static Ports of(Network network) {
        return new Ports(
                Collections.nCopies(network.ports(), ""),
                () -> Optional.of(network),
                Optional.empty(),
                Optional.empty());
    }

    public int count() {
        return names.size();
    }

    /** Its name, or else "port" and its number from 1. */
    public String label(int port) {
        return names.get(port).isBlank()
                ? "port " + (port + 1)
                : names.get(port).strip();
    }

    /** Such as "S21", and "S21 (V to H)" if either port has a name. */
    public String label(int row, int column) {
        String symbol = "S" + (row + 1) + (Math.max(row, column) < 9 ? "" : ",") + (column + 1);
        if (names.get(row).isBlank() && names.get(column).isBlank()) {
            return symbol;
        }
        return symbol + " (" + label(column) + (row == column ? "" : " to " + label(row)) + ")";
    }
}

package org.patchbench.antennas.array;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.patchbench.core.design.Design;
import org.patchbench.core.quantity.Nested;

/**
 * Another design that stands on an array's board, in place of the element.
 *
 * @param sites which of the table's it takes, from 0
 */
public record Guest(Set<Integer> sites, @Nested(id = "") Design design) {
    /** Its variables are the array's, and its own board and sweep are left behind. */
    public Guest {
        sites = Set.copyOf(sites);
        design = Repeated.of(design, "")
                .design()
                .frozen()
                .withSweep(Optional.empty())
                .withBands(List.of());
    }

    Guest with(Design value) {
        return new Guest(sites, value);
    }

    Repeated repeated() {
        return Repeated.of(design, design.name());
    }
}

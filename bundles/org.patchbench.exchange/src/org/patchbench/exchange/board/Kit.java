package org.patchbench.exchange.board;

import java.util.List;
import org.patchbench.core.layout.Placement;

/**
 * All that an antenna is put together from.
 *
 * @param items the parts list, in the order of their references
 * @param feed the first port, through which a section is cut; x runs along its line
 */
public record Kit(List<Item> items, List<Cutting> cuttings, List<Prism> bodies, Placement feed) {
    public Kit {
        items = List.copyOf(items);
        cuttings = List.copyOf(cuttings);
        bodies = List.copyOf(bodies);
    }
}

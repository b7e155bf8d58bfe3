package org.patchbench.antennas.array.feed;

import java.util.List;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Region;

/**
 * What a network must know of its element, as that is after etching.
 *
 * @param obstacle all that a line must keep clear of: copper on its layer, vias through it, and openings in its ground
 * @param bounds of its copper on all layers
 * @param behind whether a ground parts the network from the radiators
 */
public record ElementFootprint(Region obstacle, Box bounds, List<Inlet> inlets, boolean behind) {
    public ElementFootprint {
        inlets = List.copyOf(inlets);
    }

    /** Round the copper of all elements. */
    Box boundsAt(List<Site> sites) {
        return sites.stream().map(site -> site.place(bounds)).reduce(Box::and).orElseThrow();
    }
}

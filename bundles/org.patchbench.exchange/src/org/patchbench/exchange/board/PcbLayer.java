package org.patchbench.exchange.board;

import java.util.Optional;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Region;

/**
 * One copper layer of a board, seen from the top.
 *
 * @param name in the layout; empty if that draws nothing here
 * @param copper all of it, with the pads
 * @param plane the part of it that is ground plane
 * @param openings where an outer layer has no solder mask
 * @param mask the solder mask, if it is simulated
 */
public record PcbLayer(
        String name, Metal metal, Region copper, Region plane, Region openings, Optional<Dielectric> mask) {
    /** Of the foil, in metres; a perfect conductor is made in one-ounce copper. */
    public double thickness() {
        return (metal.thickness() > 0 ? metal : Metal.COPPER).thickness();
    }
}

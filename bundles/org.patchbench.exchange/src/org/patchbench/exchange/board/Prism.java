package org.patchbench.exchange.board;

import org.patchbench.core.geometry.Region;

/**
 * An upright prism of the assembly, for its drawing. Heights are over the bottom of the stack, in metres.
 *
 * @param reference in the parts list; empty for one that is not labelled
 */
public record Prism(Material material, Region plan, double bottom, double top, String reference) {
    /** The first five are layers, which a section cuts. The others stand in or on them. */
    public enum Material {
        LAMINATE,
        COVER,
        FOAM,
        FOIL,
        SHEET,
        PLASTIC,
        METAL,
        CONNECTOR,
        CHIP;

        public boolean isLayer() {
            return compareTo(SHEET) <= 0;
        }
    }

    /** Between two heights in either order. */
    static Prism of(Material material, Region plan, double one, double other, String reference) {
        return new Prism(material, plan, Math.min(one, other), Math.max(one, other), reference);
    }
}

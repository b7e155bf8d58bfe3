package org.patchbench.core.design;

import java.util.Optional;

/** How the patch is driven. Lengths are in metres. */
public sealed interface Feed {
    /** A coaxial pin through the ground. */
    record Probe(double x, double y, double diameter) implements Feed {}

    /**
     * A microstrip line that comes in from −x; the port is at its outer end.
     *
     * @param inset how far it reaches past the patch's −x extreme, with a gap on each side; zero for an edge feed
     * @param length outside the patch, not counting a transformer
     * @param y of its centre line
     * @param transformer a section of another width between the line and the patch; it is what enters an inset
     */
    record Line(double width, double inset, double gap, double length, double y, Optional<Transformer> transformer)
            implements Feed {
        public Line(double width, double inset, double gap, double length) {
            this(width, inset, gap, length, 0, Optional.empty());
        }

        /** Of the strip that touches the patch. */
        public double contactWidth() {
            return transformer.isPresent() ? transformer.get().width() : width;
        }
    }

    /** A matching section; its length is that outside the patch. */
    record Transformer(double width, double length) {}

    /**
     * A slot in the ground under the patch centre, crossed by a line on a second substrate below.
     *
     * @param slotLength along y
     * @param slotWidth along x
     * @param width of the line, which comes in from −x
     * @param length from the port to the slot's centre
     * @param stub from the slot's centre to the line's open end
     */
    record Aperture(Substrate substrate, double slotLength, double slotWidth, double width, double length, double stub)
            implements Feed {}
}

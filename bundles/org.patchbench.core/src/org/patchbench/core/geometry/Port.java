package org.patchbench.core.geometry;

import java.util.List;

/** Where a layout is driven, against the ground. */
public sealed interface Port {
    Port translate(Point offset);

    /** A coaxial line's centre pin, coming up through the ground. The reference plane is the ground. */
    record Coaxial(Via pin) implements Port {
        @Override
        public Port translate(Point offset) {
            return new Coaxial(pin.translate(offset));
        }
    }

    /**
     * The open end of a microstrip line, which is also the reference plane.
     *
     * @param lead the straight lengths of line from there to where it meets the radiator
     */
    record LineEnd(Side side, Segment end, List<Section> lead) implements Port {
        public LineEnd {
            lead = List.copyOf(lead);
        }

        @Override
        public Port translate(Point offset) {
            return new LineEnd(side, end.translate(offset), lead);
        }
    }

    /** A uniform length of microstrip, in metres. */
    record Section(double width, double length) {}
}

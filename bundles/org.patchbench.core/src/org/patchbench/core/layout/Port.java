package org.patchbench.core.layout;

import java.util.List;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;

/** Where a layout is driven. Ports are numbered in their layout's order. */
public sealed interface Port {
    /** Empty if it goes by its number alone. */
    String name();

    Port at(Placement place);

    /** Its middle, seen from above. */
    default Point place() {
        return switch (this) {
            case Probe probe -> probe.pin.centre();
            case Line line -> line.end.middle();
            case Across across -> across.gap.span().middle();
        };
    }

    /**
     * A via that is the centre pin of a coaxial line at its {@code from} layer, which is the reference plane.
     *
     * @param ideal whether it is to be solved as a uniform current with no opening round it, as the cavity model has it
     */
    record Probe(String name, Via pin, boolean ideal) implements Port {

        /** Outer over inner diameter of its line, which is one of 50 Ω in PTFE. */
        public static final double COAXIAL_RATIO = 3.35;

        public Probe(String name, Via pin) {
            this(name, pin, false);
        }

        @Override
        public Port at(Placement place) {
            return new Probe(name, pin.at(place), ideal);
        }
    }

    /**
     * The open end of a microstrip line, which is also the reference plane.
     *
     * @param reference the layer that carries the return current
     * @param end across the line, which leaves it to the right
     * @param lead the straight lengths of line from there to the radiator; empty if they are not known
     */
    record Line(String name, String layer, String reference, Segment end, List<Section> lead) implements Port {
        public Line {
            lead = List.copyOf(lead);
        }

        @Override
        public Port at(Placement place) {
            return new Line(name, layer, reference, place.of(end), lead);
        }

        /** The unit vector along the line, away from its end. */
        public Point direction() {
            return end.from().minus(end.to()).turned().times(1 / end.length());
        }
    }

    /** A voltage across a gap, which drives current along its span. */
    record Across(String name, Gap gap) implements Port {
        @Override
        public Port at(Placement place) {
            return new Across(name, gap.at(place));
        }
    }

    /** A uniform length of microstrip, in metres. */
    record Section(double width, double length) {}
}

package org.patchbench.antennas.patch;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.patchbench.antennas.declared.Ruler;
import org.patchbench.antennas.sketch.SketchPen;
import org.patchbench.antennas.sketch.SketchPoint;
import org.patchbench.core.design.Findings;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Layer;
import org.patchbench.core.layout.Port;

/**
 * How a patch is driven. Lengths are in metres. Each is a public record in a package of its own, which declares its
 * numbers and is listed in {@code Templates}. A design that is passed in has this feed.
 */
public interface Feed {
    /**
     * What a feed makes of the layers.
     *
     * @param patch the copper on the patch's layer
     * @param slots the openings in the ground
     * @param below the layers under the ground, from the bottom up
     */
    record Metalwork(Region patch, Region slots, List<Layer> below, Port port) {
        public Metalwork(Region patch, Port port) {
            this(patch, Region.EMPTY, List.of(), port);
        }
    }

    /**
     * Where the line of a corporate network joins it.
     *
     * @param width of that line
     * @param rest the feed from there on
     * @param lead the section that the line must end in, if any
     * @param spot the same place in a sketch's variables, given the feed's pen
     */
    record Terminal(
            Point at, double width, Feed rest, Optional<Port.Section> lead, Function<SketchPen, SketchPoint> spot) {}

    /** Checks the values that no declared range covers. */
    default void checkValues(Findings findings, PatchDesign design) {
        // The ranges cover all.
    }

    /** Checks that it meets the patch, once all values are sound. */
    void checkFit(Findings findings, PatchDesign design, Footprint patch);

    /** The part of it that a shorting pin touches, in words. */
    Optional<String> obstacleTo(Pin pin, Box patch);

    /** Round the patch and the feed. */
    default Box extent(PatchDesign design, Box patch) {
        return patch;
    }

    /** Whether it has copper on the patch's substrate, outside the patch. */
    default boolean liesBesidePatch() {
        return false;
    }

    Metalwork joinedTo(PatchDesign design, Region patch);

    void dimension(Ruler ruler, Box patch);

    /** Draws its copper. The pen also knows {@code edge}, the x of the patch's −x extreme. */
    default void sketch(SketchPen pen, PatchDesign design) {
        // It has none.
    }

    void sketchPort(SketchPen pen, PatchDesign design);

    /** With the same depth of copper taken from every etched edge: conductors shrink, and slots and gaps grow. */
    Feed etched(double depth);

    /**
     * For a patch that is scaled. Lines keep their width, and their port its place if it can.
     *
     * @param retreat how far the patch's −x extreme moves towards +x
     */
    Feed resized(double factor, double retreat);

    /** With the voltage that it sees on a shape multiplied by about this factor. */
    Feed coupled(double factor, Shape shape);

    /** The path within it of the number that sets the match; empty if none does. */
    Optional<String> coupling();

    /** As far out of place as the making of a board can put it. */
    Feed misplaced(Point offset);

    /** With what is drilled moved along x. */
    default Feed drilledAt(double shift) {
        return this;
    }

    /** With less of the line that it has beside the patch. */
    default Feed shortened(double length) {
        return this;
    }

    /** With whatever follows from the rest of a design, which may have errors, brought up to date. */
    default Feed settled(PatchDesign design) {
        return this;
    }

    /** The laminate under the ground, for a feed that couples from there and does not touch the patch. */
    default Optional<Substrate> ownSubstrate() {
        return Optional.empty();
    }

    default Feed withSubstrates(UnaryOperator<Substrate> change) {
        return this;
    }

    /** Empty if no corporate network can join it. */
    default Optional<Terminal> terminal(Box patch) {
        return Optional.empty();
    }

    /** The same right at the patch, if it has a section beside that which a network could bend to save room. */
    default Optional<Terminal> contact(Box patch) {
        return Optional.empty();
    }

    /** @param part that it may have, by the name of its class in the file format */
    default Feed adding(String part, Start start) {
        throw new IllegalArgumentException("There is no starting value for " + part + ".");
    }

    /** For messages, such as "an aperture feed". */
    String description();
}

package org.patchbench.antennas.patch;

import java.util.List;
import java.util.Optional;
import org.patchbench.antennas.declared.Declaration;
import org.patchbench.antennas.declared.Ruler;
import org.patchbench.antennas.sketch.SketchPen;
import org.patchbench.core.design.Findings;
import org.patchbench.core.design.Trimming;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;

/**
 * A radiator round the origin. Lengths are in metres; a length runs along x, the resonant side. Each is a public record
 * in a package of its own, which declares its numbers and is listed in {@code Templates}. All but {@link #check} need a
 * shape without errors.
 */
public interface Shape {
    /**
     * Where a feed roughly meets 50 Ω.
     *
     * @param x of a probe
     * @param inset of a line
     */
    record Tap(double x, double inset) {}

    /** The copper, before a feed cuts into it. */
    Region outline();

    /** With the same depth of copper taken from every etched edge, so that slots grow. */
    Shape etched(double depth);

    void dimension(Ruler ruler);

    /** Draws the outline and walls. */
    void sketch(SketchPen pen);

    /** The x of the outline's −x extreme, as {@link SketchPen#text} gives it. */
    String edge(SketchPen pen);

    /** Checks how its numbers fit together, once each is in its declared range. */
    default void check(Findings findings) {
        // Any values in range will do.
    }

    /** A convex shape answers by formula, since the live solver checks on every edit. */
    default Footprint footprint() {
        return Footprint.of(outline());
    }

    default Box bounds() {
        return footprint().bounds();
    }

    /** With every length multiplied. */
    default Shape scaled(double factor) {
        return Declaration.scaled(this, factor);
    }

    /** The edges that are joined to the ground. */
    default List<Segment> walls() {
        return List.of();
    }

    /** How far etching moves its origin along x, over the depth: not at all if it takes as much from either end. */
    default double etchDrift() {
        return 0;
    }

    /** The x at which the lowest mode has no voltage. */
    default double node() {
        return bounds().minX() + bounds().length() / 2;
    }

    /** The length of the rectangle that has about the same frequency. */
    default double halfWave() {
        return bounds().length();
    }

    default Tap tap() {
        double x = node() - halfWave() / 5;
        return new Tap(x, x - bounds().minX());
    }

    /** The names of the numbers, besides its first, that set a circular polarisation. */
    default List<String> polarisers() {
        return List.of();
    }

    /** For a design with this shape; empty if no one cut is the obvious one. */
    default Optional<Trimming> trimming(PatchDesign design, Trimming.Mode mode) {
        return Optional.empty();
    }

    /** As a patch of a series-fed array, with these bounds; empty if it cannot be one. */
    default Optional<Shape> inSeries(Box bounds) {
        return Optional.empty();
    }

    /**
     * With one more of the parts that it can have several of. It may have errors.
     *
     * @param part the name of that part's class in the file format
     * @param within the index of the part that gains it, or −1 for the shape itself
     */
    default Shape adding(String part, int within, Start start) {
        throw new IllegalArgumentException("There is no starting value for " + part + ".");
    }

    /** For messages, such as "a patch with a U-slot". */
    String description();
}

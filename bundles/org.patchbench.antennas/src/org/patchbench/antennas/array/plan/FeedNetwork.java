package org.patchbench.antennas.array.plan;

import java.util.List;
import java.util.Optional;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.core.quantity.Declared;
import org.patchbench.core.quantity.Nested;

/**
 * The copper that joins the elements to one port. Lengths are in metres.
 *
 * @param wilkinson whether the splitters of a tree have resistors that isolate their arms
 * @param linkWidth of the lines between the patches of a series feed or a comb line
 * @param finest the narrowest track and gap that the board shop etches
 * @param drawnOn the layers that the lines are dimensioned for; a study may then vary the real ones under fixed copper
 * @param etch how much every edge has lost since it was drawn
 */
public record FeedNetwork(
        Style style,
        boolean wilkinson,
        @Declared("Link width") double linkWidth,
        double finest,
        @Nested("Matching section's") Optional<Matcher> matcher,
        Layers drawnOn,
        double etch) {
    public static final double USUAL_LINK = 0.2e-3;

    /** For a network that no design has {@link #drawnFor dimensioned} yet. */
    public static final Layers NO_LAYERS = new Layers(List.of(), List.of(), Metal.COPPER);

    /** How the power is shared out. */
    public enum Style {
        /** A tree of splitters with equal paths. */
        CORPORATE,
        /** One line that runs through every patch. */
        SERIES,
        /** One line with a stub for each element, on alternate sides. */
        COMB
    }

    /**
     * A section of another width in the input line.
     *
     * @param distance of plain line between it and the network
     */
    public record Matcher(
            @Declared("Distance") double distance,
            @Declared("Width") double width,
            @Declared("Length") double length) {}

    public static FeedNetwork of(Style style, Layers layers) {
        return new FeedNetwork(style, false, USUAL_LINK, 0.1e-3, Optional.empty(), layers, 0);
    }

    /** Whether it sizes the patches along one line, and does not join whole elements. */
    public boolean isRow() {
        return style != Style.CORPORATE;
    }

    public FeedNetwork withWilkinson(boolean value) {
        return new FeedNetwork(style, value, linkWidth, finest, matcher, drawnOn, etch);
    }

    public FeedNetwork withLinkWidth(double value) {
        return new FeedNetwork(style, wilkinson, value, finest, matcher, drawnOn, etch);
    }

    public FeedNetwork withFinest(double value) {
        return new FeedNetwork(style, wilkinson, linkWidth, value, matcher, drawnOn, etch);
    }

    public FeedNetwork withMatcher(Optional<Matcher> value) {
        return new FeedNetwork(style, wilkinson, linkWidth, finest, value, drawnOn, etch);
    }

    public FeedNetwork drawnFor(Layers layers) {
        return new FeedNetwork(style, wilkinson, linkWidth, finest, matcher, layers, etch);
    }

    public FeedNetwork etched(double depth) {
        return new FeedNetwork(style, wilkinson, linkWidth, finest, matcher, drawnOn, etch + depth);
    }
}

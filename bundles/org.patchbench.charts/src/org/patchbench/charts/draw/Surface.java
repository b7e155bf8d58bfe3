package org.patchbench.charts.draw;

import java.util.List;

/** Something to paint on, in points with y downwards. A line or a ring is x and y in turn. */
public interface Surface extends TextMetrics {

    /** Device pixels to a point, for choosing the size of a raster. */
    double pixelRatio();

    void lines(Stroke stroke, List<double[]> lines);

    /** Fills by the even-odd rule. */
    void fill(Colour colour, List<double[]> rings);

    /** Writes from a top left corner; turned text reads upwards, and that corner is then its bottom left. */
    void write(String text, Spot corner, boolean turned, Colour colour);

    /** Stretches a raster smoothly over an area. */
    void image(Raster raster, Rect area);

    void clipped(Rect area, Runnable painting);

    /** The middle of the pixel that holds a coordinate, where a thin line is sharp. */
    static double crisp(double coordinate) {
        return Math.floor(coordinate) + 0.5;
    }

    default void line(Stroke stroke, double... points) {
        lines(stroke, List.of(points));
    }

    default void fill(Colour colour, Rect area) {
        fill(colour, List.of(area.ring()));
    }

    default void outline(Stroke stroke, List<double[]> rings) {
        lines(stroke, rings.stream().map(Glyphs::closed).toList());
    }

    /** A sharp line just outside an area. */
    default void border(Colour colour, Rect area) {
        outline(Stroke.thin(colour), List.of(area.grown(0.5).ring()));
    }

    default void text(String text, Spot spot, Anchor anchor, Colour colour) {
        Rect box = box(text, spot, anchor);
        write(text, new Spot(box.left(), box.top()), false, colour);
    }

    default void turnedText(String text, Spot centre, Colour colour) {
        write(text, centre.moved(-lineHeight() / 2, width(text) / 2), true, colour);
    }
}

package org.patchbench.antennas.sketch;

import java.util.List;

/**
 * Receives a template as the items of a drawn layout. Layers have the names that they have in the template's own
 * layout. Lengths are expressions, and angles are anticlockwise in radians. Copper is added and cut in order.
 */
public interface Sketch {
    /**
     * Declares a variable that takes over the value of a field, such as {@code shape.length}.
     *
     * @return its name: the symbol, unless that is taken
     */
    String variable(String symbol, String field, double metres);

    /** The expression in a field that gets no variable, such as a polygon's corner. */
    default String expression(String field, double metres) {
        return SketchPen.length(metres);
    }

    void rectangle(String layer, boolean cut, SketchPoint centre, String length, String width, double turn);

    void circle(String layer, boolean cut, SketchPoint centre, String radius);

    void polygon(String layer, boolean cut, List<SketchPoint> corners);

    void via(SketchPoint centre, String diameter, String from, String to);

    void wall(SketchPoint start, SketchPoint end, String from, String to);

    void probe(SketchPoint centre, String diameter, String from, String to);

    /** @param direction in which the line leaves its end */
    void linePort(String layer, String reference, SketchPoint end, String width, double direction);

    void board(SketchPoint centre, String length, String width);
}

package org.patchbench.exchange.artwork;

import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * One thing that is drawn.
 *
 * @param shape an area, or else a line
 * @param width of the round pen that runs along the line, or round the area
 * @param net empty if it is not known
 */
public record Mark(Geometry shape, double width, Effect effect, String net) {
    /** What a mark does to those before it. */
    public enum Effect {
        DARK,
        CLEAR,
        /** A closed outline, which is a hole if it lies in an odd number of others. */
        LOOP
    }

    public static Mark of(Geometry area) {
        return new Mark(area, 0, Effect.DARK, "");
    }

    public boolean isLine() {
        return shape.getDimension() < 2;
    }

    public Geometry area() {
        return Areas.stroked(shape, width);
    }

    /** About as many as its area has. */
    public int vertices() {
        return 1
                + (width > 0 ? 2 * shape.getNumPoints() + 4 * Chords.stepsPerQuarter(width / 2) : shape.getNumPoints());
    }

    /** For a move that scales both axes alike. */
    public Mark moved(AffineTransformation move) {
        return new Mark(
                Areas.moved(shape, move),
                Decimal.bounded(width * Math.sqrt(Math.abs(move.getDeterminant()))),
                effect,
                net);
    }

    public Mark with(Effect value) {
        return new Mark(shape, width, value, net);
    }

    public Mark on(String name) {
        return new Mark(shape, width, effect, name);
    }
}

package org.patchbench.antennas.array.plan;

import java.util.List;
import java.util.Optional;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.math.Physics;
import org.patchbench.core.quantity.Declared;
import org.patchbench.core.quantity.Nested;
import org.patchbench.core.quantity.Range;

/**
 * The board that carries an array, beyond the layers of its elements. Lengths are in metres.
 *
 * @param backing further laminates under those layers, from the top down, each with copper on its lower face
 * @param feedThrough if present, the lowest copper carries the feeds; all other backing copper is a plane
 * @param board without it, the outline follows the copper
 * @param portPitch the least distance between the ends of lines that lead to one edge
 */
public record Baseboard(
        @Nested("Backing") List<Backing> backing,
        @Nested("Feed-through") Optional<FeedThrough> feedThrough,
        @Nested("Board") Optional<Outline> board,
        double portPitch,
        Ground ground) {
    public static final Baseboard PLAIN =
            new Baseboard(List.of(), Optional.empty(), Optional.empty(), 0, Ground.AUTOMATIC);

    /** In square wavelengths: a larger board has little effect on the beam, and takes very long to solve. */
    private static final double LARGEST_FINITE = 20;

    /** How the full-wave solver takes the board. */
    public enum Ground {
        /** Finite, unless it is very large; and without a backing that carries no feeds. */
        AUTOMATIC,
        FINITE,
        INFINITE
    }

    /** One laminate. */
    public record Backing(@Nested Substrate substrate) {}

    /**
     * @param diameter of the via at the end of a line; a probe keeps its own
     * @param gap between it and each plane that it passes
     */
    public record FeedThrough(
            @Declared(value = "Via diameter", noun = "via's diameter", range = Range.SIZE)
            double diameter,

            @Declared(value = "Gap", noun = "gap round the via", range = Range.SIZE)
            double gap) {}

    /** A rectangle, and its centre. */
    public record Outline(
            @Declared(value = "Length", noun = "board's length", range = Range.SIZE)
            double length,

            @Declared(value = "Width", noun = "board's width", range = Range.SIZE)
            double width,

            @Declared(value = "x", noun = "board's x", range = Range.COORDINATE)
            double x,

            @Declared(value = "y", noun = "board's y", range = Range.COORDINATE)
            double y) {
        public Box box() {
            return new Box(x - length / 2, y - width / 2, x + length / 2, y + width / 2);
        }
    }

    public Baseboard {
        backing = List.copyOf(backing);
    }

    public Baseboard withBacking(List<Substrate> laminates) {
        return new Baseboard(laminates.stream().map(Backing::new).toList(), feedThrough, board, portPitch, ground);
    }

    public Baseboard withFeedThrough(Optional<FeedThrough> value) {
        return new Baseboard(backing, value, board, portPitch, ground);
    }

    public Baseboard withBoard(Optional<Outline> value) {
        return new Baseboard(backing, feedThrough, value, portPitch, ground);
    }

    public Baseboard withPortPitch(double value) {
        return new Baseboard(backing, feedThrough, board, value, ground);
    }

    public Baseboard withGround(Ground value) {
        return new Baseboard(backing, feedThrough, board, portPitch, value);
    }

    public List<Substrate> laminates() {
        return backing.stream().map(Backing::substrate).toList();
    }

    /** Whether the full-wave solver takes a board of so many square metres as finite, at a frequency in hertz. */
    public boolean isFinite(double area, double frequency) {
        return ground == Ground.FINITE
                || ground == Ground.AUTOMATIC && area * Math.pow(frequency / Physics.C0, 2) <= LARGEST_FINITE;
    }
}

package org.patchbench.exchange.gerber;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.patchbench.exchange.artwork.Chords;
import org.patchbench.exchange.artwork.Decimal;
import org.patchbench.exchange.artwork.Refusal;

/** Follows the coordinates of a Gerber file, in the format and the modes that it sets. */
final class Pen {
    private static final Pattern FORMAT =
            Pattern.compile("FS([LTD]?)([AI]?)(?:[NG]\\d)*X(\\d)(\\d)Y(\\d)(\\d)(?:[ZDM]\\d+)*");

    /** Millimetres in the file's unit; NaN until it is stated. */
    double unit = Double.NaN;

    boolean incremental;

    /** 1 for lines, 2 for clockwise arcs and 3 for anticlockwise ones. */
    int interpolation = 1;

    /** 74 for single-quadrant arcs and 75 for any; 0 until it is stated. */
    int quadrants;

    Coordinate at = new Coordinate(0, 0);

    /** Before and after the implied point, of x and then of y. */
    private int[] digits = {};

    private boolean padded;

    void format(String word) {
        Matcher format = FORMAT.matcher(word);
        if (!format.matches()) {
            throw new Refusal(Refusal.quote(word) + " is not a format of coordinates.");
        }
        padded = "T".equals(format.group(1));
        incremental = "I".equals(format.group(2));
        digits = IntStream.rangeClosed(3, 6)
                .map(i -> Integer.parseInt(format.group(i)))
                .toArray();
    }

    double statedUnit() {
        if (Double.isNaN(unit)) {
            throw new Refusal("The file has not stated its unit (%MOMM*% or %MOIN*%).");
        }
        return unit;
    }

    /** A coordinate that is left out stays as it is. */
    Coordinate target(Map<Character, String> fields) {
        return new Coordinate(
                value(fields.get('X'), 0) + (incremental || !fields.containsKey('X') ? at.x : 0),
                value(fields.get('Y'), 2) + (incremental || !fields.containsKey('Y') ? at.y : 0));
    }

    /** From where it is. */
    List<Coordinate> path(Coordinate to, Map<Character, String> fields) {
        double i = value(fields.get('I'), 0);
        double j = value(fields.get('J'), 2);
        if (interpolation == 1 || i == 0 && j == 0) {
            return List.of(at, to);
        }
        Coordinate centre = new Coordinate(at.x + i, at.y + j);
        if (quadrants == 74 || quadrants == 0 && misfit(centre, to) > 10 * Chords.SAG) {
            // The offsets have no signs, and the arc is a quarter at most.
            return Stream.of(
                            centre,
                            new Coordinate(at.x - i, at.y + j),
                            new Coordinate(at.x + i, at.y - j),
                            new Coordinate(at.x - i, at.y - j))
                    .filter(it -> Math.abs(sweep(it, to)) < 0.55 * Math.PI)
                    .min(Comparator.comparingDouble(it -> misfit(it, to)))
                    .map(it -> Chords.arc(it, at, to, sweep(it, to)))
                    .orElseGet(() -> List.of(at, to));
        }
        return Chords.arc(centre, at, to, sweep(centre, to));
    }

    private double sweep(Coordinate centre, Coordinate to) {
        return Chords.sweep(Chords.bearing(centre, at), Chords.bearing(centre, to), interpolation == 3);
    }

    private double misfit(Coordinate centre, Coordinate to) {
        return Math.abs(centre.distance(at) - centre.distance(to));
    }

    private double value(@Nullable String text, int axis) {
        if (text == null) {
            return 0;
        }
        if (digits.length == 0) {
            throw new Refusal(
                    "A coordinate comes before the format statement (%FS). Export the layer as RS-274X or X2.");
        }
        return statedUnit() * Decimal.fixed(text, digits[axis], digits[axis + 1], padded);
    }
}

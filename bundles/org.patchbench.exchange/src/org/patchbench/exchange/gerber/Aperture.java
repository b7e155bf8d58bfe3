package org.patchbench.exchange.gerber;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.Chords;
import org.patchbench.exchange.artwork.Mark;
import org.patchbench.exchange.artwork.Refusal;

/**
 * What is flashed, or drawn along a line.
 *
 * @param marks about its origin; more than one only for a block
 * @param diameter if it is round, and otherwise NaN
 * @param profile whether its attribute says that it draws the board's edge
 */
record Aperture(List<Mark> marks, double diameter, boolean profile) {
    private static final Coordinate ORIGIN = new Coordinate(0, 0);

    /** One of the four that every file has; empty for any other name. */
    static Optional<Geometry> standard(String name, List<Double> values, double unit) {
        if (!name.matches("[CROP]")) {
            return Optional.empty();
        }
        if (values.size() < ("P".equals(name) ? 2 : 1) || values.getFirst() < 0) {
            throw new Refusal("The aperture lacks its size.");
        }
        double length = unit * values.getFirst();
        double width = values.size() > 1 ? unit * values.get(1) : length;
        Geometry solid = switch (name) {
            case "C" -> Areas.disc(ORIGIN, length);
            case "R" -> Macro.box(ORIGIN, length, width);
            case "O" -> Areas.polygon(Chords.rounded(length, width, length));
            default -> Macro.regular(ORIGIN, length, values.get(1), values.size() > 2 ? values.get(2) : 0);
        };
        List<Double> hole = values.stream()
                .skip("C".equals(name) ? 1 : "P".equals(name) ? 3 : 2)
                .map(value -> unit * value)
                .toList();
        return Optional.of(
                hole.isEmpty()
                        ? solid
                        : Areas.minus(
                                solid,
                                hole.size() > 1
                                        ? Macro.box(ORIGIN, hole.get(0), hole.get(1))
                                        : Areas.disc(ORIGIN, hole.get(0))));
    }

    boolean isRound() {
        return !Double.isNaN(diameter);
    }

    /** What one that is not round covers from one point to another. */
    Geometry swept(Coordinate from, Coordinate to, AffineTransformation turn) {
        List<Coordinate> corners = new ArrayList<>();
        for (Mark mark : marks) {
            for (Coordinate corner : Areas.moved(mark.shape(), turn).getCoordinates()) {
                corners.add(new Coordinate(from.x + corner.x, from.y + corner.y));
                corners.add(new Coordinate(to.x + corner.x, to.y + corner.y));
            }
        }
        return Areas.of(Areas.pieces(Areas.line(corners).convexHull()));
    }

    int vertices() {
        return marks.stream().mapToInt(Mark::vertices).sum();
    }
}

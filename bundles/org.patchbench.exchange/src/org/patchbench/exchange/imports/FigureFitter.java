package org.patchbench.exchange.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.patchbench.antennas.drawn.Corner;
import org.patchbench.antennas.drawn.Pose;
import org.patchbench.antennas.drawn.ShapeSpec;
import org.patchbench.core.design.Limits;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.Exposure;
import org.patchbench.exchange.artwork.Mark;
import org.patchbench.exchange.artwork.Refusal;
import org.patchbench.exchange.artwork.Wording;

/**
 * Makes the shapes of a layout, in metres, of areas in millimetres.
 *
 * @param origin the place that becomes the layout's origin
 * @param arcs whether curves stay curves
 */
record FigureFitter(Coordinate origin, double tolerance, boolean arcs) {
    /** Coordinates are rounded to a tenth of a micrometre. */
    private static final double STEPS_PER_MILLIMETRE = 1e4;

    private static final int TRIES = 4;

    /** Each piece is followed by its holes, and comes before any that could lie in them. */
    List<ShapeSpec> of(Geometry area, boolean cut) {
        List<ShapeSpec> figures = new ArrayList<>();
        Areas.pieces(area).stream()
                .sorted(Comparator.comparingDouble(piece -> -Areas.shell(piece).getArea()))
                .forEachOrdered(piece -> figure(piece.getExteriorRing(), cut).ifPresent(shell -> {
                    figures.add(shell);
                    IntStream.range(0, piece.getNumInteriorRing())
                            .forEach(
                                    i -> figure(piece.getInteriorRingN(i), !cut).ifPresent(figures::add));
                }));
        return figures;
    }

    Point point(Coordinate at) {
        return new Point(length(at.x - origin.x), length(at.y - origin.y));
    }

    static double length(double millimetres) {
        return Math.rint(millimetres * STEPS_PER_MILLIMETRE) / (1e3 * STEPS_PER_MILLIMETRE);
    }

    /** What shapes come to in a layout, back in the board's millimetres. */
    Geometry area(List<ShapeSpec> figures) {
        return Exposure.of(figures.stream()
                .map(figure -> Mark.of(Areas.polygon(figure.region().rings().getFirst().stream()
                                .map(at -> new Coordinate(origin.x + 1e3 * at.x(), origin.y + 1e3 * at.y()))
                                .toList()))
                        .with(figure.pose().cut() ? Mark.Effect.CLEAR : Mark.Effect.DARK))
                .toList());
    }

    /** Empty for a ring that is within the tolerance of nothing. One that comes to cross itself is kept finer. */
    private Optional<ShapeSpec> figure(LinearRing ring, boolean cut) {
        for (int i = 0; i < TRIES && ring.getEnvelopeInternal().minExtent() > tolerance; i++) {
            Optional<ShapeSpec> figure = figure(Simplifier.of(ring, tolerance / Math.pow(8, i), arcs && i < 2), cut);
            if (figure.isPresent()) {
                return figure;
            }
        }
        if (Areas.FACTORY.createPolygon(ring).getArea() > tolerance * ring.getLength()) {
            throw new Refusal("The outline near " + Wording.place(ring.getCoordinate())
                    + " touches itself too closely to be imported. Try another tolerance.");
        }
        return Optional.empty();
    }

    private Optional<ShapeSpec> figure(List<Corner> simplified, boolean cut) {
        List<Corner> corners = simplified.stream()
                .map(corner -> {
                    Point at = point(new Coordinate(corner.x(), corner.y()));
                    return new Corner(
                            at.x(), at.y(), Math.toRadians(Math.rint(Math.toDegrees(corner.arc()) * 1e3) / 1e3));
                })
                .toList();
        if (corners.size() < 2 || corners.size() == 2 && corners.stream().allMatch(corner -> corner.arc() == 0)) {
            return Optional.empty();
        }
        Box box = Box.around(corners.stream().map(Corner::point).toList());
        Pose centred = new Pose(cut, tidy(box.centre().x()), tidy(box.centre().y()), 0);
        if (box.diagonal() < 2 * Limits.MIN_LENGTH) {
            return Optional.empty();
        }
        if (corners.size() == 2 && simplified.stream().allMatch(corner -> corner.arc() == Math.PI)) {
            return Optional.of(new ShapeSpec.Circle(length(1e3 * box.diagonal() / 2), centred));
        }
        if (corners.size() == 4
                && corners.stream().allMatch(corner -> corner.arc() == 0)
                && corners.stream().map(Corner::point).toList().containsAll(box.corners())
                && Math.min(box.length(), box.width()) >= Limits.MIN_LENGTH) {
            return Optional.of(new ShapeSpec.Rectangle(tidy(box.length()), tidy(box.width()), centred));
        }
        ShapeSpec polygon = new ShapeSpec.Polygon(corners, new Pose(cut, 0, 0, 0));
        return corners.stream().map(Corner::point).distinct().count() == corners.size()
                        && polygon.own().isValid()
                ? Optional.of(polygon)
                : Optional.empty();
    }

    /** Without what binary fractions add to a sum of rounded lengths. */
    static double tidy(double metres) {
        return Math.rint(metres * 1e13) / 1e13;
    }
}

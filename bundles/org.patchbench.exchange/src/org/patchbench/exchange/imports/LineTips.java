package org.patchbench.exchange.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.patchbench.antennas.drawn.Corner;
import org.patchbench.core.geometry.Point;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.Chords;

/** Finds the free ends of lines. */
record LineTips(EtchedBoard board, Conductors conductors, double tolerance) {
    /** Of a line: at most this share of its piece's size, and this many millimetres. */
    private static final double NARROW = 0.35;

    private static final double WIDEST = 15;

    /** An end this near to the board's edge is meant for a connector. */
    private static final double AT_EDGE = 1;

    /** A connector's pad reaches this far from its centre. */
    private static final double PAD = 4;

    /** Sides that form a rounded or chamfered end. */
    private static final int MOST_SIDES = 5;

    private static final int MOST_TIPS = 200;

    List<FeedSite.Tip> all() {
        IndexedFacetDistance edge = new IndexedFacetDistance(board.outline);
        double size = Areas.size(conductors.antenna.area());
        return board.pieces()
                .filter(piece -> conductors.isSizeable(piece)
                        || !conductors.isPlane(piece)
                                && !conductors.isGrounded(piece)
                                && Areas.size(piece.area()) > 0.3 * size)
                .flatMap(piece -> tips(piece, edge).stream())
                .toList();
    }

    private List<FeedSite.Tip> tips(EtchedBoard.Piece piece, IndexedFacetDistance edge) {
        List<Corner> ring = Simplifier.of(piece.area().getExteriorRing(), tolerance, true);
        List<FeedSite.Tip> tips = new ArrayList<>();
        for (int i = 0; i < ring.size() && ring.size() > 3 && tips.size() < MOST_TIPS; i++) {
            int start = i;
            IntFunction<Corner> corner = step -> ring.get((start + step) % ring.size());
            IntStream.rangeClosed(1, Math.min(MOST_SIDES, ring.size() - 3))
                    .mapToObj(sides -> end(corner, sides, Math.min(WIDEST, NARROW * Areas.size(piece.area()))))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .flatMap(end -> tip(piece, end, edge))
                    .ifPresent(tips::add);
        }
        return tips;
    }

    /** @param corners the area that makes it square */
    private record End(LineSegment across, Geometry corners) {}

    /** The ring comes up one side of the line from corner 0 to 1, takes some sides to turn back, and goes down the other. */
    private Optional<End> end(IntFunction<Corner> corner, int sides, double widest) {
        Point first = corner.apply(1).point();
        Point last = corner.apply(1 + sides).point();
        Point up = unit(first.minus(corner.apply(0).point()));
        Point down = unit(corner.apply(2 + sides).point().minus(last));
        double width = up.cross(last.minus(first));
        double shorter = Math.min(
                first.distance(corner.apply(0).point()),
                last.distance(corner.apply(2 + sides).point()));
        if (width < 5 * tolerance || width > widest || shorter < width / 5 || up.dot(down) > -0.85) {
            return Optional.empty();
        }
        Point across = unit(last.minus(first));
        if (sides == 1 && corner.apply(1).arc() == 0) {
            return Math.abs(across.dot(up)) < 0.5
                    ? Optional.of(new End(new LineSegment(at(first), at(last)), Areas.NONE))
                    : Optional.empty();
        }
        List<Coordinate> cap = new ArrayList<>();
        for (int i = 1; i <= sides; i++) {
            cap.addAll(Chords.bent(
                    at(corner.apply(i).point()),
                    at(corner.apply(i + 1).point()),
                    corner.apply(i).arc()));
        }
        Geometry rounded = Areas.polygon(cap);
        double reach = cap.stream()
                .mapToDouble(it -> new Point(it.x, it.y).minus(first).dot(up))
                .max()
                .orElseThrow();
        if (corner.apply(0).arc() != 0
                || corner.apply(1 + sides).arc() != 0
                || up.dot(down) > -0.9999
                || reach < tolerance / 2
                || reach > 0.6 * width
                || rounded.getArea() < 0.97 * rounded.convexHull().getArea()
                || Math.abs(last.minus(first).dot(up)) > 0.5 * width) {
            return Optional.empty();
        }
        Point left = first.plus(up.times(reach));
        Point right = left.plus(up.turned().times(width));
        Point back = up.times(-tolerance);
        return Optional.of(new End(
                new LineSegment(at(left), at(right)),
                Areas.polygon(List.of(at(first.plus(back)), at(left), at(right), at(last.plus(back))))));
    }

    private Optional<FeedSite.Tip> tip(EtchedBoard.Piece piece, End end, IndexedFacetDistance edge) {
        LineSegment across = end.across;
        Coordinate middle = across.midPoint();
        double width = across.getLength();
        double distance = edge.distance(Areas.point(middle));
        double size = Areas.size(piece.area());
        // All of the piece that reaches as far out as the end does.
        Geometry beside = Areas.intersection(
                piece.area(),
                Areas.polygon(List.of(
                        across.pointAlongOffset(-size / width, width / 8),
                                across.pointAlongOffset(1 + size / width, width / 8),
                        across.pointAlongOffset(1 + size / width, -size),
                                across.pointAlongOffset(-size / width, -size))));
        // The antenna's own edge is no line, however long the antenna is.
        Point side = unit(new Point(across.p1.x - across.p0.x, across.p1.y - across.p0.y));
        double[] spread = Stream.of(piece.area().getExteriorRing().getCoordinates())
                .mapToDouble(it -> side.dot(new Point(it.x, it.y)))
                .sorted()
                .toArray();
        boolean narrow = width < 0.6 * (spread[spread.length - 1] - spread[0])
                || conductors.area(piece) < conductors.area(conductors.antenna) / 2;
        boolean alone = narrow && beside.getArea() < width * width / 4;
        boolean connector = board.connectors.stream()
                .anyMatch(pad -> pad.distance(middle) < PAD && piece.area().intersects(Areas.point(pad)));
        boolean atEdge = board.bounded
                && distance < AT_EDGE
                && !board.outline.intersects(Areas.point(across.pointAlongOffset(0.5, -1.5 * AT_EDGE)));
        return reference(piece.foil(), across)
                .map(reference -> new FeedSite.Tip(
                        across,
                        piece,
                        reference,
                        end.corners,
                        alone,
                        distance,
                        atEdge || connector,
                        conductors.area(piece)));
    }

    /** The nearest layer with ground under or over the end, or close behind it. */
    private Optional<EtchedLayer> reference(EtchedLayer layer, LineSegment across) {
        int level = board.foils.indexOf(layer);
        return board.foils.stream()
                .filter(foil -> foil != layer
                        && foil.at(across.pointAlongOffset(0.5, FeedSite.Tip.REACH))
                                .or(() -> foil.at(across.pointAlongOffset(0.5, EtchedBoard.TOUCH)))
                                .map(area -> new EtchedBoard.Piece(foil, area))
                                .filter(piece -> conductors.isGrounded(piece) || conductors.isPlane(piece))
                                .isPresent())
                .min(Comparator.comparingInt(foil -> Math.abs(board.foils.indexOf(foil) - level)));
    }

    private static Point unit(Point vector) {
        return vector.times(1 / vector.length());
    }

    private static Coordinate at(Point point) {
        return new Coordinate(point.x(), point.y());
    }
}

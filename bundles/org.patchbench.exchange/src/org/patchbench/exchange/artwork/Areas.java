package org.patchbench.exchange.artwork;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.shape.fractal.HilbertCode;
import org.patchbench.core.geometry.Crossings;

/** Operations on areas that hold for any input, and refuse what would take hours. */
public final class Areas {
    public static final GeometryFactory FACTORY = new GeometryFactory();
    public static final Geometry NONE = FACTORY.createPolygon();

    /** Pairs of edges in one operation that cross or come close. */
    private static final int MAX_CROSSINGS = 300_000;

    private static final int HILBERT_LEVEL = 12;

    private Areas() {}

    /** It is closed if it is not, and may cross or run back along itself, as a cut-in to a hole does. */
    public static Geometry polygon(List<Coordinate> outline) {
        CoordinateList ring = new CoordinateList(checked(outline), false);
        ring.closeRing();
        if (ring.size() < 4) {
            return NONE;
        }
        Polygon polygon = FACTORY.createPolygon(ring.toCoordinateArray());
        if (polygon.isValid()) {
            return polygon;
        }
        requireUntangled(polygon);
        return of(pieces(GeometryFixer.fix(polygon)));
    }

    /** A single point makes a line of no length. */
    public static LineString line(List<Coordinate> points) {
        return FACTORY.createLineString(
                checked(points.size() == 1 ? List.of(points.getFirst(), points.getFirst()) : points));
    }

    public static Geometry disc(Coordinate centre, double diameter) {
        return diameter > 0 ? polygon(Chords.circle(centre, diameter / 2)) : NONE;
    }

    public static Geometry point(Coordinate at) {
        return FACTORY.createPoint(at);
    }

    public static Geometry box(Envelope box) {
        return box.getArea() > 0 ? FACTORY.toGeometry(box) : NONE;
    }

    /** Of pieces that do not overlap. */
    public static Geometry of(Collection<Polygon> pieces) {
        return pieces.isEmpty() ? NONE : FACTORY.buildGeometry(pieces);
    }

    public static List<Polygon> pieces(Geometry area) {
        return IntStream.range(0, area.getNumGeometries())
                .mapToObj(area::getGeometryN)
                .flatMap(part -> part instanceof Polygon piece && !piece.isEmpty() ? Stream.of(piece) : Stream.empty())
                .toList();
    }

    /** With its holes filled. */
    public static Polygon shell(Polygon piece) {
        return FACTORY.createPolygon(piece.getExteriorRing());
    }

    public static List<Polygon> holes(Polygon piece) {
        return IntStream.range(0, piece.getNumInteriorRing())
                .mapToObj(i -> FACTORY.createPolygon(piece.getInteriorRingN(i)))
                .toList();
    }

    public static Envelope bounds(Stream<? extends Geometry> shapes) {
        Envelope box = new Envelope();
        shapes.forEach(shape -> box.expandToInclude(shape.getEnvelopeInternal()));
        return box;
    }

    /** The longer side of the box round it. */
    public static double size(Geometry shape) {
        return shape.getEnvelopeInternal().maxExtent();
    }

    /** Whether it is a disc, or a polygon of eight sides or more that stands for one. */
    public static boolean isRound(Geometry shape) {
        Envelope box = shape.getEnvelopeInternal();
        return box.minExtent() > 0.95 * box.maxExtent()
                && Math.abs(shape.getArea() / (Math.PI / 4 * box.getArea()) - 1) < 0.11;
    }

    public static Geometry moved(Geometry shape, AffineTransformation move) {
        Geometry moved = move.transform(shape);
        Envelope box = moved.getEnvelopeInternal();
        Decimal.bounded(Math.abs(box.getMinX()) + Math.abs(box.getMinY()) + box.getDiameter());
        // Each coordinate is rounded anew, which can make edges that touched cross.
        return moved.getDimension() < 2 || moved.isValid() ? moved : of(pieces(GeometryFixer.fix(moved)));
    }

    /** What a round pen of some diameter covers along a line, or round an area. */
    public static Geometry stroked(Geometry shape, double width) {
        if (width <= 0) {
            return shape.getDimension() == 2 ? shape : NONE;
        }
        requireUntangled(shape);
        return offset(shape, width / 2, new BufferParameters(Chords.stepsPerQuarter(width / 2)));
    }

    /** A strip along a line, with sharp corners and flat ends. */
    public static Geometry track(LineString line, double width) {
        requireUntangled(line);
        return grown(line, width / 2);
    }

    /** With sharp corners and flat ends; a negative distance shrinks it. */
    public static Geometry grown(Geometry shape, double distance) {
        return offset(
                shape,
                distance,
                new BufferParameters(
                        1,
                        BufferParameters.CAP_FLAT,
                        BufferParameters.JOIN_MITRE,
                        BufferParameters.DEFAULT_MITRE_LIMIT));
    }

    /** Neighbours first and in pairs, which is far quicker than one by one. */
    public static Geometry union(List<? extends Geometry> areas) {
        Envelope all = bounds(areas.stream());
        double cell = Math.max(all.maxExtent(), 1) / HilbertCode.maxOrdinate(HILBERT_LEVEL);
        return inPairs(areas.stream()
                .filter(area -> !area.isEmpty())
                .map(area -> Map.<Integer, Geometry>entry(
                        HilbertCode.encode(
                                HILBERT_LEVEL,
                                (int) ((area.getEnvelopeInternal().centre().x - all.getMinX()) / cell),
                                (int) ((area.getEnvelopeInternal().centre().y - all.getMinY()) / cell)),
                        area))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList());
    }

    public static Geometry union(Geometry first, Geometry second) {
        return overlay(first, second, OverlayNG.UNION);
    }

    public static Geometry minus(Geometry first, Geometry second) {
        return overlay(first, second, OverlayNG.DIFFERENCE);
    }

    public static Geometry intersection(Geometry first, Geometry second) {
        return overlay(first, second, OverlayNG.INTERSECTION);
    }

    static void requireUntangled(Geometry shape) {
        // Each edge meets itself and its two neighbours.
        requireApart(shape, shape, MAX_CROSSINGS + 3 * shape.getNumPoints());
    }

    private static void requireApart(Geometry first, Geometry second, int limit) {
        if ((long) first.getNumPoints() * second.getNumPoints() > limit && Crossings.exceed(limit, first, second)) {
            throw new Refusal(
                    "The shapes' edges cross or crowd each other more than 300,000 times, which is the limit.");
        }
    }

    private static Geometry offset(Geometry shape, double distance, BufferParameters style) {
        style.setSimplifyFactor(1e-4);
        return of(pieces(BufferOp.bufferOp(shape, distance, style)));
    }

    private static Geometry inPairs(List<Geometry> areas) {
        int half = areas.size() / 2;
        if (half == 0) {
            return areas.isEmpty() ? NONE : areas.getFirst();
        }
        return union(inPairs(areas.subList(0, half)), inPairs(areas.subList(half, areas.size())));
    }

    /** Pieces that are far from the other area take no part. */
    private static Geometry overlay(Geometry first, Geometry second, int operation) {
        List<Polygon> result = new ArrayList<>();
        Geometry near = near(first, second, operation == OverlayNG.INTERSECTION ? new ArrayList<>() : result);
        Geometry other = near(second, near, operation == OverlayNG.UNION ? result : new ArrayList<>());
        if (!other.isEmpty()) {
            requireApart(near, other, MAX_CROSSINGS);
            Geometry joined = OverlayNGRobust.overlay(near, other, operation);
            Budget.require(joined.getNumPoints());
            result.addAll(pieces(joined));
        } else if (operation != OverlayNG.INTERSECTION) {
            result.addAll(pieces(near));
        }
        return of(result);
    }

    private static Geometry near(Geometry area, Geometry other, List<Polygon> far) {
        Envelope box = other.getEnvelopeInternal();
        List<Polygon> near = new ArrayList<>();
        pieces(area).forEach(piece -> (box.intersects(piece.getEnvelopeInternal()) ? near : far).add(piece));
        return of(near);
    }

    private static Coordinate[] checked(List<Coordinate> points) {
        return points.stream()
                .map(at -> new Coordinate(Decimal.bounded(at.x), Decimal.bounded(at.y)))
                .toArray(Coordinate[]::new);
    }
}

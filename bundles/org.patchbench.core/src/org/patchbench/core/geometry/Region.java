package org.patchbench.core.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.locationtech.jts.precision.MinimumClearance;

/** An immutable area of the plane: any number of polygons with holes, in metres. */
public final class Region {
    /** Boolean operations round to this, in metres, so that edges which should meet do. */
    public static final double RESOLUTION = 1e-11;

    /** Keeps a circle's area within 0.005 % of the true one. */
    private static final int CIRCLE_SIDES = 360;

    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final PrecisionModel PRECISION = new PrecisionModel(1 / RESOLUTION);

    public static final Region EMPTY = new Region(FACTORY.createPolygon());

    private final Geometry geometry;
    private volatile @Nullable EdgeIndex index;

    /** One connected piece. The outline runs anticlockwise, holes clockwise; no ring repeats its first point. */
    public record Piece(List<Point> outline, List<List<Point>> holes) {}

    private Region(Geometry geometry) {
        this.geometry = geometry;
    }

    public static Region of(Box box) {
        return polygon(box.corners());
    }

    /** Needs three points or more; see {@link #isValid()}. */
    public static Region polygon(List<Point> outline) {
        Coordinate[] ring = new Coordinate[outline.size() + 1];
        Arrays.setAll(ring, i -> coordinate(outline.get(i % outline.size())));
        return new Region(FACTORY.createPolygon(ring));
    }

    public static Region circle(Point centre, double radius) {
        return regularPolygon(centre, radius, CIRCLE_SIDES);
    }

    /** Has a corner in the +x direction, at the given distance from the centre. */
    public static Region regularPolygon(Point centre, double radius, int sides) {
        List<Point> outline = new ArrayList<>();
        for (int i = 0; i < sides; i++) {
            double angle = 2 * Math.PI * i / sides;
            outline.add(centre.plus(new Point(Math.cos(angle), Math.sin(angle)).times(radius)));
        }
        return polygon(outline);
    }

    /** A strip along a line of two points or more, with square ends and sharp corners. */
    public static Region track(List<Point> line, double width) {
        return offset(
                FACTORY.createLineString(line.stream().map(Region::coordinate).toArray(Coordinate[]::new)), width / 2);
    }

    /** With every edge moved outwards, or inwards for a negative distance. Corners stay sharp. */
    public Region grown(double distance) {
        return offset(geometry, distance);
    }

    private static Region offset(Geometry geometry, double distance) {
        BufferParameters style = new BufferParameters(
                1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, BufferParameters.DEFAULT_MITRE_LIMIT);
        style.setSimplifyFactor(0);
        return new Region(Straightener.apply(BufferOp.bufferOp(geometry, distance, style)));
    }

    /** Whether more pairs of their edges than this cross or come close; far quicker to find than their union. */
    public boolean crossesMoreThan(int times, Region other) {
        return (long) geometry.getNumPoints() * other.geometry.getNumPoints() > times
                && Crossings.exceed(times, geometry, other.geometry);
    }

    public Region union(Region other) {
        return overlay(other, OverlayNG.UNION);
    }

    /** In pairs, which is far quicker than one by one. */
    public static Region unionOf(List<Region> regions) {
        int half = regions.size() / 2;
        if (half == 0) {
            return regions.isEmpty() ? EMPTY : regions.getFirst();
        }
        return unionOf(regions.subList(0, half)).union(unionOf(regions.subList(half, regions.size())));
    }

    /** The union of regions that are known not to touch, at almost no cost. */
    public static Region ofSeparate(List<Region> regions) {
        List<Geometry> polygons = regions.stream()
                .filter(region -> !region.isEmpty())
                .flatMap(region ->
                        IntStream.range(0, region.geometry.getNumGeometries()).mapToObj(region.geometry::getGeometryN))
                .toList();
        return polygons.isEmpty() ? EMPTY : new Region(FACTORY.buildGeometry(polygons));
    }

    /** Each connected piece by itself. */
    public List<Region> separated() {
        return IntStream.range(0, isEmpty() ? 0 : geometry.getNumGeometries())
                .mapToObj(i -> new Region(geometry.getGeometryN(i)))
                .toList();
    }

    /** With every corner taken to another place, by a move that keeps the shape. */
    public Region moved(UnaryOperator<Point> move) {
        Geometry copy = geometry.copy();
        copy.apply((CoordinateFilter)
                corner -> corner.setCoordinate(coordinate(move.apply(new Point(corner.x, corner.y)))));
        copy.geometryChanged();
        return new Region(copy);
    }

    public Region minus(Region other) {
        return overlay(other, OverlayNG.DIFFERENCE);
    }

    public Region intersection(Region other) {
        return overlay(other, OverlayNG.INTERSECTION);
    }

    public Region translate(Point offset) {
        return new Region(
                AffineTransformation.translationInstance(offset.x(), offset.y()).transform(geometry));
    }

    /** The mirror image in the x axis. */
    public Region mirrored() {
        return new Region(AffineTransformation.scaleInstance(1, -1).transform(geometry));
    }

    /** False if an outline crosses itself or encloses nothing. */
    public boolean isValid() {
        return geometry.isValid();
    }

    /** Up to the slivers that rounding leaves. */
    public boolean isWithin(Region outer) {
        return isEmpty() || minus(outer).area() < 10 * RESOLUTION * bounds().diagonal();
    }

    public boolean coincides(Region other) {
        return isWithin(other) && other.isWithin(this);
    }

    public boolean isEmpty() {
        return geometry.isEmpty();
    }

    public double area() {
        return geometry.getArea();
    }

    /** With the edges of its holes. */
    public double perimeter() {
        return geometry.getLength();
    }

    /** Points on the edge count as inside. */
    public boolean contains(Point point) {
        return isIndexed()
                ? index().locator().locate(coordinate(point)) != Location.EXTERIOR
                : SimplePointInAreaLocator.isContained(coordinate(point), geometry);
    }

    /** From a point, inside or outside, to the nearest edge. */
    public double distanceToEdge(Point point) {
        Geometry place = FACTORY.createPoint(coordinate(point));
        return isIndexed()
                ? index().edges().distance(place)
                : geometry.getBoundary().distance(place);
    }

    /** The least gap to another region; zero if they touch. */
    public double distance(Region other) {
        return geometry.distance(other.geometry);
    }

    /** The least gap to a line; zero if they touch, and infinite if this is empty. */
    public double distance(Segment line) {
        Coordinate[] ends = {coordinate(line.from()), coordinate(line.to())};
        return isEmpty() ? Double.POSITIVE_INFINITY : geometry.distance(FACTORY.createLineString(ends));
    }

    public Box bounds() {
        Envelope envelope = geometry.getEnvelopeInternal();
        return new Box(envelope.getMinX(), envelope.getMinY(), envelope.getMaxX(), envelope.getMaxY());
    }

    public List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>();
        // JTS's normal form runs outlines clockwise.
        Geometry oriented = geometry.norm().reverse();
        for (int i = 0; i < oriented.getNumGeometries(); i++) {
            if (oriented.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
                List<List<Point>> holes = new ArrayList<>();
                for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                    holes.add(points(polygon.getInteriorRingN(hole)));
                }
                pieces.add(new Piece(points(polygon.getExteriorRing()), List.copyOf(holes)));
            }
        }
        return List.copyOf(pieces);
    }

    /** Every outline and hole, each with the region on its left. */
    public List<List<Point>> rings() {
        List<List<Point>> rings = new ArrayList<>();
        for (Piece piece : pieces()) {
            rings.add(piece.outline());
            rings.addAll(piece.holes());
        }
        return rings;
    }

    private boolean isIndexed() {
        return index != null || geometry.getNumPoints() > EdgeIndex.FEW_CORNERS;
    }

    /** Two threads may each make one, which does no harm. */
    private EdgeIndex index() {
        EdgeIndex made = index;
        if (made == null) {
            made = new EdgeIndex(geometry);
            index = made;
        }
        return made;
    }

    private Region overlay(Region other, int operation) {
        Geometry result = geometry.getNumPoints() + other.geometry.getNumPoints() > Straightener.MANY_POINTS
                ? roundedAfterwards(other, operation)
                : rounded(other, operation);
        if (result.getDimension() < 2) {
            // Regions that only touch meet in a line or a point.
            return EMPTY;
        }
        return new Region(Straightener.apply(result));
    }

    private Geometry rounded(Region other, int operation) {
        OverlayNG overlay = new OverlayNG(geometry, other.geometry, PRECISION, operation);
        overlay.setStrictMode(true);
        return overlay.getResult();
    }

    /**
     * Rounding while it joins takes JTS a time that grows as the square of the points in a row, as on a comb. It is
     * needed only where a corner comes within the resolution of an edge.
     */
    private Geometry roundedAfterwards(Region other, int operation) {
        Geometry exact = OverlayNGRobust.overlay(geometry, other.geometry, operation);
        Geometry areas = GeometryPrecisionReducer.reducePointwise(
                FACTORY.buildGeometry(PolygonExtracter.getPolygons(exact)), PRECISION);
        return !areas.isEmpty() && areas.isValid() && MinimumClearance.getDistance(areas) > 4 * RESOLUTION
                ? areas
                : rounded(other, operation);
    }

    private static List<Point> points(LinearRing ring) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < ring.getNumPoints() - 1; i++) {
            Coordinate coordinate = ring.getCoordinateN(i);
            points.add(new Point(coordinate.x, coordinate.y));
        }
        return List.copyOf(points);
    }

    private static Coordinate coordinate(Point point) {
        return new Coordinate(point.x(), point.y());
    }
}

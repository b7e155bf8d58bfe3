package org.patchbench.antennas.drawn;

import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Placement;
import org.patchbench.core.quantity.Declared;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Nested;

/** An area that is added or cut. Lengths are in metres. */
public sealed interface ShapeSpec {
    Pose pose();

    /** About its own origin. Needs a figure without errors. */
    Region own();

    /** Where its pose puts it. */
    default Region region() {
        return pose().of(own());
    }

    /** About its centre. */
    record Rectangle(
            @Declared("Length") double length,
            @Declared("Width") double width,
            @Nested(id = "") Pose pose) implements ShapeSpec {
        @Override
        public Region own() {
            return Region.of(Box.centred(length, width));
        }
    }

    /** A disc. */
    record Circle(
            @Declared("Radius") double radius,
            @Nested(id = "") Pose pose) implements ShapeSpec {
        @Override
        public Region own() {
            return Region.circle(Point.ORIGIN, radius);
        }
    }

    /** Its length and width are its whole axes. */
    record Ellipse(
            @Declared("Length") double length,
            @Declared("Width") double width,
            @Nested(id = "") Pose pose) implements ShapeSpec {
        @Override
        public Region own() {
            return Region.circle(Point.ORIGIN, 0.5).moved(at -> new Point(at.x() * length, at.y() * width));
        }
    }

    /** Its last point is joined to its first. */
    record Polygon(
            @Nested("Point") List<Corner> points,
            @Nested(id = "") Pose pose) implements ShapeSpec {
        public Polygon {
            points = List.copyOf(points);
        }

        @Override
        public Region own() {
            return Region.polygon(Stretch.through(points, true).stream()
                    .flatMap(side -> side.flattened().stream())
                    .toList());
        }
    }

    /**
     * A track with square ends.
     *
     * @param mitre the share of a right-angled bend's diagonal that is cut off
     */
    record Path(
            @Declared("Width") double width,
            @Declared(value = "Mitre", kind = Kind.NUMBER) double mitre,
            @Nested("Point") List<Corner> points,
            @Nested(id = "") Pose pose)
            implements ShapeSpec {
        public Path {
            points = List.copyOf(points);
        }

        @Override
        public Region own() {
            return Tracks.of(this);
        }
    }

    /** Shapes that cut only each other, mirrored and then repeated. Each copy is turned about the origin, then moved. */
    record Group(
            Mirror mirror,
            @Declared(value = "Copies", kind = Kind.COUNT) int count,
            @Declared("Step in x") double stepX,
            @Declared("Step in y") double stepY,

            @Declared(value = "Step in angle", kind = Kind.ANGLE)
            double stepAngle,

            @Nested("Shape") List<ShapeSpec> shapes,
            @Nested(id = "") Pose pose)
            implements ShapeSpec {
        public Group {
            shapes = List.copyOf(shapes);
        }

        @Override
        public Region own() {
            Region one = Overlay.of(shapes)
                    .added()
                    .moved(at ->
                            new Point(mirror == Mirror.X ? -at.x() : at.x(), mirror == Mirror.Y ? -at.y() : at.y()));
            return Overlay.inOrder(IntStream.range(0, count)
                            .mapToObj(i -> new Placement(new Point(i * stepX, i * stepY), i * stepAngle))
                            .map(place -> new Overlay(place.of(one), Region.EMPTY))
                            .toList())
                    .added();
        }
    }

    /** The coordinate that changes its sign. */
    enum Mirror {
        NONE,
        X,
        Y
    }
}

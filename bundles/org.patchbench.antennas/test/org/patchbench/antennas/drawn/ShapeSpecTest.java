package org.patchbench.antennas.drawn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.patchbench.core.geometry.Point;

/** Areas against plane geometry. Lengths are in millimetres here, since the scale does not matter. */
class ShapeSpecTest {
    private static final double MM = 1e-3;

    private static Corner at(double x, double y, double degrees) {
        return new Corner(x * MM, y * MM, Math.toRadians(degrees));
    }

    private static ShapeSpec box(boolean cut, double x, double y, double length, double width) {
        return new ShapeSpec.Rectangle(length * MM, width * MM, new Pose(cut, x * MM, y * MM, 0));
    }

    private static void assertArea(ShapeSpec figure, double squareMillimetres) {
        assertThat(figure.region().area() / (MM * MM)).isCloseTo(squareMillimetres, within(1e-4 * squareMillimetres));
    }

    private static boolean covers(ShapeSpec figure, double x, double y) {
        return figure.region().contains(new Point(x * MM, y * MM));
    }

    @Test
    void anEllipseIsTurnedAboutItsCentre() {
        ShapeSpec ellipse = new ShapeSpec.Ellipse(8 * MM, 2 * MM, new Pose(false, 10 * MM, 0, Math.PI / 4));
        assertArea(ellipse, Math.PI * 4);
        assertThat(covers(ellipse, 12.5, 2.5)).isTrue();
        assertThat(covers(ellipse, 12.5, -2.5)).isFalse();
    }

    @Test
    void aPositiveArcTurnsAnticlockwise() {
        ShapeSpec half = new ShapeSpec.Polygon(List.of(at(2, 0, 180), at(-2, 0, 0)), Pose.CENTRED);
        assertArea(half, Math.PI * 2);
        assertThat(covers(half, 0, 1.9)).isTrue();
        assertArea(new ShapeSpec.Polygon(List.of(at(0, 0, 0), at(2, 0, 270), at(0, -2, 0)), Pose.CENTRED), Math.PI * 3);
        assertArea(
                new ShapeSpec.Polygon(
                        List.of(at(0, 0, 0), at(2, 0, 0), at(2, 2, -90), at(0, 2, 0), at(0, 0, 0)), Pose.CENTRED),
                4 - (Math.PI / 2 - 1));
    }

    /** Douville and James: a mitre of M takes a triangle with legs of 2 M w from a right-angled bend. */
    @Test
    void aMitreCutsItsShareOfTheDiagonal() {
        for (double turn : new double[] {1, -1}) {
            List<Corner> bend = List.of(at(-10, 0, 0), at(0, 0, 0), at(0, 10 * turn, 0));
            for (double mitre : new double[] {0, 0.5, 0.7}) {
                ShapeSpec path = new ShapeSpec.Path(2 * MM, mitre, bend, Pose.CENTRED);
                assertArea(path, 40 - Math.pow(4 * mitre, 2) / 2);
                assertThat(path.region().rings())
                        .singleElement()
                        .satisfies(ring -> assertThat(ring).hasSize(mitre > 0 ? 7 : 6));
            }
        }
    }

    @Test
    void aCurvedPathHasItsLengthTimesItsWidthAndSquareEnds() {
        ShapeSpec quarter =
                new ShapeSpec.Path(2 * MM, 0.5, List.of(at(0, 0, 90), at(5, 5, 0), at(5, 8, 0)), Pose.CENTRED);
        assertArea(quarter, 2 * (2.5 * Math.PI + 3));
        assertThat(quarter.region().bounds().minX()).isCloseTo(0, within(1e-12));
    }

    @Test
    void aGroupIsMirroredThenRepeatedThenPlaced() {
        ShapeSpec group = new ShapeSpec.Group(
                ShapeSpec.Mirror.X,
                2,
                0,
                20 * MM,
                Math.PI / 2,
                List.of(box(false, 5, 1, 2, 2), box(true, 5, 1, 1, 1)),
                new Pose(false, 100 * MM, 0, Math.PI));
        assertArea(group, 6);
        // (5.9, 1) is mirrored to (−5.9, 1); its second copy is at (−1, 14.1).
        assertThat(covers(group, 105.9, -1)).isTrue();
        assertThat(covers(group, 101, -14.1)).isTrue();
        assertThat(covers(group, 101, -15)).isFalse();
    }

    @Test
    void theLastShapeOverAPointDecidesWhetherItIsCopper() {
        Random random = new Random(7);
        for (int trial = 0; trial < 20; trial++) {
            List<ShapeSpec> shapes = Stream.generate(() -> box(
                            random.nextBoolean(),
                            random.nextInt(10),
                            random.nextInt(10),
                            2 + 2 * random.nextInt(4),
                            2 + 2 * random.nextInt(4)))
                    .limit(1 + trial)
                    .toList();
            Overlay overlay = Overlay.of(shapes);
            for (int i = 0; i < 100; i++) {
                Point point = new Point((i / 10 + 0.5) * MM, (i % 10 + 0.5) * MM);
                Optional<Boolean> cut = shapes.reversed().stream()
                        .filter(shape -> shape.region().contains(point))
                        .findFirst()
                        .map(shape -> shape.pose().cut());
                assertThat(overlay.added().contains(point)).isEqualTo(!cut.orElse(true));
                assertThat(overlay.openings().contains(point)).isEqualTo(cut.orElse(false));
            }
        }
    }

    @Test
    void aFenceHasAViaAtEachCornerAndNoGapAboveItsPitch() {
        List<ViaSpec> open =
                new Fence(0.3 * MM, MM, "a", "b", false, List.of(at(0, 0, 0), at(3, 0, 0), at(3, 2.5, 0))).vias();
        assertThat(open)
                .hasSize(7)
                .extracting(ViaSpec::centre)
                .contains(new Point(3 * MM, 0), new Point(3 * MM, 2.5 * MM));
        Fence ring = new Fence(0.3 * MM, MM, "a", "b", true, List.of(at(5, 0, 180), at(-5, 0, 180)));
        assertThat(ring.vias())
                .hasSize(32)
                .allSatisfy(via -> assertThat(via.centre().length()).isCloseTo(5 * MM, within(1e-12)));
        assertThat(ring.count()).isEqualTo(32);
    }
}

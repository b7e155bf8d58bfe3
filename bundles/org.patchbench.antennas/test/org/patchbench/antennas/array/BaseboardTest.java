package org.patchbench.antennas.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.antennas.shapes.circle.Circle;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.design.Problem;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Port;

class BaseboardTest {
    private static final ArrayDesign COLUMN =
            Arrays58.column(FeedNetwork.Style.SERIES).withName("Rx");

    /** Two columns, and the given design 70 mm from them. */
    private static ArrayDesign board(Design other) {
        List<Site> sites =
                List.of(new Site(Point.ORIGIN, 0, 0, 0), new Site(new Point(0, 26e-3), 0, 0, 0), Site.at(0, -70e-3));
        return ArrayDesign.of(COLUMN, ArrayPlan.of(Arrays58.FREQUENCY, new ArrayLattice.Table(sites)))
                .withGuests("Rx", List.of(new Guest(Set.of(2), other.withName("Tx"))));
    }

    private static String error(Design design) {
        return design.check().stream()
                .filter(Problem::isError)
                .map(it -> it.field() + ": " + it.message())
                .findFirst()
                .orElse("");
    }

    @Test
    void designsShareTheBoardsLayersAndKeepTheirDrives() {
        ArrayDesign design = board(Arrays58.DUAL);
        Layout layout = design.layout();

        assertThat(design.check()).isEmpty();
        assertThat(layout.ports()).map(Port::name).containsExactly("Rx 1", "Rx 2", "Tx H", "Tx V");
        assertThat(layout.stack().copper("patch").region().pieces()).hasSize(3);
        assertThat(((Port.Probe) layout.ports().getLast()).pin().to()).isEqualTo("patch");
        assertThat(design.drive()
                        .waves(4)
                        .get(3)
                        .subtract(new Complex(0, -Math.sqrt(0.5)))
                        .norm())
                .isLessThan(1e-12);
        assertThat(layout.copies()).isEmpty();
    }

    @Test
    void linesReachTheEdgeAndFanOutToThePitch() {
        Layout layout = board(Arrays58.INSET)
                .withBaseboard(Baseboard.PLAIN.withPortPitch(40e-3))
                .layout();
        List<Point> ends = layout.ports().stream()
                .map(port -> ((Port.Line) port).end().middle())
                .toList();

        assertThat(ends)
                .allSatisfy(end -> assertThat(end.x())
                        .isCloseTo(layout.board().orElseThrow().bounds().minX(), within(1e-9)));
        assertThat(ends).map(end -> Math.round(end.y() * 1e6)).containsExactly(-7000L, 33_000L, -70_000L);
        assertThat(layout.stack().copper("patch").region().pieces()).hasSize(3);
    }

    @Test
    void columnsAreCopiesAndNothingElse() {
        for (Design column : List.of(COLUMN, ArrayConversion.traced(COLUMN).withBoard(Optional.empty()))) {
            Layout layout = ArrayDesign.of(column, Arrays58.grid(1, 3, 0.5)).layout();
            Layout one = layout.copies().orElseThrow().element();
            assertThat(layout.stack().copper("patch").region().area())
                    .isCloseTo(3 * one.stack().copper("patch").region().area(), within(1e-12));
        }
    }

    @Test
    void aFeedThroughClearsEachPlaneAndJoinsThem() {
        Baseboard fourLayers = Arrays58.BEHIND.withBacking(List.of(Arrays58.LAMINATE, Arrays58.LAMINATE));
        ArrayDesign design =
                ArrayDesign.of(Arrays58.INSET, Arrays58.grid(1, 2, 0.6)).withBaseboard(fourLayers);
        Layout layout = design.layout();

        assertThat(layout.stack().coppers()).map(Copper::name).containsExactly("back", "inner", "ground", "patch");
        assertThat(layout.vias()).hasSize(10).allSatisfy(via -> {
            for (String plane : List.of("inner", "ground")) {
                assertThat(layout.stack().copper(plane).covers(via.centre())).isEqualTo("inner".equals(via.from()));
            }
        });
        assertThat(ArrayConversion.traced(design).check()).isEmpty();
    }

    @Test
    void theNumbersOfEveryDesignCanBeVaried() {
        ArrayDesign design = board(Arrays58.INSET);
        for (String id : List.of("element.shape.length", "element.array.lattice.spacing", "guests[0].shape.width")) {
            Parameter parameter = Parameters.find(design, id).orElseThrow();
            assertThat(parameter
                            .set(design, 1.05 * parameter.value())
                            .layout()
                            .stack()
                            .copper("patch")
                            .region()
                            .area())
                    .as(id)
                    .isGreaterThan(
                            design.layout().stack().copper("patch").region().area());
        }
    }

    @Test
    void onlyTheDriveIsLeftOutOfWhatIsSolved() {
        assertThat(board(Arrays58.DUAL).undriven())
                .isEqualTo(board(Arrays58.DUAL.withDrive(Drive.FIRST_PORT)).undriven());
        ArrayPlan plan = Arrays58.grid(2, 2, 0.8);
        assertThat(ArrayDesign.of(Arrays58.DUAL, plan).undriven())
                .isEqualTo(ArrayDesign.of(Arrays58.DUAL.withDrive(Drive.FIRST_PORT), plan)
                        .undriven());
        assertThat(Arrays58.tree(Arrays58.DUAL, plan).undriven())
                .isNotEqualTo(Arrays58.tree(Arrays58.DUAL.withDrive(Drive.FIRST_PORT), plan)
                        .undriven());
    }

    @Test
    void aVeryLargeBoardIsSolvedAsInfiniteUnlessItIsAskedFor() {
        ArrayDesign large = ArrayDesign.of(Arrays58.PROBED, Arrays58.grid(8, 8, 0.7));
        assertThat(ArrayDesign.of(Arrays58.PROBED, Arrays58.grid(2, 2, 0.7))
                        .layoutToSolve()
                        .board())
                .isPresent();
        assertThat(large.layoutToSolve().board()).isEmpty();
        assertThat(large.withBaseboard(Baseboard.PLAIN.withGround(Baseboard.Ground.FINITE))
                        .layoutToSolve()
                        .board())
                .isPresent();
    }

    @Test
    void whatCannotBeBuiltIsRefusedByItsCause() {
        ArrayPlan plan = Arrays58.grid(2, 2, 0.7);
        assertThat(error(board(Arrays58.INSET.withSubstrate(Arrays58.LAMINATE.with(2.2, 0, 1e-3)))))
                .contains("\"Tx\" has other layers");
        assertThat(error(board(Arrays58.INSET.withShape(new Circle(-1))))).startsWith("guests[0].shape.radius");
        assertThat(error(Arrays58.tree(Arrays58.PROBED, plan))).contains("taken through to the back");
        assertThat(error(Arrays58.fed(Arrays58.INSET, plan, FeedNetwork.Style.SERIES)))
                .contains("an array whose element is this array");
        assertThat(error(ArrayDesign.of(Arrays58.SLOTTED, plan).withBaseboard(Arrays58.BEHIND)))
                .startsWith("array.backing");
        assertThat(error(ArrayDesign.of(Arrays58.PROBED, plan).withBaseboard(Arrays58.BEHIND.withBacking(List.of()))))
                .contains("Add a backing");
        assertThat(error(ArrayDesign.of(COLUMN, Arrays58.grid(1, 2, 0.3))))
                .contains("touch on \"patch\"", "It fits at");
        assertThat(error(Arrays58.tree(Arrays58.INSET, plan)
                        .withBaseboard(
                                Baseboard.PLAIN.withBoard(Optional.of(new Baseboard.Outline(40e-3, 0.1, 0, 0))))))
                .startsWith("array.board.length");
    }

    @Test
    void planesThatNoFeedPassesAreSolvedOnlyIfAskedFor() {
        ArrayDesign design = ArrayDesign.of(COLUMN, Arrays58.grid(1, 2, 0.5));
        Baseboard backed = Baseboard.PLAIN.withBacking(List.of(Arrays58.LAMINATE));
        assertThat(design.withBaseboard(backed).layoutToSolve().stack().coppers())
                .hasSize(2);
        assertThat(design.withBaseboard(backed.withGround(Baseboard.Ground.FINITE))
                        .layoutToSolve()
                        .stack()
                        .coppers())
                .hasSize(3);
        assertThat(design.withBaseboard(Arrays58.BEHIND).layoutToSolve().stack().coppers())
                .hasSize(3);
    }
}

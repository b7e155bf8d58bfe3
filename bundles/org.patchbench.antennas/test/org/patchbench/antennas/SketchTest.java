package org.patchbench.antennas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.patchbench.antennas.array.ArrayConversion;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.patch.Board;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.patch.Pin;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.antennas.sketch.Sketch;
import org.patchbench.antennas.sketch.SketchPen;
import org.patchbench.antennas.sketch.SketchPoint;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.design.Problem;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Placement;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Via;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Scope;

/** A sketch is drawn from expressions, and a layout from numbers; the two must agree. */
class SketchTest {
    private static final PatchDesign INSET =
            PatchDesign.of("", TemplatesTest.FR4, new Rectangle(0.029, 0.038), new Line(3e-3, 8e-3, 1e-3, 0.012));

    static Stream<Design> designs() {
        ArrayPlan grid = ArrayPlan.of(2.45e9, new ArrayLattice.Grid(2, 2, 0.09, 0.08, false));
        Stream<Design> single = TemplatesTest.designs()
                .flatMap(design -> Stream.<Design>of(
                        design,
                        ArrayDesign.of(
                                design,
                                grid.withLattice(new ArrayLattice.Ring(3, 0.09))
                                        .withRotation(ArrayPlan.Rotation.RHCP))));
        return Stream.concat(
                single,
                Stream.<Design>of(
                        INSET.withPins(List.of(new Pin(0, 0.01, 1e-3))).withNeighbours(List.of(new Point(0.01, 0.06))),
                        INSET.withBoard(Optional.of(new Board(0.053, 0.06))),
                        ArrayDesign.of(INSET, grid),
                        fed(grid, FeedNetwork.Style.CORPORATE),
                        fed(grid.withLattice(new ArrayLattice.Linear(3, 0.062, true)), FeedNetwork.Style.SERIES)));
    }

    private static ArrayDesign fed(ArrayPlan plan, FeedNetwork.Style style) {
        return ArrayDesign.of(INSET, plan.withNetwork(Optional.of(FeedNetwork.of(style, INSET.layers()))));
    }

    @ParameterizedTest
    @MethodSource("designs")
    void aSketchGivesTheLayout(Design design) {
        assertThat(design.check()).noneMatch(Problem::isError);
        Drawing drawing = new Drawing(design, design);
        drawing.assertIs(design.layout(), 1e-11);
        assertThat(drawing.board.isPresent()).isEqualTo(design.layout().board().isPresent());
        drawing.board.ifPresent(
                board -> Drawing.assertSame(board, design.layout().board().orElseThrow(), 1e-11));
    }

    /** The wedge that joins a line to a curved edge keeps its length, which leaves slivers of under 0.01 mm². */
    @ParameterizedTest
    @MethodSource("org.patchbench.antennas.TemplatesTest#designs")
    void itsVariablesActAsTheTemplatesFields(PatchDesign design) {
        for (String field : new Drawing(design, design).fields) {
            Parameter parameter = Parameters.find(design, field).orElseThrow();
            Design changed = parameter.set(design, parameter.value() + 0.1e-3);
            new Drawing(design, changed).assertIs(changed.layout(), 1e-8);
        }
    }

    @Test
    void anElementStaysJoinedToItsNetworkWhenItShrinks() {
        ArrayDesign design =
                fed(ArrayPlan.of(2.45e9, new ArrayLattice.Grid(2, 2, 0.09, 0.08, false)), FeedNetwork.Style.CORPORATE);
        Region shrunk = new Drawing(design, design.withElement(INSET.withShape(new Rectangle(0.027, 0.038))))
                .on(PatchDesign.PATCH);
        assertThat(shrunk.pieces()).hasSize(1);
        assertThat(new Drawing(design, design).on(PatchDesign.PATCH).area() - shrunk.area())
                .isBetween(303e-6, 305e-6);
    }

    /** Evaluates the sketch of one design with the values of another. */
    private static final class Drawing implements Sketch {
        private final Design values;
        private final List<String> fields = new ArrayList<>();
        private final Map<String, Expression> variables = new HashMap<>();
        private final Map<String, Region> layers = new HashMap<>();
        private final List<Point> vias = new ArrayList<>();
        private final List<Point> walls = new ArrayList<>();
        private final List<Point> ports = new ArrayList<>();
        private Optional<Region> board = Optional.empty();

        Drawing(Design design, Design values) {
            this.values = values;
            if (design instanceof ArrayDesign array) {
                ArrayConversion.sketch(array, this);
            } else {
                ((PatchDesign) design).sketch(this);
            }
        }

        static void assertSame(Region one, Region other, double area) {
            assertThat(one.minus(other).area() + other.minus(one).area()).isLessThan(area);
            assertThat(one.pieces()).hasSameSizeAs(other.pieces());
        }

        void assertIs(Layout layout, double area) {
            layout.stack().coppers().forEach(copper -> assertSame(on(copper.name()), copper.region(), area));
            assertSame(vias, layout.vias().stream().map(Via::centre));
            assertSame(
                    walls,
                    layout.walls().stream()
                            .flatMap(wall ->
                                    Stream.of(wall.line().from(), wall.line().to())));
            assertSame(
                    ports,
                    layout.ports().stream()
                            .flatMap(port -> port instanceof Port.Line line
                                    ? Stream.of(line.end().from(), line.end().to())
                                    : Stream.of(((Port.Probe) port).pin().centre())));
        }

        Region on(String layer) {
            return layers.getOrDefault(layer, Region.EMPTY);
        }

        @Override
        public String variable(String symbol, String field, double metres) {
            String name = variables.containsKey(symbol) ? symbol + variables.size() : symbol;
            assertThat(Scope.faultOfName(name)).isEmpty();
            fields.add(field);
            variables.put(
                    name,
                    Expression.parse(SketchPen.length(
                            Parameters.find(values, field).orElseThrow().value())));
            return name;
        }

        @Override
        public void rectangle(String layer, boolean cut, SketchPoint centre, String length, String width, double turn) {
            draw(layer, cut, new Placement(at(centre), turn).of(Region.of(Box.centred(si(length), si(width)))));
        }

        @Override
        public void circle(String layer, boolean cut, SketchPoint centre, String radius) {
            draw(layer, cut, Region.circle(at(centre), si(radius)));
        }

        @Override
        public void polygon(String layer, boolean cut, List<SketchPoint> corners) {
            draw(layer, cut, Region.polygon(corners.stream().map(this::at).toList()));
        }

        @Override
        public void via(SketchPoint centre, String diameter, String from, String to) {
            vias.add(at(centre));
        }

        @Override
        public void wall(SketchPoint start, SketchPoint end, String from, String to) {
            walls.addAll(List.of(at(start), at(end)));
        }

        @Override
        public void probe(SketchPoint centre, String diameter, String from, String to) {
            ports.add(at(centre));
        }

        @Override
        public void linePort(String layer, String reference, SketchPoint end, String width, double direction) {
            Point half = new Point(0, si(width) / 2).rotated(direction);
            ports.addAll(List.of(at(end).minus(half), at(end).plus(half)));
        }

        @Override
        public void board(SketchPoint centre, String length, String width) {
            board = Optional.of(Region.of(Box.centred(si(length), si(width))).translate(at(centre)));
        }

        private static void assertSame(List<Point> found, Stream<Point> wanted) {
            assertThat(found)
                    .zipSatisfy(
                            wanted.toList(),
                            (one, other) -> assertThat(one.distance(other)).isLessThan(1e-10));
        }

        private void draw(String layer, boolean cut, Region region) {
            boolean adds = cut == PatchDesign.GROUND.equals(layer);
            layers.put(layer, adds ? on(layer).union(region) : on(layer).minus(region));
        }

        private Point at(SketchPoint spot) {
            return new Point(si(spot.x()), si(spot.y()));
        }

        private double si(String text) {
            return new Scope(variables)
                    .value(Expression.parse(text, Kind.LENGTH), Kind.LENGTH)
                    .si();
        }
    }
}

package org.patchbench.model.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.model.project.DrawnPoint;
import org.patchbench.model.project.ShapeGroup;
import org.patchbench.model.project.Variable;
import org.patchbench.model.variables.Use;

/** Edits of random layouts, against the same move made on their finished copper. */
class GeometryPropertiesTest {
    private static final int CASES = 25;
    private static final String[] PLACES = {
        "3 mm", "-7.5 mm", "a", "-a", "a / 2 - b", "b + 1 mm", "0 mm", "a * b / (9 mm)"
    };
    private static final String[] SIZES = {"5 mm", "a", "b / 2", "a + 2 mm"};
    private static final String[] ANGLES = {"0 deg", "90 deg", "25 deg", "-140 deg", "atan(a / b)"};

    private final Random random = new Random(16);

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String shape(boolean cut, int depth) {
        String pose =
                " cut='" + cut + "' x='" + any(PLACES) + "' y='" + any(PLACES) + "' rotation='" + any(ANGLES) + "'";
        String points = "<point x='0 mm' y='0 mm' arc='40 deg'/><point x='a' y='-1 mm'/><point x='a + 1 mm' y='b'/>";
        return switch (random.nextInt(depth < 2 ? 5 : 3)) {
            case 0 -> "<rectangle" + pose + " length='" + any(SIZES) + "' width='" + any(SIZES) + "'/>";
            case 1 -> "<polygon" + pose + ">" + points + "</polygon>";
            case 2 -> "<path" + pose + " width='1 mm' mitre='0.3'>" + points.replace(" arc='40 deg'", "") + "</path>";
            default ->
                "<group" + pose + " mirror='" + any("none", "x", "y") + "' count='2' stepX='" + any(SIZES) + "' stepY='"
                        + any(PLACES) + "' stepAngle='" + any(ANGLES) + "'>" + shape(false, depth + 1) + "</group>";
        };
    }

    private Board board() throws IOException {
        Board board = new Board("a=6 b=11", shape(false, 0) + shape(random.nextBoolean(), 0), "");
        board.select(board.drafting.picker().parts());
        return board;
    }

    private static void assertSame(Region actual, Region expected) {
        // A thousandth of a square millimetre; constants are met to a nanometre.
        assertThat(actual.minus(expected).area() + expected.minus(actual).area())
                .isLessThan(1e-9);
    }

    /** @param edit returns what it should do to each point */
    private void check(Function<Board, UnaryOperator<Point>> edit) throws IOException {
        for (int i = 0; i < CASES; i++) {
            Board board = board();
            String before = board.text();
            Region copper = board.copper();
            List<Set<String>> names = Use.in(board.layout).stream()
                    .map(use -> use.formula().names())
                    .toList();
            UnaryOperator<Point> move = edit.apply(board);
            assertSame(board.copper(), copper.moved(move));
            assertThat(Use.in(board.layout).stream()
                            .map(use -> use.formula().names())
                            .toList())
                    .isEqualTo(names);
            String after = board.text();
            assertThat(board.undoAll()).isLessThanOrEqualTo(1);
            assertThat(board.text()).isEqualTo(before);
            board.redoAll();
            assertThat(board.text()).isEqualTo(after);
        }
    }

    private static Point centre(Board board) {
        return board.drafting.view().bounds(board.selection()).orElseThrow().centre();
    }

    @Test
    void movingIsRigidAndLosesNoFormula() throws IOException {
        check(board -> {
            int right = random.nextInt(9) - 4;
            int up = random.nextInt(9) - 4;
            board.does.nudge(right, up);
            return Board.at(right, up)::plus;
        });
    }

    @Test
    void turningIsRigidAndLosesNoFormula() throws IOException {
        check(board -> {
            double angle = random.nextDouble(-3, 3);
            Point centre = centre(board);
            board.does.turn(angle);
            return at -> centre.plus(at.minus(centre).rotated(angle));
        });
    }

    @Test
    void scalingKeepsTheShapeAndLosesNoFormula() throws IOException {
        check(board -> {
            double factor = random.nextInt(50, 200) / 100.0;
            Point centre = centre(board);
            board.does.askScale();
            board.type(String.valueOf(factor));
            return at -> centre.towards(at, factor);
        });
    }

    @Test
    void mirroringGivesTheImageAndLosesNoFormula() throws IOException {
        check(board -> {
            boolean ofX = random.nextBoolean();
            Point centre = centre(board);
            board.does.mirror(ofX);
            return at -> ofX ? new Point(2 * centre.x() - at.x(), at.y()) : new Point(at.x(), 2 * centre.y() - at.y());
        });
    }

    @Test
    void aMirroredCopyStaysTheImageWhenItsVariablesChange() throws IOException {
        for (int i = 0; i < CASES; i++) {
            Board board = board();
            board.does.mirrorCopy(false);
            board.layout.getVariables().getFirst().setValue(Quantity.of(random.nextDouble(4e-3, 9e-3), Kind.LENGTH));
            assertSame(board.copper(), board.copper().mirrored());
        }
    }

    @Test
    void aHandleEndsUnderThePointerInAnyGroup() throws IOException {
        for (int i = 0; i < CASES; i++) {
            Board board = new Board(
                    "a=6 b=11",
                    "<group x='2 mm' mirror='" + any("none", "x", "y") + "' rotation='"
                            + any("0 deg", "90 deg", "-140 deg") + "'><rectangle x='" + any("3 mm", "b")
                            + "' rotation='" + any("0 deg", "25 deg") + "' length='" + any("5 mm", "a")
                            + "' width='7 mm'/></group>",
                    "");
            EObject rectangle = ((ShapeGroup) board.top().getShapes().getFirst())
                    .getShapes()
                    .getFirst();
            int index = random.nextInt(4);
            Handle handle = new Handles(board.drafting.view()).of(rectangle).get(index);
            Point centre = board.drafting.measures().place(rectangle);
            Point target = centre.towards(handle.at(), random.nextDouble(0.5, 2));
            board.step(
                    "",
                    board,
                    new Drivers(board.drafting.measures()).meet(handle.pulls().apply(target, false)));
            assertThat(new Handles(board.drafting.view())
                            .of(rectangle)
                            .get(index)
                            .at()
                            .distance(target))
                    .isLessThan(5e-9);
        }
    }

    @Test
    void aVariableCarriesItsVerticesAlongItsDirectionAndNoOthers() throws IOException {
        String outline = IntStream.range(0, 2000)
                .mapToObj(i -> new Point(random.nextDouble(14, 15), 0).rotated(2 * Math.PI * i / 2000))
                .map(at -> String.format(Locale.ROOT, "<point x='%.4f mm' y='%.4f mm'/>", at.x(), at.y()))
                .collect(Collectors.joining());
        Board board = new Board("", "<polygon>" + outline + "</polygon>", "");
        List<DrawnPoint> all = Vertices.of(board.top().getShapes().getFirst());
        for (double degrees : new double[] {180, 33}) {
            List<Point> before =
                    all.stream().map(board.drafting.measures()::place).toList();
            board.select(List.copyOf(all.subList(700, 1300)));
            board.does.askVariable();
            board.type("", String.valueOf(degrees));
            Variable variable = board.layout.getVariables().getLast();
            variable.setValue(Terms.sum(variable.getValue(), Quantity.of(1e-3, Kind.LENGTH)));
            board.select(List.of());
            for (int i = 0; i < all.size(); i++) {
                Point shift = i >= 700 && i < 1300 ? Board.at(1, 0).rotated(Math.toRadians(degrees)) : Point.ORIGIN;
                assertThat(board.drafting
                                .measures()
                                .place(all.get(i))
                                .distance(before.get(i).plus(shift)))
                        .isLessThan(1e-9);
            }
        }
    }

    @Test
    void clippingKeepsTheAreaInSight() {
        for (int i = 0; i < CASES; i++) {
            List<Point> ring = IntStream.range(0, 9)
                    .mapToObj(n -> new Point(random.nextDouble(0.2, 2), 0).rotated(2 * Math.PI * n / 9))
                    .toList();
            Box box = Box.centred(random.nextDouble(0.5, 3), random.nextDouble(0.5, 3));
            assertThat(Rings.area(List.of(Rings.clipped(Rings.closed(ring), box))))
                    .isCloseTo(Region.polygon(ring).intersection(Region.of(box)).area(), within(1e-9));
        }
    }
}

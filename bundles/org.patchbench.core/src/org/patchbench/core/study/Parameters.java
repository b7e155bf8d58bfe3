package org.patchbench.core.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.design.Board;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Feed;
import org.patchbench.core.design.Shape;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Via;
import org.patchbench.core.quantity.Kind;

/** Lists what can be varied in a design. */
public final class Parameters {
    /** A part of a design as a row of numbers, and the way back. */
    private record Part(Function<Design, double[]> read, BiFunction<Design, double[], Design> write) {}

    private final Design design;
    private final List<Parameter> all = new ArrayList<>();

    private Parameters(Design design) {
        this.design = design;
        add(
                "shape",
                new Part(d -> values(d.shape()), (d, v) -> d.withShape(shape(d.shape(), v))),
                names(design.shape()));
        add("feed", new Part(d -> values(d.feed()), (d, v) -> d.withFeed(feed(d.feed(), v))), names(design.feed()));
        add(
                "substrate",
                new Part(
                        d -> values(d.substrate().dielectric()),
                        (d, v) -> d.withSubstrate(new Substrate(
                                d.substrate().name(),
                                v[0],
                                v[1],
                                v[2],
                                d.substrate().metal()))),
                "permittivity",
                "Permittivity",
                "lossTangent",
                "Loss tangent",
                "thickness",
                "Substrate thickness");
        add("", new Part(d -> new double[] {d.airGap()}, (d, v) -> d.withAirGap(v[0])), "airGap", "Air gap");
        design.cover()
                .ifPresent(cover -> add(
                        "cover",
                        new Part(
                                d -> values(d.cover().orElseThrow()),
                                (d, v) -> d.withCover(Optional.of(new Dielectric(v[0], v[1], v[2])))),
                        "permittivity",
                        "Cover permittivity",
                        "lossTangent",
                        "Cover loss tangent",
                        "thickness",
                        "Cover thickness"));
        design.board()
                .ifPresent(board -> add(
                        "board",
                        new Part(
                                d -> new double[] {
                                    d.board().orElseThrow().length(),
                                    d.board().orElseThrow().width()
                                },
                                (d, v) -> d.withBoard(Optional.of(new Board(v[0], v[1], board.truncatedSubstrate())))),
                        "length",
                        "Board length",
                        "width",
                        "Board width"));
        design.array().map(ArrayParameters::of).ifPresent(all::addAll);
        IntStream.range(0, design.pins().size()).forEach(this::addPin);
        IntStream.range(0, design.neighbours().size()).forEach(this::addNeighbour);
    }

    public static List<Parameter> of(Design design) {
        return List.copyOf(new Parameters(design).all);
    }

    /** Letter case does not count. */
    public static Optional<Parameter> find(Design design, String id) {
        return of(design).stream()
                .filter(it -> it.id().equalsIgnoreCase(id.strip()))
                .findFirst();
    }

    /** @param names an attribute and its label for each number, in turn */
    private void add(String path, Part part, String... names) {
        double[] present = part.read.apply(design);
        for (int i = 0; i < names.length / 2; i++) {
            int index = i;
            String name = names[2 * i];
            Kind kind = List.of("permittivity", "lossTangent").contains(name) ? Kind.NUMBER : Kind.LENGTH;
            all.add(new Parameter(
                    path.isEmpty() ? name : path + "." + name, names[2 * i + 1], kind, present[i], (d, to) -> {
                        double[] values = part.read.apply(d);
                        values[index] = to;
                        return part.write.apply(d, values);
                    }));
        }
    }

    private void addPin(int i) {
        String name = "Pin " + (i + 1);
        add(
                "pins[" + i + "]",
                new Part(
                        d -> new double[] {
                            d.pins().get(i).centre().x(),
                            d.pins().get(i).centre().y(),
                            d.pins().get(i).diameter()
                        },
                        (d, v) -> d.withPins(replaced(d.pins(), i, new Via(new Point(v[0], v[1]), v[2])))),
                "x",
                name + " x",
                "y",
                name + " y",
                "diameter",
                name + " diameter");
    }

    private void addNeighbour(int i) {
        String name = "Neighbour " + (i + 1);
        add(
                "neighbours[" + i + "]",
                new Part(
                        d -> new double[] {
                            d.neighbours().get(i).x(), d.neighbours().get(i).y()
                        },
                        (d, v) -> d.withNeighbours(replaced(d.neighbours(), i, new Point(v[0], v[1])))),
                "x",
                name + " x",
                "y",
                name + " y");
    }

    private static <T> List<T> replaced(List<T> list, int index, T item) {
        List<T> copy = new ArrayList<>(list);
        copy.set(index, item);
        return copy;
    }

    private static double[] values(Dielectric layer) {
        return new double[] {layer.permittivity(), layer.lossTangent(), layer.thickness()};
    }

    private static String[] names(Shape shape) {
        return switch (shape) {
            case Shape.Rectangle it ->
                new String[] {"length", "Patch length", "width", "Patch width", "cornerCut", "Corner cut"};
            case Shape.Circle it -> new String[] {"radius", "Patch radius"};
            case Shape.Shorted it -> new String[] {"length", "Patch length", "width", "Patch width"};
            case Shape.USlot it ->
                new String[] {
                    "length",
                    "Patch length",
                    "width",
                    "Patch width",
                    "slotX",
                    "Slot x",
                    "slotLength",
                    "Slot length",
                    "slotSpan",
                    "Slot span",
                    "slotWidth",
                    "Slot width"
                };
            case Shape.Polygon it ->
                IntStream.range(0, it.points().size())
                        .boxed()
                        .flatMap(i -> Stream.of("x", "y")
                                .flatMap(axis ->
                                        Stream.of("points[" + i + "]." + axis, "Point " + (i + 1) + " " + axis)))
                        .toArray(String[]::new);
        };
    }

    private static double[] values(Shape shape) {
        return switch (shape) {
            case Shape.Rectangle it -> new double[] {it.length(), it.width(), it.cornerCut()};
            case Shape.Circle it -> new double[] {it.radius()};
            case Shape.Shorted it -> new double[] {it.length(), it.width()};
            case Shape.USlot it ->
                new double[] {it.length(), it.width(), it.slotX(), it.slotLength(), it.slotSpan(), it.slotWidth()};
            case Shape.Polygon it ->
                it.points().stream()
                        .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y()))
                        .toArray();
        };
    }

    private static Shape shape(Shape like, double[] v) {
        return switch (like) {
            case Shape.Rectangle it -> new Shape.Rectangle(v[0], v[1], v[2]);
            case Shape.Circle it -> new Shape.Circle(v[0]);
            case Shape.Shorted it -> new Shape.Shorted(v[0], v[1]);
            case Shape.USlot it -> new Shape.USlot(v[0], v[1], v[2], v[3], v[4], v[5]);
            case Shape.Polygon it ->
                new Shape.Polygon(
                        IntStream.range(0, v.length / 2)
                                .mapToObj(i -> new Point(v[2 * i], v[2 * i + 1]))
                                .toList(),
                        it.holes());
        };
    }

    private static String[] names(Feed feed) {
        return switch (feed) {
            case Feed.Probe it -> new String[] {"x", "Probe x", "y", "Probe y", "diameter", "Probe diameter"};
            case Feed.Line it ->
                Arrays.copyOf(
                        new String[] {
                            "inset",
                            "Inset",
                            "width",
                            "Line width",
                            "gap",
                            "Inset gap",
                            "length",
                            "Line length",
                            "y",
                            "Line y",
                            "transformer.width",
                            "Transformer width",
                            "transformer.length",
                            "Transformer length"
                        },
                        it.transformer().isPresent() ? 14 : 10);
            case Feed.Aperture it ->
                new String[] {
                    "slotLength",
                    "Aperture length",
                    "slotWidth",
                    "Aperture width",
                    "width",
                    "Line width",
                    "length",
                    "Line length",
                    "stub",
                    "Stub"
                };
        };
    }

    private static double[] values(Feed feed) {
        return switch (feed) {
            case Feed.Probe it -> new double[] {it.x(), it.y(), it.diameter()};
            case Feed.Line it -> {
                Feed.Transformer section = it.transformer().orElse(new Feed.Transformer(0, 0));
                yield new double[] {
                    it.inset(), it.width(), it.gap(), it.length(), it.y(), section.width(), section.length()
                };
            }
            case Feed.Aperture it -> new double[] {it.slotLength(), it.slotWidth(), it.width(), it.length(), it.stub()};
        };
    }

    private static Feed feed(Feed like, double[] v) {
        return switch (like) {
            case Feed.Probe it -> new Feed.Probe(v[0], v[1], v[2]);
            case Feed.Line it ->
                new Feed.Line(
                        v[1], v[0], v[2], v[3], v[4], it.transformer().map(old -> new Feed.Transformer(v[5], v[6])));
            case Feed.Aperture it -> new Feed.Aperture(it.substrate(), v[0], v[1], v[2], v[3], v[4]);
        };
    }
}

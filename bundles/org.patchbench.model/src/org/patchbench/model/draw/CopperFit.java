package org.patchbench.model.draw;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.antennas.drawn.LayerSpec;
import org.patchbench.core.design.Problem;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.core.microstrip.Microstrip;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.edit.LayoutEdits;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.CopperLayer;
import org.patchbench.model.project.DrawnPath;
import org.patchbench.model.project.DrawnPoint;
import org.patchbench.model.project.DrawnRectangle;
import org.patchbench.model.project.DrawnShape;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.StackLayer;

/** Fits ports, parts and lines to the copper layer that they are put on. */
public record CopperFit(TopView view, CopperLayer layer) {
    private static final double HAIR = 1e-7;

    /** Of a gap in a track, in widths of the track, and at most in metres. */
    private static final double GAP_SHARE = 0.5;

    private static final double LONGEST_GAP = 0.5e-3;
    private static final double USUAL_LINE = 1e-3;

    /** The nearest plane, the one below before the one above; or else the nearest other copper. */
    public Optional<CopperLayer> partner() {
        List<CopperLayer> all = LayoutEdits.coppers(view.layout());
        int own = all.indexOf(layer);
        return all.stream()
                .filter(other -> !other.equals(layer))
                .min(Comparator.comparing((CopperLayer other) -> other.isPlane() == layer.isPlane())
                        .thenComparingInt(other -> Math.abs(all.indexOf(other) - own)));
    }

    /** The names for {@code from} and {@code to}: from the plane, where a probe has its connector. */
    public Map<String, Object> ends() {
        CopperLayer other = requirePartner();
        return layer.isPlane() && !other.isPlane()
                ? Map.of("from", Field.nameOf(layer), "to", Field.nameOf(other))
                : Map.of("from", Field.nameOf(other), "to", Field.nameOf(layer));
    }

    /** In metres: that of a microstrip of the ports' impedance, where one laminate lies between it and its partner. */
    public double lineWidth() {
        List<StackLayer> layers = view.layout().getLayers();
        int own = layers.indexOf(layer);
        int other = partner().map(layers::indexOf).orElse(own);
        if (Math.abs(own - other) == 2
                && view.design().layers().get((own + other) / 2) instanceof LayerSpec.Dielectric it
                && it.substrate().check().stream().noneMatch(Problem::isError)
                && view.design().reference() > 0) {
            Layers laminate = new Layers(
                            List.of(it.substrate().dielectric()),
                            List.of(),
                            it.substrate().metal())
                    .statedAt(view.frequency());
            return Rounding.toDigits(
                    Microstrip.widthFor(laminate, view.design().reference(), view.frequency())
                            .orElse(USUAL_LINE),
                    3);
        }
        return USUAL_LINE;
    }

    /** Across the edge of the copper that is nearest to a place, and facing into it. */
    public EObject linePort(Point near) {
        Segment edge = nearestEdge(near);
        Point inwards = inwards(edge);
        EObject port = NewParts.create(
                Literals.LINE_PORT,
                Map.of(
                        "layer",
                        Field.nameOf(layer),
                        "reference",
                        Field.nameOf(requirePartner()),
                        "width",
                        view.measures().length(edge.length())));
        place(port, edge.middle(), inwards);
        layer.getShapes().forEach(shape -> follow(port, shape, edge, inwards));
        return port;
    }

    /** A gap port or a lumped part: across the track at a place, or bridging the slot there. */
    public EObject gap(EClass type, Point at) {
        Segment edge = nearestEdge(at);
        boolean onCopper = Rings.enclose(view.area(layer), at) != layer.isPlane();
        Point across = inwards(edge).times(onCopper ? 1 : -1);
        Point start = edge.nearest(at);
        double span = HAIR
                + Rings.crossings(view.area(layer), start.plus(across.times(HAIR)), across)
                        .min()
                        .orElseThrow(() -> new IllegalArgumentException(
                                "Point at a track of \"" + layer.getName() + "\", or into a slot."));
        double narrow = Rounding.toDigits(Math.min(LONGEST_GAP, GAP_SHARE * span), 1);
        EObject gap = NewParts.create(
                type,
                Map.of(
                        "layer", Field.nameOf(layer),
                        "length", view.measures().length(onCopper ? narrow : span),
                        "width", view.measures().length(onCopper ? span : narrow)));
        Point along = onCopper ? across.turned() : across;
        place(gap, start.plus(across.times(span / 2)), along.times(along.dot(new Point(1, 0.5)) < 0 ? -1 : 1));
        return gap;
    }

    /** A place, moved along the nearest edge until it is level with another. */
    public Point alongEdge(Point place, Point other) {
        Point along = inwards(nearestEdge(place)).turned();
        return place.plus(along.times(other.minus(place).dot(along)));
    }

    /** The line across a port or a part that was made here. */
    public List<Point> span(EObject made) {
        ToDoubleFunction<String> value =
                name -> view.measures().variables().scope().si((Expression)
                        made.eGet(NumberCell.of(made, name).feature()));
        double half = value.applyAsDouble("width") / 2;
        return Axes.BOARD
                .then(new Point(value.applyAsDouble("x"), value.applyAsDouble("y")), value.applyAsDouble("direction"))
                .of(List.of(new Point(0, -half), new Point(0, half)));
    }

    private void place(EObject part, Point at, Point direction) {
        NewParts.fill(
                part,
                Map.of(
                        "x", view.measures().length(at.x()),
                        "y", view.measures().length(at.y()),
                        "direction",
                                Terms.plain(Moves.wrapped(Math.atan2(direction.y(), direction.x())), Unit.DEGREE)));
    }

    /** On the whole side of a rectangle, or the end of a path, a port takes its formulas, and so stays there. */
    private void follow(EObject port, DrawnShape shape, Segment edge, Point inwards) {
        Measures measures = view.measures();
        if (shape.isCut() || measures.si(shape, "rotation") != 0) {
            return;
        }
        Function<String, Expression> own = name -> measures.held(NumberCell.of(shape, name));
        Map<String, Expression> values = Map.of();
        if (shape instanceof DrawnRectangle && Math.abs(inwards.x() * inwards.y()) < HAIR) {
            values = Math.abs(inwards.x()) > 0.5
                    ? Map.of(
                            "x",
                            Terms.sum(own.apply("x"), Terms.times(-Math.rint(inwards.x()) / 2, own.apply("length"))),
                            "y",
                            own.apply("y"),
                            "width",
                            own.apply("width"))
                    : Map.of(
                            "y",
                            Terms.sum(own.apply("y"), Terms.times(-Math.rint(inwards.y()) / 2, own.apply("width"))),
                            "x",
                            own.apply("x"),
                            "width",
                            own.apply("length"));
        } else if (shape instanceof DrawnPath path
                && view.outline(path).filter(PartOutline::filled).isPresent()) {
            DrawnPoint end = Stream.of(
                            path.getPoints().getFirst(), path.getPoints().getLast())
                    .min(Comparator.comparingDouble(it -> measures.place(it).distance(edge.middle())))
                    .orElseThrow();
            values = Map.of(
                    "x",
                    Terms.sum(own.apply("x"), end.getX()),
                    "y",
                    Terms.sum(own.apply("y"), end.getY()),
                    "width",
                    own.apply("width"));
        }
        Map<String, Double> wanted =
                Map.of("x", edge.middle().x(), "y", edge.middle().y(), "width", edge.length());
        if (view.outline(shape).filter(PartOutline::filled).isPresent()
                && values.entrySet().stream()
                        .allMatch(it -> Math.abs(measures.variables().scope().si(it.getValue())
                                        - wanted.getOrDefault(it.getKey(), 0.0))
                                < HAIR / 100)) {
            NewParts.fill(port, values);
        }
    }

    private Segment nearestEdge(Point point) {
        return Rings.nearest(view.area(layer), point)
                .orElseThrow(
                        () -> new IllegalArgumentException("Nothing is drawn on \"" + layer.getName() + "\" yet."));
    }

    /** The unit vector from an edge into the copper. A ring has its area on its left. */
    private Point inwards(Segment edge) {
        return edge.to().minus(edge.from()).turned().times((layer.isPlane() ? -1 : 1) / edge.length());
    }

    private CopperLayer requirePartner() {
        return partner()
                .orElseThrow(
                        () -> new IllegalArgumentException("This needs a second copper layer: add one to the stack."));
    }
}

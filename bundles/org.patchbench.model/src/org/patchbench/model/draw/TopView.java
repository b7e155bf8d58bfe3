package org.patchbench.model.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.antennas.drawn.Contour;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.antennas.drawn.Fence;
import org.patchbench.antennas.drawn.LayerSpec;
import org.patchbench.antennas.drawn.PartialDrawing;
import org.patchbench.antennas.drawn.ShapeSpec;
import org.patchbench.core.design.Limits;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.project.CopperLayer;
import org.patchbench.model.project.DielectricLayer;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.DrawnPoint;
import org.patchbench.model.project.DrawnShape;
import org.patchbench.model.project.DrawnWall;
import org.patchbench.model.project.LinePort;
import org.patchbench.model.project.ShapeGroup;
import org.patchbench.model.project.StackLayer;

/** A layout from above at one moment, before etching: each part by itself, and what the shapes of each layer come to. */
public final class TopView {
    /** In hertz: that of the ISM band, for which most patches are made. */
    private static final double USUAL_FREQUENCY = 2.45e9;

    private final Measures measures;
    private final DrawnDesign design;
    private final PartialDrawing preview = new PartialDrawing();
    private final Map<EObject, PartOutline> outlines = new LinkedHashMap<>();
    private final Map<EObject, List<List<Point>>> areas = new HashMap<>();
    private final Map<Object, List<List<Point>>> made = new HashMap<>();
    private final Map<Object, List<List<Point>>> madeBefore;

    /** @param earlier whose regions are used again where they still hold */
    public TopView(DrawnLayout layout, Unit unit, Optional<TopView> earlier) {
        measures = new Measures(layout, unit);
        design = Designs.numbersOf(layout);
        madeBefore = earlier.map(it -> it.made).orElse(Map.of());
        design.board()
                .ifPresent(
                        board -> addContour(layout.getBoard(), layout.getBoard().getShapes(), board));
        for (int i = 0; i < design.layers().size(); i++) {
            StackLayer layer = layout.getLayers().get(i);
            if (design.layers().get(i) instanceof LayerSpec.Copper copper) {
                List<ShapeSpec> sound = addShapes(((CopperLayer) layer).getShapes(), copper.shapes(), false);
                areas.put(
                        layer,
                        rings(List.of(sound, copper.plane()), () -> PartialDrawing.copper(sound, copper.plane())));
            } else if (design.layers().get(i) instanceof LayerSpec.Dielectric it
                    && !it.block().isBlank()) {
                addContour(layer, ((DielectricLayer) layer).getShapes(), it.block());
            }
        }
        for (int i = 0; i < design.fences().size(); i++) {
            Fence fence = design.fences().get(i);
            add(
                    layout.getFences().get(i),
                    List.of(PartialDrawing.line(fence.points(), fence.closed())),
                    false,
                    preview.vias(fence));
        }
        Stream.of(layout.getWalls(), layout.getParts(), layout.getHoles(), layout.getVias(), layout.getPorts())
                .<EObject>flatMap(List::stream)
                .forEach(this::addItem);
    }

    public Measures measures() {
        return measures;
    }

    public DrawnLayout layout() {
        return measures.layout();
    }

    /** Its numbers, which may have errors. */
    DrawnDesign design() {
        return design;
    }

    /** From the bottom up, and then what stands in the layers. */
    public List<PartOutline> outlines() {
        return List.copyOf(outlines.values());
    }

    public Optional<PartOutline> outline(EObject part) {
        return Optional.ofNullable(outlines.get(part));
    }

    /** The rings of a layer's joined copper, of a plane's openings, of a block or of the board. */
    public List<List<Point>> area(EObject layer) {
        return areas.getOrDefault(layer, List.of());
    }

    /** Round all that is drawn. */
    public Optional<Box> bounds() {
        return outlines.values().stream().map(PartOutline::bounds).reduce(Box::and);
    }

    /** Round some parts and vertices. */
    public Optional<Box> bounds(List<EObject> parts) {
        return parts.stream()
                .flatMap(part -> part instanceof DrawnPoint
                        ? Stream.of(Box.around(List.of(measures.place(part))))
                        : outline(part).map(PartOutline::bounds).stream())
                .filter(box -> Double.isFinite(box.diagonal()))
                .reduce(Box::and);
    }

    /** In hertz: the one that it operates at, or else a usual one. */
    public double frequency() {
        double own = design.frequency().orElse(0);
        return own >= Limits.MIN_FREQUENCY && own <= Limits.MAX_FREQUENCY ? own : USUAL_FREQUENCY;
    }

    private void addContour(EObject owner, List<DrawnShape> shapes, Contour contour) {
        List<ShapeSpec> sound = addShapes(shapes, contour.shapes(), false);
        areas.put(
                owner,
                rings(List.of(sound, contour.length(), contour.width()), () -> PartialDrawing.area(contour, sound)));
        add(owner, area(owner), false, List.of());
    }

    /** Returns the sound ones. */
    private List<ShapeSpec> addShapes(List<DrawnShape> shapes, List<ShapeSpec> figures, boolean knownSound) {
        List<ShapeSpec> sound = new ArrayList<>();
        for (int i = 0; i < shapes.size(); i++) {
            DrawnShape shape = shapes.get(i);
            ShapeSpec figure = figures.get(i);
            boolean isSound = knownSound || preview.isSound(figure);
            if (isSound) {
                sound.add(figure);
                Axes around = measures.around(shape);
                add(
                        shape,
                        rings(figure, () -> PartialDrawing.region(figure)).stream()
                                .map(around::of)
                                .toList(),
                        true,
                        List.of());
            } else if (figure instanceof ShapeSpec.Polygon it) {
                add(shape, List.of(measures.posed(shape).of(PartialDrawing.line(it.points(), true))), true, List.of());
            } else if (figure instanceof ShapeSpec.Path it) {
                add(
                        shape,
                        List.of(measures.posed(shape).of(PartialDrawing.line(it.points(), false))),
                        false,
                        List.of());
            } else {
                add(shape, List.of(List.of(measures.place(shape))), false, List.of());
            }
            if (figure instanceof ShapeSpec.Group group) {
                addShapes(((ShapeGroup) shape).getShapes(), group.shapes(), isSound);
            }
        }
        return sound;
    }

    private void addItem(EObject item) {
        Axes axes = measures.posed(item);
        List<Point> line;
        if (item instanceof DrawnWall) {
            line = Position.of(item).stream().map(measures::point).toList();
        } else if (item instanceof LinePort) {
            double half = measures.si(item, "width") / 2;
            line = axes.of(List.of(new Point(0, -half), new Point(0, half)));
        } else if (NumberCell.exists(item, "diameter")) {
            line = Rings.ellipse(axes.origin(), measures.si(item, "diameter"), measures.si(item, "diameter"));
        } else {
            line = axes.of(Rings.closed(Box.centred(measures.si(item, "length"), measures.si(item, "width"))
                    .corners()));
        }
        add(item, List.of(line), line.size() > 2, List.of());
    }

    private void add(EObject part, List<List<Point>> lines, boolean filled, List<Point> vias) {
        PartOutline.of(part, lines, filled, vias).ifPresent(outline -> outlines.put(part, outline));
    }

    private List<List<Point>> rings(Object recipe, Supplier<Region> maker) {
        return made.computeIfAbsent(
                recipe, key -> Objects.requireNonNullElseGet(madeBefore.get(key), () -> Rings.of(maker.get())));
    }
}

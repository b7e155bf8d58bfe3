package org.patchbench.model.draw.tools;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Rounding;
import org.patchbench.model.draw.Handle;
import org.patchbench.model.draw.Handles;
import org.patchbench.model.draw.Measures;
import org.patchbench.model.draw.Moves;
import org.patchbench.model.draw.NumberCell;
import org.patchbench.model.draw.PartOutline;
import org.patchbench.model.draw.Removal;
import org.patchbench.model.draw.Snapper;
import org.patchbench.model.draw.Vertices;
import org.patchbench.model.project.DrawnCircle;
import org.patchbench.model.project.DrawnPath;
import org.patchbench.model.project.ShapeGroup;

/** What can be taken hold of on the selection, and the drags that this starts. */
public record Grips(DraftingState drafting) {
    /** From the top of the selection to the handle that turns it, in reaches. */
    private static final double STALK = 3;

    private static final double SCALE_STEP = 0.01;
    private static final double TURN_STEP = Math.toRadians(15);
    private static final double FINE_TURN_STEP = Math.toRadians(0.1);

    /** Those of one selected part. */
    List<Handle> all() {
        List<EObject> parts = drafting.selection().editable();
        return parts.size() == 1 ? new Handles(drafting.view()).of(parts.getFirst()) : List.of();
    }

    /** Without those that would cover a small part, and leave nothing to move it by. */
    public List<Handle> handles() {
        List<EObject> parts = drafting.selection().editable();
        Optional<Point> centre = drafting.view().bounds(parts).map(Box::centre);
        return all().stream()
                .filter(handle -> !(parts.getFirst() instanceof DrawnPath path)
                        || drafting.measures().si(path, "width") > 3 * drafting.reach())
                .filter(handle -> parts.getFirst() instanceof ShapeGroup
                        || centre.filter(it -> it.distance(handle.at()) < 1.5 * drafting.reach())
                                .isEmpty())
                .toList();
    }

    /** The part whose vertices can be dragged. */
    public Optional<EObject> bent() {
        return Vertices.owner(drafting.selection().editable());
    }

    /** Where the selection is turned by. Something round has no such place. */
    public Optional<Point> turner() {
        List<EObject> parts = Moves.movable(drafting.selection().editable());
        boolean round = parts.size() == 1
                && (parts.getFirst() instanceof DrawnCircle
                        || NumberCell.exists(parts.getFirst(), "diameter") && NumberCell.exists(parts.getFirst(), "x"));
        return round || Vertices.areAll(parts)
                ? Optional.empty()
                : drafting.view()
                        .bounds(parts)
                        .map(box -> new Point(box.centre().x(), box.maxY() + STALK * drafting.reach()));
    }

    /** Where the selection is scaled by: one that has no handles for its size as a whole. */
    public Optional<Point> scaler() {
        List<EObject> parts = Moves.movable(drafting.selection().editable());
        boolean whole = parts.size() > 1
                || parts.stream()
                        .anyMatch(part ->
                                part instanceof ShapeGroup || !Vertices.of(part).isEmpty());
        return whole && !Vertices.areAll(parts)
                ? drafting.view()
                        .bounds(parts)
                        .map(box -> box.grown(2 * drafting.reach()).corners().get(1))
                : Optional.empty();
    }

    /** The drag that turns or scales the selection, if its handle is at a place. */
    Optional<Supplier<Drag>> knobAt(Point point) {
        Predicate<Point> near = knob -> knob.distance(point) <= drafting.reach();
        return turner().filter(near)
                .<Supplier<Drag>>map(knob -> () -> turning(point))
                .or(() -> scaler().filter(near).map(knob -> () -> scaling(point)));
    }

    Optional<Handle> handleAt(Point point) {
        return handles().stream()
                .filter(handle -> handle.at().distance(point) <= drafting.reach())
                .min(Comparator.comparingDouble(handle -> handle.at().distance(point)));
    }

    Drag resizing(Handle handle, Point pressed) {
        List<EObject> parts = drafting.selection().editable();
        Function<Pointer, Point> target = carried(handle.at(), pressed, parts);
        return new Drag(
                drafting,
                "Resize " + Removal.noun(parts),
                pointer -> handle.pulls().apply(target.apply(pointer), pointer.shift()));
    }

    /** @param across the only direction in which they may go, if there is one */
    Drag moving(Point pressed, Optional<Point> across) {
        List<EObject> parts = Moves.movable(drafting.selection().editable());
        Measures start = drafting.measures();
        Point grip = Vertices.areAll(parts)
                ? parts.stream()
                        .map(start::place)
                        .min(Comparator.comparingDouble(pressed::distance))
                        .orElseThrow()
                : Snapper.grip(
                        parts.stream()
                                .flatMap(part -> drafting.view().outline(part).stream())
                                .toList(),
                        pressed,
                        drafting.reach());
        Function<Pointer, Point> target = carried(
                across.map(it -> pressed.plus(it.times(grip.minus(pressed).dot(it))))
                        .orElse(grip),
                pressed,
                parts);
        return new Drag(drafting, "Move " + Removal.noun(parts), pointer -> {
            Point offset = target.apply(pointer).minus(grip);
            Point raw = pointer.at().minus(pressed);
            boolean level = Math.abs(raw.x()) >= Math.abs(raw.y());
            return new Moves(start)
                    .by(
                            parts,
                            across.map(it -> it.times(offset.dot(it)))
                                    .orElse(
                                            pointer.shift()
                                                    ? new Point(level ? offset.x() : 0, level ? 0 : offset.y())
                                                    : offset));
        });
    }

    private Drag scaling(Point pressed) {
        List<EObject> parts = Moves.movable(drafting.selection().editable());
        Measures start = drafting.measures();
        Point centre = drafting.view().bounds(parts).orElseThrow().centre();
        Point from = pressed.minus(centre);
        return new Drag(drafting, "Scale " + Removal.noun(parts), pointer -> {
            double step = pointer.free() ? SCALE_STEP / 10 : SCALE_STEP;
            double factor = Rounding.toStep(pointer.at().minus(centre).dot(from) / from.dot(from), step);
            return new Moves(start).scaled(parts, centre, Math.max(SCALE_STEP, factor));
        });
    }

    private Drag turning(Point pressed) {
        List<EObject> parts = Moves.movable(drafting.selection().editable());
        Measures start = drafting.measures();
        Point centre = drafting.view().bounds(parts).orElseThrow().centre();
        return new Drag(drafting, "Turn " + Removal.noun(parts), pointer -> {
            Point from = pressed.minus(centre);
            Point to = pointer.at().minus(centre);
            double step = pointer.free() ? FINE_TURN_STEP : TURN_STEP;
            return new Moves(start)
                    .turned(parts, centre, step * Math.rint(Math.atan2(from.cross(to), from.dot(to)) / step));
        });
    }

    /**
     * Where a place goes that is carried with the pointer. It snaps to other parts as they were at the start, and keeps
     * a coordinate along which the pointer has hardly moved.
     */
    private Function<Pointer, Point> carried(Point grip, Point pressed, List<EObject> parts) {
        List<PartOutline> others = drafting.cursor().attractors(parts);
        return pointer -> {
            Point offset = pointer.at().minus(pressed);
            Point to = drafting.cursor().snap(others, new Pointer(grip.plus(offset), false, pointer.free()));
            double slack = drafting.cursor().isOnPart() ? 0 : drafting.reach() / 3;
            return new Point(
                    Math.abs(offset.x()) < slack ? grip.x() : to.x(), Math.abs(offset.y()) < slack ? grip.y() : to.y());
        };
    }
}

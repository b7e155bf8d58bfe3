package org.patchbench.model.draw.tools;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.core.geometry.Point;
import org.patchbench.model.draw.PartOutline;
import org.patchbench.model.draw.Snap;
import org.patchbench.model.draw.Snapper;

/** Where the next point goes: the pointer, snapped to the grid or to what is drawn. */
public final class Cursor {
    private final DraftingState drafting;
    private Pointer pointer = Pointer.at(Point.ORIGIN);
    private Snap snap = new Snap(Point.ORIGIN, Snap.Target.NONE);

    Cursor(DraftingState drafting) {
        this.drafting = drafting;
    }

    public Pointer pointer() {
        return pointer;
    }

    public Snap snap() {
        return snap;
    }

    /** Whether it has snapped to something that is drawn. */
    public boolean isOnPart() {
        return snap.target().compareTo(Snap.Target.GRID) < 0;
    }

    /** Where the pointer is, to the grid or to what it has snapped to. */
    public Point reading() {
        return drafting.kind() == ToolKind.SELECT ? new Snapper(List.of(), 0, step()).onGrid(pointer.at()) : at();
    }

    /** Its step, in metres. */
    public double grid() {
        return drafting.aids()
                .grid()
                .orElseGet(() -> drafting.viewport().grid(drafting.measures().lengthUnit()));
    }

    /** By whole grid steps. */
    public void nudge(int right, int up) {
        put(new Snapper(List.of(), 0, grid()).onGrid(at().plus(new Point(right, up).times(grid()))));
        drafting.viewport().reveal(at());
    }

    Point at() {
        return snap.at();
    }

    void put(Point place) {
        pointer = Pointer.at(place);
        snap = new Snap(place, Snap.Target.GRID);
    }

    /** Takes note of the pointer, without snapping. */
    void follow(Pointer next) {
        pointer = next;
    }

    /** Snaps the pointer. With Shift, the point lies along a multiple of 45° from the anchor. */
    void aim(Optional<Point> anchor) {
        Point at = snap(attractors(List.of()), pointer);
        anchor.filter(any -> pointer.shift()).ifPresent(from -> {
            Point span = at.minus(from);
            double eighths = Math.rint(Math.atan2(span.y(), span.x()) / (Math.PI / 4));
            Point along =
                    new Point(Math.rint(Math.cos(eighths * Math.PI / 4)), Math.rint(Math.sin(eighths * Math.PI / 4)));
            snap = new Snap(from.plus(along.times(span.dot(along) / along.dot(along))), Snap.Target.NONE);
        });
    }

    /** The finest step that the pointer can mean now, in metres. */
    double step() {
        return pointer.free() || !drafting.aids().snapsToGrid()
                ? drafting.viewport().step(0.5, drafting.measures().lengthUnit())
                : grid();
    }

    /** What is in sight, but for some parts, what they hold and what holds them. */
    List<PartOutline> attractors(List<EObject> moving) {
        Set<EObject> owners = new HashSet<>();
        moving.forEach(part ->
                Stream.iterate(part, Objects::nonNull, EObject::eContainer).forEach(owners::add));
        Set<EObject> moved = Set.copyOf(moving);
        return drafting.view().outlines().stream()
                .filter(it -> !drafting.states().isHidden(it.part()) && !owners.contains(it.part()))
                .filter(it -> moved.isEmpty()
                        || Stream.iterate(it.part(), Objects::nonNull, EObject::eContainer)
                                .noneMatch(moved::contains))
                .toList();
    }

    Point snap(List<PartOutline> attractors, Pointer at) {
        Snapper snapper = new Snapper(attractors, drafting.reach(), step());
        snap = at.free() || !drafting.aids().snapsToParts()
                ? new Snap(snapper.onGrid(at.at()), Snap.Target.NONE)
                : snapper.snap(at.at());
        return snap.at();
    }
}

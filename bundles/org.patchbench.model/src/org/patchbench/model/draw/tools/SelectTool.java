package org.patchbench.model.draw.tools;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.model.draw.Handle;
import org.patchbench.model.draw.Measures;
import org.patchbench.model.draw.Moves;
import org.patchbench.model.draw.Rings;
import org.patchbench.model.draw.Vertices;
import org.patchbench.model.project.DrawnPoint;
import org.patchbench.model.project.ShapeGroup;

/** Selects by a click or a box, and drags what is selected, its vertices and its handles. */
final class SelectTool implements Tool {
    private final DraftingState drafting;
    private final Grips grips;
    private Optional<Point> pressed = Optional.empty();
    private Optional<Supplier<Drag>> ready = Optional.empty();
    private Optional<Drag> drag = Optional.empty();
    private Optional<Box> band = Optional.empty();
    private Runnable click = () -> {};

    SelectTool(DraftingState drafting) {
        this.drafting = drafting;
        grips = new Grips(drafting);
    }

    @Override
    public String hint() {
        if (drafting.view().outlines().isEmpty()) {
            return "Choose a tool above, or press R for a rectangle";
        }
        if (drafting.selection().editable().size()
                < drafting.selection().parts().size()) {
            return "The layer of the selection is hidden or locked";
        }
        if (Vertices.areAll(drafting.selection().editable())) {
            return "Drag the vertices, or press D to give them a variable";
        }
        if (grips.bent().isPresent()) {
            return "Drag it, a vertex or a side. A double click adds a vertex";
        }
        return drafting.view().bounds(drafting.selection().editable()).isEmpty()
                ? "Click a part or drag a box. The right button has a menu"
                : "Drag it or a handle. D makes variables";
    }

    @Override
    public List<Prompt> prompts() {
        return Moves.movable(drafting.selection().editable()).isEmpty()
                ? List.of()
                : List.of(drafting.prompt("Move by x", 0), drafting.prompt("y", 0));
    }

    /** A formula is added to the place, which then follows it. */
    @Override
    public void enter(Entries entries) {
        drafting.execute(new Operations(drafting).moved(entries));
    }

    @Override
    public void press(Pointer pointer) {
        Point at = pointer.at();
        pressed = Optional.of(at);
        ready = Optional.empty();
        click = () -> {};
        Optional<EObject> bent = grips.bent();
        Optional<DrawnPoint> vertex =
                bent.flatMap(owner -> Vertices.at(drafting.measures(), owner, at, drafting.reach()));
        Optional<Handle> handle = grips.handleAt(at).filter(any -> vertex.isEmpty());
        drafting.selection().setHandle(handle);
        List<DrawnPoint> side = bent.map(
                        owner -> Vertices.sideAt(drafting.measures(), owner, at, drafting.reach() / 1.5))
                .orElse(List.of());
        if (handle.isPresent()) {
            ready = Optional.of(() -> grips.resizing(handle.get(), at));
        } else if (grips.knobAt(at).isPresent()) {
            ready = grips.knobAt(at);
        } else if (vertex.isPresent()) {
            take(List.of(vertex.get()), pointer, Optional.empty());
        } else if (!side.isEmpty()) {
            Point chord = drafting.measures()
                    .place(side.getLast())
                    .minus(drafting.measures().place(side.getFirst()));
            take(List.copyOf(side), pointer, Optional.of(chord.turned().times(1 / chord.length())));
        } else {
            drafting.picker()
                    .at(at, drafting.reach() / 1.5, drafting.selection().parts())
                    .ifPresentOrElse(
                            part -> take(List.of(part), pointer, Optional.empty()),
                            () -> click = () -> drafting.selection()
                                    .set(pointer.shift() ? drafting.selection().parts() : List.of()));
        }
    }

    /** With Shift, a click adds or removes, and a drag from there is a box. */
    private void take(List<EObject> taken, Pointer pointer, Optional<Point> across) {
        Set<EObject> selection = new LinkedHashSet<>(alike(taken));
        boolean selected = selection.containsAll(taken);
        if (pointer.shift()) {
            click = () -> drafting.selection()
                    .set(
                            selected
                                    ? selection.stream()
                                            .filter(it -> !taken.contains(it))
                                            .toList()
                                    : Stream.concat(selection.stream(), taken.stream())
                                            .distinct()
                                            .toList());
            return;
        }
        if (selected) {
            click = () -> drafting.selection().set(taken);
        } else {
            drafting.selection().set(taken);
        }
        if (!Moves.movable(taken).isEmpty()) {
            ready = Optional.of(() -> grips.moving(pointer.at(), across));
        }
    }

    /** Vertices are selected only with vertices, and parts with parts. */
    private List<EObject> alike(List<EObject> taken) {
        return drafting.selection().parts().stream()
                .filter(it -> it instanceof DrawnPoint == Vertices.areAll(taken))
                .toList();
    }

    @Override
    public void drag(Pointer pointer) {
        if (pressed.isEmpty()
                || drag.isEmpty() && band.isEmpty() && pressed.get().distance(pointer.at()) < drafting.reach() / 2) {
            return;
        }
        if (ready.isEmpty()) {
            band = Optional.of(Box.around(List.of(pressed.get(), pointer.at())));
            return;
        }
        drag = drag.or(() -> ready.map(Supplier::get));
        drag.orElseThrow().to(pointer);
    }

    @Override
    public void release(Pointer pointer) {
        Optional<Box> box = band;
        boolean dragged = drag.isPresent();
        boolean held = reset();
        if (dragged) {
            drafting.desk().release();
        } else if (box.isPresent()) {
            List<EObject> inside =
                    drafting.picker().inside(box.get(), drafting.selection().parts());
            drafting.selection()
                    .set(
                            pointer.shift()
                                    ? Stream.concat(alike(inside).stream(), inside.stream())
                                            .distinct()
                                            .toList()
                                    : inside);
        } else if (held) {
            click.run();
        }
    }

    /** Adds a vertex to the side under the pointer, or goes into a group. */
    @Override
    public void finish() {
        reset();
        Point at = drafting.cursor().pointer().at();
        Measures measures = drafting.measures();
        List<DrawnPoint> side = grips.bent()
                .filter(owner ->
                        Vertices.at(measures, owner, at, drafting.reach()).isEmpty())
                .map(owner -> Vertices.sideAt(measures, owner, at, drafting.reach()))
                .orElse(List.of());
        if (!side.isEmpty()) {
            drafting.execute(Vertices.insert(
                    drafting.desk().domain(),
                    measures,
                    side.getFirst(),
                    Optional.of(
                            drafting.cursor().snap(List.of(), drafting.cursor().pointer()))));
        } else if (drafting.selection().editable().size() == 1
                && drafting.selection().editable().getFirst() instanceof ShapeGroup group) {
            drafting.picker()
                    .within(group, at, drafting.reach())
                    .or(() -> group.getShapes().stream().findFirst())
                    .ifPresent(shape -> drafting.selection().set(List.of(shape)));
        }
    }

    @Override
    public boolean back() {
        boolean dragged = drag.isPresent();
        boolean held = reset();
        if (dragged) {
            drafting.desk().abandon();
        }
        return held;
    }

    @Override
    public List<List<Point>> ghost() {
        return band.stream().map(box -> Rings.closed(box.corners())).toList();
    }

    @Override
    public String caption() {
        return drag.map(Drag::caption).orElse("");
    }

    /** Tells whether the button was held. */
    private boolean reset() {
        boolean held = pressed.isPresent();
        pressed = Optional.empty();
        drag = Optional.empty();
        band = Optional.empty();
        return held;
    }
}

package org.patchbench.model.draw.tools;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.core.geometry.Point;
import org.patchbench.model.draw.Handle;
import org.patchbench.model.draw.Vertices;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.DrawnPoint;

/** Goes through parts, handles, vertices and layers by key. A step is 1 or −1. */
public record Walk(DraftingState drafting) {
    public void toPart(int step) {
        List<EObject> parts = drafting.picker().parts();
        next(parts, drafting.selection().parts().stream().findFirst(), step).ifPresent(part -> {
            drafting.selection().set(List.of(part));
            drafting.view().outline(part).ifPresent(it -> drafting.viewport().reveal(it.centre()));
        });
    }

    /** Through the vertices of a part that has some, and otherwise through its handles. */
    public void toHandle(int step, boolean extending) {
        List<EObject> selection = drafting.selection().editable();
        Optional<EObject> bent = Vertices.owner(selection);
        if (bent.isPresent()) {
            next(Vertices.of(bent.get()), Optional.of(selection.getLast()), step)
                    .ifPresent(vertex -> {
                        Stream<EObject> kept = selection.stream()
                                .filter(it -> extending && it instanceof DrawnPoint && !it.equals(vertex));
                        drafting.selection()
                                .set(Stream.concat(kept, Stream.of(vertex)).toList());
                        drafting.viewport().reveal(drafting.measures().place(vertex));
                    });
        } else {
            List<Handle> handles = new Grips(drafting).all();
            Optional<Point> place = next(
                    handles.stream().map(Handle::at).toList(),
                    drafting.selection().handle().map(Handle::at),
                    step);
            drafting.selection()
                    .setHandle(handles.stream()
                            .filter(it -> place.equals(Optional.of(it.at())))
                            .findFirst());
        }
    }

    /** Downwards for a step of 1. */
    public void toLayer(int step) {
        DrawnLayout layout = drafting.view().layout();
        next(drafting.states().layers(layout), drafting.states().active(layout), step)
                .ifPresent(drafting.states()::activate);
    }

    private static <T> Optional<T> next(List<T> items, Optional<?> present, int step) {
        int index = present.map(items::indexOf).orElse(-1);
        return items.isEmpty()
                ? Optional.empty()
                : Optional.of(items.get(Math.floorMod(index < 0 ? Math.min(step, 0) : index + step, items.size())));
    }
}

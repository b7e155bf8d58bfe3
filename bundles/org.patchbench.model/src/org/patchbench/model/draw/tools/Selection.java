package org.patchbench.model.draw.tools;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.core.geometry.Point;
import org.patchbench.model.draw.Handle;
import org.patchbench.model.draw.LayerStates;
import org.patchbench.model.draw.Vertices;
import org.patchbench.model.project.DrawnBoard;
import org.patchbench.model.project.DrawnShape;
import org.patchbench.model.project.ShapeGroup;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.ViaFence;

/** The parts that are selected on the canvas, and the handle among theirs that the keys work on. */
public final class Selection {
    private final DraftingState drafting;
    private List<EObject> known = List.of();
    private int handle = -1;

    Selection(DraftingState drafting) {
        this.drafting = drafting;
    }

    public List<EObject> parts() {
        return drafting.desk().selection().stream()
                .filter(part -> !(part instanceof Subject))
                .toList();
    }

    /** The parts and vertices that are neither hidden nor locked. */
    public List<EObject> editable() {
        return parts().stream().filter(drafting.states()::isEditable).toList();
    }

    public Optional<Handle> handle() {
        return handle < 0
                ? Optional.empty()
                : new Grips(drafting).all().stream().skip(handle).findFirst();
    }

    public void set(List<EObject> parts) {
        drafting.desk().select(parts);
    }

    /** Selects the part at a place, unless that is selected or has selected vertices. */
    public void pick(Point place) {
        partAt(place, drafting.reach())
                .filter(part ->
                        !parts().contains(part) && !Vertices.owner(parts()).equals(Optional.of(part)))
                .ifPresent(part -> set(List.of(part)));
    }

    /** Whether a press at a place would take hold of a part or a handle. */
    public boolean isOnSomething(Point place) {
        Grips grips = new Grips(drafting);
        return partAt(place, drafting.reach()).isPresent()
                || grips.handleAt(place).isPresent()
                || grips.knobAt(place).isPresent();
    }

    /** Whether a via, a port or another part that is no shape is at a place. */
    public boolean isOnItem(Point place) {
        return partAt(place, drafting.reach() / 2)
                .filter(part -> !(part instanceof DrawnShape || part instanceof DrawnBoard))
                .isPresent();
    }

    void setHandle(Optional<Handle> chosen) {
        handle = chosen.map(it -> new Grips(drafting)
                        .all().stream().map(Handle::at).toList().indexOf(it.at()))
                .orElse(-1);
    }

    /** Tells whether other parts have been selected since the last call, and then goes to their layer. */
    boolean update() {
        if (parts().equals(known)) {
            return false;
        }
        known = parts();
        handle = -1;
        LayerStates states = drafting.states();
        known.stream()
                .map(LayerStates::layersOf)
                .filter(layers -> layers.size() == 1
                        && states.layers(drafting.view().layout()).containsAll(layers))
                .findFirst()
                .ifPresent(layers -> states.activate(layers.getFirst()));
        return true;
    }

    /** Goes into the selected group. */
    void descend() {
        if (editable().size() == 1 && editable().getFirst() instanceof ShapeGroup group) {
            set(group.getShapes().stream().<EObject>map(it -> it).limit(1).toList());
        }
    }

    /** Leaves the handle, or else goes to what holds the selected parts. */
    void ascend() {
        if (handle >= 0) {
            handle = -1;
        } else {
            set(parts().stream()
                    .map(EObject::eContainer)
                    .filter(it -> it instanceof DrawnShape || it instanceof ViaFence)
                    .limit(1)
                    .toList());
        }
    }

    private Optional<EObject> partAt(Point place, double reach) {
        return drafting.picker().at(place, reach, parts());
    }
}

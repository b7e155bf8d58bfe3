package org.patchbench.model.draw;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.model.project.DrawnBoard;
import org.patchbench.model.project.DrawnShape;
import org.patchbench.model.project.ShapeGroup;

/** Finds what a pointer means, among the parts that are neither hidden nor locked. */
public record Picker(TopView view, LayerStates states) {
    /** All but the shapes inside groups. */
    public List<EObject> parts() {
        return outermost().map(PartOutline::part).toList();
    }

    /**
     * The smallest at a place, so that a slot comes before its patch, and the uppermost of equal ones. A group stands
     * for its shapes, unless one of them is selected.
     */
    public Optional<EObject> at(Point point, double reach, List<EObject> selection) {
        Set<EObject> opened = new HashSet<>();
        for (EObject part : selection) {
            for (EObject owner = part.eContainer(); owner instanceof DrawnShape; owner = owner.eContainer()) {
                opened.add(owner);
            }
        }
        return smallest(
                point,
                reach,
                selection,
                part -> !(part.eContainer() instanceof ShapeGroup group) || opened.contains(group));
    }

    /** One of a group's own shapes. */
    public Optional<EObject> within(ShapeGroup group, Point point, double reach) {
        return smallest(point, reach, List.of(), part -> group.equals(part.eContainer()));
    }

    /** The parts that lie wholly in a box; or vertices, if it cuts through a selected part that has some. */
    public List<EObject> inside(Box box, List<EObject> selection) {
        List<EObject> vertices = Vertices.owner(selection)
                .filter(owner -> states.isEditable(owner)
                        && view.outline(owner).filter(it -> !holds(box, it)).isPresent())
                .stream()
                .<EObject>flatMap(owner -> Vertices.of(owner).stream())
                .filter(vertex -> box.contains(view.measures().place(vertex)))
                .toList();
        return vertices.isEmpty()
                ? outermost()
                        .filter(it -> holds(box, it))
                        .map(PartOutline::part)
                        .toList()
                : vertices;
    }

    private Optional<EObject> smallest(Point point, double reach, List<EObject> selection, Predicate<EObject> offered) {
        return view.outlines().reversed().stream()
                .filter(it -> it.isAt(point, reach) && offered.test(it.part()) && states.isEditable(it.part()))
                .min(Comparator.comparingDouble(
                                // A board is found by its edge, and gives way to copper that lies along it.
                                (PartOutline it) ->
                                        it.part() instanceof DrawnBoard ? Float.MAX_VALUE : (float) it.area())
                        .thenComparing(it -> !selection.contains(it.part())))
                .map(PartOutline::part);
    }

    private Stream<PartOutline> outermost() {
        return view.outlines().stream()
                .filter(it -> !(it.part().eContainer() instanceof ShapeGroup) && states.isEditable(it.part()));
    }

    private static boolean holds(Box box, PartOutline outline) {
        return outline.bounds().corners().stream().allMatch(corner -> box.contains(corner));
    }
}

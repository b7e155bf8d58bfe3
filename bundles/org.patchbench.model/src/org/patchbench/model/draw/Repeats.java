package org.patchbench.model.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.CommandParameter;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.patchbench.antennas.drawn.DrawnLimits;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Scope;
import org.patchbench.model.project.DrawnPoint;
import org.patchbench.model.project.DrawnPort;
import org.patchbench.model.project.DrawnShape;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.ShapeGroup;

/** Copies parts: in place, mirrored, or in a row or a ring. Copies keep their formulas. */
public record Repeats(EditingDomain domain, Measures measures) {
    /** Of a via, a port or another part that no group can hold. */
    private static final int MOST_COPIES = DrawnLimits.MAX_ITEMS;

    /** As a group has them: copy n is turned by n times the angle about the origin, and moved by n times the steps. */
    public record Steps(Expression count, Expression x, Expression y, Expression angle, Scope scope) {}

    /** Those that stand in a list: not vertices, layers or the board. */
    public static List<EObject> copyable(List<EObject> selection) {
        return Moves.movable(selection).stream()
                .filter(part -> !(part instanceof DrawnPoint))
                .toList();
    }

    public Edit duplicated(List<EObject> parts) {
        return beside("Duplicate " + Removal.noun(parts), parts, part -> Map.of());
    }

    /** Across the y axis if x is to change its sign, and else across the x axis. */
    public Edit mirrored(List<EObject> parts, boolean ofX) {
        return beside("Mirrored Copy", parts, new Mirroring(measures, ofX)::acrossAxis);
    }

    /**
     * Of parts that may belong to no layout any more.
     *
     * @param layer takes the shapes
     */
    public Edit pasted(List<EObject> parts, EObject layer) {
        List<EObject> copies = parts.stream().map(part -> copy(part, Map.of())).toList();
        List<Supplier<Command>> steps = new ArrayList<>();
        copies.forEach(copy -> steps.add(() -> NewParts.append(domain, measures.layout(), layer, copy)));
        return Edit.of("Paste", steps, copies);
    }

    /**
     * Shapes go into groups, one for each run of neighbours that all add or all cut, so that they apply as before.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public Edit repeated(List<EObject> parts, Steps by) {
        double count = by.scope.value(by.count, Kind.COUNT).si();
        if (count < 1 || count > MOST_COPIES) {
            throw new IllegalArgumentException("The number of copies must be from 1 to " + MOST_COPIES + ".");
        }
        List<Supplier<Command>> steps = new ArrayList<>();
        List<EObject> selection = new ArrayList<>();
        for (List<DrawnShape> run : runs(parts)) {
            selection.add(group(run, by, steps));
        }
        for (EObject part :
                parts.stream().filter(it -> !(it instanceof DrawnShape)).toList()) {
            selection.add(part);
            for (int n = 1; n < count; n++) {
                EObject copy = copy(part, stepped(part, n, by));
                selection.add(copy);
                steps.add(() -> new AddCommand(domain, part.eContainer(), part.eContainmentFeature(), copy));
            }
        }
        return Edit.of("Repeat " + Removal.noun(parts), steps, selection);
    }

    private ShapeGroup group(List<DrawnShape> run, Steps by, List<Supplier<Command>> steps) {
        ShapeGroup group = ProjectFactory.eINSTANCE.createShapeGroup();
        NewParts.fill(
                group,
                Map.of(
                        "count",
                        by.count,
                        "stepX",
                        by.x,
                        "stepY",
                        by.y,
                        "stepAngle",
                        by.angle,
                        "cut",
                        run.getFirst().isCut()));
        for (DrawnShape shape : run) {
            DrawnShape inner = EcoreUtil.copy(shape);
            inner.unsetCut();
            group.getShapes().add(inner);
        }
        DrawnShape first = run.getFirst();
        EObject owner = first.eContainer();
        EReference list = first.eContainmentFeature();
        steps.add(() -> new AddCommand(domain, owner, list, group, index(first)));
        steps.add(() -> new RemoveCommand(domain, owner, list, run));
        return group;
    }

    private static List<List<DrawnShape>> runs(List<EObject> parts) {
        Set<EObject> chosen = Set.copyOf(parts);
        List<List<DrawnShape>> runs = new ArrayList<>();
        for (EObject owner : parts.stream().map(EObject::eContainer).distinct().toList()) {
            List<DrawnShape> run = new ArrayList<>();
            for (EObject child : owner.eContents()) {
                if (!(child instanceof DrawnShape shape) || !chosen.contains(child)) {
                    run = new ArrayList<>();
                } else if (run.isEmpty() || run.getFirst().isCut() != shape.isCut()) {
                    run = new ArrayList<>(List.of(shape));
                    runs.add(run);
                } else {
                    run.add(shape);
                }
            }
        }
        return runs;
    }

    private Map<NumberCell, Expression> stepped(EObject part, int n, Steps by) {
        double turn = n * by.scope.si(by.angle);
        Point unit = new Point(1, 0).rotated(turn);
        Map<NumberCell, Expression> values = new HashMap<>();
        for (Position position : Position.of(part)) {
            Expression x = measures.held(position.x());
            Expression y = measures.held(position.y());
            values.put(
                    position.x(), Terms.sum(Terms.mixed(new Point(unit.x(), -unit.y()), x, y), Terms.times(n, by.x)));
            values.put(position.y(), Terms.sum(Terms.mixed(new Point(unit.y(), unit.x()), x, y), Terms.times(n, by.y)));
        }
        if (NumberCell.exists(part, "direction")) {
            NumberCell cell = NumberCell.of(part, "direction");
            values.put(cell, Terms.sum(measures.held(cell), Terms.times(n, by.angle)));
        }
        return values;
    }

    /** A port goes last, so that the others keep their numbers. */
    private Edit beside(String label, List<EObject> parts, Function<EObject, Map<NumberCell, Expression>> changes) {
        List<Supplier<Command>> steps = new ArrayList<>();
        List<EObject> copies = new ArrayList<>();
        for (EObject part : parts) {
            EObject copy = copy(part, changes.apply(part));
            copies.add(copy);
            steps.add(() -> new AddCommand(
                    domain,
                    part.eContainer(),
                    part.eContainmentFeature(),
                    copy,
                    part instanceof DrawnPort ? CommandParameter.NO_INDEX : index(part) + 1));
        }
        return Edit.of(label, steps, copies);
    }

    /** It has no name, since two ports must not share one. */
    private static EObject copy(EObject part, Map<NumberCell, Expression> changes) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        EObject copy = copier.copy(part);
        changes.forEach((cell, value) -> NewParts.fill(
                Objects.requireNonNull(copier.get(cell.object())),
                Map.of(cell.feature().getName(), value)));
        if (copy instanceof DrawnPort) {
            copy.eUnset(Literals.DRAWN_PORT__NAME);
        }
        return copy;
    }

    private static int index(EObject part) {
        return ((List<?>) part.eContainer().eGet(part.eContainmentFeature())).indexOf(part);
    }
}

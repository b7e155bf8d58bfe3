package org.patchbench.editor.canvas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.draw.LayerStates;
import org.patchbench.model.draw.NumberCell;
import org.patchbench.model.draw.Terms;
import org.patchbench.model.draw.Vertices;
import org.patchbench.model.draw.tools.Aids;
import org.patchbench.model.draw.tools.DraftingState;
import org.patchbench.model.draw.tools.Operations;
import org.patchbench.model.draw.tools.ToolKind;
import org.patchbench.model.draw.tools.Viewport;
import org.patchbench.model.draw.tools.Walk;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.DrawnShape;

/** All that can be done on the plan, listed once for its menus and its keys. */
record PlanVerbs(DraftingState drafting, List<EObject> clipboard, Runnable showStack) {
    /** In the order of {@link ToolKind}. */
    private static final String TOOL_KEYS = "srceplvfwoiguhbm";

    private static final double KEY_ZOOM = 1.5;
    private static final double[] GRIDS = {0.01, 0.05, 0.1, 0.25, 0.5, 1, 5};
    private static final double[] MIL_GRIDS = {1, 5, 10, 25, 50, 100};

    static int keyOf(ToolKind kind) {
        return TOOL_KEYS.charAt(kind.ordinal());
    }

    List<List<Verb>> all() {
        List<List<Verb>> groups = new ArrayList<>();
        groups.add(List.of(Verb.menu("Draw", tools()), Verb.menu("Select", selecting()), Verb.menu("View", viewing())));
        groups.addAll(editing());
        return groups;
    }

    List<List<Verb>> tools() {
        return List.of(Arrays.stream(ToolKind.values())
                .map(kind -> new Verb(kind.label(), keyOf(kind), true, () -> drafting.use(kind))
                        .ticked(drafting.kind() == kind))
                .toList());
    }

    /** Of the selected shapes; without any, or with a tool in hand, of those that are drawn next. */
    Verb cutting() {
        Operations operations = new Operations(drafting);
        List<DrawnShape> shapes = operations.shapes();
        return drafting.kind() != ToolKind.SELECT || shapes.isEmpty()
                ? new Verb("Cut Out", 'q', true, drafting::toggleCutting).ticked(drafting.isCutting())
                : new Verb("Cut Out", 'q', true, operations::toggleCut)
                        .ticked(shapes.stream().allMatch(DrawnShape::isCut));
    }

    List<List<Verb>> editing() {
        Operations does = new Operations(drafting);
        List<EObject> parts = drafting.selection().editable();
        boolean moves = !does.movable().isEmpty();
        boolean copies = !does.copyable().isEmpty();
        List<Verb> cells = parts.stream()
                .filter(part -> parts.size() == 1)
                .flatMap(part -> NumberCell.all(part).stream())
                .map(cell -> new Verb(
                        Field.label(cell.feature()),
                        0,
                        !drafting.measures().isFormula(cell),
                        () -> does.makeVariables(List.of(cell))))
                .toList();
        Verb along =
                new Verb("Vertices along a Direction…", SWT.SHIFT | 'd', Vertices.areAll(parts), does::askVariable);
        return List.of(
                List.of(
                        new Verb("Make Variables", 'd', !parts.isEmpty(), does::makeVariables),
                        Verb.menu("Make a Variable of", List.of(cells, List.of(along)))),
                List.of(
                        cutting(),
                        Verb.menu(
                                "Turn",
                                List.of(List.of(
                                        new Verb("Anticlockwise", 't', moves, () -> does.turn(Math.PI / 2)),
                                        new Verb("Clockwise", SWT.SHIFT | 't', moves, () -> does.turn(-Math.PI / 2)),
                                        new Verb("By an Angle…", SWT.SHIFT | 'a', moves, does::askTurn)))),
                        Verb.menu(
                                "Mirror",
                                List.of(List.of(
                                        new Verb("Left to Right", 'x', moves, () -> does.mirror(true)),
                                        new Verb("Top to Bottom", 'y', moves, () -> does.mirror(false)),
                                        new Verb("Copy to −x", SWT.SHIFT | 'x', copies, () -> does.mirrorCopy(true)),
                                        new Verb(
                                                "Copy to −y", SWT.SHIFT | 'y', copies, () -> does.mirrorCopy(false))))),
                        new Verb("Scale…", SWT.SHIFT | 'r', moves, does::askScale),
                        new Verb("Repeat…", 'a', copies, does::askRepeat),
                        new Verb(
                                "Add Vertex",
                                SWT.SHIFT | 'v',
                                Vertices.owner(parts).isPresent(),
                                does::addVertex)),
                List.of(
                        new Verb("Cut", SWT.MOD1 | 'x', copies, () -> {
                            copy(does);
                            does.delete();
                        }),
                        new Verb("Copy", SWT.MOD1 | 'c', copies, () -> copy(does)),
                        new Verb("Paste", SWT.MOD1 | 'v', !clipboard.isEmpty(), () -> does.paste(clipboard)),
                        new Verb("Duplicate", SWT.MOD1 | 'd', copies, does::duplicate),
                        new Verb("Delete", SWT.DEL, !does.deletable().isEmpty(), does::delete)));
    }

    List<List<Verb>> viewing() {
        Walk walk = new Walk(drafting);
        LayerStates states = drafting.states();
        Optional<EObject> active = states.active(drafting.view().layout());
        Aids aids = drafting.aids();
        return List.of(
                List.of(
                        new Verb("Zoom to Fit", SWT.HOME, true, drafting::fit),
                        new Verb("Zoom In", SWT.SHIFT | SWT.PAGE_UP, true, () -> zoom(KEY_ZOOM)),
                        new Verb("Zoom Out", SWT.SHIFT | SWT.PAGE_DOWN, true, () -> zoom(1 / KEY_ZOOM))),
                List.of(
                        Verb.menu("Grid", List.of(grids())),
                        new Verb("Snap to Grid", SWT.SHIFT | 'g', true, aids::toggleGrid).ticked(aids.snapsToGrid()),
                        new Verb("Snap to Parts", SWT.SHIFT | 'p', true, aids::toggleParts)
                                .ticked(aids.snapsToParts())),
                List.of(
                        new Verb("Layer Above", SWT.PAGE_UP, active.isPresent(), () -> walk.toLayer(-1)),
                        new Verb("Layer Below", SWT.PAGE_DOWN, active.isPresent(), () -> walk.toLayer(1)),
                        new Verb(
                                        "Hide Layer",
                                        SWT.SHIFT | 'h',
                                        active.isPresent(),
                                        () -> active.ifPresent(states::toggleHidden))
                                .ticked(active.filter(states::isHidden).isPresent()),
                        new Verb(
                                        "Lock Layer",
                                        SWT.SHIFT | 'l',
                                        active.isPresent(),
                                        () -> active.ifPresent(states::toggleLocked))
                                .ticked(active.filter(states::isLocked).isPresent())),
                List.of(new Verb("Stack", StackPane.KEY, true, showStack)));
    }

    private List<List<Verb>> selecting() {
        Walk walk = new Walk(drafting);
        boolean any = !drafting.selection().editable().isEmpty();
        boolean bent = Vertices.owner(drafting.selection().editable()).isPresent();
        return List.of(
                List.of(
                        new Verb(
                                "All",
                                SWT.MOD1 | 'a',
                                true,
                                () -> drafting.selection().set(drafting.picker().parts())),
                        new Verb("Next Part", 'n', true, () -> walk.toPart(1)),
                        new Verb("Previous Part", SWT.SHIFT | 'n', true, () -> walk.toPart(-1))),
                List.of(
                        new Verb("Next Handle or Vertex", 'k', any, () -> walk.toHandle(1, false)),
                        new Verb("Previous Handle or Vertex", 'j', any, () -> walk.toHandle(-1, false)),
                        new Verb("Next Vertex Too", SWT.SHIFT | 'k', bent, () -> walk.toHandle(1, true)),
                        new Verb("Previous Vertex Too", SWT.SHIFT | 'j', bent, () -> walk.toHandle(-1, true))));
    }

    private List<Verb> grids() {
        Unit unit = drafting.measures().lengthUnit();
        return Stream.concat(
                        Stream.of(OptionalDouble.empty()),
                        Arrays.stream(unit == Unit.MIL ? MIL_GRIDS : GRIDS)
                                .mapToObj(step -> OptionalDouble.of(step * Terms.size(unit))))
                .map(step -> new Verb(
                                step.isEmpty() ? "By the Zoom" : drafting.text(step.getAsDouble()),
                                0,
                                true,
                                () -> drafting.aids().setGrid(step))
                        .ticked(step.equals(drafting.aids().grid())))
                .toList();
    }

    private void copy(Operations operations) {
        clipboard.clear();
        clipboard.addAll(operations.copy());
    }

    private void zoom(double factor) {
        Viewport viewport = drafting.viewport();
        viewport.zoom(
                factor,
                drafting.view()
                        .bounds(drafting.selection().parts())
                        .orElse(viewport.window())
                        .centre());
    }
}

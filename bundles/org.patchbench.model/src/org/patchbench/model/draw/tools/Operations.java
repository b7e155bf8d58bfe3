package org.patchbench.model.draw.tools;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Formula;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.draw.Drivers;
import org.patchbench.model.draw.Edit;
import org.patchbench.model.draw.Handle;
import org.patchbench.model.draw.Measures;
import org.patchbench.model.draw.Mirroring;
import org.patchbench.model.draw.Moves;
import org.patchbench.model.draw.NumberCell;
import org.patchbench.model.draw.Parametrising;
import org.patchbench.model.draw.PartOutline;
import org.patchbench.model.draw.Pull;
import org.patchbench.model.draw.Removal;
import org.patchbench.model.draw.Repeats;
import org.patchbench.model.draw.Vertices;
import org.patchbench.model.edit.VariableEdits;
import org.patchbench.model.project.DrawnBoard;
import org.patchbench.model.project.DrawnPoint;
import org.patchbench.model.project.DrawnShape;
import org.patchbench.model.project.ProjectPackage.Literals;

/** What the keys and the menu do to the selection. Run each through {@link DraftingState#attempt}. */
public record Operations(DraftingState drafting) {
    private static final double MOST_SCALE = 100;

    public List<EObject> movable() {
        return Moves.movable(drafting.selection().editable());
    }

    public List<EObject> copyable() {
        return Repeats.copyable(drafting.selection().editable());
    }

    public List<DrawnShape> shapes() {
        return copyable().stream()
                .filter(DrawnShape.class::isInstance)
                .map(DrawnShape.class::cast)
                .toList();
    }

    /** Of the selected parts or of the current handle, by whole grid steps. */
    public void nudge(int right, int up) {
        Point offset = new Point(right, up).times(drafting.cursor().grid());
        List<EObject> parts = drafting.selection().editable();
        Optional<Handle> handle = drafting.selection().handle();
        List<Pull> pulls = handle.map(it -> it.pulls().apply(it.at().plus(offset), false))
                .orElseGet(() -> new Moves(measures()).by(movable(), offset));
        drafting.desk()
                .step(
                        (handle.isPresent() ? "Resize " : "Move ") + Removal.noun(parts),
                        List.of(parts, handle.map(Handle::cells)),
                        new Drivers(measures()).meet(pulls));
    }

    /** About the selection's centre, anticlockwise and in radians. */
    public void turn(double angle) {
        drafting.execute(turned(angle));
    }

    public void askTurn() {
        drafting.ask(
                "Turn anticlockwise about the centre",
                List.of(Prompt.of("Angle", Quantity.of(Math.PI / 4, Unit.DEGREE))),
                entries -> turned(number(entries)));
    }

    public void askScale() {
        drafting.ask("Scale about the centre", List.of(Prompt.of("Factor", Quantity.of(1, Kind.NUMBER))), entries -> {
            double factor = number(entries);
            if (!(factor >= 1 / MOST_SCALE && factor <= MOST_SCALE)) {
                throw new IllegalArgumentException(
                        "The factor must be from " + 1 / MOST_SCALE + " to " + (int) MOST_SCALE + ".");
            }
            return Edit.setting(
                    "Scale " + Removal.noun(movable()),
                    domain(),
                    new Drivers(measures()).meet(new Moves(measures()).scaled(movable(), centre(), factor)),
                    drafting.selection().parts());
        });
    }

    /** For an edit that is made once, and so could not follow a variable. */
    private static double number(Entries entries) {
        if (!entries.get(0).names().isEmpty()) {
            throw new IllegalArgumentException("Type a number here. The fields of the part take variables.");
        }
        return entries.si(0);
    }

    /** About the selection's centre. */
    public void mirror(boolean ofX) {
        Map<NumberCell, Expression> values = new LinkedHashMap<>();
        Point centre = centre();
        movable().forEach(part -> values.putAll(new Mirroring(measures(), ofX).about(part, centre)));
        drafting.execute(Edit.setting(
                "Mirror " + Removal.noun(movable()),
                domain(),
                values,
                drafting.selection().parts()));
    }

    public void mirrorCopy(boolean ofX) {
        drafting.execute(repeats().mirrored(copyable(), ofX));
    }

    public void duplicate() {
        drafting.execute(repeats().duplicated(copyable()));
    }

    public void askRepeat() {
        double beside = Rounding.toDigits(
                Math.max(
                        2 * drafting.view().bounds(copyable()).map(Box::length).orElse(0.0),
                        drafting.cursor().grid()),
                2);
        Quantity none = Quantity.of(0, Unit.DEGREE);
        drafting.ask(
                "Repeat in a row, or by an angle round the origin",
                List.of(
                        Prompt.of("Copies", Quantity.of(2, Kind.COUNT)),
                        drafting.prompt("Step x", beside),
                        drafting.prompt("y", 0),
                        Prompt.of("Angle", none)),
                entries -> {
                    boolean otherwise = entries.isBlank(1) && !(entries.isBlank(2) && entries.isBlank(3));
                    Expression stepX = otherwise ? measures().length(0) : entries.get(1);
                    return repeats()
                            .repeated(
                                    copyable(),
                                    new Repeats.Steps(
                                            entries.get(0), stepX, entries.get(2), entries.get(3), entries.scope()));
                });
    }

    /** Shapes that add are made to cut, and the other way round. */
    public void toggleCut() {
        boolean cut = !shapes().stream().allMatch(DrawnShape::isCut);
        List<Supplier<Command>> steps = shapes().stream()
                .<Supplier<Command>>map(shape -> () -> new SetCommand(
                        domain(), shape, Literals.DRAWN_SHAPE__CUT, cut ? Boolean.TRUE : SetCommand.UNSET_VALUE))
                .toList();
        drafting.execute(
                Edit.of(cut ? "Cut Out" : "Fill In", steps, drafting.selection().parts()));
    }

    /** A layer that is only selected in the tree is not deleted from the canvas. */
    public List<EObject> deletable() {
        return drafting.selection().editable().stream()
                .filter(part -> part instanceof DrawnBoard
                        || !Moves.movable(List.of(part)).isEmpty())
                .toList();
    }

    public void delete() {
        drafting.execute(Removal.of(domain(), deletable()));
    }

    public List<EObject> copy() {
        return List.copyOf(EcoreUtil.copyAll(drafting.view().outlines().stream()
                .map(PartOutline::part)
                .filter(Set.copyOf(copyable())::contains)
                .toList()));
    }

    /** Shapes go to the layer that is drawn on. */
    public void paste(List<EObject> parts) {
        drafting.execute(repeats().pasted(parts, drafting.layerToDrawOn()));
    }

    /** After the last selected vertex; of a side, between its two. */
    public void addVertex() {
        List<EObject> selected = drafting.selection().editable();
        List<DrawnPoint> all = Vertices.of(Vertices.owner(selected).orElseThrow());
        DrawnPoint previous = selected.get(selected.size() == 2 ? 0 : selected.size() - 1) instanceof DrawnPoint it
                ? it
                : all.getLast();
        drafting.execute(Vertices.insert(domain(), measures(), previous, Optional.empty()));
    }

    /** For the selected vertices, for the current handle's dimensions, or else for the parts' main ones. */
    public void makeVariables() {
        List<EObject> parts = drafting.selection().editable();
        if (Vertices.areAll(parts)) {
            double direction = Parametrising.facing(measures(), vertices());
            drafting.execute(carried(nameAlong(direction), direction));
        } else {
            makeVariables(drafting.selection()
                    .handle()
                    .map(Handle::cells)
                    .orElseGet(() -> parts.stream()
                            .flatMap(part -> Parametrising.mainCells(part).stream())
                            .toList()));
        }
    }

    public void makeVariables(List<NumberCell> cells) {
        drafting.execute(
                new Parametrising(domain()).of(cells, drafting.selection().parts()));
    }

    public void askVariable() {
        double direction = Parametrising.facing(measures(), vertices());
        drafting.ask(
                "The variable moves the vertices in this direction",
                List.of(
                        new Prompt("Name", Optional.empty(), nameAlong(direction)),
                        Prompt.of("Direction", Quantity.of(direction, Unit.DEGREE))),
                entries -> carried(entries.text(0), entries.si(1)));
    }

    /** By typed steps. A formula is added to each place. */
    Edit moved(Entries entries) {
        List<EObject> parts = movable();
        Moves moves = new Moves(measures());
        Map<NumberCell, Expression> values = entries.get(0) instanceof Formula || entries.get(1) instanceof Formula
                ? moves.byFormulas(parts, entries.get(0), entries.get(1))
                : new Drivers(measures()).meet(moves.by(parts, new Point(entries.si(0), entries.si(1))));
        return Edit.setting(
                "Move " + Removal.noun(parts),
                domain(),
                values,
                drafting.selection().parts());
    }

    private List<EObject> vertices() {
        if (Vertices.owner(drafting.selection().editable()).isEmpty()) {
            throw new IllegalArgumentException("Select vertices of one part.");
        }
        return drafting.selection().editable();
    }

    private String nameAlong(double direction) {
        return VariableEdits.freeName(measures().layout(), Math.abs(Math.cos(direction)) > 0.7 ? "L" : "W");
    }

    private Edit carried(String name, double direction) {
        Quantity value = measures().length(Parametrising.reach(measures(), vertices(), direction));
        return new Parametrising(domain()).carrying(measures(), vertices(), name, value, direction);
    }

    private Edit turned(double angle) {
        return Edit.setting(
                "Turn " + Removal.noun(movable()),
                domain(),
                new Drivers(measures()).meet(new Moves(measures()).turned(movable(), centre(), angle)),
                drafting.selection().parts());
    }

    private Point centre() {
        return drafting.view()
                .bounds(movable())
                .orElseThrow(
                        () -> new IllegalArgumentException("The selection has no place: correct its errors first."))
                .centre();
    }

    private Repeats repeats() {
        return new Repeats(domain(), measures());
    }

    private Measures measures() {
        return drafting.measures();
    }

    private EditingDomain domain() {
        return drafting.desk().domain();
    }
}

package org.patchbench.model.draw.tools;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.draw.CopperFit;
import org.patchbench.model.draw.Edit;
import org.patchbench.model.draw.LayerStates;
import org.patchbench.model.draw.Measures;
import org.patchbench.model.draw.NewParts;
import org.patchbench.model.draw.Picker;
import org.patchbench.model.draw.Terms;
import org.patchbench.model.draw.TopView;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.CopperLayer;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.DrawnShape;
import org.patchbench.model.project.Variable;

/** The state of one layout's canvas: its view and its tool. Whoever paints it passes on the events. */
public final class DraftingState {
    /** Of what an empty canvas shows, and of a first shape, in wavelengths. */
    private static final double EMPTY_EXTENT = 0.7;

    private static final double FIRST_SIZE = 0.25;

    private final Desk desk;
    private final Viewport viewport = new Viewport();
    private final LayerStates states = new LayerStates();
    private final Cursor cursor = new Cursor(this);
    private final Selection selection = new Selection(this);
    private final Aids aids;
    private TopView view;
    private ToolKind kind = ToolKind.SELECT;
    private Tool tool;
    private List<Variable> pending = List.of();
    private boolean held;
    private boolean cutting;
    private String refusal = "";

    public DraftingState(Desk desk, DrawnLayout layout, Unit unit, Aids aids) {
        this.desk = desk;
        this.aids = aids;
        view = new TopView(layout, unit, Optional.empty());
        tool = new SelectTool(this);
    }

    /** After every change of the layout or the selection. */
    public void update(Unit unit) {
        view = new TopView(view.layout(), unit, Optional.of(view));
        if (selection.update() && isAsking()) {
            use(ToolKind.SELECT);
        }
        Box window = viewport.window();
        if (!held
                && viewport.isFitted()
                && !view.bounds().stream()
                        .flatMap(box -> box.corners().stream())
                        .allMatch(it -> window.contains(it))) {
            fit();
        }
    }

    public void resize(double width, double height) {
        viewport.resize(width, height);
        if (viewport.isFitted() && !held) {
            fit();
        }
    }

    public void fit() {
        double wave = Physics.C0 / view.frequency();
        viewport.fit(view.bounds()
                .map(box -> box.grown(wave / 100))
                .orElse(Box.centred(EMPTY_EXTENT * wave, EMPTY_EXTENT * wave)));
    }

    /** Shows a refusal in place of the hint, until the next thing is done. Tells whether there was none. */
    public boolean attempt(Runnable work) {
        refusal = "";
        try {
            work.run();
        } catch (IllegalArgumentException refused) {
            refusal = String.valueOf(refused.getMessage());
        }
        return refusal.isEmpty();
    }

    public void use(ToolKind wanted) {
        if (held) {
            tool.back();
        }
        tool = wanted.start(this);
        kind = wanted;
        pending = List.of();
        held = false;
    }

    public void move(Pointer next) {
        cursor.follow(next);
        if (kind != ToolKind.SELECT) {
            cursor.aim(tool.anchor());
        }
        if (held && refusal.isEmpty()) {
            attempt(() -> tool.drag(next));
        }
    }

    public void press(Pointer at) {
        move(at);
        Tool pressed = tool;
        attempt(() -> tool.press(at));
        held = pressed.equals(tool);
    }

    public void release(Pointer at) {
        if (held) {
            move(at);
            held = false;
            if (refusal.isEmpty()) {
                attempt(() -> tool.release(at));
            } else if (kind == ToolKind.SELECT) {
                tool.back();
            }
        }
    }

    /** A click where the cursor is, by key. */
    public void click() {
        attempt(() -> tool.press(cursor.pointer()));
        if (kind == ToolKind.SELECT) {
            tool.release(cursor.pointer());
        }
    }

    /** Enter: takes the values that the tool suggests, or goes into the selected group. */
    public void confirm() {
        if (kind != ToolKind.SELECT || isAsking()) {
            enter(Collections.nCopies(prompts().size(), ""));
        } else {
            selection.descend();
        }
    }

    /** Whether the tool makes shapes, which can cut. */
    public boolean isDrawingShapes() {
        return kind.compareTo(ToolKind.SELECT) > 0 && kind.compareTo(ToolKind.PATH) <= 0;
    }

    /** A double click. */
    public void finish() {
        attempt(tool::finish);
    }

    /** Takes back the last point. */
    public void back() {
        attempt(tool::back);
    }

    /** Leaves the drag, the tool, the handle, or one level of the selection. */
    public void escape() {
        refusal = "";
        if (kind != ToolKind.SELECT || isAsking() || held) {
            use(ToolKind.SELECT);
        } else {
            selection.ascend();
        }
    }

    /** @param texts one for each prompt */
    public boolean enter(List<String> texts) {
        List<Variable> before = pending;
        boolean taken = attempt(() -> {
            Entries entries = new Entries(measures(), pending, prompts(), texts);
            pending = entries.variables();
            tool.enter(entries);
        });
        pending = taken ? pending : before;
        return taken;
    }

    public TopView view() {
        return view;
    }

    public Measures measures() {
        return view.measures();
    }

    public Viewport viewport() {
        return viewport;
    }

    public LayerStates states() {
        return states;
    }

    public Aids aids() {
        return aids;
    }

    public Picker picker() {
        return new Picker(view, states);
    }

    public ToolKind kind() {
        return kind;
    }

    /** Whether an edit waits for its values. */
    public boolean isAsking() {
        return tool instanceof Question;
    }

    public boolean isHeld() {
        return held;
    }

    /** Whether new shapes cut. On a plane they always do. */
    public boolean isCutting() {
        return cutting || states.active(view.layout()).orElse(null) instanceof CopperLayer it && it.isPlane();
    }

    public void toggleCutting() {
        cutting = !cutting;
    }

    public String hint() {
        return tool.hint();
    }

    public String refusal() {
        return refusal;
    }

    public List<Prompt> prompts() {
        return tool.prompts();
    }

    public List<List<Point>> ghost() {
        return tool.ghost();
    }

    public String caption() {
        return tool.caption();
    }

    public Cursor cursor() {
        return cursor;
    }

    public Selection selection() {
        return selection;
    }

    /** A length for reading. */
    public String text(double metres) {
        return Quantity.of(metres, measures().lengthUnit()).toString();
    }

    Desk desk() {
        return desk;
    }

    double reach() {
        return viewport.metres(Viewport.REACH);
    }

    Prompt prompt(String label, double metres) {
        return Prompt.of(label, measures().length(metres));
    }

    List<Prompt> placePrompts() {
        return List.of(prompt("x", cursor.at().x()), prompt("y", cursor.at().y()));
    }

    /** A round size for a shape of which nothing is typed, in metres. */
    double usualSize() {
        double unit = Terms.size(measures().lengthUnit());
        return unit * Rounding.toDigits(FIRST_SIZE * Physics.C0 / view.frequency() / unit, 1);
    }

    EObject layerToDrawOn() {
        EObject layer = states.active(view.layout())
                .orElseThrow(() -> new IllegalArgumentException("Add a copper layer to the stack first."));
        if (!states.isEditable(layer)) {
            throw new IllegalArgumentException("The layer is "
                    + (states.isHidden(layer) ? "hidden: show it" : "locked: unlock it") + ", or choose another.");
        }
        return layer;
    }

    CopperFit fitting() {
        if (layerToDrawOn() instanceof CopperLayer copper) {
            return new CopperFit(view, copper);
        }
        throw new IllegalArgumentException("Choose a copper layer first.");
    }

    void ask(String hint, List<Prompt> prompts, Function<Entries, Edit> edit) {
        use(ToolKind.SELECT);
        tool = new Question(this, hint, prompts, edit);
    }

    /** With the variables that were typed for it. */
    void execute(Edit edit) {
        Edit whole = edit.after(desk.domain(), view.layout(), pending);
        pending = List.of();
        desk.execute(whole);
    }

    /** Vias and holes come in numbers, so their tools stay. */
    void add(EObject part) {
        EObject layer = part instanceof DrawnShape ? layerToDrawOn() : view.layout();
        if (part instanceof DrawnShape && isCutting()) {
            NewParts.fill(part, Map.of("cut", true));
        }
        Command addition = NewParts.append(desk.domain(), view.layout(), layer, part);
        execute(new Edit("Add " + Field.label(part.eClass()), addition, List.of(part)));
        if (kind != ToolKind.VIA && kind != ToolKind.HOLE) {
            held = false;
            use(ToolKind.SELECT);
        }
    }
}

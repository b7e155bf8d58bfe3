package org.patchbench.editor.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.patchbench.charts.draw.Anchor;
import org.patchbench.charts.draw.Palette;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.swt.Surfaces;
import org.patchbench.core.geometry.Point;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.draw.tools.DraftingState;
import org.patchbench.model.draw.tools.ToolKind;
import org.patchbench.model.mapping.ModelProblem;

/** The layout from above under its tool bar. It paints a {@link DraftingState}, and passes the keys and the pointer on to it. */
final class PlanPane {
    private final Composite whole;
    private final Canvas canvas;
    private final ToolRow tools;
    private final EntryRow entries;
    private final Surfaces surfaces;
    private final Consumer<Place> reveal;
    private final Runnable showStack;
    private final LayerList layers = new LayerList();
    private final DimensionLabels dimensions = new DimensionLabels();
    private final FaultMarks faults = new FaultMarks();
    private final List<EObject> clipboard = new ArrayList<>();
    private Optional<DraftingState> drafting = Optional.empty();
    private List<ModelProblem> problems = List.of();
    private Optional<Spot> pointer = Optional.empty();
    private boolean typing;

    /** @param reveal goes to a field of the form */
    PlanPane(FormToolkit toolkit, Composite parent, Consumer<Place> reveal, Runnable showStack) {
        this.reveal = reveal;
        this.showStack = showStack;
        whole = toolkit.createComposite(parent);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
        tools = new ToolRow(whole, "plan:tools", this::run);
        canvas = Widgets.named(new Canvas(whole, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED), "plan");
        toolkit.adapt(canvas);
        canvas.setLayoutData(Widgets.filling());
        surfaces = new Surfaces(canvas);
        entries = new EntryRow(toolkit, canvas, this::enter, () -> run(this::leaveQuestion));
        addTools();
        canvas.setMenu(Verb.popUp(canvas, () -> verbs().all(), this::run));
        canvas.addListener(SWT.Paint, event -> drafting.ifPresent(it -> paint(event.gc, it)));
        canvas.addListener(SWT.Resize, event -> drafting.ifPresent(this::resize));
        canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
        canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
        canvas.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = "Layout from above. "
                        + drafting.map(DraftingState::hint).orElse("")));
        new PlanMouse(this, canvas);
        new PlanKeys(this, canvas);
    }

    private void addTools() {
        addTool(ToolKind.SELECT, "select");
        addTool(ToolKind.RECTANGLE, "shape");
        addTool(ToolKind.CIRCLE, "circle");
        addTool(ToolKind.POLYGON, "polygon");
        addTool(ToolKind.PATH, "path");
        tools.toggle(
                "cut",
                "Cut out: the shape takes copper away (Q)",
                () -> verbs().cutting().ticked().orElseThrow(),
                () -> verbs().cutting().action().run());
        addTool(ToolKind.VIA, "via");
        addTool(ToolKind.PROBE, "port");
        addTool(ToolKind.LINE_PORT, "linePort");
        tools.menu("more", "All tools: fence, wall, gap port, hole, board and more", () -> verbs().tools());
        addTool(ToolKind.MEASURE, "measure");
        tools.menu("modify", "Turn, mirror, repeat, or make variables", () -> verbs().editing());
        tools.menu("grid", "Zoom, grid, snapping and layers", () -> verbs().viewing());
        tools.button("stack", "Edit the stack (" + Verb.keyName(StackPane.KEY) + ")", showStack);
    }

    private void addTool(ToolKind kind, String icon) {
        tools.toggle(
                icon,
                kind.label() + " (" + Verb.keyName(PlanVerbs.keyOf(kind)) + ")",
                () -> drafting().kind() == kind,
                () -> drafting().use(kind));
    }

    Control control() {
        return whole;
    }

    void setFocus() {
        canvas.forceFocus();
    }

    void show(DraftingState shown, List<ModelProblem> current) {
        problems = current;
        if (!drafting.equals(Optional.of(shown))) {
            drafting = Optional.of(shown);
            canvas.setData(shown);
            resize(shown);
        }
        refresh();
    }

    DraftingState drafting() {
        return drafting.orElseThrow();
    }

    PlanVerbs verbs() {
        return new PlanVerbs(drafting(), clipboard, showStack);
    }

    /** Does the user's bidding, and shows what has come of it. */
    void run(Runnable work) {
        setFocus();
        boolean asking = drafting().isAsking();
        typing = false;
        drafting().attempt(work);
        refresh();
        if (!asking && drafting().isAsking()) {
            entries.begin("");
        }
    }

    /** Opens the fields, which the select tool otherwise keeps out of the way. */
    void type(String text) {
        typing = true;
        refresh();
        entries.begin(text);
    }

    void hover(Optional<Spot> spot) {
        pointer = spot;
        refresh();
    }

    /** Whether the place belongs to the list of layers, a dimension or a problem, and not to the board. */
    boolean isOnLabel(Spot spot) {
        DraftingState it = drafting();
        boolean written = dimensions.at(spot).isPresent() || faults.at(spot).isPresent();
        return layers.covers(spot)
                || written
                        && it.kind() == ToolKind.SELECT
                        && !it.selection().isOnItem(it.viewport().point(spot.x(), spot.y()));
    }

    void clickLabel(Spot spot) {
        if (layers.covers(spot)) {
            run(() -> layers.click(spot, drafting().states()));
        } else {
            dimensions
                    .at(spot)
                    .map(cell -> new Place(cell.object(), Optional.of(cell.feature())))
                    .or(() -> faults.at(spot).map(it -> new Place(it.object(), Optional.ofNullable(it.feature()))))
                    .ifPresent(reveal);
        }
    }

    void refresh() {
        if (!canvas.isDisposed()) {
            DraftingState it = drafting();
            entries.show(it.kind() != ToolKind.SELECT || it.isAsking() || typing ? it.prompts() : List.of());
            tools.refresh();
            canvas.redraw();
        }
    }

    private boolean enter(List<String> texts) {
        boolean taken = drafting().enter(texts);
        typing &= !taken;
        refresh();
        return taken;
    }

    private void leaveQuestion() {
        if (drafting().isAsking()) {
            drafting().escape();
        }
    }

    private void resize(DraftingState shown) {
        shown.resize(Math.max(1, canvas.getSize().x), Math.max(1, canvas.getSize().y));
    }

    private void paint(GC gc, DraftingState shown) {
        Rect bounds = new Rect(0, 0, canvas.getSize().x, canvas.getSize().y);
        Easel easel = new Easel(surfaces.of(gc), surfaces.palette(), shown.viewport(), bounds);
        Palette palette = easel.palette();
        boolean focused = canvas.isFocusControl() || entries.hasFocus();
        PartsPainter parts = new PartsPainter(easel, shown);
        parts.paintLayers();
        dimensions.paint(easel, shown);
        parts.paintItems();
        faults.paint(easel, shown, problems, pointer);
        new GripsPainter(easel, shown).paint(pointer.isPresent() || focused);
        layers.paint(easel, shown);
        easel.label(readings(shown), new Spot(bounds.right(), 0), Anchor.TOP_RIGHT, palette.muted());
        if (!shown.isHeld() || shown.kind() != ToolKind.SELECT) {
            paintHint(easel, shown);
        }
        easel.surface().border(focused ? palette.accent().withOpacity(0.6) : palette.grid(), bounds.grown(-1));
    }

    private void paintHint(Easel easel, DraftingState shown) {
        Rect bounds = easel.bounds();
        Palette palette = easel.palette();
        boolean refused = !shown.refusal().isEmpty();
        String mode =
                shown.kind() != ToolKind.SELECT && shown.isDrawingShapes() && shown.isCutting() ? "Cutting. " : "";
        easel.label(
                easel.surface().wrapped(refused ? shown.refusal() : mode + shown.hint(), bounds.width() - 12),
                new Spot(0, bounds.bottom() - entries.height()),
                Anchor.BOTTOM_LEFT,
                refused ? palette.alarm() : palette.muted());
    }

    private List<String> readings(DraftingState shown) {
        String grid = "Grid " + shown.text(shown.cursor().grid());
        if (pointer.isEmpty()) {
            return List.of(grid);
        }
        Point at = shown.cursor().reading();
        return List.of(grid, "x " + shown.text(at.x()), "y " + shown.text(at.y()));
    }
}

package org.patchbench.editor.canvas;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.patchbench.charts.draw.Palette;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Surface;
import org.patchbench.charts.swt.Surfaces;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.layout.PartActions;
import org.patchbench.editor.library.Library;
import org.patchbench.editor.library.LibraryDialog;
import org.patchbench.editor.settings.Settings;
import org.patchbench.editor.support.Help;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.draw.Edit;
import org.patchbench.model.draw.LayerStates;
import org.patchbench.model.draw.StackEdits;
import org.patchbench.model.draw.tools.DraftingState;
import org.patchbench.model.edit.PartEdits;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.project.AirLayer;
import org.patchbench.model.project.CopperLayer;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.StackLayer;

/** The stack editor: a cross-section whose layers are selected, added, moved and given their material. */
final class StackPane {
    /** Goes between the plan and the stack. */
    static final int KEY = SWT.SHIFT | 's';

    private final Document document;
    private final Runnable showPlan;
    private final Composite whole;
    private final Canvas canvas;
    private final CrossSection section = new CrossSection();
    private Optional<DraftingState> drafting = Optional.empty();
    private List<ModelProblem> problems = List.of();

    StackPane(Document document, FormToolkit toolkit, Composite parent, Runnable showPlan) {
        this.document = document;
        this.showPlan = showPlan;
        whole = toolkit.createComposite(parent);
        Help.attach(whole, "drawing.md#the-stack");
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
        ToolRow tools = new ToolRow(whole, "stack:tools", this::run);
        tools.button("layout", "Back to the plan (" + Verb.keyName(KEY) + ")", showPlan)
                .setText("Plan");
        tools.gap();
        tools.menu("add", "Add a layer above the selected one", () -> List.of(additions()))
                .setText("Add");
        tools.menu("search", "Make the selected layer a laminate from the library, or air", () -> List.of(materials()))
                .setText("Material");
        tools.button("stack", "Use a board house's standard stack (B)", this::useBoard)
                .setText("Board house…");
        canvas = Widgets.named(new Canvas(whole, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED), "stack");
        toolkit.adapt(canvas);
        canvas.setLayoutData(Widgets.filling());
        canvas.setMenu(Verb.popUp(canvas, this::verbs, this::run));
        Surfaces surfaces = new Surfaces(canvas);
        canvas.addListener(
                SWT.Paint, event -> drafting.ifPresent(it -> paint(surfaces.of(event.gc), surfaces.palette(), it)));
        canvas.addListener(SWT.MouseDown, event -> selectAt(event.x, event.y));
        canvas.addListener(SWT.MenuDetect, event -> {
            if (event.detail == SWT.MENU_MOUSE) {
                selectAt(canvas.toControl(event.x, event.y).x, canvas.toControl(event.x, event.y).y);
            }
        });
        canvas.addListener(SWT.MouseVerticalWheel, event -> selectNext(Integer.signum(event.count)));
        canvas.addListener(SWT.KeyDown, event -> Verb.pressed(verbs(), event).ifPresent(verb -> run(verb.action())));
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
        canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
        canvas.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = "Stack. "
                        + selected()
                                .map(layer -> StackWords.of(layer, drafting.orElseThrow()))
                                .orElse("")));
    }

    Control control() {
        return whole;
    }

    void setFocus() {
        canvas.setFocus();
    }

    void show(DraftingState shown, List<ModelProblem> current) {
        drafting = Optional.of(shown);
        problems = current;
        canvas.redraw();
    }

    private void paint(Surface surface, Palette palette, DraftingState shown) {
        Rect bounds = new Rect(0, 0, canvas.getSize().x, canvas.getSize().y);
        section.paint(surface, palette, bounds, shown, problems);
        surface.border(canvas.isFocusControl() ? palette.accent().withOpacity(0.6) : palette.grid(), bounds.grown(-1));
    }

    private List<List<Verb>> verbs() {
        PartActions actions = new PartActions(document);
        actions.refresh();
        List<Verb> moves = actions.all().stream()
                .map(action -> new Verb(
                        action.getToolTipText(),
                        actions.keyOf(action),
                        action.isEnabled() && document.part().orElse(null) instanceof StackLayer,
                        action::run))
                .toList();
        return List.of(
                List.of(Verb.menu("Add Above", List.of(additions()))),
                materials(),
                List.of(new Verb("Board House Stack…", 'b', true, this::useBoard)),
                moves,
                List.of(
                        new Verb("Layer Above", SWT.ARROW_UP, true, () -> selectNext(1)),
                        new Verb("Layer Below", SWT.ARROW_DOWN, true, () -> selectNext(-1)),
                        new Verb("Plan", KEY, true, showPlan)));
    }

    private List<Verb> additions() {
        return Field.choices(Literals.DRAWN_LAYOUT__LAYERS).stream()
                .map(type -> new Verb(
                        Field.label(type),
                        0,
                        true,
                        () -> document.executeAddition(
                                "Add " + Field.label(type),
                                PartEdits.add(
                                        document.domain(),
                                        layout(),
                                        Literals.DRAWN_LAYOUT__LAYERS,
                                        type,
                                        selected().map(EObject.class::cast)))))
                .toList();
    }

    private List<Verb> materials() {
        Optional<StackLayer> layer = selected().filter(it -> !(it instanceof CopperLayer));
        return List.of(
                new Verb(
                        "Laminate from Library…",
                        'l',
                        layer.isPresent(),
                        () -> LibraryDialog.ask(canvas.getShell(), Library.load())
                                .ifPresent(choice -> execute(edits().withLaminate(
                                                layer.orElseThrow(),
                                                choice.stock().substrate(choice.thickness()))))),
                new Verb(
                        "Air or Foam",
                        'a',
                        layer.filter(it -> !(it instanceof AirLayer)).isPresent(),
                        () -> execute(edits().withAir(layer.orElseThrow()))));
    }

    private void useBoard() {
        BoardStackDialog.ask(canvas.getShell(), stack -> edits().withBoard(stack, Settings.lengthUnit()))
                .ifPresent(this::execute);
    }

    private void execute(Edit edit) {
        document.execute(
                edit.label(), edit.command(), edit.selection().isEmpty() ? List.of(layout()) : edit.selection());
    }

    private void run(Runnable work) {
        document.commitDrafts();
        setFocus();
        work.run();
    }

    private void selectAt(int x, int y) {
        setFocus();
        section.at(new Spot(x, y)).ifPresent(document::select);
    }

    /** @param step 1 for upwards */
    private void selectNext(int step) {
        List<StackLayer> layers = layout().getLayers();
        if (!layers.isEmpty()) {
            int index = selected().map(layer -> layers.indexOf(layer) + step).orElse(layers.size());
            document.select(layers.get(Math.clamp(index, 0, layers.size() - 1)));
        }
    }

    private Optional<StackLayer> selected() {
        return document.part().stream()
                .flatMap(part -> LayerStates.layersOf(part).stream())
                .filter(StackLayer.class::isInstance)
                .map(StackLayer.class::cast)
                .findFirst();
    }

    private StackEdits edits() {
        return new StackEdits(document.domain(), layout());
    }

    private DrawnLayout layout() {
        return drafting.orElseThrow().view().layout();
    }
}

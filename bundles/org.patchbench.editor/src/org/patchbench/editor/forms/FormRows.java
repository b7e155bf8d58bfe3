package org.patchbench.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.patchbench.editor.document.Branches;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.support.Colours;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.draw.Vertices;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.project.DielectricLayer;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.Variable;

/** A grid of label, field and slider, with the right kind of row for each feature. */
final class FormRows implements Row {
    static final int COLUMNS = 3;

    private static final Set<EStructuralFeature> LAMINATE = Set.of(
            ProjectPackage.Literals.SUBSTRATE__THICKNESS,
            ProjectPackage.Literals.SUBSTRATE__PERMITTIVITY,
            ProjectPackage.Literals.SUBSTRATE__LOSS_TANGENT,
            ProjectPackage.Literals.SUBSTRATE__COPPER_THICKNESS);

    private final FormContext context;
    private final Composite grid;
    private final List<Row> rows = new ArrayList<>();

    FormRows(FormContext context, Composite parent) {
        this.context = context;
        grid = context.toolkit().createComposite(parent);
        GridLayoutFactory.fillDefaults()
                .numColumns(COLUMNS)
                .spacing(8, 4)
                .margins(0, 1)
                .extendedMargins(0, 2, 0, 0)
                .applyTo(grid);
        grid.addListener(SWT.Paint, event -> frameTexts(event.gc));
    }

    private void frameTexts(GC gc) {
        gc.setForeground(Colours.faint(grid));
        for (Control child : grid.getChildren()) {
            if (child instanceof Text) {
                Rectangle bounds = child.getBounds();
                gc.drawRectangle(bounds.x - 2, bounds.y - 1, bounds.width + 3, bounds.height + 1);
            }
        }
    }

    Composite control() {
        return grid;
    }

    void add(EObject object, Field field) {
        EStructuralFeature feature = field.feature();
        if (feature instanceof EReference reference && reference.isContainment()) {
            addContained(object, field, reference);
        } else if (feature instanceof EReference || feature.getEType() instanceof EEnum || field.namesCopper()) {
            rows.add(new ChoiceRow(context, grid, object, field));
        } else if (feature.getEType().getInstanceClass() == boolean.class) {
            rows.add(new CheckRow(context, grid, object, field));
        } else {
            rows.add(new TextRow(context, grid, object, field, label(object, field)));
        }
    }

    /** Beside those of its points, a shape's x and y need more words. */
    private static String label(EObject object, Field field) {
        boolean origin = !Vertices.of(object).isEmpty()
                && Set.of("x", "y").contains(field.feature().getName());
        return (origin ? "Origin " : "") + field.label();
    }

    private void addContained(EObject object, Field field, EReference reference) {
        if (Branches.of(object).contains(reference)) {
            addNote(object, reference);
            return;
        }
        if (reference.isMany()) {
            rows.add(new ListRow(context, grid, object, reference));
            return;
        }
        if (field.isRequired() || reference.getEReferenceType().isAbstract()) {
            addNote(object, reference);
        } else {
            rows.add(new CheckRow(context, grid, object, field));
        }
        rows.add(new PartRow(context, grid, () -> Optional.ofNullable((EObject) object.eGet(reference))));
    }

    /** Its value alone, under its name. */
    void addSlider(Variable variable) {
        String name = Field.nameOf(variable);
        int label = grid.getChildren().length;
        rows.add(new TextRow(context, grid, variable, new Field(ProjectPackage.Literals.VARIABLE__VALUE), name));
        // Names are short and the form is narrow, so the slider gets what the name leaves.
        ((GridData) grid.getChildren()[label].getLayoutData()).widthHint =
                Math.min(labelWidth(grid), Widgets.characters(grid, name.length() + 2));
    }

    void addSliders(EObject owner) {
        rows.add(new VariableSliders(context, grid, owner));
    }

    /** The main figures of whichever laminate a layer has. */
    void addLaminate(DielectricLayer layer) {
        rows.add(new PartRow(
                context,
                grid,
                () -> Optional.<EObject>ofNullable(layer.getSubstrate()).filter(it -> it.eContainer() != null),
                LAMINATE::contains));
    }

    void addText(String text) {
        context.toolkit().createLabel(grid, text, SWT.WRAP).setLayoutData(Widgets.wrapping(COLUMNS));
    }

    /** Those in sight from a subject or a substrate. */
    void addVariables(EObject owner) {
        rows.add(new VariablesSection(context, grid, owner));
    }

    /** For problems that have no field of their own; without a feature, those of the element as a whole. */
    void addNote(EObject object, @Nullable EStructuralFeature feature) {
        Note note = new Note(context, grid, feature == null ? Elements.name(object) : Elements.path(object, feature));
        rows.add(problems -> note.show(problems, Note.at(object, feature)));
    }

    @Override
    public void refresh(List<ModelProblem> problems) {
        rows.forEach(row -> row.refresh(problems));
    }

    @Override
    public void expose(EObject element) {
        rows.forEach(row -> row.expose(element));
    }

    /** All labels are equally wide, so that the fields of different grids line up. */
    static int labelWidth(Control control) {
        return Widgets.characters(control, 14);
    }

    static void label(FormContext context, Composite grid, String words, Field field) {
        // A sign such as ≥ stays with its word when the label wraps.
        Label label = context.toolkit().createLabel(grid, words.replaceFirst(" (?=\\S$)", "\u00A0"), SWT.WRAP);
        label.setToolTipText(field.tooltip());
        GridDataFactory.swtDefaults().hint(labelWidth(label), SWT.DEFAULT).applyTo(label);
    }

    /** Gives a field's control its name for code, for the pointer and for screen readers. */
    static void describe(FormContext context, Control control, Field field, String id) {
        Widgets.named(control, id).setToolTipText(field.tooltip());
        control.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = field.label()));
        control.addListener(SWT.FocusIn, event -> context.focused().accept(id));
    }
}

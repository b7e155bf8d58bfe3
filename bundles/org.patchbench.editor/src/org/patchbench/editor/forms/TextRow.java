package org.patchbench.editor.forms;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.patchbench.core.quantity.Formula;
import org.patchbench.core.quantity.Kind;
import org.patchbench.editor.document.Branches;
import org.patchbench.editor.document.Draft;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.document.Gesture.Setting;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.draw.NumberCell;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.project.BandLimits;
import org.patchbench.model.project.DielectricLayer;
import org.patchbench.model.project.ProjectPackage.Literals;

/**
 * A name, a quantity with its slider, or a formula with its value. Typing makes the editor dirty; Enter, leaving the field or saving commits; Escape restores.
 * Invalid text stays, marked, and never reaches the model.
 */
final class TextRow implements Row, Draft {
    private final FormContext context;
    private final EObject object;
    private final Field field;
    private final Text text;
    private final Optional<TuningSlider> slider;
    private final Optional<VariableButton> button;
    private final Label result;
    private final Note note;
    private List<ModelProblem> problems = List.of();
    private String shown = "";
    private String refusal = "";
    private boolean typed;
    private boolean updating;

    TextRow(FormContext context, Composite grid, EObject object, Field field, String label) {
        boolean multiLine = Literals.SUBJECT__NOTES.equals(field.feature());
        this.context = context;
        this.object = object;
        this.field = field;
        String id = Elements.path(object, field.feature());
        boolean dimension = field.kind().isPresent() && Branches.isDrawn(object);
        button = dimension
                ? Optional.of(new VariableButton(context, grid, new NumberCell(object, field.feature()), label))
                : Optional.empty();
        if (!multiLine && !dimension) {
            FormRows.label(context, grid, label, field);
        }
        text = new Text(grid, multiLine ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE);
        context.toolkit().adapt(text, true, false);
        FormRows.describe(context, text, field, id);
        if (object instanceof DielectricLayer) {
            text.setMessage("the board's");
        }
        boolean tunable = field.feature() == Literals.VARIABLE__VALUE
                || field.kind().isPresent() && field.kind().get() != Kind.COUNT && !(object instanceof BandLimits);
        GridData place = Widgets.wrapping(multiLine ? FormRows.COLUMNS : tunable ? 1 : 2);
        place.grabExcessHorizontalSpace = !tunable;
        // Room for "113.26 mm", or for "1575.42 MHz".
        place.widthHint = Widgets.characters(text, field.kind().equals(Optional.of(Kind.FREQUENCY)) ? 13 : 11);
        // GTK's own height for a field would fit few of them on a laptop's screen.
        place.heightHint = (multiLine ? 5 : 1) * Widgets.metrics(text).getHeight();
        place.horizontalIndent = multiLine ? 2 : 0;
        text.setLayoutData(place);
        slider = tunable
                ? Optional.of(new TuningSlider(context, grid, new Setting(object, field.feature())))
                : Optional.empty();
        result = Widgets.named(context.toolkit().createLabel(grid, ""), id + ":value");
        result.setLayoutData(new GridData());
        Widgets.show(result, false);
        note = new Note(context, grid, id);
        listen(multiLine);
    }

    private void listen(boolean multiLine) {
        text.addListener(SWT.Modify, event -> {
            if (!updating) {
                typed = true;
                context.document().setDraft(this, true);
            }
        });
        text.addListener(SWT.DefaultSelection, event -> commit());
        text.addListener(SWT.FocusOut, event -> commit());
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                revert();
            } else if (multiLine && (event.detail & (SWT.TRAVERSE_TAB_NEXT | SWT.TRAVERSE_TAB_PREVIOUS)) != 0) {
                event.doit = true;
            }
        });
        text.addListener(SWT.Dispose, event -> context.document().setDraft(this, false));
        if (slider.isPresent()) {
            text.addListener(SWT.KeyDown, event -> {
                if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
                    step(event, event.keyCode == SWT.ARROW_UP ? 1 : -1);
                }
            });
            // Only the field that has the focus takes the wheel, so scrolling the form changes nothing.
            text.addListener(SWT.MouseWheel, event -> {
                if (text.isFocusControl()) {
                    step(event, Integer.signum(event.count));
                }
            });
        }
    }

    private void step(Event event, int direction) {
        if (result.getVisible()) {
            return;
        }
        event.doit = false;
        commit();
        if (refusal.isEmpty()) {
            slider.ifPresent(tuning -> tuning.step(direction, event.stateMask));
        }
    }

    @Override
    public void commit() {
        if (!typed) {
            return;
        }
        typed = false;
        Runnable edit;
        try {
            edit = Typed.edit(context.document(), object, field, text.getText());
        } catch (IllegalArgumentException invalid) {
            refusal = invalid.getMessage() + (shown.isEmpty() ? "" : " The value is still " + shown + ".");
            context.document().setDraft(this, false);
            refresh(problems);
            return;
        }
        refusal = "";
        edit.run();
        context.document().setDraft(this, false);
        if (!text.isDisposed()) {
            refresh(problems);
        }
    }

    @Override
    public void revert() {
        typed = false;
        refusal = "";
        context.document().setDraft(this, false);
        refresh(problems);
    }

    @Override
    public void refresh(List<ModelProblem> current) {
        problems = current;
        String value = field.text(object);
        if (!value.equals(shown)) {
            shown = value;
            typed = false;
            refusal = "";
            context.document().setDraft(this, false);
        }
        if (!typed && refusal.isEmpty() && !value.equals(text.getText())) {
            updating = true;
            text.setText(value);
            text.setSelection(text.isFocusControl() ? value.length() : 0);
            updating = false;
        }
        showResult();
        slider.ifPresent(TuningSlider::refresh);
        button.ifPresent(VariableButton::refresh);
        if (refusal.isEmpty()) {
            note.show(problems, Note.at(object, field.feature()));
        } else {
            note.show(refusal, true);
        }
        // With the pointer still on the field, its tooltip would cover the note.
        String tooltip = note.isShown() ? null : result.getVisible() ? value + "\n" + field.tooltip() : field.tooltip();
        if (!Objects.equals(tooltip, text.getToolTipText())) {
            text.setToolTipText(tooltip);
        }
    }

    /** A formula's value takes the place of the slider. */
    private void showResult() {
        boolean formula = object.eGet(field.feature()) instanceof Formula;
        if (!formula && !result.getVisible()) {
            return;
        }
        String value = formula ? Typed.value(object, field) : "";
        String words = value.isEmpty() ? "" : "= " + value;
        if (!words.equals(result.getText())) {
            result.setText(words);
            result.requestLayout();
        }
        if (Widgets.show(result, formula)) {
            GridData place = (GridData) text.getLayoutData();
            slider.ifPresent(tuning -> tuning.show(!formula));
            place.horizontalSpan = formula || slider.isPresent() ? 1 : 2;
            place.grabExcessHorizontalSpace = formula || slider.isEmpty();
            context.reflow().run();
        }
    }
}

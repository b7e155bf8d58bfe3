package org.patchbench.editor.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.forms.widgets.Section;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.forms.Chooser;
import org.patchbench.editor.forms.FieldGrid;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.support.Colours;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.ModelProblem;

/** The scrolling form beside a study's results. It is built afresh when its elements change. */
final class SettingsPane {
    private final Session session;
    private final FormToolkit toolkit;
    private final ScrolledForm form;
    private final List<Consumer<List<ModelProblem>>> updates = new ArrayList<>();
    private Object built = "";
    private boolean updating;
    private boolean reflowDue;

    SettingsPane(Session session, FormToolkit toolkit, Composite parent) {
        this.session = session;
        this.toolkit = toolkit;
        form = toolkit.createScrolledForm(parent);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(6, 10, 2, 8)
                .spacing(0, 3)
                .applyTo(form.getBody());
    }

    /** @param structure equal for as long as the same controls serve */
    void show(Object structure, Runnable build, List<ModelProblem> problems) {
        updating = true;
        if (!structure.equals(built)) {
            built = structure;
            updates.clear();
            Arrays.stream(body().getChildren()).forEach(Control::dispose);
            build.run();
            reflowDue = true;
        }
        updates.forEach(update -> update.accept(problems));
        updating = false;
        if (reflowDue) {
            reflow();
        }
    }

    /** As the first part of a sash: the room that a larger window brings goes to the results. */
    void keepWidth(SashForm sash) {
        int wanted = Widgets.characters(form, 40);
        sash.setWeights(36, 64);
        sash.addListener(SWT.Resize, event -> {
            int whole = sash.getSize().x;
            if (whole > 0) {
                int width = Math.min(wanted, whole * 2 / 5);
                sash.setWeights(width, whole - width);
            }
        });
    }

    /** Shows a hint in an element's text field while that is empty. */
    void placeholder(EObject object, EStructuralFeature feature, Supplier<String> words) {
        Text field = (Text) Widgets.find(body(), Elements.path(object, feature)).orElseThrow();
        onUpdate(() -> field.setMessage(words.get()));
    }

    Composite body() {
        return form.getBody();
    }

    void onUpdate(Runnable update) {
        updates.add(problems -> update.run());
    }

    void heading(String title) {
        Section section = toolkit.createSection(body(), ExpandableComposite.TITLE_BAR);
        section.setText(title);
        section.setLayoutData(Widgets.wrapping(1));
    }

    void hint(String text) {
        Label label = toolkit.createLabel(body(), Widgets.literal(text), SWT.WRAP);
        label.setLayoutData(Widgets.wrapping(1));
        Colours.setText(label, Colours::muted);
    }

    void fields(EObject object, List<? extends EStructuralFeature> features) {
        FieldGrid grid = grid(body());
        features.forEach(feature -> grid.add(object, feature));
        updates.add(grid::refresh);
    }

    /** Side by side, each with a label no wider than its text. What is wrong with them is said above the results. */
    void inline(EObject object, List<? extends EStructuralFeature> features) {
        Composite line = line(features.size());
        for (EStructuralFeature feature : features) {
            FieldGrid grid = grid(line);
            grid.add(object, feature);
            boolean count = new Field(feature).kind().isPresent();
            grid.control().getChildren()[0].setLayoutData(new GridData());
            ((GridLayout) grid.control().getLayout()).horizontalSpacing = 4;
            ((GridData) grid.control().getChildren()[1].getLayoutData()).widthHint = Widgets.characters(line, 3);
            ((GridData) grid.control().getLayoutData()).widthHint = Widgets.characters(line, count ? 9 : 12);
            ((GridData) grid.control().getLayoutData()).grabExcessHorizontalSpace = !count;
            onUpdate(() -> grid.refresh(List.of()));
        }
    }

    Composite line(int columns) {
        Composite line = toolkit.createComposite(body());
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 0).applyTo(line);
        line.setLayoutData(Widgets.wrapping(1));
        return line;
    }

    <T> Chooser<T> chooser(Composite parent, String id, String tip, Function<T, String> label, Consumer<T> chosen) {
        Chooser<T> chooser = new Chooser<>(parent, label, chosen);
        Widgets.named(chooser.control(), id).setToolTipText(tip);
        chooser.control().setLayoutData(Widgets.wrapping(1));
        return chooser;
    }

    Button check(String id, String text, Consumer<Boolean> action) {
        Button box = Widgets.named(toolkit.createButton(body(), Widgets.literal(text), SWT.CHECK), id);
        box.addListener(SWT.Selection, event -> action.accept(box.getSelection()));
        return box;
    }

    void button(String id, String text, Runnable action) {
        Widgets.named(Widgets.button(toolkit, body(), text, action), id);
    }

    /** The action runs after the event, since it may dispose of the link. */
    void link(Composite parent, String id, String text, Runnable action) {
        Widgets.named(
                Widgets.link(
                        toolkit,
                        parent,
                        text,
                        () -> form.getDisplay().asyncExec(() -> {
                            if (!parent.isDisposed()) {
                                action.run();
                            }
                        })),
                id);
    }

    private FieldGrid grid(Composite parent) {
        return new FieldGrid(session, toolkit, parent, this::reflow);
    }

    private void reflow() {
        reflowDue = updating;
        if (!updating) {
            body().layout(true, true);
            form.reflow(true);
        }
    }
}

package org.patchbench.editor.forms;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.patchbench.charts.swt.PlotWidget;
import org.patchbench.editor.support.PlotJobs;
import org.patchbench.editor.support.Widgets;

/** The rows of a wizard's page: a label, a field, and perhaps a button. */
public final class WizardForm {
    private static final int COLUMNS = 3;

    private final Composite grid;

    public WizardForm(Composite parent) {
        grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(COLUMNS).spacing(8, 4).applyTo(grid);
    }

    public Composite control() {
        return grid;
    }

    /** Starts a row; the caller fills its other two columns. */
    public Composite labelled(String label) {
        new Label(grid, SWT.NONE).setText(label);
        return grid;
    }

    public Text text(String label, String id) {
        Text text = Widgets.named(new Text(labelled(label), SWT.BORDER), id);
        text.setLayoutData(Widgets.wrapping(2));
        return text;
    }

    /** @param browse gives null if the user chose nothing */
    public Text path(String label, String id, Supplier<@Nullable String> browse) {
        Text text = text(label, id);
        text.setLayoutData(Widgets.wrapping(1));
        Button button = new Button(grid, SWT.PUSH);
        button.setText("B&rowse...");
        button.addListener(
                SWT.Selection, event -> Optional.ofNullable(browse.get()).ifPresent(text::setText));
        return text;
    }

    public <T> Chooser<T> chooser(String label, String id, Function<T, String> text, Consumer<T> chosen) {
        Chooser<T> chooser = new Chooser<>(labelled(label), text, chosen);
        Widgets.named(chooser.control(), id).setLayoutData(Widgets.wrapping(2));
        return chooser;
    }

    public Button check(String text, String id) {
        Button box = Widgets.named(new Button(labelled(""), SWT.CHECK), id);
        box.setText(text);
        box.setLayoutData(Widgets.wrapping(2));
        return box;
    }

    public Text notes(String id, int lines) {
        Text notes = Widgets.notes(grid, id);
        GridDataFactory.createFrom(Widgets.wrapping(COLUMNS))
                .hint(100, lines * Widgets.metrics(grid).getHeight())
                .applyTo(notes);
        return notes;
    }

    /** Takes the room that is left. */
    public PlotWidget plot(String id) {
        PlotWidget widget = Widgets.named(new PlotWidget(grid, PlotJobs.newSession()), id);
        GridDataFactory.createFrom(Widgets.filling())
                .span(COLUMNS, 1)
                .hint(Widgets.characters(grid, 90), 12 * Widgets.metrics(grid).getHeight())
                .applyTo(widget);
        return widget;
    }
}

package org.patchbench.editor.boards;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.patchbench.editor.support.Initializer;
import org.patchbench.editor.support.Widgets;
import org.patchbench.exchange.imports.Choices;

/** A page of the wizard: its questions on the left, and on the right the copper and all that was changed. */
abstract class BoardPage extends WizardPage {
    private static final int FORM_CHARACTERS = 62;
    private static final int NOTE_LINES = 5;

    final BoardImport board;

    private ScrolledComposite scroller;
    private Text notes;

    /** While the controls are being set, and their events are not the user's. */
    private boolean showing;

    BoardPage(String title, String description, BoardImport board) {
        super(title, title, null);
        setDescription(description);
        this.board = board;
    }

    /** @param form a grid of two columns */
    abstract void create(Composite form, Preview preview);

    /** Brings the controls in line with the import. */
    abstract void show();

    @Override
    @Initializer
    public void createControl(Composite parent) {
        Composite body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(12, 6).applyTo(body);
        scroller = new ScrolledComposite(body, SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .span(1, 2)
                .hint(Widgets.characters(body, FORM_CHARACTERS), 100)
                .applyTo(scroller);
        Composite form = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(0, 10, 0, 0)
                .spacing(8, 4)
                .applyTo(form);
        scroller.setContent(form);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> fit());
        Preview preview = new Preview(body, board);
        preview.canvas.setLayoutData(Widgets.filling());
        notes = Widgets.notes(body, "notes");
        GridDataFactory.fillDefaults()
                .hint(100, NOTE_LINES * notes.getLineHeight() + 4)
                .applyTo(notes);
        create(form, preview);
        setControl(body);
        board.changes.add(this::refresh);
        refresh();
    }

    /** A listener that hears only what the user does. */
    Listener user(Runnable action) {
        return event -> {
            if (!showing) {
                action.run();
            }
        };
    }

    static Label heading(Composite form, String text) {
        Label label = new Label(form, SWT.NONE);
        label.setText(text);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .indent(0, form.getChildren().length > 1 ? 6 : 0)
                .applyTo(label);
        return label;
    }

    /** A grid across the form, for rows that come and go. */
    static Composite rows(Composite form, int columns) {
        Composite rows = new Composite(form, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 2).applyTo(rows);
        rows.setLayoutData(Widgets.wrapping(2));
        return rows;
    }

    /** @param reading throws IllegalArgumentException with a message if the text is wrong */
    Text field(Composite form, String id, String label, Consumer<String> reading) {
        new Label(form, SWT.NONE).setText(label + ":");
        Text text = Widgets.named(new Text(form, SWT.BORDER), id);
        text.setLayoutData(Widgets.wrapping(1));
        text.addListener(
                SWT.Modify,
                user(() -> board.typed(
                        id,
                        label.replace("&", ""),
                        () -> reading.accept(text.getText().strip()))));
        text.addDisposeListener(event -> board.typed(id, label, () -> {}));
        return text;
    }

    Button check(Composite form, String id, String label, Consumer<Boolean> action) {
        Button button = Widgets.named(new Button(form, SWT.CHECK), id);
        button.setText(label);
        button.setLayoutData(Widgets.wrapping(2));
        button.addListener(SWT.Selection, event -> action.accept(button.getSelection()));
        return button;
    }

    Button option(Composite form, Choices.Option option, String label) {
        return check(form, option.name().toLowerCase(Locale.ROOT), label, on -> {
            board.options.remove(option);
            board.options.addAll(on ? Set.of(option) : Set.of());
            board.copperChanged();
        });
    }

    /** Why the wizard cannot finish, though nothing is wrong. */
    Optional<String> lack() {
        return board.imported()
                .flatMap(imported -> imported.obstacle()
                        .or(() -> Optional.of(
                                        "The files do not say what the laminate is. Choose it, and enter its thickness.")
                                .filter(it -> imported.lacksLaminate())));
    }

    private void refresh() {
        showing = true;
        show();
        showing = false;
        String text = board.imported().stream()
                .flatMap(it -> it.warnings().stream())
                .map(note -> "• " + note)
                .collect(Collectors.joining("\n"));
        String told = text.isEmpty() && board.imported().isPresent() ? "Nothing is left out or assumed." : text;
        if (!told.equals(notes.getText())) {
            notes.setText(told);
        }
        setErrorMessage(board.fault().map(Widgets::literal).orElse(null));
        Optional<String> lack = lack();
        setMessage(
                board.isBusy() && board.imported().isEmpty() ? "Reading…" : lack.orElse(null),
                lack.isPresent() ? WARNING : NONE);
        setPageComplete(
                !board.isBusy() && board.imported().isPresent() && board.fault().isEmpty() && lack.isEmpty());
        // Finish depends on every page, but only the current one updates it.
        if (getContainer().getCurrentPage() != null) {
            getContainer().updateButtons();
        }
        fit();
    }

    private void fit() {
        Composite form = (Composite) scroller.getContent();
        form.layout(true, true);
        scroller.setMinHeight(form.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
    }
}

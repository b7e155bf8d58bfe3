package org.patchbench.editor.pages;

import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.editor.IFormPage;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.patchbench.compute.Stage;
import org.patchbench.editor.session.LongRuns;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.support.Colours;
import org.patchbench.editor.support.Widgets;

/** Says what is running, and how it has ended, above those pages that have no status line of their own. */
public final class RunBanner {
    private final FormEditor editor;
    private final Session session;
    private final Composite banner;
    private final Label text;
    private final Hyperlink cancel;

    /** The parent has a grid of one column. */
    public RunBanner(FormEditor editor, Session session, Composite parent) {
        this.editor = editor;
        this.session = session;
        FormToolkit toolkit = editor.getToolkit();
        banner = toolkit.createComposite(parent);
        banner.setLayoutData(Widgets.wrapping(1));
        GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 4).applyTo(banner);
        text = Widgets.named(toolkit.createLabel(banner, "", SWT.WRAP), "run:text");
        text.setLayoutData(Widgets.wrapping(1));
        cancel = Widgets.named(Widgets.link(toolkit, banner, "Cancel", session::cancel), "run:cancel");
        Widgets.show(banner, false);
        session.changes().add(banner, this::refresh);
        editor.addPageChangedListener(event -> refresh());
    }

    private void refresh() {
        IFormPage page = editor.getActivePageInstance();
        LongRuns runs = session.runs();
        Optional<Stage> running = session.progress();
        String message = page instanceof SubjectPage || page instanceof FullWavePage
                ? ""
                : Widgets.literal(running.map(Stage::name)
                        .or(() -> runs.report().map(LongRuns.Report::message))
                        .orElse(""));
        if (!message.equals(text.getText())) {
            text.setText(message);
            boolean failure = running.isEmpty()
                    && runs.report().filter(LongRuns.Report::failure).isPresent();
            Colours.setText(text, failure ? Colours::error : Colours::plain);
            cancel.setVisible(running.isPresent());
            Widgets.show(banner, !message.isEmpty());
            text.requestLayout();
        }
    }
}

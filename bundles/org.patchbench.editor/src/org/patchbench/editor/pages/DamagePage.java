package org.patchbench.editor.pages;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.support.Colours;
import org.patchbench.editor.support.Initializer;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.io.ProjectFiles;

/** Stands in for the forms while the file cannot be read: the cause, and the lines round it. */
public final class DamagePage extends SessionPage {
    private static final int CONTEXT_LINES = 6;
    private static final int LONGEST_LINE = 300;

    private Label cause;
    private StyledText excerpt;

    public DamagePage(FormEditor editor, Session session, Consumer<Place> goTo) {
        super(editor, session, goTo, "damage", "Damaged file");
    }

    @Override
    @Initializer
    protected void create(FormToolkit toolkit, Composite body) {
        GridLayoutFactory.fillDefaults().margins(14, 10).spacing(0, 8).applyTo(body);
        toolkit.createLabel(body, "This file cannot be opened as a project").setFont(JFaceResources.getHeaderFont());
        cause = Widgets.named(toolkit.createLabel(body, "", SWT.WRAP), "cause");
        cause.setLayoutData(Widgets.wrapping(1));
        Colours.setText(cause, Colours::error);
        excerpt = Widgets.named(
                new StyledText(body, SWT.READ_ONLY | SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL), "excerpt");
        excerpt.setFont(JFaceResources.getTextFont());
        excerpt.setAlwaysShowScrollBars(false);
        excerpt.setLayoutData(Widgets.filling());
        toolkit.createLabel(body, "The file is left as it is, and opens here as soon as it is repaired.", SWT.WRAP)
                .setLayoutData(Widgets.wrapping(1));
        Widgets.button(toolkit, body, "Repair in the Text Editor", this::openAsText);
    }

    @Override
    protected void refresh() {
        session().file().damage().ifPresent(damage -> {
            cause.setText(Widgets.literal(damage.toString()));

            int first = Math.max(1, damage.line() - CONTEXT_LINES);
            excerpt.setText(lines(first));
            int marked = damage.line() - first;
            if (marked >= 0 && marked < excerpt.getLineCount()) {
                excerpt.setLineBackground(marked, 1, Colours.faint(excerpt));
            }
            cause.getParent().layout();
        });
    }

    private String lines(int first) {
        try (InputStream stream = Files.newInputStream(session().file().store().path())) {
            List<String> lines = new String(stream.readNBytes(ProjectFiles.MAX_BYTES), StandardCharsets.UTF_8)
                    .lines()
                    .skip(first - 1L)
                    .limit(2 * CONTEXT_LINES + 1)
                    .map(line -> line.substring(0, Math.min(line.length(), LONGEST_LINE))
                            .replaceAll("[\\p{Cntrl}&&[^\\t]]", ""))
                    .toList();
            return IntStream.range(0, lines.size())
                    .mapToObj(i -> String.format(Locale.ROOT, "%4d  %s", first + i, lines.get(i)))
                    .collect(Collectors.joining("\n"));
        } catch (IOException unreadable) {
            return "";
        }
    }

    private void openAsText() {
        try {
            IEditorPart text = getSite()
                    .getPage()
                    .openEditor(
                            getEditorInput(),
                            "org.eclipse.ui.DefaultTextEditor",
                            true,
                            IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
            session().markers().first().ifPresent(marker -> IDE.gotoMarker(text, marker));
        } catch (PartInitException failure) {
            StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
        }
    }
}

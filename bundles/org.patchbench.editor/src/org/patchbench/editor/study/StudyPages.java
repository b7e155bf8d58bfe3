package org.patchbench.editor.study;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.editor.FormPage;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.session.Session;

/** The editor's pages for requirements and studies. */
public final class StudyPages {
    private StudyPages() {}

    public static List<FormPage> of(FormEditor editor, Session session, Consumer<Place> goTo) {
        return List.of(
                new RequirementsPage(editor, session, goTo),
                new SweepPage(editor, session, goTo),
                new OptimiserPage(editor, session, goTo),
                new TolerancePage(editor, session, goTo),
                new ComparePage(editor, session, goTo),
                new MeasurePage(editor, session, goTo),
                new LotPage(editor, session, goTo),
                new HistoryPage(editor, session, goTo));
    }
}

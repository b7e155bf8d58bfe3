package org.patchbench.editor.measure;

import java.util.List;
import org.eclipse.ui.IWorkbenchWindow;
import org.patchbench.core.measurement.MeasuredPattern;
import org.patchbench.editor.session.Session;
import org.patchbench.model.measure.MeasuredPatterns;
import org.patchbench.model.project.ProjectPackage;

/** Adds a measured radiation pattern to the selected antenna. */
public final class PatternWizard extends Importing {
    private final PatternImportPage page;

    private PatternWizard(Session session, String file) {
        super(session, "Import Pattern");
        page = new PatternImportPage(session.sources(), file);
        addPage(page);
    }

    /** For the project of the window's active editor. The file may be empty. */
    public static void open(IWorkbenchWindow window, String file) {
        open(window, ImportWizard.PAGE_ID, session -> new PatternWizard(session, file));
    }

    @Override
    public boolean performFinish() {
        MeasuredPattern read = page.reading().orElseThrow();
        MeasuredPattern named = new MeasuredPattern(page.name(), read.frequency(), read.relative(), read.cuts());
        add(
                ProjectPackage.Literals.SUBJECT__PATTERNS,
                List.of(MeasuredPatterns.create(named, page.boresight(), antenna())));
        return true;
    }
}

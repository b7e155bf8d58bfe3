package org.patchbench.editor.measure;

import java.util.List;
import org.eclipse.ui.IWorkbenchWindow;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.session.Session;
import org.patchbench.model.measure.MeasuredBoards;
import org.patchbench.model.project.MeasuredBoard;

/** Adds an analyser's file to the selected antenna, as the measurement of a board made from it as it is now. */
public final class ImportWizard extends Importing {
    /** Of the editor's page that shows measurements. */
    public static final String PAGE_ID = "measure";

    private final ImportPage page;

    private ImportWizard(Session session, String file) {
        super(session, "Import Measurement");
        page = new ImportPage(session.sources(), Elements.name(antenna()), file);
        addPage(page);
    }

    /** For the project of the window's active editor. The file may be empty. */
    public static void open(IWorkbenchWindow window, String file) {
        open(window, PAGE_ID, session -> new ImportWizard(session, file));
    }

    @Override
    public boolean performFinish() {
        ImportPage.Reading reading = page.reading().orElseThrow();
        MeasuredBoard board = MeasuredBoards.create(page.name(), reading.file().whole(), antenna());
        reading.extension().ifPresent(delay -> board.setExtensionPs(MeasuredBoards.extension(delay)));
        return addBoards(List.of(board), page);
    }
}

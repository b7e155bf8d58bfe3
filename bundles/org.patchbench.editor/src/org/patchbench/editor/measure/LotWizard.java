package org.patchbench.editor.measure;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.ui.IWorkbenchWindow;
import org.patchbench.editor.session.Session;
import org.patchbench.model.measure.Lots;
import org.patchbench.model.measure.MeasuredBoards;
import org.patchbench.model.project.MeasuredBoard;

/** Adds a folder of sweeps to the selected antenna, as a lot of boards that were made from it as it is now. */
public final class LotWizard extends Importing {
    /** Of the editor's page that shows lots. */
    public static final String PAGE_ID = "lot";

    private final LotImportPage page;

    private LotWizard(Session session, List<Path> paths) {
        super(session, "Import Lot");
        page = new LotImportPage(session, antenna(), paths);
        addPage(page);
    }

    /** For the project of the window's active editor. There may be no paths. */
    public static void open(IWorkbenchWindow window, List<Path> paths) {
        open(window, PAGE_ID, session -> new LotWizard(session, paths));
    }

    @Override
    public boolean performFinish() {
        LotImportPage.Reading reading = page.reading().orElseThrow();
        List<MeasuredBoard> boards = Lots.create(page.name(), reading.sweeps(), antenna());
        for (int i = 0; i < boards.size(); i++) {
            MeasuredBoard board = boards.get(i);
            reading.extensions().get(i).ifPresent(delay -> board.setExtensionPs(MeasuredBoards.extension(delay)));
        }
        return addBoards(boards, page);
    }
}

package org.patchbench.editor.measure;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.forms.editor.FormEditor;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.measure.MeasuredBoards;
import org.patchbench.model.project.MeasuredBoard;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.Subject;

/** What the wizards that add measurements to the selected antenna share. */
abstract class Importing extends Wizard {
    private final Document document;
    private final Subject antenna;

    Importing(Session session, String title) {
        document = session.document();
        antenna = document.antenna().orElseThrow();
        setWindowTitle(title);
    }

    /**
     * For the project of the window's active editor.
     *
     * @param page of the editor, which is shown afterwards
     */
    static void open(IWorkbenchWindow window, String page, Function<Session, Importing> wizard) {
        IEditorPart editor = window.getActivePage().getActiveEditor();
        Optional<Session> session = Session.of(editor);
        session.ifPresent(open -> open.document().commitDrafts());
        if (session.isEmpty() || session.get().analysis().design().isEmpty()) {
            MessageDialog.openInformation(
                    window.getShell(),
                    "Import Measurement",
                    "A measurement belongs to the antenna from which the board was made. "
                            + Widgets.literal(session.map(Session::reason).orElse("Open its project first.")));
        } else if (new WizardDialog(window.getShell(), wizard.apply(session.get())).open() == Window.OK
                && editor instanceof FormEditor forms) {
            forms.setActivePage(page);
        }
    }

    Subject antenna() {
        return antenna;
    }

    /** As one edit, unless the project could then not be saved. */
    boolean addBoards(List<MeasuredBoard> boards, WizardPage page) {
        if (!MeasuredBoards.haveRoom(document.project(), boards)) {
            page.setErrorMessage(
                    "The project would be too large to save. Remove an older measurement first, or measure fewer points.");
            return false;
        }
        add(ProjectPackage.Literals.SUBJECT__MEASUREMENTS, boards);
        return true;
    }

    void add(EReference list, List<? extends EObject> items) {
        document.execute(getWindowTitle(), AddCommand.create(document.domain(), antenna, list, items));
    }
}

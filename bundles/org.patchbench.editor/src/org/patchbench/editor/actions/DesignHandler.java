package org.patchbench.editor.actions;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.quantity.Unit;
import org.patchbench.editor.document.ProjectFile;
import org.patchbench.editor.measure.ImportWizard;
import org.patchbench.editor.session.ActiveSession;
import org.patchbench.editor.session.Session;

/** Runs the command that its declaration names on the active editor's project. */
public final class DesignHandler extends AbstractHandler {
    /** Followed by a verb, this is a command's id. */
    public static final String PREFIX = "org.patchbench.command.";

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Optional<Session> session = Session.of(HandlerUtil.getActiveEditor(event));
        if (session.isPresent() && session.get().file().state() != ProjectFile.State.DAMAGED) {
            session.get().document().commitDrafts();
            run(event.getCommand().getId().substring(PREFIX.length()), session.get(), window);
        }
        return null;
    }

    private static void run(String verb, Session session, IWorkbenchWindow window) throws ExecutionException {
        ElementActions elements = new ElementActions(session.document(), window.getShell());
        SolverActions solvers = new SolverActions(session, window.getShell());
        ArrayActions arrays = new ArrayActions(session, window.getShell());
        switch (verb) {
            case "newAntenna" -> elements.newAntenna();
            case "newLayout" -> elements.newLayout();
            case "emptyLayout" -> elements.emptyLayout();
            case "convert" -> elements.convertToLayout();
            case "scale" -> solvers.scale();
            case "newArray" -> arrays.newArray();
            case "proposeArray" -> arrays.propose();
            case "importPositions" -> arrays.importPositions();
            case "newSubstrate" -> elements.newSubstrate();
            case "library" -> elements.addFromLibrary();
            case "duplicate" -> elements.duplicate();
            case "rename" -> elements.rename();
            case "delete" -> elements.delete();
            case "copy" -> elements.copy();
            case "paste" -> elements.paste();
            case "toMillimetres" -> elements.convertLengths(Unit.MILLIMETRE);
            case "toMils" -> elements.convertLengths(Unit.MIL);
            case "match" -> solvers.match();
            case "verify" -> solvers.verify();
            case "converge" -> solvers.converge();
            case "lumpedMatch" -> solvers.addLumpedMatch();
            case "refine" -> solvers.refine();
            case "patternFrequency" -> solvers.choosePatternFrequency();
            case "export" -> solvers.export();
            case "import" -> ImportWizard.open(window, "");
            case "hold" -> ActiveSession.of(window).plots().hold();
            case "release" -> ActiveSession.of(window).plots().releaseHeld();
            default -> throw new ExecutionException("There is no command " + verb);
        }
    }
}

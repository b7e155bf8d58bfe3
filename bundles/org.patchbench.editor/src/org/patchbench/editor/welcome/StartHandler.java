package org.patchbench.editor.welcome;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.jspecify.annotations.Nullable;
import org.patchbench.editor.document.Backups;
import org.patchbench.editor.document.Store;
import org.patchbench.editor.wizards.ExamplesWizard;
import org.patchbench.model.library.Example;

/** The commands that need no open project. The standalone product runs them as it starts. */
public final class StartHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        String id = event.getCommand().getId();
        try {
            switch (id) {
                case "org.patchbench.start.welcome" -> page.openEditor(new WelcomeInput(), WelcomeInput.ID);
                case "org.patchbench.start.example" -> ExamplesWizard.open(Example.standard());
                case "org.patchbench.start.recover" -> {
                    for (Path file : Backups.abandonedFiles()) {
                        IDE.openEditor(page, Store.of(file).input(), "org.patchbench.editor");
                    }
                }
                default -> throw new ExecutionException("There is no command " + id);
            }
        } catch (PartInitException failure) {
            throw new ExecutionException("Cannot open an editor", failure);
        }
        return null;
    }
}

package org.patchbench.editor.document;

import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;

/** An undo history that forgets its oldest steps, so that a day of tuning takes no more memory than an hour. */
final class History extends BasicCommandStack {
    private static final int STEPS = 500;
    /** EMF's mark for a saved state that no undo or redo can reach. */
    private static final int OUT_OF_REACH = -2;

    @Override
    public void execute(Command command) {
        super.execute(command);
        if (commandList.size() > STEPS) {
            commandList.removeFirst().dispose();
            top--;
            saveIndex = Math.max(OUT_OF_REACH, saveIndex - 1);
        }
    }
}

package org.patchbench.rcp;

import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.handlers.IHandlerService;
import org.jspecify.annotations.Nullable;

/** Opens the wizard that has the same id as the command. Eclipse's own command would rename the menu item. */
public final class WizardOpener extends AbstractHandler {
    static final String NEW_PROJECT = "org.patchbench.wizard.project";
    static final String EXAMPLES = "org.patchbench.wizard.examples";

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Command command = window.getService(ICommandService.class).getCommand(IWorkbenchCommandConstants.FILE_NEW);
        Map<String, String> wizard = Map.of(
                IWorkbenchCommandConstants.FILE_NEW_PARM_WIZARDID,
                event.getCommand().getId());
        try {
            return window.getService(IHandlerService.class)
                    .executeCommand(ParameterizedCommand.generateCommand(command, wizard), null);
        } catch (CommandException e) {
            throw new ExecutionException("Cannot open the wizard", e);
        }
    }
}

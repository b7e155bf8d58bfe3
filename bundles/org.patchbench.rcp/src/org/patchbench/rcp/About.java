package org.patchbench.rcp;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Help &gt; About. Eclipse's own box leads on to lists of plug-ins and configuration. */
public final class About extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        String text = """
                Patchbench %s
                A workbench for designing microstrip patch antennas.

                Workspace: %s
                Java %s on %s

                Built on Eclipse, EMF, SWTChart, Hipparchus and JTS.""".formatted(
                        Platform.getProduct().getDefiningBundle().getVersion(),
                        ResourcesPlugin.getWorkspace().getRoot().getLocation().toOSString(),
                        Runtime.version().feature(),
                        System.getProperty("os.name"));
        new MessageDialog(
                HandlerUtil.getActiveShell(event),
                "About Patchbench",
                null,
                text,
                MessageDialog.NONE,
                0,
                IDialogConstants.CLOSE_LABEL) {
            @Override
            public Image getImage() {
                return Window.getDefaultImage();
            }
        }.open();
        return null;
    }
}

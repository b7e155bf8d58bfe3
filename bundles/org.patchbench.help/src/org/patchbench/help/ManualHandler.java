package org.patchbench.help;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/** Help &gt; Patchbench Manual. */
public final class ManualHandler extends AbstractHandler {
    private @Nullable ManualWindow window;

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        if (window == null || !window.open()) {
            window = new ManualWindow(
                    HandlerUtil.getActiveWorkbenchWindowChecked(event).getShell(), read());
            window.open();
        }
        return null;
    }

    private static Manual read() throws ExecutionException {
        URL folder = FrameworkUtil.getBundle(ManualHandler.class).getResource("manual/");
        if (folder == null) {
            throw new ExecutionException("This build has no manual. Maven copies it from docs/.");
        }
        try {
            // Equinox unpacks the folder into its cache, and does not percent-encode the path.
            return new Manual(new File(FileLocator.toFileURL(folder).getPath()).toPath());
        } catch (IOException e) {
            throw new ExecutionException("Cannot read the manual", e);
        }
    }
}

package org.patchbench.rcp;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;

/** Opens files from anywhere on disk, in place. As a handler it is File &gt; Open. */
public final class FileOpener extends AbstractHandler {
    static final String COMMAND = "org.patchbench.rcp.open";
    private static final String EDITOR = "org.patchbench.editor";

    private static final String IMPORT = "org.patchbench.import";

    private Path folder = Path.of("").toAbsolutePath();

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN | SWT.MULTI);
        dialog.setText("Open");
        dialog.setFilterPath(folder.toString());
        dialog.setFilterNames(new String[] {"Patchbench projects", "All files"});
        dialog.setFilterExtensions(new String[] {"*.patchbench", "*"});
        if (dialog.open() != null) {
            folder = Path.of(dialog.getFilterPath());
            open(
                    window,
                    Arrays.stream(dialog.getFileNames()).map(folder::resolve).toList());
        }
        return null;
    }

    /** Whatever its name, each file but a measurement goes to the project editor, which explains what it cannot read. */
    static void open(IWorkbenchWindow window, List<Path> files) {
        for (Path file : files) {
            try {
                IEditorDescriptor usual =
                        window.getWorkbench().getEditorRegistry().getDefaultEditor(String.valueOf(file.getFileName()));
                boolean measurement = usual != null && IMPORT.equals(usual.getId());
                IDE.openEditor(window.getActivePage(), file.normalize().toUri(), measurement ? IMPORT : EDITOR, true);
            } catch (PartInitException e) {
                StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
            }
        }
    }
}

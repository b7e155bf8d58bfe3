package org.patchbench.editor.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.patchbench.editor.boards.BoardWizard;
import org.patchbench.editor.support.UiThread;
import org.patchbench.exchange.imports.CadFiles;
import org.patchbench.exchange.read.MeasurementFile;
import org.patchbench.exchange.read.PatternFile;
import org.patchbench.exchange.read.SweepFolder;

/** Imports the files that are dropped on a control; as a launcher, one that is opened from the workspace. */
public final class FileDrop implements IEditorLauncher {
    public static void enable(Control control, IWorkbenchWindow window) {
        DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new DropTargetAdapter() {
            @Override
            public void dragEnter(DropTargetEvent event) {
                event.detail = DND.DROP_COPY;
            }

            @Override
            public void drop(DropTargetEvent event) {
                if (event.data instanceof String[] names) {
                    // A dialog that opened now would hold up the program from which the file is dragged.
                    new UiThread(control.getDisplay()).execute(() -> take(window, List.of(names)));
                }
            }
        });
    }

    @Override
    public void open(IPath file) {
        ImportWizard.open(PlatformUI.getWorkbench().getActiveWorkbenchWindow(), file.toOSString());
    }

    /** The files of a board go to its wizard together, and so do the sweeps of a lot. */
    private static void take(IWorkbenchWindow window, List<String> names) {
        List<Path> paths = names.stream().map(Path::of).toList();
        List<Path> sweeps = paths.stream().filter(FileDrop::holdsSweeps).toList();
        boolean lot = sweeps.size() > 1 || sweeps.stream().anyMatch(Files::isDirectory);
        List<Path> boards = paths.stream()
                .filter(path -> !sweeps.contains(path) && !PatternFile.isOne(path) && CadFiles.isOne(path))
                .toList();
        if (lot) {
            LotWizard.open(window, sweeps);
        }
        paths.stream()
                .filter(path -> !boards.contains(path) && !(lot && sweeps.contains(path)))
                .forEach(path -> take(window, path.toString()));
        if (!boards.isEmpty()) {
            BoardWizard.open(window, boards);
        }
    }

    /** A folder of Gerber files may have a parts list as CSV, so a lot's must have more sweeps than drawings. */
    private static boolean holdsSweeps(Path path) {
        if (!Files.isDirectory(path)) {
            return MeasurementFile.isNamedLikeOne(path.toString()) && !PatternFile.isOne(path);
        }
        try (Stream<Path> inside = Files.list(path)) {
            return SweepFolder.files(List.of(path)).size()
                    > inside.filter(file -> Files.isRegularFile(file) && CadFiles.isOne(file))
                            .count();
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Any other file is opened, as it would be if this target were not there. */
    private static void take(IWorkbenchWindow window, String name) {
        if (PatternFile.isOne(Path.of(name))) {
            PatternWizard.open(window, name);
            return;
        }
        if (MeasurementFile.isNamedLikeOne(name)) {
            ImportWizard.open(window, name);
            return;
        }
        try {
            IDE.openEditorOnFileStore(
                    window.getActivePage(),
                    EFS.getLocalFileSystem().getStore(Path.of(name).toUri()));
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }
}

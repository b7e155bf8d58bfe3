package org.patchbench.editor;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.part.FileEditorInput;
import org.patchbench.editor.document.ProjectFile;
import org.patchbench.editor.document.Store;
import org.patchbench.editor.support.Delay;
import org.patchbench.editor.support.UiThread;

/** Tells an editor's file of changes on the disk, and follows it when it is moved or deleted in the workspace. */
final class FileWatcher {
    private static final int POLL_MILLIS = 1000;

    private final ProjectFile file;
    private final UiThread ui;
    private final Runnable deleted;
    private final Delay poll;
    private final IResourceChangeListener listener = this::workspaceChanged;
    private volatile Optional<IFile> watched;
    private boolean disposed;

    FileWatcher(ProjectFile file, Display display, Runnable deleted) {
        this.file = file;
        this.deleted = deleted;
        ui = new UiThread(display);
        poll = new Delay(display, POLL_MILLIS, this::check);
        watched = file.store().resource();
        file.changes().add(() -> watched = file.store().resource());
        ResourcesPlugin.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        poll.restart();
    }

    void dispose() {
        disposed = true;
        poll.cancel();
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
    }

    private void check() {
        file.check();
        poll.restart();
    }

    private void workspaceChanged(IResourceChangeEvent event) {
        Optional<IFile> resource = watched;
        resource.map(own -> event.getDelta().findMember(own.getFullPath())).ifPresent(delta -> {
            boolean removed = delta.getKind() == IResourceDelta.REMOVED;
            Optional<IPath> movedTo = Optional.ofNullable(delta.getMovedToPath());
            ui.execute(() -> {
                if (!disposed && resource.equals(watched)) {
                    react(removed, movedTo);
                }
            });
        });
    }

    private void react(boolean removed, Optional<IPath> movedTo) {
        if (movedTo.isPresent()) {
            IFile moved = ResourcesPlugin.getWorkspace().getRoot().getFile(movedTo.get());
            Store.of(new FileEditorInput(moved)).ifPresent(file::moveTo);
        } else if (removed && watched.filter(IFile::exists).isEmpty()) {
            deleted.run();
        } else {
            file.check();
        }
    }
}

package org.patchbench.editor.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.project.Project;

/**
 * Where a project is kept. Files are read and written on the disk itself, also in the workspace, whose own way of
 * writing is not atomic.
 *
 * @param resource the same file in the workspace, if it lies there
 */
public record Store(Path path, Optional<IFile> resource) {
    /** Empty unless the input is a file of this machine. */
    public static Optional<Store> of(IEditorInput input) {
        if (input instanceof IFileEditorInput inWorkspace) {
            IFile file = inWorkspace.getFile();
            return Optional.ofNullable(file.getLocation()).map(place -> new Store(place.toPath(), Optional.of(file)));
        }
        if (input instanceof IURIEditorInput onDisk
                && EFS.SCHEME_FILE.equals(onDisk.getURI().getScheme())) {
            return Optional.of(new Store(Path.of(onDisk.getURI()), Optional.empty()));
        }
        return Optional.empty();
    }

    public static Store of(Path path) {
        IFile file = ResourcesPlugin.getWorkspace().getRoot().getFileForLocation(IPath.fromPath(path));
        return new Store(
                path,
                Optional.ofNullable(file).filter(found -> found.getProject().isOpen()));
    }

    public IEditorInput input() {
        return resource.<IEditorInput>map(FileEditorInput::new)
                .orElseGet(
                        () -> new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(path.toUri())));
    }

    public String name() {
        return String.valueOf(path.getFileName());
    }

    /** Differs after every change of the file; empty if there is no file. */
    Optional<String> stamp() {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            return Optional.of(file.lastModifiedTime() + " " + file.size() + " " + file.fileKey());
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    public void write(Project project) throws IOException {
        ProjectFiles.write(project, path);
        refresh();
    }

    /** Tells the workspace what is on the disk. */
    void refresh() throws IOException {
        try {
            if (resource.isPresent()) {
                resource.get().refreshLocal(IResource.DEPTH_ZERO, null);
            }
        } catch (CoreException refused) {
            throw new IOException(refused.getStatus().getMessage(), refused);
        }
    }
}

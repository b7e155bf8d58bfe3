package org.patchbench.rcp;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.patchbench.model.library.Example;

/** Gives a new workspace something to show. */
final class FirstStart {
    private static final String DONE = "firstSessionEnded";

    private FirstStart() {}

    /** Copies the example into the workspace, unless an earlier session has left a layout to restore. */
    static Optional<IFile> installExample() {
        if (preferences().getBoolean(DONE, false)) {
            return Optional.empty();
        }
        try {
            return Optional.of(copyExample());
        } catch (CoreException | IOException e) {
            ILog.of(FirstStart.class).error("Cannot copy the example into the workspace", e);
            return Optional.empty();
        }
    }

    /** Called on an orderly exit only, since a killed workbench saves no layout. */
    static void finish() throws BackingStoreException {
        preferences().putBoolean(DONE, true);
        preferences().flush();
    }

    private static Preferences preferences() {
        return InstanceScope.INSTANCE.getNode("org.patchbench.rcp");
    }

    private static IFile copyExample() throws CoreException, IOException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Examples");
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        IFile file = project.getFile(Example.standard().fileName());
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        if (!file.exists()) {
            try (InputStream content = Example.standard().open()) {
                file.create(content, false, null);
            }
        }
        return file;
    }
}

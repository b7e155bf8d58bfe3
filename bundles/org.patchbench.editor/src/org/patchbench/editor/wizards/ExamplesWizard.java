package org.patchbench.editor.wizards;

import java.io.InputStream;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.patchbench.model.library.Example;

/** Copies an example into the workspace's Examples project and opens it. A copy that is there already is kept. */
public final class ExamplesWizard extends WorkspaceWizard {
    private final ExamplesPage page = new ExamplesPage();

    @Override
    public void addPages() {
        setWindowTitle("Patchbench Examples");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Example example = page.selected();
        return finish(ResourcesPlugin.getWorkspace().getRoot().getProject("Examples"), Optional.empty(), project -> {
            IFile file = project.getFile(example.fileName());
            file.refreshLocal(IResource.DEPTH_ZERO, null);
            if (!file.exists()) {
                try (InputStream content = example.open()) {
                    file.create(content, false, null);
                }
            }
            return file;
        });
    }
}

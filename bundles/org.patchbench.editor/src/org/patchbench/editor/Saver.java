package org.patchbench.editor;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.patchbench.editor.document.ProjectFile;
import org.patchbench.editor.document.Store;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.io.ProjectFiles;

/** Save and Save As, with the questions and the errors that go with them. */
record Saver(ProjectFile file, Shell shell) {
    boolean save() {
        file.check();
        if (file.state() == ProjectFile.State.CONFLICT
                && !confirm(file.store().name() + " has changed on disk. Replace it with your version?")) {
            return false;
        }
        return saveTo(file.store());
    }

    void saveAs() {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Save As");
        dialog.setFilterExtensions(new String[] {"*." + ProjectFiles.EXTENSION});
        dialog.setFilterPath(String.valueOf(file.store().path().getParent()));
        dialog.setFileName(file.store().name());
        // Asked below instead, once the extension has been added.
        dialog.setOverwrite(false);
        String chosen = dialog.open();
        if (chosen != null) {
            String extension = "." + ProjectFiles.EXTENSION;
            Store target = Store.of(
                    Path.of(chosen.toLowerCase(Locale.ROOT).endsWith(extension) ? chosen : chosen + extension));
            file.check();
            if (!Files.exists(target.path()) || confirm(target.name() + " exists already. Replace it?")) {
                saveTo(target);
            }
        }
    }

    private boolean confirm(String question) {
        return MessageDialog.open(
                        MessageDialog.WARNING,
                        shell,
                        "Save",
                        Widgets.literal(question),
                        SWT.NONE,
                        "Replace",
                        IDialogConstants.CANCEL_LABEL)
                == 0;
    }

    private boolean saveTo(Store target) {
        try {
            file.saveTo(target);
            return true;
        } catch (IOException failure) {
            MessageDialog.openError(
                    shell, "Save", Widgets.literal(target.name() + " was not saved. " + reason(failure)));
            return false;
        }
    }

    /** Java gives only a path for the commonest causes. */
    private static String reason(IOException failure) {
        if (failure instanceof FileSystemException system) {
            String usual = failure instanceof NoSuchFileException
                    ? "Its folder does not exist."
                    : "You may not write to its folder.";
            return Objects.requireNonNullElse(system.getReason(), usual);
        }
        return String.valueOf(failure.getMessage());
    }
}

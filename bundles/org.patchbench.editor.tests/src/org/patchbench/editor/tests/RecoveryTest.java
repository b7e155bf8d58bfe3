package org.patchbench.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patchbench.editor.tests.Ui.click;
import static org.patchbench.editor.tests.Ui.enter;
import static org.patchbench.editor.tests.Ui.settle;
import static org.patchbench.editor.tests.Ui.text;
import static org.patchbench.editor.tests.Ui.until;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class RecoveryTest {
    private static List<File> copies() {
        return List.of(Platform.getStateLocation(Platform.getBundle(Bench.EDITOR))
                .toFile()
                .listFiles((folder, name) -> name.endsWith(".unsaved")));
    }

    private static Path editUntilCopied(IFile file) throws CoreException {
        enter(Bench.open(file), "shape.length", "30");
        until("a copy of the edits", () -> !copies().isEmpty());
        return copies().getFirst().toPath();
    }

    /** Leaves the disk as a crash would. */
    private static Path crashWhileEditing() throws CoreException, IOException {
        IFile file = Bench.create("patch", Bench.PROJECT);
        Path copy = editUntilCopied(file);
        byte[] content = Files.readAllBytes(copy);
        Bench.page().closeAllEditors(false);
        assertThat(copies()).as("copies after an orderly close").isEmpty();
        Files.write(copy, content);
        return file.getLocation().toPath();
    }

    private static Control recover() {
        Bench.command("org.patchbench.start.recover");
        settle();
        return Bench.window().getShell();
    }

    @Test
    void editsComeBackUnsavedAndTheCopyGoesWithTheSave() throws Exception {
        Path file = crashWhileEditing();
        assertThat(text(recover(), "banner:text")).contains("recovered");
        assertThat(text(Bench.form(), "shape.length")).isEqualTo("30 mm");
        assertThat(Bench.editor().isDirty()).isTrue();
        assertThat(Files.readString(file)).isEqualTo(Bench.PROJECT);
        List<Integer> told = new ArrayList<>();
        Bench.editor().addPropertyListener((editor, property) -> told.add(property));
        assertThat(Bench.saved()).isEqualTo(Bench.PROJECT.replace("28.6", "30"));
        assertThat(told).as("what takes the star from the tab").contains(IEditorPart.PROP_DIRTY);
        assertThat(copies()).isEmpty();
    }

    @Test
    void recoveredEditsCanBeDropped() throws Exception {
        crashWhileEditing();
        click(recover(), "banner:reload");
        assertThat(text(Bench.form(), "shape.length")).isEqualTo("28.6 mm");
        assertThat(Bench.editor().isDirty()).isFalse();
        assertThat(copies()).isEmpty();
    }

    @Test
    void aFileThatHasChangedSinceIsNotReplacedUnasked() throws Exception {
        Files.writeString(crashWhileEditing(), Bench.PROJECT.replace("38 mm", "36.5 mm"));
        assertThat(text(recover(), "banner:text")).contains("changed on disk");
        assertThat(text(Bench.form(), "shape.length")).isEqualTo("30 mm");
    }

    @Test
    void editsOutliveTheirFile() throws Exception {
        Files.delete(crashWhileEditing());
        assertThat(text(recover(), "banner:text")).contains("deleted");
        assertThat(Bench.saved()).contains("30 mm");
    }

    @Test
    void undoingEveryEditRemovesTheCopy() throws Exception {
        editUntilCopied(Bench.create("patch", Bench.PROJECT));
        Bench.undo();
        assertThat(copies()).isEmpty();
    }

    @Test
    void aSecondEditorOfTheFileLeavesTheFirstOnesCopyAlone() throws Exception {
        editUntilCopied(Bench.create("patch", Bench.PROJECT));
        Bench.page().openEditor(Bench.editor().getEditorInput(), Bench.EDITOR, true, IWorkbenchPage.MATCH_NONE);
        assertThat(Bench.editor().isDirty()).isFalse();
        Bench.page().closeEditor(Bench.editor(), false);
        assertThat(copies()).hasSize(1);
    }
}

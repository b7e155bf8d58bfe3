package org.patchbench.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.patchbench.editor.tests.Ui.click;
import static org.patchbench.editor.tests.Ui.enter;
import static org.patchbench.editor.tests.Ui.find;
import static org.patchbench.editor.tests.Ui.inDialog;
import static org.patchbench.editor.tests.Ui.settle;
import static org.patchbench.editor.tests.Ui.text;
import static org.patchbench.editor.tests.Ui.until;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.model.io.AtomicFile;

@ExtendWith(CleanWorkbench.class)
class FilesTest {
    private static final String LONGER = Bench.PROJECT.replace("28.6 mm", "29.25 mm");
    private static final String DAMAGED = Bench.PROJECT.replace("    <feed", "<<<<<<< HEAD\n    <feed");

    @TempDir
    Path folder;

    private Path file;

    private Control open(String content) throws Exception {
        file = Files.writeString(folder.resolve("my patch.patchbench"), content);
        IDE.openEditorOnFileStore(Bench.page(), EFS.getStore(file.toUri()));
        settle();
        return Bench.form();
    }

    /** As git does it, so that the editor never sees half a file. */
    private void changeOnDisk(String content) throws IOException {
        AtomicFile.write(file, content.getBytes(StandardCharsets.UTF_8));
    }

    private static Composite banner() {
        return find(Bench.window().getShell(), "banner", Composite.class);
    }

    @Test
    void aFileOutsideTheWorkspaceIsEditedInPlaceAndHasMarkers() throws Exception {
        Control form = open(Bench.PROJECT);
        enter(form, "shape.width", "-1");
        until(
                "the marker",
                () -> !Bench.errors(ResourcesPlugin.getWorkspace().getRoot()).isEmpty());
        assertThat(Bench.saved()).isEqualTo(Bench.PROJECT.replace("38 mm", "-1 mm"));
        assertThat(folder.toFile().list()).containsExactly("my patch.patchbench");
    }

    @Test
    void aDamagedFileShowsLineAndCauseIsNotOverwrittenAndOpensOnceRepaired() throws Exception {
        Control page = open(DAMAGED);
        assertThat(text(page, "cause")).startsWith("Line 7:").containsIgnoringCase("conflict");
        assertThat(text(page, "excerpt")).contains("7  <<<<<<< HEAD");
        assertThat(Bench.editor().isDirty()).isFalse();
        assertThat(Bench.editor().isSaveAsAllowed()).isFalse();
        inDialog(() -> Bench.editor().doSave(new NullProgressMonitor()), dialog -> click(dialog, "OK"));
        assertThat(file).hasContent(DAMAGED);
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        until("the marker", () -> !Bench.errors(root).isEmpty());
        assertThat(Bench.errors(root).getFirst().getAttribute(IMarker.LINE_NUMBER))
                .isEqualTo(7);

        changeOnDisk(LONGER);
        until("the forms", page::isDisposed);
        assertThat(text(Bench.form(), "shape.length")).isEqualTo("29.25 mm");

        Control form = Bench.form();
        changeOnDisk(DAMAGED);
        until("the damage", form::isDisposed);
        assertThat(text(Bench.form(), "cause")).startsWith("Line 7:");
    }

    @Test
    void aChangeOnDiskIsTakenOverWhenNothingIsUnsaved() throws Exception {
        Control form = open(Bench.PROJECT);
        double dip = Bench.dip();
        changeOnDisk(LONGER);
        until("the new length", () -> "29.25 mm".equals(text(form, "shape.length")));
        assertThat(Bench.dip()).isLessThan(dip);
        assertThat(Bench.editor().isDirty()).isFalse();
    }

    @Test
    void aChangeOnDiskUnderUnsavedEditsIsAskedAbout() throws Exception {
        Control form = open(Bench.PROJECT);
        enter(form, "shape.width", "37");
        changeOnDisk(LONGER);
        inDialog(() -> Bench.editor().doSave(new NullProgressMonitor()), dialog -> click(dialog, "Cancel"));
        assertThat(file).hasContent(LONGER);
        click(banner(), "Keep My Edits");
        assertThat(Bench.saved()).contains("length=\"28.6 mm\" width=\"37 mm\"");

        enter(form, "shape.width", "36");
        changeOnDisk(LONGER);
        until("the question", banner()::getVisible);
        click(banner(), "Reload");
        assertThat(text(form, "shape.width")).isEqualTo("38 mm");
        assertThat(Bench.editor().isDirty()).isFalse();
    }

    @Test
    void unsavedEditsOutliveDamageOnDiskAndDoNotOverwriteIt() throws Exception {
        Control form = open(Bench.PROJECT);
        enter(form, "shape.width", "37");
        changeOnDisk(DAMAGED);
        inDialog(() -> Bench.editor().doSave(new NullProgressMonitor()), dialog -> {
            assertThat(Ui.words(dialog)).contains("was not saved", "Line 7");
            click(dialog, "OK");
        });
        assertThat(file).hasContent(DAMAGED);
        assertThat(text(form, "shape.width")).isEqualTo("37 mm");
        assertThat(Bench.editor().isDirty()).isTrue();
    }

    @Test
    void aReadOnlyFileStaysWholeAndTheEditorDirty() throws Exception {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"), "needs POSIX permissions");
        enter(open(Bench.PROJECT), "shape.width", "37");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
        inDialog(() -> Bench.editor().doSave(new NullProgressMonitor()), dialog -> {
            assertThat(Ui.words(dialog)).contains("read-only");
            click(dialog, "OK");
        });
        assertThat(file).hasContent(Bench.PROJECT);
        assertThat(Bench.editor().isDirty()).isTrue();
    }

    @Test
    void aFileDeletedFromTheDiskCanBeSavedAgain() throws Exception {
        open(Bench.PROJECT);
        Files.delete(file);
        until("the notice", Bench.editor()::isDirty);
        assertThat(Bench.saved()).isEqualTo(Bench.PROJECT);
        assertThat(banner().getVisible()).isFalse();
    }

    @Test
    void theEditorFollowsARenameInTheWorkspaceAndClosesOnDelete() throws Exception {
        IFile original = Bench.create("patch", Bench.PROJECT);
        enter(Bench.open(original), "shape.width", "37");
        IFile renamed = original.getProject().getFile("renamed.patchbench");
        original.move(renamed.getFullPath(), true, null);
        until("the new name", () -> "renamed.patchbench".equals(Bench.editor().getTitle()));
        assertThat(Bench.saved()).contains("37 mm");
        assertThat(renamed.isSynchronized(IResource.DEPTH_ZERO)).isTrue();
        assertThat(original.exists()).isFalse();
        renamed.delete(true, null);
        until("the editor to close", () -> Bench.page().getEditorReferences().length == 0);
    }

    @Test
    void aRestoredEditorHasItsPageAndItsAntenna() throws Exception {
        IFile file = Bench.create("two", Bench.PROJECT);
        Bench.open(file);
        Bench.design("duplicate");
        Bench.saved();
        String copy = Ui.text(Bench.turnTo("optimiser"), "antennas");
        IMemento[] states = Bench.page().getEditorState(Bench.page().getEditorReferences(), true);
        Bench.page().closeAllEditors(false);

        Bench.page()
                .openEditors(
                        new IEditorInput[] {new FileEditorInput(file)},
                        new String[] {Bench.EDITOR},
                        states,
                        IWorkbenchPage.MATCH_NONE,
                        0);
        assertThat(Bench.editor().getActivePageInstance().getId()).isEqualTo("optimiser");
        assertThat(Ui.text(Bench.form(), "antennas")).isEqualTo(copy).isNotEqualTo("Wi-Fi");
    }
}

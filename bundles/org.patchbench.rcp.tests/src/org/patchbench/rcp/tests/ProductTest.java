package org.patchbench.rcp.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;
import org.eclipse.ui.wizards.IWizardCategory;
import org.eclipse.ui.wizards.IWizardDescriptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.editor.tests.Bench;
import org.patchbench.editor.tests.Ui;

class ProductTest {
    private final IWorkbench workbench = PlatformUI.getWorkbench();
    private final IWorkbenchWindow window = workbench.getWorkbenchWindows()[0];

    @Test
    void theFirstStartShowsTheExample() {
        IWorkbenchPage page = window.getActivePage();
        assertThat(page.getPerspective().getId()).isEqualTo("org.patchbench.perspective");
        assertThat(page.getActiveEditor().getSite().getId()).isEqualTo("org.patchbench.editor");
        assertThat(page.getActiveEditor().getEditorInput().getName()).contains("2g45");
    }

    @Test
    void theMenusHoldNothingOfTheIde() {
        Menu bar = window.getShell().getMenuBar();
        assertThat(labels(bar)).containsExactly("File", "Edit", "Design", "Window", "Help");
        assertThat(labels(bar.getItem(0).getMenu()))
                .containsExactly(
                        "New Project...",
                        "Open...",
                        "Open Recent",
                        "Open Example...",
                        "Close Editor",
                        "Close All Editors",
                        "Save",
                        "Save As...",
                        "Save All",
                        "Import Board...",
                        "Import Measurement...",
                        "Export Antenna...",
                        "Exit");
        assertThat(labels(bar.getItem(1).getMenu()))
                .containsExactly("Undo", "Redo", "Cut", "Copy", "Paste", "Delete", "Select All");
    }

    @Test
    void theToolBarHasTheNextStepsAndTheEditorMostOfTheWidth() {
        Ui.settle();
        assertThat(Ui.all(window.getShell())
                        .flatMap(control ->
                                control instanceof ToolBar bar ? Arrays.stream(bar.getItems()) : Stream.empty())
                        .filter(ToolItem::isEnabled)
                        .map(ToolItem::getText))
                .containsSubsequence("Solve", "Match", "Refine", "Export");
        assertThat(Bench.form().getSize().x).isGreaterThan(window.getShell().getSize().x * 2 / 3);
    }

    /** The application menu of macOS runs that command. */
    @Test
    void eclipsesAboutCommandShowsOurBox() {
        Ui.inDialog(() -> Bench.command("org.eclipse.ui.help.aboutAction"), box -> {
            assertThat(Ui.words(box)).contains("Workspace:");
            Ui.click(box, "Close");
        });
    }

    @Test
    void opensAFileThatTheFinderNames(@TempDir Path folder) throws IOException, ReflectiveOperationException {
        IWorkbenchPage page = window.getActivePage();
        Path file = Files.writeString(
                folder.resolve("from the Finder.patchbench"),
                "<pb:Project xmlns:pb=\"urn:patchbench:project\" format=\"2\"/>");
        Event event = new Event();
        event.text = file.toString();

        // SWT has no public way to send the display an event.
        Method send = Display.class.getDeclaredMethod("sendEvent", int.class, Event.class);
        send.setAccessible(true);
        send.invoke(workbench.getDisplay(), SWT.OpenDocument, event);

        Ui.until("the editor", () -> page.getActiveEditor().getTitle().contains("Finder"));
        page.closeEditor(page.getActiveEditor(), false);
    }

    @Test
    void offersOnlyAFewOfEclipsesViews() {
        assertThat(Arrays.stream(workbench.getViewRegistry().getViews()).map(IViewDescriptor::getId))
                .filteredOn(id -> !id.startsWith("org.patchbench."))
                .containsExactlyInAnyOrder(
                        "org.eclipse.ui.navigator.ProjectExplorer",
                        "org.eclipse.ui.views.ContentOutline",
                        "org.eclipse.ui.views.PropertySheet",
                        "org.eclipse.ui.views.ProblemView",
                        "org.eclipse.ui.views.ProgressView");
    }

    @Test
    void offersOnlyItsOwnWizards() {
        assertThat(Stream.of(
                                workbench.getNewWizardRegistry(),
                                workbench.getImportWizardRegistry(),
                                workbench.getExportWizardRegistry())
                        .flatMap(registry -> wizards(registry.getRootCategory())))
                .contains("org.patchbench.wizard.project", "org.patchbench.wizard.examples")
                .allMatch(id -> id.startsWith("org.patchbench."));
    }

    private static Stream<String> wizards(IWizardCategory category) {
        return Stream.concat(
                Arrays.stream(category.getWizards()).map(IWizardDescriptor::getId),
                Arrays.stream(category.getCategories()).flatMap(ProductTest::wizards));
    }

    private static List<String> labels(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        return Arrays.stream(menu.getItems())
                .map(MenuItem::getText)
                .map(text -> text.replace("&", "").replaceAll("\t.*", ""))
                .filter(text -> !text.isEmpty())
                .toList();
    }
}

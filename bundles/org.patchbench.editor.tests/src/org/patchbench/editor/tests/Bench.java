package org.patchbench.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patchbench.editor.tests.Ui.cells;
import static org.patchbench.editor.tests.Ui.find;
import static org.patchbench.editor.tests.Ui.settle;
import static org.patchbench.editor.tests.Ui.until;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.IWizardDescriptor;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.plot.Trace;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.charts.swt.PlotWidget;
import org.patchbench.compute.LatestJob;
import org.patchbench.editor.session.Session;

/** The running workbench, as the tests use it. */
public final class Bench {
    /** Probe-fed and on infinite ground, so that even the full-wave solver is quick. */
    public static final String PROJECT = """
        <?xml version="1.0" encoding="UTF-8"?>
        <pb:Project xmlns:pb="urn:patchbench:project"
            xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" format="2">
          <substrate name="FR-4" permittivity="4.3" lossTangent="0.02" thickness="1.6 mm"/>
          <antenna name="Wi-Fi" substrate="FR-4">
            <shape xsi:type="pb:Rectangle" length="28.6 mm" width="38 mm"/>
            <feed xsi:type="pb:Probe" x="-7 mm" diameter="1.3 mm"/>
            <sweep start="2.2 GHz" stop="2.7 GHz" points="501"/>
          </antenna>
        </pb:Project>
        """;

    /** The same with cut corners, and right-handed near 1.575 GHz. */
    static final String CIRCULAR = PROJECT.replace("4.3", "4.4")
            .replace(
                    "length=\"28.6 mm\" width=\"38 mm\"",
                    "length=\"45.45 mm\" width=\"45.19 mm\" cornerCut=\"-5.6 mm\"")
            .replace("-7 mm", "-16 mm")
            .replace("2.2 GHz", "1.5 GHz")
            .replace("2.7 GHz", "1.65 GHz");

    public static final String EDITOR = "org.patchbench.editor";

    private Bench() {}

    public static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    public static IWorkbenchPage page() {
        return window().getActivePage();
    }

    public static FormEditor editor() {
        return (FormEditor) page().getActiveEditor();
    }

    /** The editor's page that is on top. */
    public static Control form() {
        return editor().getActivePageInstance().getPartControl();
    }

    public static Control turnTo(String pageId) {
        editor().setActivePage(pageId);
        return form();
    }

    public static IFile create(String name, String content) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("test");
        if (!project.exists()) {
            project.create(null);
            project.open(null);
            project.setDefaultCharset("UTF-8", null);
        }
        IFile file = project.getFile(name + ".patchbench");
        file.create(new ByteArrayInputStream(content.getBytes(StandardCharsets.UTF_8)), true, null);
        return file;
    }

    public static Control open(IFile file) throws CoreException {
        IDE.openEditor(page(), file);
        settle();
        return form();
    }

    public static Control open() throws CoreException {
        return open(create("patch", PROJECT));
    }

    /** Until the selected antenna has been solved as it is, which nobody has to ask for. */
    public static void awaitSolve() {
        until("the solve", () -> session().answers().isVerified());
        settle();
    }

    /** Until its live model has been grown too. */
    public static void awaitLearning() {
        until("the live model", () -> session().learner().isDone());
        settle();
    }

    static Session session() {
        return Session.of(editor()).orElseThrow();
    }

    /** The names of the jobs that a user would see, such as a solve. */
    static List<String> longRunsDuring(Runnable work) {
        List<String> runs = new CopyOnWriteArrayList<>();
        IJobChangeListener counter = new JobChangeAdapter() {
            @Override
            public void scheduled(IJobChangeEvent event) {
                if (event.getJob().belongsTo(LatestJob.FAMILY)
                        && !event.getJob().isSystem()) {
                    runs.add(event.getJob().getName());
                }
            }
        };
        Job.getJobManager().addJobChangeListener(counter);
        try {
            work.run();
        } finally {
            Job.getJobManager().removeJobChangeListener(counter);
        }
        return runs;
    }

    public static String saved() throws IOException {
        assertThat(page().saveEditor(editor(), false)).isTrue();
        return Files.readString(Path.of(((IURIEditorInput) editor().getEditorInput()).getURI()));
    }

    public static void command(String id) {
        try {
            window().getService(IHandlerService.class).executeCommand(id, null);
        } catch (CommandException refused) {
            throw new AssertionError("Cannot run " + id, refused);
        }
    }

    /** An entry of the Design menu. */
    public static void design(String verb) {
        command("org.patchbench.command." + verb);
    }

    public static void undo() {
        command(IWorkbenchCommandConstants.EDIT_UNDO);
    }

    public static void redo() {
        command(IWorkbenchCommandConstants.EDIT_REDO);
    }

    public static void wizard(String id) {
        IWizardDescriptor descriptor =
                PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(id);
        try {
            IWorkbenchWizard wizard = descriptor.createWizard();
            wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
            new WizardDialog(window().getShell(), wizard).open();
        } catch (CoreException broken) {
            throw new AssertionError(broken);
        }
    }

    /** Brings a view of ours to the top, without the focus. */
    public static void show(String view) {
        bringUp("org.patchbench.view." + view);
    }

    public static Tree outline() {
        bringUp(IPageLayout.ID_OUTLINE);
        return find(window().getShell(), "outline", Tree.class);
    }

    private static void bringUp(String id) {
        try {
            page().showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException broken) {
            throw new AssertionError(broken);
        }
    }

    public static PlotWidget widget(String view, PlotKind kind) {
        show(view);
        PlotWidget widget = find(window().getShell(), kind.name(), PlotWidget.class);
        settle();
        until("the plot " + kind, widget::isCurrent);
        return widget;
    }

    public static XyPlot s11() {
        return (XyPlot) widget("s11", PlotKind.S11).plot();
    }

    /** Where the S11 chart's first curve is lowest, in the unit of its axis. */
    public static double dip() {
        Trace curve = s11().traces().getFirst();
        return curve.x()
                .get(IntStream.range(0, curve.x().size())
                        .boxed()
                        .min(Comparator.comparingDouble(curve.y()::get))
                        .orElseThrow());
    }

    /** The table of the Results view, with every section open. */
    public static Table unfoldResults() {
        show("results");
        settle();
        Table table = find(window().getShell(), "results", Table.class);
        for (int line = 0; line < table.getItemCount(); line++) {
            if (table.getItem(line).getText().startsWith("▸")) {
                table.setSelection(line);
                Ui.press(table, SWT.ARROW_RIGHT, 0);
            }
        }
        return table;
    }

    /** The cells that follow a label in the Results view, with their broken lines joined. */
    public static List<String> figures(String label) {
        List<List<String>> rows = new ArrayList<>();
        for (List<String> line : cells(unfoldResults())) {
            if (line.getFirst().isEmpty() || line.getFirst().startsWith(" ")) {
                List<String> above = rows.removeLast();
                rows.add(IntStream.range(0, line.size())
                        .mapToObj(i -> (above.get(i) + " " + line.get(i).strip()).strip())
                        .toList());
            } else {
                rows.add(line);
            }
        }
        List<String> row = rows.stream()
                .filter(cells -> label.equals(cells.getFirst()) && !cells.get(1).isEmpty())
                .findFirst()
                .orElseThrow(() -> new AssertionError("The results have no " + label));
        return row.subList(1, row.size());
    }

    public static List<IMarker> errors(IResource resource) {
        try {
            return Arrays.stream(resource.findMarkers("org.patchbench.editor.problem", false, IResource.DEPTH_ZERO))
                    .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
                    .toList();
        } catch (CoreException gone) {
            throw new AssertionError(gone);
        }
    }
}

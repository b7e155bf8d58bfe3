package org.patchbench.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patchbench.editor.tests.Ui.cells;
import static org.patchbench.editor.tests.Ui.choose;
import static org.patchbench.editor.tests.Ui.enter;
import static org.patchbench.editor.tests.Ui.find;
import static org.patchbench.editor.tests.Ui.inDialog;
import static org.patchbench.editor.tests.Ui.until;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.views.IViewDescriptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.swt.PlotWidget;

@ExtendWith(CleanWorkbench.class)
class ViewsTest {
    private static final String PREFIX = "org.patchbench.view.";

    @Test
    void everyViewShowsTheAntennaAndLetsGoOfItsResources() throws Exception {
        Bench.open();
        Set<String> shown = new HashSet<>();
        Set<String> forArrays = Set.of(PREFIX + "array", PREFIX + "coupling", PREFIX + "radar");
        // Closing another view could bring one of these to the top while there is no array.
        forArrays.forEach(id -> Bench.page().hideView(Bench.page().findViewReference(id)));
        for (IViewDescriptor view : PlatformUI.getWorkbench().getViewRegistry().getViews()) {
            if (view.getId().startsWith(PREFIX)) {
                if (forArrays.contains(view.getId())) {
                    Bench.design("newArray");
                    Ui.settle();
                    Ui.click(Bench.form(), "radar");
                    Ui.settle();
                }
                Bench.show(view.getId().substring(PREFIX.length()));
                Ui.all(Bench.window().getShell())
                        .filter(control -> control instanceof PlotWidget
                                && control.getParent().isVisible())
                        .map(PlotWidget.class::cast)
                        .toList()
                        .forEach(widget -> shown.add(check(widget)));
                Bench.page().hideView(Bench.page().findView(view.getId()));
                if (forArrays.contains(view.getId())) {
                    Bench.undo();
                    Bench.undo();
                    Ui.settle();
                }
            }
        }
        Bench.page().resetPerspective();
        assertThat(Stream.of(PlotKind.values()).map(PlotKind::name).filter(kind -> !shown.contains(kind)))
                .as("the plots that are in the editor instead")
                .containsExactlyInAnyOrder("MESH", "DRAWING");
    }

    private static String check(PlotWidget widget) {
        if (widget.getParent() instanceof CTabFolder tabs) {
            Arrays.stream(tabs.getItems())
                    .filter(tab -> widget.equals(tab.getControl()))
                    .forEach(tabs::setSelection);
        }
        String id = String.valueOf(widget.getData("org.patchbench.id"));
        until(id, widget::isCurrent);
        assertThat(widget.plot()).as(id).isNotInstanceOf(MessagePlot.class);
        return id;
    }

    @Test
    void viewsFollowTheActiveEditorAndCanUndoItsEdits() throws Exception {
        Control first = Bench.open();
        IEditorPart firstEditor = Bench.editor();
        double dip = Bench.dip();
        enter(first, "shape.length", "28");
        Bench.open(Bench.create("other", Bench.PROJECT.replace("28.6", "30")));
        assertThat(Bench.dip()).isLessThan(dip);
        Bench.page().showView(PREFIX + "s11");
        Bench.page().closeEditor(Bench.editor(), false);
        assertThat(Bench.dip()).isGreaterThan(dip);
        Bench.page().showView(PREFIX + "s11");
        Bench.undo();
        assertThat(firstEditor.isDirty()).isFalse();
        assertThat(Bench.dip()).isEqualTo(dip);
    }

    @Test
    void theResultsHaveTheTextbookEstimateAndTheExpectedError() throws Exception {
        Bench.open();
        assertThat(Bench.figures("Textbook estimate").getFirst()).contains("GHz");
        assertThat(Bench.figures("Solver, frequency").getFirst()).startsWith("±");
        assertThat(Bench.figures("Laminate, frequency").getFirst()).contains("for εr ±");
    }

    @Test
    void patternsAreComputedAtTheChosenFrequency() throws Exception {
        Bench.open();
        inDialog(() -> Bench.design("patternFrequency"), dialog -> Ui.answer(dialog, "2.3 GHz"));
        assertThat(Bench.widget("polar", PlotKind.POLAR).plot().caption().notes())
                .contains("2.3000 GHz");
    }

    @Test
    void aModeOfTheTableIsMapped() throws Exception {
        Bench.open();
        assertThat(Bench.widget("modes", PlotKind.MODE).plot().caption().notes().toString())
                .contains("TM10");
        Table modes = find(Bench.window().getShell(), "modes", Table.class);
        choose(modes, cells(modes).stream().map(List::getFirst).toList().indexOf("TM01"));
        assertThat(Bench.widget("modes", PlotKind.MODE).plot().caption().notes().toString())
                .contains("TM01");
    }

    @Test
    void theHostKeepsItsKeysAndMenusWhileAnotherEditorIsActive() throws Exception {
        org.eclipse.core.commands.Command verify =
                Bench.window().getService(ICommandService.class).getCommand("org.patchbench.command.verify");
        IContextService contexts = Bench.window().getService(IContextService.class);
        Bench.open();
        assertThat(verify.isHandled()).isTrue();
        assertThat(contexts.getActiveContextIds().contains("org.patchbench.context"))
                .isTrue();
        IDE.openEditor(Bench.page(), Bench.create("text", ""), "org.eclipse.ui.DefaultTextEditor");
        assertThat(verify.isHandled()).isFalse();
        assertThat(contexts.getActiveContextIds().contains("org.patchbench.context"))
                .isFalse();
    }
}

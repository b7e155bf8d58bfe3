package org.patchbench.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patchbench.editor.tests.Ui.cells;
import static org.patchbench.editor.tests.Ui.choose;
import static org.patchbench.editor.tests.Ui.click;
import static org.patchbench.editor.tests.Ui.enter;
import static org.patchbench.editor.tests.Ui.find;
import static org.patchbench.editor.tests.Ui.inDialog;
import static org.patchbench.editor.tests.Ui.settle;
import static org.patchbench.editor.tests.Ui.text;

import java.nio.file.Path;
import java.util.List;
import org.assertj.core.data.Offset;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.charts.paint.Markers;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.Look;
import org.patchbench.charts.plot.Trace;
import org.patchbench.charts.swt.PlotSession;
import org.patchbench.core.store.ResultStore;
import org.patchbench.editor.session.ActiveSession;

@ExtendWith(CleanWorkbench.class)
class HistoryTest {
    private static final String REQUIRED = Bench.PROJECT.replace(
            "</antenna>", "<requirements start=\"2.44 GHz\" stop=\"2.46 GHz\" returnLoss=\"10 dB\"/></antenna>");

    private static final String LAYOUT = """
            <pb:Project xmlns:pb="urn:patchbench:project" format="2">
              <substrate name="FR-4" permittivity="4.3" lossTangent="0.02" thickness="1.6 mm"/>
              <layout name="Plain" frequency="2.45 GHz">
                <variable name="L" value="28.5 mm"/>
                <copper name="ground" plane="true"/>
                <dielectric substrate="FR-4"/>
                <copper name="patch"><rectangle length="L" width="36 mm"/></copper>
                <probe x="-7 mm" diameter="1.27 mm" from="ground" to="patch"/>
                <sweep start="2.2 GHz" stop="2.7 GHz"/>
              </layout>
            </pb:Project>
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void useAStoreOfItsOwn() {
        clearPlots();
        ResultStore.share(ResultStore.at(folder, 1L << 30));
    }

    @AfterEach
    void leaveIt() {
        close();
        ResultStore.share(ResultStore.NONE);
    }

    private static PlotSession plots() {
        return ActiveSession.of(Bench.window()).plots();
    }

    private static void clearPlots() {
        plots().releaseHeld();
        plots().markers().along(Axis.Kind.FREQUENCY).forEach(plots().markers()::remove);
    }

    private static void close() {
        Bench.page().closeAllEditors(false);
        settle();
        clearPlots();
    }

    /** Nothing is left in memory, and from here on any solve fails, which the log would show. */
    private Control reopen(IFile file) throws CoreException {
        close();
        ResultStore.share(ResultStore.at(folder, 1L << 30).recalling());
        return Bench.open(file);
    }

    private static List<String> legend() {
        return Bench.s11().traces().stream().map(trace -> trace.look().key()).toList();
    }

    @Test
    void resultsTracesMarkersAndChoicesComeBack() throws Exception {
        IFile file = Bench.create("patch", Bench.PROJECT);
        Control form = Bench.open(file);
        choose(Bench.turnTo("fullwave"), "level", "Draft");
        Bench.turnTo("antenna");
        Bench.design("hold");
        enter(form, "shape.length", "29");
        inDialog(() -> Bench.design("patternFrequency"), dialog -> Ui.answer(dialog, "2.5 GHz"));
        click(form, "verify");
        plots().markers().add(Axis.Kind.FREQUENCY, 2.41e9);
        List<Trace> before = Bench.s11().traces();
        List<String> gain = Bench.figures("Gain");
        Bench.saved();

        reopen(file);
        assertThat(legend()).containsExactly("Full wave", "Cavity", "Held");
        assertThat(Bench.s11().traces().getFirst().y())
                .isEqualTo(before.getFirst().y());
        assertThat(Bench.s11().traces().getLast().at(2.44e9))
                .isCloseTo(before.getLast().at(2.44e9), Offset.offset(1e-4));
        assertThat(Bench.figures("Pattern at")).containsExactly("2.5000 GHz", "2.5000 GHz");
        assertThat(Bench.figures("Gain").getLast()).isEqualTo(gain.getLast());
        assertThat(plots().markers().along(Axis.Kind.FREQUENCY))
                .extracting(Markers.Marker::position)
                .containsExactly(2.41e9);
    }

    @Test
    void aLayoutItsLiveModelAndAnUndoneEditComeBack() throws Exception {
        IFile file = Bench.create("layout", LAYOUT);
        Control page = Bench.open(file);
        Bench.awaitLearning();
        double first = Bench.dip();
        enter(page, "variables[0].value", "29 mm");
        Bench.awaitLearning();
        double second = Bench.dip();
        Bench.undo();
        settle();
        assertThat(text(page, "status")).startsWith("Full wave");
        assertThat(Bench.dip()).isEqualTo(first).isNotEqualTo(second);
        Bench.redo();
        Bench.awaitLearning();
        Bench.saved();

        page = reopen(file);
        assertThat(text(page, "status")).startsWith("Full wave");
        assertThat(Bench.dip()).isEqualTo(second);
        Bench.awaitLearning();
        enter(page, "variables[0].value", "28.5 mm");
        assertThat(Bench.dip()).isEqualTo(first);
        assertThat(text(page, "status")).startsWith("Full wave");
    }

    @Test
    void studiesComeBackWithoutBeingRun() throws Exception {
        IFile file = Bench.create("studied", REQUIRED.replace("</antenna>", "<tolerance samples=\"200\"/></antenna>"));
        Bench.open(file);
        click(Bench.turnTo("parameterSweep"), "add");
        click(Bench.turnTo("optimiser"), "add");
        List<String> pages = List.of("parameterSweep", "optimiser", "tolerance");
        List<String> before = pages.stream()
                .map(id -> {
                    Control page = Bench.turnTo(id);
                    settle();
                    assertThat(text(page, "summary")).isEqualTo("Not run yet.");
                    click(page, "run");
                    return summary(page);
                })
                .toList();
        Bench.saved();

        reopen(file);
        assertThat(pages.stream().map(id -> summary(Bench.turnTo(id)))).containsExactlyElementsOf(before);
        enter(Bench.turnTo("antenna"), "feed.diameter", "1");
        assertThat(summary(Bench.turnTo("tolerance"))).startsWith("Stale");
    }

    private static String summary(Control page) {
        settle();
        return text(page, "summary");
    }

    @Test
    void aRunIsNamedOverlaidComparedAndRestored() throws Exception {
        IFile file = Bench.create("patch", REQUIRED);
        Control form = Bench.open(file);
        choose(Bench.turnTo("fullwave"), "level", "Draft");
        click(Bench.turnTo("antenna"), "verify");
        settle();
        enter(form, "shape.length", "31");
        click(form, "verify");
        settle();

        Control page = Bench.turnTo("history");
        settle();
        Table runs = find(page, "runs", Table.class);
        assertThat(cells(runs)).hasSize(2);
        assertThat(cells(runs).getFirst()).contains("Wi-Fi", "Full wave", "draft", "Fail");
        assertThat(cells(runs).getLast()).contains("Pass").anyMatch(cell -> cell.startsWith("length 28.6 mm"));

        choose(runs, 1);
        settle();
        assertThat(text(page, "summary")).isEqualTo("The runs differ in shape.length.");
        assertThat(cells(find(page, "table:Table", Table.class))).contains(List.of("shape.length", "28.6 mm", "31 mm"));
        inDialog(() -> click(page, "name"), dialog -> Ui.answer(dialog, "Rev A"));
        settle();
        assertThat(cells(runs).getLast()).contains("Rev A");
        assertThat(file.getLocation().toPath().resolveSibling("patch.runs")).isNotEmptyDirectory();

        tick(runs, 1);
        assertThat(legend()).endsWith("Rev A");
        assertThat(Bench.s11().traces().getLast().look().age()).isEqualTo(Look.Age.HELD);
        Bench.design("release");
        assertThat(runs.getItem(1).getChecked()).isFalse();

        double longer = Bench.dip();
        assertThat(Bench.longRunsDuring(() -> {
                    click(page, "restore");
                    settle();
                }))
                .isEmpty();
        assertThat(text(page, "summary")).isEqualTo("The runs are of one design.");
        assertThat(legend().getFirst()).isEqualTo("Full wave");
        assertThat(Bench.dip()).isGreaterThan(1.05 * longer);
        Bench.undo();
        assertThat(Bench.dip()).isEqualTo(longer);

        close();
        ResultStore.share(ResultStore.NONE);
        Bench.open(file);
        Control later = Bench.turnTo("history");
        settle();
        inDialog(() -> click(later, "keep"), dialog -> Ui.answer(dialog, "Quick"));
        settle();
        assertThat(cells(find(later, "runs", Table.class)))
                .extracting(line -> line.get(1) + ", " + line.get(4))
                .containsExactly("Quick, Cavity", "Rev A, Full wave");
    }

    private static void tick(Table table, int line) {
        table.getItem(line).setChecked(true);
        Event event = new Event();
        event.item = table.getItem(line);
        event.detail = SWT.CHECK;
        table.notifyListeners(SWT.Selection, event);
    }
}

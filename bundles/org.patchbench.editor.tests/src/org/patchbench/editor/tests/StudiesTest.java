package org.patchbench.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.patchbench.editor.tests.Ui.cells;
import static org.patchbench.editor.tests.Ui.choose;
import static org.patchbench.editor.tests.Ui.click;
import static org.patchbench.editor.tests.Ui.enter;
import static org.patchbench.editor.tests.Ui.find;
import static org.patchbench.editor.tests.Ui.settle;
import static org.patchbench.editor.tests.Ui.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.BarPlot;
import org.patchbench.charts.plot.HeatPlot;
import org.patchbench.charts.plot.Limit;
import org.patchbench.charts.plot.Plot;
import org.patchbench.charts.plot.Trace;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.charts.swt.PlotWidget;

@ExtendWith(CleanWorkbench.class)
class StudiesTest {
    private static final String BAND = "<requirements start=\"2.44 GHz\" stop=\"2.46 GHz\" returnLoss=\"10 dB\"/>";

    /** With a patch that is too long for the band. */
    private static Control study(String page) throws CoreException {
        Bench.open(Bench.create(
                "patch", Bench.PROJECT.replace("28.6 mm", "29.2 mm").replace("</antenna>", BAND + "</antenna>")));
        Control form = Bench.turnTo(page);
        click(form, "add");
        return form;
    }

    private static void press(Control page, String id) {
        click(page, id);
        settle();
        Ui.until("the run", () -> !find(page, "progress", ProgressBar.class).getVisible());
    }

    private static Plot plot(Control page, String id) {
        return find(page, "plot:" + id, PlotWidget.class).plot();
    }

    private static List<List<String>> table(Control page, String title) {
        return cells(find(page, "table:" + title, Table.class));
    }

    /** Brings a plot to the top, and clicks where its axes have about these values. */
    private static void clickAt(Control page, String tab, String id, double x, double y) {
        CTabFolder tabs = find(page, "panels", CTabFolder.class);
        tabs.setSelection(Arrays.stream(tabs.getItems())
                .filter(item -> tab.equals(item.getText()))
                .findFirst()
                .orElseThrow());
        tabs.notifyListeners(SWT.Selection, new Event());
        PlotWidget widget = find(page, "plot:" + id, PlotWidget.class);
        assertThat(widget.isVisible()).isTrue();
        Spot spot = IntStream.range(0, widget.getSize().x / 2)
                .boxed()
                .flatMap(column ->
                        IntStream.range(0, widget.getSize().y / 2).mapToObj(row -> new Spot(2 * column, 2 * row)))
                .min(Comparator.comparingDouble(it -> widget.picture()
                        .pick(it)
                        .map(at -> Math.abs(at.x() / x - 1) + Math.abs(at.y() / y - 1))
                        .orElse(1e9)))
                .orElseThrow();
        Ui.drag(widget, (int) spot.x(), (int) spot.y(), () -> {}, 0);
        settle();
    }

    @Test
    void requirementsFollowEditsAndShowAsLimitLines() throws Exception {
        Control antenna = Bench.open();
        Control page = Bench.turnTo("requirements");
        assertThat(Bench.editor().isDirty()).isFalse();
        press(page, "add");
        assertThat(text(page, "summary")).startsWith("Meets every requirement");
        choose(page, "band", "2.4 GHz Wi-Fi, Bluetooth");
        enter(page, "requirements.returnLoss", "15");
        enter(page, "requirements.height", "2");
        settle();
        assertThat(text(page, "summary")).startsWith("Fails over 2.4–2.4835 GHz: return loss by");
        assertThat(table(page, "Requirements").getLast())
                .containsExactly("Height", "Pass", "+0.40 mm", "1.6 mm", "≤ 2 mm", "");
        assertThat(Bench.s11().limits()).containsExactly(new Limit(new AxisRange(2.4e9, 2.4835e9), -15, true));

        enter(page, "requirements.gain", "high");
        assertThat(Ui.note(page, "requirements.gain")).contains("not a level");
        assertThat(text(page, "summary")).contains("not a level");
        Bench.undo();
        Bench.turnTo("antenna");
        choose(antenna, "shape", "Circle");
        Bench.undo();
        assertThat(Bench.saved())
                .contains(
                        "<requirements start=\"2400 MHz\" stop=\"2483.5 MHz\" returnLoss=\"15 dB\" height=\"2 mm\"/>");
    }

    @Test
    void aFurtherBandSharesTheLimitsAndMayHaveItsOwn() throws Exception {
        Bench.open();
        Control page = Bench.turnTo("requirements");
        press(page, "add");
        press(page, "addBand");
        enter(page, "requirements.bands[0].isolation", "20");
        settle();
        assertThat(table(page, "Requirements"))
                .extracting(List::getFirst)
                .containsExactly("Return loss in band 1", "Return loss in band 2", "Isolation in band 2");
        assertThat(text(page, "summary")).contains("Isolation cannot be judged");
        assertThat(Bench.s11().limits()).hasSize(2);
        press(page, "removeBand0");
        assertThat(Bench.saved()).doesNotContain("<band");
    }

    @Test
    void aClickOnASweepAppliesItsPointAsOneStep() throws Exception {
        Control page = study("parameterSweep");
        enter(page, "parameterSweep.variables[0].from", "28");
        enter(page, "parameterSweep.variables[0].to", "30");
        enter(page, "parameterSweep.variables[0].steps", "5");
        press(page, "run");
        assertThat(((XyPlot) plot(page, "family")).traces())
                .extracting(Trace::label)
                .containsExactly("28 mm", "28.5 mm", "29 mm", "29.5 mm", "30 mm");
        double match = ((XyPlot) plot(page, "figure")).traces().getFirst().at(28.5e-3);
        clickAt(page, "Figure", "figure", 28.55e-3, match);
        assertThat(Bench.dip()).isCloseTo(match, within(1e5));
        assertThat(text(page, "summary")).doesNotContain("Stale");
        Bench.undo();
        assertThat(Bench.saved()).contains("length=\"29.2 mm\"");

        press(page, "addParameter");
        assertThat(text(page, "summary")).startsWith("Stale");
        choose(page, "parameter1", "Patch width (38 mm)");
        enter(page, "parameterSweep.variables[1].from", "36");
        enter(page, "parameterSweep.variables[1].to", "40");
        enter(page, "parameterSweep.variables[1].steps", "2");
        press(page, "run");
        choose(page, "figure", "Gain at resonance");
        HeatPlot map = (HeatPlot) plot(page, "map");
        assertThat(map.value().unit()).isEqualTo("dBi");
        assertThat(map.at(0, 1)).isGreaterThan(map.at(0, 0));
        clickAt(page, "Map", "map", 29.5e-3, 40e-3);
        assertThat(Bench.saved()).contains("length=\"29.5 mm\" width=\"40 mm\"");
    }

    @Test
    void theOptimumIsAppliedAsOneStepAndMeetsTheRequirements() throws Exception {
        Control page = study("optimiser");
        enter(page, "optimiser.trials", "50");
        press(page, "run");
        Trace margin = ((XyPlot) plot(page, "progress")).traces().getFirst();
        assertThat(margin.at(1)).isNegative();
        assertThat(margin.at(margin.x().size())).isPositive();
        press(page, "apply");
        assertThat(find(page, "apply", Button.class).getVisible()).isFalse();
        Control requirements = Bench.turnTo("requirements");
        settle();
        assertThat(text(requirements, "summary")).startsWith("Meets");
        Bench.undo();
        settle();
        assertThat(text(requirements, "summary")).startsWith("Fails");
        assertThat(Bench.saved()).contains("length=\"29.2 mm\"", "x=\"-7 mm\"");
    }

    @Test
    void centringRaisesTheYield() throws Exception {
        Control page = study("tolerance");
        assertThat(find(page, "tolerance.permittivity", Text.class).getMessage())
                .isEqualTo("5 % (assumed)");
        enter(page, "tolerance.samples", "500");
        press(page, "run");
        double before = percent(page);
        assertThat(((BarPlot) plot(page, "causes")).bars().getFirst().label()).isEqualTo("Permittivity");
        assertThat(((XyPlot) plot(page, "envelope")).areas()).hasSize(2);
        assertThat(((XyPlot) plot(page, "histogram"))
                        .areas()
                        .getFirst()
                        .high()
                        .finite()
                        .sum())
                .isEqualTo(500);
        press(page, "centre");
        press(page, "apply");
        assertThat(text(page, "summary")).startsWith("Centring raises");
        press(page, "run");
        assertThat(percent(page)).isGreaterThan(before + 10);
        Bench.undo();
        assertThat(text(page, "summary")).startsWith("Stale");
        assertThat(Bench.saved()).contains("length=\"29.2 mm\"", "<tolerance samples=\"500\"/>");
    }

    private static double percent(Control page) {
        assertThat(text(page, "summary")).startsWith("Yield ");
        return Double.parseDouble(text(page, "summary").split(" ")[1]);
    }

    @Test
    void aFullWaveStudyCanBeCancelledAndEndsWithItsEditor() throws Exception {
        Control page = study("parameterSweep");
        choose(page, "solver", "Full wave, draft");
        enter(page, "parameterSweep.variables[0].steps", "2");
        press(page, "run");
        assertThat(table(page, "Points")).hasSize(2);
        enter(page, "parameterSweep.variables[0].steps", "101");
        click(page, "run");
        assertThat(find(page, "progress", ProgressBar.class).getVisible()).isTrue();
        press(page, "cancel");
        assertThat(table(page, "Points")).hasSize(2);
        assertThat(text(page, "summary")).startsWith("Stale");
        click(page, "run");
    }

    @Test
    void variantsAreComparedAsTheyAreEdited() throws Exception {
        Control antenna = Bench.open();
        Control page = Bench.turnTo("compare");
        press(page, "variant");
        Bench.turnTo("antenna");
        enter(antenna, "shape.length", "30");
        Bench.turnTo("compare");
        settle();
        assertThat(table(page, "Table")).contains(List.of("Patch length", "28.6 mm", "30 mm"));
        assertThat(((XyPlot) plot(page, "s11")).traces())
                .extracting(Trace::label)
                .containsExactly("Wi-Fi", "Wi-Fi (2)");
        press(page, "compare:Wi-Fi");
        assertThat(((XyPlot) plot(page, "s11")).traces()).hasSize(1);
        assertThat(Bench.saved()).contains("compared=\"false\"");
    }

    @Test
    void aCircularAntennaIsComparedWhereTheResultsViewShowsIt() throws Exception {
        Bench.open(Bench.create("circular", Bench.CIRCULAR));
        String match = Bench.figures("Best match").getFirst();
        assertThat(Bench.figures("Pattern at")).containsExactly(match);
        assertThat(Bench.figures("Most circular at")).hasSize(1).doesNotContain(match);
        Control page = Bench.turnTo("compare");
        settle();

        assertThat(table(page, "Table"))
                .contains(
                        List.of("Pattern at", match),
                        List.of("Realised gain", Bench.figures("Realised gain").getFirst()));
    }

    @Test
    void aVerdictIsWithdrawnWhileItsSuccessorIsSlow() throws Exception {
        Bench.open();
        Control page = Bench.turnTo("requirements");
        press(page, "add");
        assertThat(text(page, "summary")).startsWith("Meets");

        Job.getJobManager().suspend();
        try {
            enter(page, "requirements.returnLoss", "40");
            Ui.until("the old verdict to go", () -> "Solving…".equals(text(page, "summary")));
        } finally {
            Job.getJobManager().resume();
        }
        settle();
        assertThat(text(page, "summary")).startsWith("Fails");
    }
}

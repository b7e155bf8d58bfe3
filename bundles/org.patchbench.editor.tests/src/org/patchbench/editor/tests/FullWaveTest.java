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

import java.util.List;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.plot.Look;
import org.patchbench.charts.plot.MeshPlot;
import org.patchbench.charts.swt.PlotWidget;

@ExtendWith(CleanWorkbench.class)
class FullWaveTest {
    private static Control draft() {
        Control page = Bench.turnTo("fullwave");
        choose(page, "level", "Draft");
        settle();
        return page;
    }

    @Test
    void theCheckOverlaysTheLiveCurveAndIsStaleAfterAnEdit() throws Exception {
        Control form = Bench.open();
        draft();
        Bench.turnTo("antenna");
        click(form, "verify");
        assertThat(find(form, "progress", ProgressBar.class).getVisible()).isTrue();
        assertThat(ages()).containsExactly(Look.Age.LIVE, Look.Age.LIVE);
        assertThat(text(form, "status")).containsPattern("[+−][\\d.]+ MHz");
        assertThat(Bench.figures("Resonance").get(1)).contains("GHz");

        enter(form, "shape.length", "29");
        assertThat(ages()).containsExactly(Look.Age.LIVE, Look.Age.STALE);
        assertThat(text(form, "status")).contains("stale");
        assertThat(Bench.figures("Resonance")).hasSize(1);
        Bench.undo();
        assertThat(ages()).containsExactly(Look.Age.LIVE, Look.Age.LIVE);
    }

    private static List<Look.Age> ages() {
        return Bench.s11().traces().stream().map(trace -> trace.look().age()).toList();
    }

    @Test
    void aCancelledCheckLeavesNothingAndSoDoesAClosedEditor() throws Exception {
        Control form = Bench.open();
        click(form, "board");
        click(form, "verify");
        click(form, "cancel");
        assertThat(find(form, "progress", ProgressBar.class).getVisible()).isFalse();
        assertThat(ages()).hasSize(1);
        click(form, "verify");
    }

    @Test
    void theMeshIsShownBeforeSolvingAndAConvergenceRunGivesTheError() throws Exception {
        Bench.open();
        Control page = draft();
        PlotWidget mesh = find(page, "mesh", PlotWidget.class);
        int coarse = ((MeshPlot) mesh.plot()).cells().size();
        choose(page, "level", "Fine");
        settle();
        assertThat(((MeshPlot) mesh.plot()).cells()).hasSizeGreaterThan(2 * coarse);
        assertThat(text(page, "size")).contains("unknowns");

        click(page, "converge");
        settle();
        assertThat(cells(find(page, "solutions", Table.class)))
                .extracting(List::getFirst)
                .containsExactly("Cavity", "Draft mesh", "Normal mesh", "Fine mesh");
        assertThat(text(page, "estimate")).contains("±", "two finest");
    }

    @Test
    void refiningMatchesTheFullWaveCurveInOneUndoStep() throws Exception {
        Bench.open();
        Control page = draft();
        inDialog(() -> click(page, "refine"), dialog -> Ui.answer(dialog, "2.4 GHz"));
        assertThat(ages()).containsExactly(Look.Age.LIVE, Look.Age.LIVE);
        assertThat(Bench.s11().traces().getFirst().at(2.4e9)).isLessThan(-20);
        Bench.undo();
        assertThat(Bench.editor().isDirty()).isFalse();
    }

    @Test
    void aShapeBeyondTheCavityModelIsSolvedUnasked() throws Exception {
        Control form = Bench.open();
        draft();
        Bench.turnTo("antenna");
        choose(form, "shape", "Polygon");
        Bench.awaitSolve();
        assertThat(Bench.dip()).isBetween(2.35e9, 2.55e9);
        assertThat(text(form, "status")).startsWith("Full wave");
    }

    @Test
    void anotherDriveOrPatternSolvesNothingAgain() throws Exception {
        Control form = Bench.open(
                Bench.create(
                        "driven",
                        Bench.PROJECT
                                .replace("format=\"1\"", "format=\"2\"")
                                .replace(
                                        "</antenna>",
                                        "<variable name=\"loss\" value=\"1 ohm\"/><drive><matching><series resistance=\"loss\"/></matching></drive></antenna>")));
        draft();
        click(Bench.turnTo("antenna"), "verify");
        settle();

        List<String> lost = Bench.figures("Matching");

        assertThat(Bench.longRunsDuring(() -> {
                    enter(form, "variables[0].value", "9 ohm");
                    assertThat(Bench.figures("Matching")).hasSize(2).doesNotContainAnyElementsOf(lost);
                    inDialog(() -> Bench.design("patternFrequency"), dialog -> Ui.answer(dialog, "2.6 GHz"));
                    assertThat(Bench.figures("Pattern at")).containsExactly("2.6000 GHz", "2.6000 GHz");
                    assertThat(text(form, "status")).doesNotContain("another frequency", "stale");
                }))
                .isEmpty();
        assertThat(Bench.longRunsDuring(() -> click(form, "verify"))).hasSize(1);
    }

    @Test
    void aPatternBeyondWhatWasSolvedIsNotAnsweredWithTheOldCheck() throws Exception {
        Control form = Bench.open();
        draft();
        click(Bench.turnTo("antenna"), "verify");
        settle();
        inDialog(() -> Bench.design("patternFrequency"), dialog -> Ui.answer(dialog, "3 GHz"));
        assertThat(Bench.widget("pattern", PlotKind.PATTERN_3D).plot().caption().notes())
                .contains("Cavity", "3.0000 GHz");
        assertThat(text(form, "status")).contains("Full wave, Draft mesh: match at", "another frequency");
        assertThat(ages()).containsExactly(Look.Age.LIVE, Look.Age.LIVE);

        click(form, "verify");
        Bench.design("duplicate");
        Bench.undo();
        assertThat(Bench.figures("Pattern at")).containsExactly("3.0000 GHz", "3.0000 GHz");
    }

    @Test
    void aCircularAntennaIsJudgedByItsAxialRatio() throws Exception {
        Control form = Bench.open(Bench.create("circular", Bench.CIRCULAR));
        draft();
        click(Bench.turnTo("antenna"), "verify");

        String found = Bench.figures("Most circular at").get(1).substring(0, 10);
        assertThat(text(form, "status")).startsWith("Full wave, Draft mesh: most circular at " + found);
    }
}

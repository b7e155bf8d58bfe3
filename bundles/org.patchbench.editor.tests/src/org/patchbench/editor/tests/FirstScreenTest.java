package org.patchbench.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patchbench.editor.tests.Ui.cells;
import static org.patchbench.editor.tests.Ui.enter;
import static org.patchbench.editor.tests.Ui.find;
import static org.patchbench.editor.tests.Ui.inDialog;
import static org.patchbench.editor.tests.Ui.settle;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.patchbench.charts.catalog.PlotKind;

/** The verdict, and the details that fold away. */
@ExtendWith(CleanWorkbench.class)
class FirstScreenTest {
    private static final String REQUIRING = Bench.PROJECT.replace(
            "</antenna>",
            "<requirements start=\"2.42 GHz\" stop=\"2.44 GHz\" returnLoss=\"10 dB\" gain=\"1 dBi\"/></antenna>");

    @Test
    void theVerdictFollowsEditsOnEveryPageAndAgreesWithTheResults() throws Exception {
        Control form = Bench.open(Bench.create("patch", REQUIRING));
        assertThat(verdict()).startsWith("Pass\nMeets 2 of 2 requirements").endsWith("Solver: Cavity");
        assertThat(verdict())
                .contains(
                        "−10 dB band: " + Bench.figures("−10 dB band").getFirst(),
                        "Peak gain: " + Bench.figures("Gain").getFirst(),
                        "S11 at 2.4300 GHz: "
                                + Bench.figures("Operating S11").getFirst().split(" \\(")[0],
                        "Axial ratio: linear");

        enter(form, "shape.length", "29.6");
        assertThat(verdict()).startsWith("Fail\nMeets 1 of 2 requirements: Return loss: margin −");
        Control strip = strip();
        strip.notifyListeners(SWT.MouseUp, click(20, 10));
        assertThat(Bench.editor().getActivePageInstance().getId()).isEqualTo("requirements");
        assertThat(strip.isVisible()).isTrue();
        settle();
        assertThat(Ui.text(Bench.form(), "summary")).startsWith("Fails");

        enter(Bench.turnTo("antenna"), "feed.x", "-40");
        assertThat(verdict()).startsWith("Not judged").doesNotContain("GHz");
    }

    @Test
    void withoutRequirementsThereAreFiguresButNoVerdict() throws Exception {
        Bench.open(Bench.create("circular", Bench.CIRCULAR));
        assertThat(verdict()).startsWith("Requirements: none").containsPattern("Axial ratio: \\d\\.\\d\\d dB RHCP");
    }

    @Test
    void aFullWaveResultGivesTheVerdictButNotForABandThatWasNotSolved() throws Exception {
        Bench.open(Bench.create("patch", REQUIRING.replace("points=\"501\"", "points=\"11\"")));
        Bench.design("verify");
        assertThat(verdict())
                .startsWith("Pass")
                .contains("Peak gain: " + Bench.figures("Gain").get(1))
                .endsWith("Full wave: Normal mesh");
        enter(Bench.turnTo("requirements"), "requirements.gain", "9");
        assertThat(verdict()).startsWith("Fail").contains("Gain: margin −").endsWith("Full wave: Normal mesh");

        Bench.open(Bench.create(
                "two",
                REQUIRING.replace(
                        "gain=\"1 dBi\"/>",
                        "><band start=\"3.4 GHz\" stop=\"3.5 GHz\" returnLoss=\"0.1 dB\"/></requirements>")));
        assertThat(verdict()).startsWith("Pass");
        Bench.design("verify");
        assertThat(verdict()).startsWith("Not judged\nMeets 1 of 2").contains("in band 2");
    }

    @Test
    void anAutomaticSweepIsSolvedAgainOnlyForABandThatItLacks() throws Exception {
        Bench.open(Bench.create("patch", REQUIRING.replaceAll("<sweep.*", "")));
        Bench.design("verify");
        settle();
        Control page = Bench.turnTo("requirements");
        enter(page, "requirements.stop", "2.5 GHz");
        assertThat(verdict()).startsWith("Fail").endsWith("Full wave: Normal mesh");
        enter(page, "requirements.stop", "3 GHz");
        assertThat(verdict()).startsWith("Fail").endsWith("Solver: Cavity");
        assertThat(Bench.s11().along().range().high()).isGreaterThan(3e9);
    }

    @Test
    void theDetailsFoldAwayByMouseAndKey() throws Exception {
        Bench.open();
        Table table = Bench.unfoldResults();
        table.getMenu().notifyListeners(SWT.Show, new Event());
        table.getMenu().getItem(1).notifyListeners(SWT.Selection, new Event());
        assertThat(labels(table)).allMatch(label -> label.startsWith("▸")).contains("▸ Match");
        Rectangle heading = table.getItem(labels(table).indexOf("▸ Match")).getBounds();
        table.notifyListeners(SWT.MouseUp, click(heading.x + 5, heading.y + 5));
        assertThat(labels(table)).contains("▾ Match", "Best match");
        table.setSelection(labels(table).indexOf("Best match"));
        Ui.press(table, SWT.ARROW_LEFT, 0);
        assertThat(labels(table)).doesNotContain("Best match");
        assertThat(table.getSelection()[0].getText()).isEqualTo("▸ Match");
    }

    @Test
    void theSidesComeWithThePapersExample() {
        Bench.page().resetPerspective();
        assertThat(Bench.page().findViewReference("org.patchbench.view.sides")).isNull();
        inDialog(() -> Bench.wizard("org.patchbench.wizard.examples"), dialog -> {
            Table list = find(dialog, "examples", Table.class);
            Ui.choose(list, cells(list).indexOf(List.of("The paper's antennas")));
            Ui.click(dialog, "Finish");
        });
        assertThat(find(Bench.window().getShell(), PlotKind.SIDES_13.name(), Control.class)
                        .isVisible())
                .isTrue();
        Bench.page().resetPerspective();
    }

    private static Control strip() {
        return Ui.all(Bench.window().getShell())
                .filter(control -> "verdict".equals(control.getData("org.patchbench.id")) && control.isVisible())
                .findFirst()
                .orElseThrow();
    }

    private static String verdict() {
        settle();
        return (String) strip().getData("org.patchbench.words");
    }

    private static List<String> labels(Table table) {
        return cells(table).stream().map(List::getFirst).toList();
    }

    private static Event click(int x, int y) {
        Event event = new Event();
        event.x = x;
        event.y = y;
        event.button = 1;
        return event;
    }
}

package org.patchbench.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patchbench.editor.tests.Ui.choose;
import static org.patchbench.editor.tests.Ui.click;
import static org.patchbench.editor.tests.Ui.find;
import static org.patchbench.editor.tests.Ui.settle;
import static org.patchbench.editor.tests.Ui.text;
import static org.patchbench.editor.tests.Ui.until;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.patchbench.compute.LatestJob;

/** The mesh that is chosen, and the solves that nobody asked for. */
@ExtendWith(CleanWorkbench.class)
class MeshChoiceTest {
    /** It takes minutes, and is never waited for. */
    private static final String LARGE = LiveTuningTest.SLOTTED.replace(
            "<sweep start=\"2.1 GHz\" stop=\"2.6 GHz\"",
            "<board length=\"150 mm\" width=\"150 mm\"/><sweep start=\"1 GHz\" stop=\"6 GHz\"");

    private static String verdict() {
        settle();
        return (String)
                find(Bench.window().getShell(), "verdict", Control.class).getData("org.patchbench.words");
    }

    @Test
    void aLayoutIsSolvedAgainOnAFinerMeshAndOnACoarserOne() throws Exception {
        Bench.open(Bench.create("slotted", LiveTuningTest.SLOTTED.replace("16 mm", "10 mm")));
        Bench.awaitSolve();
        Control page = Bench.turnTo("fullwave");
        assertThat(verdict()).endsWith("Full wave: Normal mesh");
        double normal = Bench.s11().traces().getFirst().at(2.3e9);

        for (String level : new String[] {"Fine", "Draft"}) {
            choose(page, "level", level);
            until("the result on that mesh", () -> text(page, "status").startsWith("Full wave, " + level + " mesh: "));
            assertThat(verdict()).endsWith("Full wave: " + level + " mesh");
            assertThat(Bench.s11().traces().getFirst().at(2.3e9)).isNotEqualTo(normal);
        }
    }

    @Test
    void aCheckKeepsTheNameOfItsMeshUntilItIsRunAgainAndARunningOneStartsAnew() throws Exception {
        Bench.open();
        Control page = Bench.turnTo("fullwave");
        click(page, "verify");
        choose(page, "level", "Draft");
        assertThat(verdict()).endsWith("Full wave: Draft mesh");

        choose(page, "level", "Fine");
        assertThat(verdict()).endsWith("Full wave: Draft mesh");
        assertThat(text(page, "status"))
                .startsWith("Full wave, Draft mesh: ")
                .endsWith("Press F9 to solve on the Fine mesh.");
        choose(page, "level", "Draft");
        settle();
        assertThat(text(page, "status")).doesNotContain("F9");
    }

    @Test
    void aLongSolveShowsItsEstimateStartsAnewOnAnotherMeshAndCanBeCancelled() throws Exception {
        Control page = Bench.open(Bench.create("large", LARGE));
        until("the estimate", () -> text(page, "status").contains("(about "));
        assertThat(text(page, "status"))
                .matches("Solving on the Normal mesh, \\d+ s so far: .* \\(about \\d+ (s|min), \\d+ MB\\)");
        assertThat(find(page, "progress", ProgressBar.class).getVisible()).isTrue();

        choose(Bench.turnTo("fullwave"), "level", "Draft");
        Bench.turnTo("substrates");
        until("the banner", () -> text(Bench.window().getShell(), "run:text").startsWith("Solving on the Draft mesh"));

        click(Bench.turnTo("layout"), "cancel");
        until("the solve to end", () -> Job.getJobManager().find(LatestJob.FAMILY).length == 0);
        settle();
        IEditorPart editor = Bench.window().getActivePage().getActiveEditor();
        Bench.open();
        editor.getSite().getPage().activate(editor);
        settle();
        assertThat(text(page, "status")).isEqualTo("Solving was cancelled. Press F9 to solve.");
        assertThat(find(page, "progress", ProgressBar.class).getVisible()).isFalse();
    }
}

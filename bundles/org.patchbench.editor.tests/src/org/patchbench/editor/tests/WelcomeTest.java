package org.patchbench.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.patchbench.editor.tests.Ui.choose;
import static org.patchbench.editor.tests.Ui.click;
import static org.patchbench.editor.tests.Ui.find;
import static org.patchbench.editor.tests.Ui.inDialog;
import static org.patchbench.editor.tests.Ui.settle;
import static org.patchbench.editor.tests.Ui.words;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.patchbench.charts.plot.DrawingPlot;
import org.patchbench.charts.swt.PlotWidget;
import org.patchbench.compute.LatestJob;
import org.patchbench.model.library.Example;

@ExtendWith(CleanWorkbench.class)
class WelcomeTest {
    private static Control welcome() {
        Bench.command("org.patchbench.start.welcome");
        return find(Bench.window().getShell(), "welcome", Control.class);
    }

    @Test
    void everyExampleOpensFromTheWelcomePage() {
        for (Example example : Example.all()) {
            Control page = welcome();
            choose(find(page, "examples", Table.class), Example.all().indexOf(example));
            assertThat(words(page)).contains(example.description());
            click(page, "Open Example");
            settle();
            assertThat(Bench.editor().getTitle()).isEqualTo(example.fileName());
            if ("layout".equals(Bench.editor().getActivePageInstance().getId())) {
                assertThat(find(Bench.form(), "plan", Control.class).getData()).isNotNull();
            } else {
                assertThat(find(Bench.form(), "drawing", PlotWidget.class).plot())
                        .isInstanceOf(DrawingPlot.class);
            }
        }
        welcome();
        Ui.until("the editors behind to stop solving", () -> Job.getJobManager().find(LatestJob.FAMILY).length == 0);
        assertThat(Bench.page().getEditorReferences()).hasSize(Example.all().size() + 1);
    }

    @Test
    void aNewDesignStartsFromTheWelcomePage() {
        inDialog(() -> click(welcome(), "New Design..."), dialog -> {
            settle();
            click(dialog, "Next >");
            click(dialog, "Finish");
        });
        assertThat(Bench.editor().getTitle()).isEqualTo("2.45 GHz patch.patchbench");
        assertThat(Bench.dip()).isCloseTo(2.45e9, withinPercentage(0.1));
    }
}

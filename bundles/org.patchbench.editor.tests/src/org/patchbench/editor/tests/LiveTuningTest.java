package org.patchbench.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.patchbench.editor.tests.Ui.click;
import static org.patchbench.editor.tests.Ui.drag;
import static org.patchbench.editor.tests.Ui.enter;
import static org.patchbench.editor.tests.Ui.find;
import static org.patchbench.editor.tests.Ui.inDialog;
import static org.patchbench.editor.tests.Ui.settle;
import static org.patchbench.editor.tests.Ui.text;
import static org.patchbench.editor.tests.Ui.until;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.patchbench.charts.plot.Look;
import org.patchbench.charts.plot.Trace;
import org.patchbench.compute.LatestJob;

@ExtendWith(CleanWorkbench.class)
class LiveTuningTest {
    static final String SLOTTED = """
            <?xml version="1.0" encoding="UTF-8"?>
            <pb:Project xmlns:pb="urn:patchbench:project" format="2">
              <substrate name="FR-4" permittivity="4.3" lossTangent="0.02" thickness="1.6 mm"/>
              <layout name="Slotted" frequency="2.3 GHz">
                <variable name="slot" value="16 mm"/>
                <variable name="x" value="-7 mm"/>
                <copper name="ground" plane="true"/>
                <dielectric substrate="FR-4"/>
                <copper name="patch">
                  <rectangle length="28.5 mm" width="36 mm"/>
                  <rectangle cut="true" x="11 mm" length="2 mm" width="2 * slot"/>
                </copper>
                <probe x="x" diameter="1.27 mm" from="ground" to="patch"/>
                <sweep start="2.1 GHz" stop="2.6 GHz" points="1001"/>
              </layout>
            </pb:Project>
            """;

    private final AtomicInteger allowed = new AtomicInteger();

    /** Keeps all but so many of the solves that nobody asked for from starting. */
    private final IJobChangeListener brake = new JobChangeAdapter() {
        @Override
        public void aboutToRun(IJobChangeEvent event) {
            if (event.getJob().belongsTo(LatestJob.FAMILY)
                    && event.getJob().getPriority() == Job.BUILD
                    && allowed.getAndDecrement() <= 0) {
                event.getJob().sleep();
            }
        }
    };

    @AfterEach
    void release() {
        Job.getJobManager().removeJobChangeListener(brake);
        Job.getJobManager().wakeUp(LatestJob.FAMILY);
    }

    private static Trace curve() {
        return Bench.s11().traces().getFirst();
    }

    @Test
    void theCurveFollowsADraggedSlotBeforeAnySolveEndsAndIsThenConfirmed() throws Exception {
        Control page = Bench.open(Bench.create("slotted", SLOTTED.replace("16 mm", "10 mm")));
        Bench.awaitLearning();
        Job.getJobManager().addJobChangeListener(brake);
        List<Double> dips = new ArrayList<>(List.of(Bench.dip()));
        Control slider = find(page, "variables[0].value:slider", Control.class);
        drag(
                slider,
                slider.getSize().x / 2,
                5,
                () -> {
                    dips.add(Bench.dip());
                    assertThat(text(page, "status")).startsWith("Live model, within 0.0");
                },
                3,
                6,
                9);
        assertThat(dips).doesNotHaveDuplicates();

        release();
        Bench.awaitSolve();
        assertThat(Bench.s11().traces()).hasSize(1);
        assertThat(Bench.dip()).isCloseTo(dips.getLast(), withinPercentage(0.1));
        assertThat(text(page, "status")).startsWith("Full wave");
    }

    @Test
    void whatTheModelHasNotLearnedIsMarkedAndAnotherTopologyIsNoticed() throws Exception {
        allowed.set(2);
        Job.getJobManager().addJobChangeListener(brake);
        Control page = Bench.open(Bench.create("slotted", SLOTTED));
        until("the solve and the model's centre", () -> allowed.get() < 0);
        Parts.select(page, "Rectangle: 28.5 mm × 36 mm");
        enter(page, "layers[2].shapes[0].length", "28.7 mm");
        assertThat(curve().look().age()).isEqualTo(Look.Age.UNSURE);
        assertThat(text(page, "status")).contains("Past the range");
        Bench.undo();

        Parts.select(page, "Slotted");
        enter(page, "variables[0].value", "18.5 mm");
        assertThat(curve().look().age()).isEqualTo(Look.Age.STALE);
        assertThat(text(page, "status")).contains("topology");
    }

    @Test
    void aLayoutIsMatchedInOneUndoStep() throws Exception {
        Bench.open(Bench.create("slotted", SLOTTED.replace("16 mm", "10 mm").replace("28.5 mm", "slot + 18.5 mm")));
        inDialog(() -> Bench.design("match"), dialog -> Ui.answer(dialog, "2.4 GHz"));
        settle();
        Bench.awaitSolve();
        assertThat(curve().at(2.4e9)).isLessThan(-20);
        Bench.undo();
        assertThat(Bench.editor().isDirty()).isFalse();
    }

    @Test
    void aFullWaveRunCorrectsTheCavityModelNearItsDesign() throws Exception {
        Control form = Bench.open();
        click(form, "verify");
        settle();
        enter(form, "shape.length", "29");
        until("the correction", () -> "Corrected".equals(curve().look().key()));
        enter(form, "shape.length", "34");
        assertThat(curve().look().key()).isEqualTo("Cavity");
    }
}

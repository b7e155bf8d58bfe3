package org.patchbench.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.plot.DrawingPlot;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.swt.PlotWidget;

@ExtendWith(CleanWorkbench.class)
class ArraysTest {
    private static double gain() {
        return Double.parseDouble(
                Bench.figures("Gain").getFirst().replace(" dBi", "").replace('−', '-'));
    }

    private static Control newArray() throws CoreException {
        Bench.open();
        Ui.click(Bench.turnTo("array"), "newArray");
        return Bench.form();
    }

    @Test
    void anArrayIsMadeEditedAndUndone() throws Exception {
        Control page = newArray();
        double small = gain();
        assertThat(Bench.figures("Elements")).containsExactly("4");

        Ui.enter(page, "lattice.countX", "8");
        assertThat(gain()).isCloseTo(small + 6, within(0.6));
        Ui.choose(page, "taper", "Dolph-Chebyshev");
        assertThat(Bench.saved()).contains("<array ", "countX=\"8\"", "pb:ChebyshevTaper");
        Bench.show("array");
        assertThat(Bench.widget("array", PlotKind.UV_MAP).plot()).isNotInstanceOf(MessagePlot.class);

        Bench.undo();
        Bench.undo();
        assertThat(gain()).isEqualTo(small);
        Bench.undo();
        assertThat(Bench.saved()).doesNotContain("<array ");
    }

    @Test
    void aProposalMeetsTheGainAsOneEdit() throws Exception {
        newArray();
        Ui.inDialog(
                () -> {
                    Bench.design("proposeArray");
                    Ui.settle();
                },
                dialog -> {
                    Ui.type(dialog, "gain", "15");
                    Ui.click(dialog, "OK");
                });

        assertThat(gain()).isBetween(15.0, 17.0);
        Bench.undo();
        assertThat(Bench.figures("Elements")).containsExactly("4");
    }

    @Test
    void elementsThatTouchAreAnErrorAtTheLattice() throws Exception {
        Control page = newArray();
        Ui.enter(page, "lattice.spacingY", "10 mm");

        assertThat(Ui.words(page)).contains("touch");
        DrawingPlot drawing =
                (DrawingPlot) Ui.find(page, "drawing", PlotWidget.class).plot();
        assertThat(drawing.caption().stale()).isFalse();
        assertThat(drawing.faults())
                .singleElement()
                .matches(fault -> fault.error() && Math.abs(fault.where().width() - 0.028) < 1e-9);
    }

    @Test
    void steeringTaperAndRadarActOnTheFullWaveResultWithNoSolve(@TempDir Path folder) throws Exception {
        Control page = newArray();
        Ui.choose(page, "ground", "Infinite");
        Ui.choose(Bench.turnTo("fullwave"), "level", "Draft");
        Ui.click(Bench.turnTo("array"), "verify");
        Ui.settle();
        List<String> before = Bench.figures("Beam direction");

        List<String> runs = Bench.longRunsDuring(() -> {
            Ui.click(page, "steering");
            Ui.enter(page, "steering.theta", "25 deg");
            Ui.choose(page, "taper", "Dolph-Chebyshev");
            Ui.enter(page, "off", "4");
            Ui.click(page, "radar");
            Ui.settle();
        });
        assertThat(runs).isEmpty();
        assertThat(Bench.figures("Beam direction")).hasSize(2).doesNotContainAnyElementsOf(before);
        assertThat(Bench.figures("Virtual array")).hasSize(2).allMatch(text -> text.startsWith("3 channels"));
        assertThat(Ui.text(page, "status")).doesNotContain("stale");
        Bench.show("radar");
        assertThat(Bench.widget("radar", PlotKind.CHANNEL_PHASE)
                        .plot()
                        .caption()
                        .notes())
                .contains("Full wave");

        Map.of("Touchstone", "array.s4p", "Each port's pattern for HFSS", "ports")
                .forEach((format, name) -> Ui.inDialog(() -> Bench.design("export"), dialog -> {
                    Ui.choose(dialog, "format", format);
                    Ui.type(dialog, "output", folder.resolve(name).toString());
                    Ui.settle();
                    Ui.click(dialog, "Finish");
                }));
        assertThat(folder.resolve("array.s4p")).content().contains("fullwave solver", "! Port[4]");
        assertThat(folder.resolve("ports")).isDirectoryContaining("glob:**-port4.ffd");
    }

    @Test
    void columnsAndAnotherDesignComeToShareABoard() throws Exception {
        Control page = newArray();
        Ui.choose(page, "network", "Series");
        Bench.design("newArray");
        Ui.settle();
        assertThat(Ui.text(page, "lattice.count")).isEqualTo("2");
        Ui.choose(page, "lattice", "Table");
        Ui.click(page, "lattice.positions:add");
        Ui.enter(page, "lattice.positions[2].y", "200 mm");
        Ui.choose(page, "lattice.positions[2].design", "Wi-Fi");
        Ui.click(page, "feedThrough");
        assertThat(Bench.saved()).contains(" design=", "<backing ", "<feedThrough ");
        DrawingPlot drawing =
                (DrawingPlot) Ui.find(page, "drawing", PlotWidget.class).plot();
        assertThat(drawing.artwork().layout().ports()).hasSize(3);
        Bench.undo();
        assertThat(Bench.saved()).doesNotContain("<backing ");
    }
}

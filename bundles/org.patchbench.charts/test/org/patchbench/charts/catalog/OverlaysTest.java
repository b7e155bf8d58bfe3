package org.patchbench.charts.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.SmithPlot;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.measurement.MeasuredCurve;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;

class OverlaysTest {
    private static final Result RESULT = new CavitySolver()
            .solve(
                    PatchDesign.of(
                                    "Wi-Fi",
                                    new Substrate("FR-4", 4.3, 0.02, 1.6e-3, Metal.COPPER),
                                    new Rectangle(28.6e-3, 38e-3),
                                    new Probe(-7e-3, 0, 1e-3))
                            .withSweep(Optional.of(new FrequencyGrid(2.3e9, 2.6e9, 61))),
                    Request.DEFAULT,
                    Progress.NONE);

    /** A series circuit of 60 Ω at 2.7 GHz, measured in 75 Ω from 1 to 6 GHz. */
    private static PlotInput input(boolean hasPhase) {
        Network wide = Network.ofImpedance(
                new FrequencyGrid(1e9, 6e9, 501), 75, f -> new Complex(60, 2000 * (f / 2.7e9 - 2.7e9 / f)));
        return PlotInput.of(new Source(RESULT))
                .withMeasured(List.of(new MeasuredCurve("Board", new Measurement(wide, hasPhase), 0, true)));
    }

    @Test
    void theAxisReachesAMeasuredDipWhichIsShownInTheReferenceOfTheDesign() {
        XyPlot plot = (XyPlot) PlotKind.S11.build(input(true));
        assertThat(plot.along().range()).isEqualTo(new AxisRange(2.3e9, 2.775e9));
        assertThat(plot.traces()).extracting(trace -> trace.look().key()).containsExactly("Cavity", "Board");
        assertThat(plot.traces().getLast().at(2.7e9)).isCloseTo(20 * Math.log10(10.0 / 110), within(1e-6));
        assertThat(((XyPlot) PlotKind.IMPEDANCE.build(input(true)))
                        .traces()
                        .get(2)
                        .at(2.7e9))
                .isCloseTo(60, within(1e-6));
        assertThat(((SmithPlot) PlotKind.SMITH.build(input(true)))
                        .read(1, 2.7e9)
                        .orElseThrow()
                        .text())
                .startsWith("60.0");
    }

    @Test
    void withoutPhaseThereIsNoImpedance() {
        assertThat(((XyPlot) PlotKind.S11.build(input(false)))
                        .traces()
                        .getLast()
                        .label())
                .isEqualTo("Board, in 75 Ω");
        assertThat(((XyPlot) PlotKind.IMPEDANCE.build(input(false))).traces()).hasSize(2);
        assertThat(((SmithPlot) PlotKind.SMITH.build(input(false))).traces()).hasSize(1);
    }
}

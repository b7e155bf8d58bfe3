package org.patchbench.charts.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Trace;
import org.patchbench.charts.plot.TracePlot;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.core.solver.Result;

class NetworkPlotsTest {
    private final Result result = KnownResult.of(KnownResult.FREQUENCY, 55, Complex.ONE, Complex.ZERO);
    private final PlotInput input = KnownResult.input(result);

    @Test
    void s11ReachesTheMarkedMinimumBetweenSamples() {
        XyPlot plot = (XyPlot) PlotKind.S11.build(input);
        double expected = 20 * Math.log10(5.0 / 105);
        assertThat(plot.traces().getFirst().y().finite().min().orElseThrow()).isCloseTo(expected, within(1e-6));
        assertThat(plot.marks().getFirst().x()).isCloseTo(KnownResult.FREQUENCY, within(1e3));
        assertThat(plot.marks().getFirst().label()).isEqualTo("−26.4 dB, 2.4505 GHz");
    }

    @Test
    void theShadedBandEndsAtTenDecibels() {
        XyPlot plot = (XyPlot) PlotKind.S11.build(input);
        AxisRange band = plot.bands().getFirst().range();
        assertThat(plot.traces().getFirst().at(band.low())).isCloseTo(-10, within(0.01));
        assertThat(plot.traces().getFirst().at(band.high())).isCloseTo(-10, within(0.01));
    }

    @Test
    void impedanceSmithAndVswrAgreeWithTheCircuit() {
        double reactance = 55 * KnownResult.Q * (2.5e9 / KnownResult.FREQUENCY - KnownResult.FREQUENCY / 2.5e9);
        assertThat(reactance).isCloseTo(55.0, within(0.05));
        assertThat(texts(PlotKind.IMPEDANCE, 2.5e9)).containsExactly("55.0 Ω", "55.0 Ω");
        assertThat(texts(PlotKind.SMITH, 2.5e9)).containsExactly("55.0 + j55.0 Ω");
        assertThat(texts(PlotKind.VSWR, result.match().frequency())).containsExactly("1.10");
        // Γ = (5 + j55) / (105 + j55)
        assertThat(texts(PlotKind.PHASE, 2.5e9)).containsExactly("57.2°");
    }

    @Test
    void mismatchLowersRealisedGainAndEfficiency() {
        // |Γ|² = 3050 / 14050; the gain is 1.5 × 0.5.
        assertThat(texts(PlotKind.EFFICIENCY, 2.5e9)).containsExactly("50.0 %", "39.1 %");
        assertThat(texts(PlotKind.GAIN, 2.5e9)).containsExactly("−1.25 dBi", "−2.31 dBi");
    }

    @Test
    void anOverlayBringsItsCouplingAndItsDifference() {
        Result other =
                KnownResult.asFullWave(KnownResult.of(KnownResult.FREQUENCY - 12e6, 50, Complex.ONE, Complex.ZERO));
        XyPlot plot = (XyPlot) PlotKind.S11.build(input.plus(List.of(new Source(other))));
        assertThat(plot.traces()).extracting(Trace::label).containsExactly("Cavity", "Full wave", "S21, Full wave");
        assertThat(plot.traces().getLast().at(2.4e9)).isCloseTo(-20, within(1e-9));
        assertThat(plot.caption().notes()).contains("Full wave: −12.0 MHz");
    }

    @Test
    void aStaleOverlayIsNamedSoAndIsNotCompared() {
        PlotInput both = input.plus(List.of(new Source(KnownResult.asFullWave(result)).asStale()));
        XyPlot plot = (XyPlot) PlotKind.S11.build(both);
        assertThat(plot.traces().get(1).look().key()).isEqualTo("Full wave (stale)");
        assertThat(plot.marks()).hasSize(1);
        assertThat(plot.caption().notes()).noneMatch(note -> note.contains("Full wave"));
        assertThat(PlotKind.CURRENTS.build(both).caption().notes()).contains("Cavity");
        assertThat(PlotKind.MESH.build(both).caption().stale()).isTrue();
    }

    @Test
    void aPerfectMatchKeepsAFiniteAxis() {
        XyPlot plot =
                (XyPlot) PlotKind.S11.build(KnownResult.input(KnownResult.of(2.45e9, 50, Complex.ONE, Complex.ZERO)));
        assertThat(plot.value().range()).isEqualTo(new AxisRange(-50, 0));
        assertThat(plot.traces().getFirst().y().finite().count())
                .isEqualTo(plot.traces().getFirst().y().size());
    }

    private List<String> texts(PlotKind kind, double frequency) {
        return ((TracePlot) kind.build(input))
                .read(frequency).stream().map(TracePlot.Reading::text).toList();
    }
}

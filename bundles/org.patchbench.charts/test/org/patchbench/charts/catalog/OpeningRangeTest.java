package org.patchbench.charts.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.core.design.Design;
import org.patchbench.core.network.FrequencyGrid;

class OpeningRangeTest {
    private static final PatchDesign PATCH = Antennas.INSET.withSweep(Optional.empty());

    @Test
    void theBandFillsAGoodPartOfThePlotWhoseCurveRunsOn() {
        PlotInput input = Antennas.input(PATCH);
        XyPlot plot = (XyPlot) PlotKind.S11.build(input);
        AxisRange shown = plot.along().range();
        AxisRange band = plot.bands().getFirst().range();
        assertThat(band.span() / shown.span()).isBetween(0.18, 0.5);
        assertThat(shown.fraction(band.at(0.5))).isBetween(0.35, 0.65);
        assertThat(plot.traces().getFirst().x().get(0)).isLessThan(shown.low());
        assertThat(((XyPlot) PlotKind.GAIN.build(input)).along().range()).isEqualTo(shown);
    }

    @Test
    void everyRequiredBandIsInSight() {
        Random random = new Random(5);
        for (int trial = 0; trial < 15; trial++) {
            double start = 1.3e9 + 4e9 * random.nextDouble();
            FrequencyGrid band = new FrequencyGrid(start, start * (1 + 0.2 * random.nextDouble()), 2);
            PatchDesign design = PATCH.with(
                    PATCH.setup().withFrequency(OptionalDouble.of(2.45e9)).withBands(List.of(band)));
            AxisRange shown = ((XyPlot) PlotKind.S11.build(Antennas.input(design)))
                    .along()
                    .range();
            assertThat(List.of(band.start(), band.stop(), 2.45e9)).allMatch(shown::contains);
        }
    }

    @Test
    void aSweepThatIsGivenIsShownWhole() {
        PlotInput input = Antennas.input(PATCH.withSweep(Optional.of(new FrequencyGrid(1e9, 4e9, 301))));
        assertThat(((XyPlot) PlotKind.S11.build(input)).along().range()).isEqualTo(new AxisRange(1e9, 4e9));
    }

    @Test
    void aTraceThatWasHeldInAnotherBandWidensTheAxisOnlyIfItIsOfThisAntenna() {
        PlotInput input = Antennas.input(PATCH);
        Design small = PATCH.resized(0.4).orElseThrow();
        XyPlot alone = (XyPlot) PlotKind.S11.build(input);
        XyPlot foreign = withHeld(input, small.withName("Another"));

        assertThat(foreign.along().range()).isEqualTo(alone.along().range());
        assertThat(foreign.caption().notes()).isEqualTo(alone.caption().notes());
        assertThat(withHeld(input, small).along().range().high()).isGreaterThan(5e9);
    }

    private static XyPlot withHeld(PlotInput input, Design design) {
        return (XyPlot) PlotKind.S11.build(input.plus(List.of(new Source(Antennas.solve(design)).asHeld("Held"))));
    }
}

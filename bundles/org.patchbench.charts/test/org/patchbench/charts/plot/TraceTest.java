package org.patchbench.charts.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.patchbench.charts.draw.Stroke;

class TraceTest {
    private static final AxisRange ALL = new AxisRange(0, 10);

    @Test
    void valuesThatAreNotFiniteSplitACurve() {
        Trace trace = trace(Double.NaN, 1, 2, Double.NEGATIVE_INFINITY, 4, 5, Double.NaN);
        assertThat(trace.runs(ALL, Double.POSITIVE_INFINITY))
                .extracting(Trace::y)
                .containsExactly(Samples.of(1, 2), Samples.of(4, 5));
    }

    @Test
    void aWrappedPhaseIsNeitherJoinedNorAveraged() {
        Trace trace = trace(-170, -179, 178, 160);
        XyPlot plot = new XyPlot(
                new Caption("", List.of(), false),
                Axis.plain("x", "", 0, ALL),
                Axis.angle("Phase", ALL),
                List.of(trace));
        assertThat(trace.runs(ALL, plot.jump())).hasSize(2);
        assertThat(plot.read(0, 1.4).orElseThrow().text()).isEqualTo("−179.0°");
    }

    @Test
    void runsKeepOneSampleBeyondEachEndOfTheView() {
        assertThat(trace(0, 1, 2, 3, 4, 5)
                        .runs(new AxisRange(2.2, 2.8), 9)
                        .getFirst()
                        .x())
                .isEqualTo(Samples.of(2, 3));
    }

    @Test
    void nothingIsReadBeyondTheEnds() {
        assertThat(trace(2, 4).at(0.25)).isEqualTo(2.5);
        assertThat(trace(2, 4).at(1.01)).isNaN();
    }

    @Test
    void aLimitIsNotMetWhereTheTraceDoesNotReach() {
        Trace trace = trace(-5, -15, -15, -5);
        assertThat(new Limit(new AxisRange(0.6, 2.4), -10, true).isMetBy(trace)).isTrue();
        assertThat(new Limit(new AxisRange(0.4, 2.4), -10, true).isMetBy(trace)).isFalse();
        assertThat(new Limit(new AxisRange(1, 4), 0, true).isMetBy(trace)).isFalse();
    }

    @Test
    void aRangeIsNeverEmptyOrInfinite() {
        assertThat(AxisRange.of(DoubleStream.of(5, 5)).span()).isPositive();
        assertThat(AxisRange.of(DoubleStream.of(Double.NaN, 1, Double.NEGATIVE_INFINITY, 3)))
                .isEqualTo(new AxisRange(1, 3));
        assertThatThrownBy(() -> new AxisRange(1, 1)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> trace(1).runs(new AxisRange(0, Double.NaN), 1))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void figuresHaveNoNegativeZero() {
        assertThat(Numbers.fixed(-0.001, 1)).isEqualTo("0.0");
        assertThat(Numbers.impedance(new Complex(50, -0.01))).isEqualTo("50.0 + j0.0 Ω");
        assertThat(Numbers.trimmed(100, 4)).isEqualTo("100");
        assertThat(Numbers.frequency(915e6)).isEqualTo("915.00 MHz");
    }

    private static Trace trace(double... values) {
        return new Trace(
                "t",
                new Look(0, Stroke.Dash.SOLID, Look.Age.LIVE, ""),
                Samples.of(values.length, i -> i),
                Samples.of(values));
    }
}

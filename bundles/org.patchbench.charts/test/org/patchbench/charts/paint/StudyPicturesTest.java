package org.patchbench.charts.paint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.export.PlotCsv;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.BarPlot;
import org.patchbench.charts.plot.Caption;
import org.patchbench.charts.plot.HeatPlot;
import org.patchbench.charts.plot.Look;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.core.geometry.Point;

class StudyPicturesTest {
    private static final Caption CAPTION = new Caption("Study", List.of(), false);
    private static final Look LOOK = new Look(0, Stroke.Dash.SOLID, Look.Age.LIVE, "Boards");
    private static final Axis AXIS = Axis.plain("Value", "dB", 1, new AxisRange(0, 10));

    private final View view = new View(new Markers());

    @Test
    void aHeatMapReadsAndPicksTheCellUnderThePointer() {
        HeatPlot plot = new HeatPlot(
                CAPTION,
                AXIS.named("a"),
                AXIS.named("b"),
                AXIS,
                Samples.of(1, 2, 3),
                Samples.of(10, 20),
                Samples.of(1, 2, 3, 4, 5, Double.NaN),
                List.of(false, false, false, true, true, false),
                List.of());
        Picture picture = Recorder.lay(plot, view, 400, 300);
        assertThat(picture.tip(new Spot(80, 30))).containsExactly("a: 1.0 dB", "b: 20.0 dB", "Value: 4.0 dB (passes)");
        assertThat(picture.pick(new Spot(330, 230))).contains(new Point(3, 10));
        assertThat(picture.pick(new Spot(2, 230))).isEmpty();
        assertThat(Recorder.of(picture).texts.values()).contains("a (dB)", "b (dB)");
        assertThat(PlotCsv.of(plot))
                .startsWith("a (dB),b (dB),Value (dB),Passes\r\n1,10,1,no\r\n")
                .endsWith("3,20,,no\r\n");
    }

    @Test
    void aHistogramNeedsNoTrace() {
        XyPlot.Area bins =
                new XyPlot.Area("Boards", LOOK, Samples.of(2, 4, 6), Samples.of(0, 0, 0), Samples.of(1, 7, 3), true);
        XyPlot plot = new XyPlot(CAPTION, AXIS, Axis.plain("Count", "", 0, new AxisRange(0, 10)), List.of())
                .withAreas(List.of(bins));
        XyPicture picture = (XyPicture) Recorder.lay(plot, view, 400, 300);
        assertThat(picture.takesMarkers()).isFalse();
        assertThat(picture.tip(picture.area().centre().moved(-10, 0))).containsExactly("4.0 dB", "Boards: 7");
        assertThat(picture.pick(picture.area().centre())).contains(new Point(5, 5));
        assertThat(Recorder.of(picture).texts.values()).contains("Boards");
        assertThat(PlotCsv.of(plot)).contains("4,0,7\r\n");
    }

    @Test
    void barsAreNamedInOrder() {
        BarPlot plot =
                new BarPlot(CAPTION, AXIS, List.of(new BarPlot.Bar("Etching", 7), new BarPlot.Bar("Thickness", 0.5)));
        assertThat(Recorder.of(Recorder.lay(plot, view, 300, 200)).texts.values())
                .containsExactly("Etching", "7.0 dB", "Thickness", "0.5 dB", "Value");
        assertThat(PlotCsv.of(plot)).isEqualTo("Name,Value (dB)\r\nEtching,7\r\nThickness,0.5\r\n");
    }
}

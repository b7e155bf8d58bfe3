package org.patchbench.charts.paint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.charts.catalog.Antennas;
import org.patchbench.charts.catalog.DesignDrawing;
import org.patchbench.charts.catalog.KnownResult;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.draw.Palette;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.Limit;
import org.patchbench.charts.plot.Plot;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.core.design.DimensionLine;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.solver.Polarization;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Requirements;

class HandlingTest {
    private final PlotInput input =
            KnownResult.input(KnownResult.of(KnownResult.FREQUENCY, 55, Complex.ONE, Complex.ZERO));
    private final Markers markers = new Markers();
    private final View view = new View(markers);

    @Test
    void aMarkerPutOnOnePlotIsReadOnAnother() {
        XyPicture s11 = (XyPicture) lay(PlotKind.S11.build(input));
        markers.add(Axis.Kind.FREQUENCY, s11.snap(at(s11, 2.5003e9)));
        assertThat(texts(PlotKind.SMITH)).contains("M1 2.5000 GHz", "55.0 + j55.0 Ω");
        assertThat(texts(PlotKind.POLAR)).noneMatch(text -> text.startsWith("M1"));
    }

    @Test
    void aDeltaMarkerShowsDifferences() {
        markers.add(Axis.Kind.ANGLE, 0);
        new MarkerMoves((TracePicture) lay(PlotKind.CUTS.build(input)), view).toggleReference();
        markers.add(Axis.Kind.ANGLE, 60);
        assertThat(texts(PlotKind.CUTS)).contains("M2−M1 +60.0°", "−6.02 dB", "+0.00 dB");
    }

    @Test
    void markersFindTheMinimumAndStepBySamples() {
        MarkerMoves moves = new MarkerMoves((TracePicture) lay(PlotKind.S11.build(input)), view);
        moves.toExtreme(-1);
        assertThat(texts(PlotKind.S11)).contains("M1 2.4505 GHz", "−26.44 dB");
        moves.step(2);
        assertThat(markers.along(Axis.Kind.FREQUENCY).getFirst().position()).isCloseTo(2.452e9, within(1.0));
        moves.removeAll();
        assertThat(moves.any()).isFalse();
    }

    @Test
    void aMarkerBeyondTheSweepShowsNoNumber() {
        markers.add(Axis.Kind.FREQUENCY, 3e9);
        assertThat(texts(PlotKind.S11)).contains("M1 3.0000 GHz", "off trace");
    }

    @Test
    void hoveringReadsEveryTrace() {
        XyPicture picture = (XyPicture) lay(PlotKind.IMPEDANCE.build(input));
        assertThat(picture.tip(at(picture, 2.5e9))).containsExactly("2.5000 GHz", "R: 55.0 Ω", "X: 55.0 Ω");
        assertThat(picture.tip(new Spot(1, 1))).isEmpty();
    }

    @Test
    void zoomKeepsThePointedFrequencyInPlace() {
        Plot plot = PlotKind.S11.build(input);
        XyPicture before = (XyPicture) lay(plot);
        before.zoom(at(before, 2.5e9), 4, 1);
        XyPicture after = (XyPicture) lay(plot);
        assertThat(after.xRange().low()).isCloseTo(2.45e9, within(1.0));
        assertThat(after.xRange().high()).isCloseTo(2.525e9, within(1.0));
        after.drag(after.area().width(), 0);
        assertThat(((XyPicture) lay(plot)).xRange().high()).isCloseTo(2.45e9, within(1.0));
        view.reset();
        assertThat(((XyPicture) lay(plot)).xRange()).isEqualTo(before.xRange());
    }

    @Test
    void heldAxesOutlastANewResult() {
        XyPicture before = (XyPicture) lay(PlotKind.S11.build(input));
        Plot deeper = PlotKind.S11.build(KnownResult.input(KnownResult.linear()));
        view.holdAxes(before);
        assertThat(((XyPicture) lay(deeper)).yRange()).isEqualTo(before.yRange());
        view.releaseAxes();
        assertThat(((XyPicture) lay(deeper)).yRange()).isNotEqualTo(before.yRange());
    }

    @Test
    void onlyABrokenLimitIsRed() {
        Stroke red = Stroke.thick(Palette.LIGHT.alarm());
        PlotInput met = input.withRequirements(
                new Requirements(2.44e9, 2.46e9, Map.of(Criterion.RETURN_LOSS, 10.0), Polarization.LINEAR));
        PlotInput broken = input.withRequirements(
                new Requirements(2.4e9, 2.48e9, Map.of(Criterion.RETURN_LOSS, 10.0), Polarization.LINEAR));
        assertThat(Recorder.of(lay(PlotKind.S11.build(met))).strokes).doesNotContain(red);
        assertThat(Recorder.of(lay(PlotKind.S11.build(broken))).strokes).contains(red);
    }

    @Test
    void theLimitOnIsolationHoldsForTheCouplingAlone() {
        Stroke red = Stroke.thick(Palette.LIGHT.alarm());
        PlotInput pair = KnownResult.input(KnownResult.asFullWave(KnownResult.linear()));
        // S21 is −20 dB, and S11 rises to −6 dB in this band.
        XyPlot met = (XyPlot) PlotKind.S_PARAMETERS.build(pair.withRequirements(isolation(19)));
        assertThat(met.limits()).extracting(Limit::value).containsExactly(-19.0);
        assertThat(Recorder.of(lay(met)).strokes).doesNotContain(red);
        assertThat(Recorder.of(lay(PlotKind.S_PARAMETERS.build(pair.withRequirements(isolation(21))))).strokes)
                .contains(red);
        assertThat(PlotKind.COUPLING
                        .build(Antennas.input(Antennas.ARRAY).withRequirements(isolation(21)))
                        .caption()
                        .notes())
                .anyMatch(note -> note.endsWith(" dB, limit −21.0 dB"));
        assertThat(((XyPlot) PlotKind.S_PARAMETERS.build(input.withRequirements(isolation(21)))).limits())
                .as("of one port")
                .isEmpty();
    }

    private static Requirements isolation(double decibels) {
        return new Requirements(2.4e9, 2.5e9, Map.of(Criterion.ISOLATION, decibels), Polarization.LINEAR);
    }

    @Test
    void aDraggedHandleFollowsThePointer() {
        DrawingPicture picture = (DrawingPicture) lay(DesignDrawing.of(Antennas.INSET, Unit.MILLIMETRE));
        view.holdAxes(picture);
        Spot handle = picture.handle("shape.length").orElseThrow();
        DimensionLine length = picture.handleAt(handle).orElseThrow();
        assertThat(length.field()).isEqualTo("shape.length");
        PatchDesign longer = Antennas.INSET.withShape(new Rectangle(picture.dragged(length, 20, 5, 1), 37.6e-3));
        DrawingPicture after = (DrawingPicture) lay(DesignDrawing.of(longer, Unit.MILLIMETRE));
        assertThat(after.handle("shape.length").orElseThrow().x()).isCloseTo(handle.x() + 20, within(1.0));
    }

    @Test
    void aDimensionMeasuresItsOwnValue() {
        for (PatchDesign design : Antennas.ALL) {
            for (DimensionLine one : DesignDrawing.of(design, Unit.MIL).dimensions()) {
                Point span = one.to().minus(one.from());
                double along = one.alongX() ? span.x() : span.y();
                assertThat(along * Math.signum(one.rate())).as(one.field()).isCloseTo(one.value(), within(1e-12));
            }
        }
    }

    private Picture lay(Plot plot) {
        return Recorder.lay(plot, view, 640, 420);
    }

    private List<String> texts(PlotKind kind) {
        return List.copyOf(Recorder.of(lay(kind.build(input))).texts.values());
    }

    private static Spot at(XyPicture picture, double x) {
        Rect area = picture.area();
        return new Spot(
                area.left() + picture.xRange().fraction(x) * area.width(),
                area.centre().y());
    }
}

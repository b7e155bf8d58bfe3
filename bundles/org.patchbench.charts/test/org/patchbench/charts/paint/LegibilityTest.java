package org.patchbench.charts.paint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.charts.catalog.Antennas;
import org.patchbench.charts.catalog.DesignDrawing;
import org.patchbench.charts.catalog.KnownResult;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.catalog.Source;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.DrawingPlot;
import org.patchbench.charts.plot.Limit;
import org.patchbench.charts.plot.Plot;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.solver.Result;

class LegibilityTest {
    private final Result result = KnownResult.of(2.45e9, 55, Complex.ONE, new Complex(0, 0.8));
    private final PlotInput input = PlotInput.of(new Source(result), new Source(KnownResult.asFullWave(result)));

    @Test
    void noTextCoversAnotherOrLeavesEvenASmallView() {
        for (PlotKind kind : PlotKind.values()) {
            Plot plot = kind.build(input);
            for (int[] size : new int[][] {{300, 200}, {640, 420}, {900, 220}, {300, 600}}) {
                assertLegible(
                        kind + " at " + Arrays.toString(size),
                        Recorder.lay(plot, new View(new Markers()), size[0], size[1]));
            }
        }
    }

    @Test
    void everyPlotSurvivesAnySizeAndAnyHandling() {
        Random random = new Random(1);
        for (PlotKind kind : PlotKind.values()) {
            Plot plot = kind.build(input);
            View view = new View(new Markers());
            view.markers().add(Axis.Kind.FREQUENCY, 2.4e9);
            view.markers().add(Axis.Kind.FREQUENCY, 9e9);
            view.markers().add(Axis.Kind.ANGLE, 30);
            for (int step = 0; step < 40; step++) {
                int width = step < 3 ? step * 20 : random.nextInt(400);
                int height = step < 3 ? step * 5 : random.nextInt(300);
                Spot spot = new Spot(random.nextDouble() * width, random.nextDouble() * height);
                view.setPointer(Optional.of(spot));
                Picture picture = Recorder.lay(plot, view, width, height);
                assertThat(Recorder.of(picture).texts.values()).as(kind.id()).noneMatch(text -> text.contains("NaN"));
                if (random.nextBoolean()) {
                    picture.zoom(spot, Math.exp(random.nextGaussian() + 0.5), 1);
                } else {
                    picture.drag(50 * random.nextGaussian(), 50 * random.nextGaussian());
                }
            }
        }
    }

    @Test
    void sweepsFromAKilohertzToManyOctavesArePainted() {
        for (FrequencyGrid sweep : List.of(
                new FrequencyGrid(2.45e9, 2.450001e9, 2),
                new FrequencyGrid(1e6, 2e6, 2),
                new FrequencyGrid(1e8, 8e9, 2001))) {
            PlotInput solved = Antennas.input(Antennas.INSET.withSweep(Optional.of(sweep)));
            for (PlotKind kind : PlotKind.values()) {
                assertLegible(
                        kind + " over " + sweep, Recorder.lay(kind.build(solved), new View(new Markers()), 400, 300));
            }
        }
    }

    @Test
    void noLabelCoversALimit() {
        Random random = new Random(4);
        for (int trial = 0; trial < 200; trial++) {
            XyPlot bare = (XyPlot) PlotKind.S11.build(input);
            double start = 2.35e9 + 1e8 * random.nextDouble();
            Limit limit =
                    new Limit(new AxisRange(start, start + 1e8), -10 - 19 * random.nextDouble(), random.nextBoolean());
            XyPlot plot = new XyPlot(
                    bare.caption(),
                    bare.along(),
                    bare.value(),
                    bare.traces(),
                    bare.marks(),
                    bare.bands(),
                    bare.levels(),
                    List.of(limit));
            XyPicture picture = (XyPicture)
                    Recorder.lay(plot, new View(new Markers()), 400 + random.nextInt(300), 220 + random.nextInt(200));
            Mapping mapping = picture.mapping();
            Rect line = Rect.between(
                            mapping.spot(Math.max(start, picture.xRange().low()), limit.value()),
                            mapping.spot(Math.min(start + 1e8, picture.xRange().high()), limit.value()))
                    .grown(1);
            Map<Rect, String> texts = Recorder.of(picture).texts;
            assertThat(texts.keySet().stream().filter(line::overlaps).map(texts::get))
                    .as("over " + line)
                    .isEmpty();
            assertThat(texts.values()).contains(plot.marks().getFirst().label());
        }
    }

    @Test
    void dimensionsNeverOverlap() {
        Random random = new Random(2);
        for (PatchDesign design : Antennas.ALL) {
            DrawingPlot plot = DesignDrawing.of(design, Unit.MILLIMETRE);
            for (int trial = 0; trial < 25; trial++) {
                int width = 300 + random.nextInt(500);
                int height = 200 + random.nextInt(500);
                DrawingPicture picture = (DrawingPicture) Recorder.lay(plot, new View(new Markers()), width, height);
                String what = design.shape() + " at " + width + " × " + height;
                List<Rect> boxes = picture.dimensionBoxes();
                assertThat(boxes).hasSameSizeAs(plot.dimensions());
                for (Rect box : boxes) {
                    assertThat(boxes.stream().filter(box::overlaps)).as(what).hasSize(1);
                }
                assertLegible(what, picture);
            }
        }
    }

    private static void assertLegible(String what, Picture picture) {
        Map<Rect, String> texts = Recorder.of(picture).texts;
        assertThat(texts).as(what).isNotEmpty();
        texts.forEach((box, text) -> {
            // The box of a line has some empty room above and below its letters.
            Rect ink = box.grown(-2);
            assertThat(ink.keptIn(picture.scene.bounds()))
                    .as(what + ": " + text)
                    .isEqualTo(ink);
            assertThat(texts.keySet().stream()
                            .filter(other -> other.grown(-2).overlaps(ink))
                            .map(texts::get))
                    .as(what)
                    .containsExactly(text);
        });
    }
}

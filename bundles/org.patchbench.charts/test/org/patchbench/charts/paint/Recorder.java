package org.patchbench.charts.paint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.patchbench.charts.draw.Anchor;
import org.patchbench.charts.draw.Colour;
import org.patchbench.charts.draw.Palette;
import org.patchbench.charts.draw.Raster;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.draw.Surface;
import org.patchbench.charts.draw.SvgSurface;
import org.patchbench.charts.draw.TextMetrics;
import org.patchbench.charts.plot.Plot;

/** A surface that keeps its texts and refuses any coordinate that a real one could not draw. */
final class Recorder implements Surface {
    final Map<Rect, String> texts = new LinkedHashMap<>();
    final List<Stroke> strokes = new ArrayList<>();

    private final TextMetrics metrics = new SvgSurface(1, 1, "");

    static Picture lay(Plot plot, View view, int width, int height) {
        return Picture.of(plot, new Scene(view, Palette.LIGHT, new Rect(0, 0, width, height), false), new Recorder());
    }

    static Recorder of(Picture picture) {
        Recorder recorder = new Recorder();
        picture.paint(recorder);
        return recorder;
    }

    @Override
    public double width(String text) {
        return metrics.width(text);
    }

    @Override
    public double lineHeight() {
        return metrics.lineHeight();
    }

    @Override
    public double pixelRatio() {
        return 1;
    }

    @Override
    public void lines(Stroke stroke, List<double[]> lines) {
        strokes.add(stroke);
        fill(stroke.colour(), lines);
    }

    @Override
    public void fill(Colour colour, List<double[]> rings) {
        assertThat(rings.stream().flatMapToDouble(Arrays::stream).allMatch(value -> Math.abs(value) < 2e6))
                .isTrue();
    }

    @Override
    public void write(String text, Spot corner, boolean turned, Colour colour) {
        texts.put(
                turned
                        ? Anchor.BOTTOM_LEFT.place(corner, lineHeight(), width(text))
                        : box(text, corner, Anchor.TOP_LEFT),
                text);
    }

    @Override
    public void image(Raster raster, Rect area) {
        assertThat(raster.pixels().length)
                .isEqualTo(raster.width() * raster.height())
                .isPositive();
    }

    @Override
    public void clipped(Rect area, Runnable painting) {
        painting.run();
    }
}

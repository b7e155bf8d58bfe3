package org.patchbench.charts.paint;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.patchbench.charts.draw.Anchor;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.draw.Surface;
import org.patchbench.charts.draw.TextMetrics;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.BarPlot;

/** Level bars, each with its name before it and its value after. */
final class BarPicture extends Picture {
    private static final double GAP = 6;

    private final BarPlot plot;

    BarPicture(BarPlot plot, Scene scene, TextMetrics metrics) {
        super(scene, metrics, plot.caption(), 3);
        this.plot = plot;
    }

    @Override
    void paintPlot(Surface surface) {
        Rect room = key.rest();
        Axis axis = plot.value();
        double line = surface.lineHeight();
        double names = Math.min(room.width() * 0.45, widest(surface, BarPlot.Bar::label));
        double figures = widest(surface, bar -> axis.format(bar.value()));
        Rect area = room.inset(names + GAP, 2, figures + GAP, line + 2);
        // The last bars give way if the rows would be lower than their text.
        int shown = Math.min(plot.bars().size(), (int) (area.height() / line));
        double pitch = Math.min(2.2 * line, area.height() / Math.max(1, shown));
        AxisRange range =
                AxisRange.of(DoubleStream.of(0, axis.range().low(), axis.range().high()));
        DoubleUnaryOperator x =
                value -> area.left() + area.width() * Math.clamp(range.fraction(Double.isNaN(value) ? 0 : value), 0, 1);
        double zero = x.applyAsDouble(0);
        for (int i = 0; i < shown; i++) {
            BarPlot.Bar bar = plot.bars().get(i);
            double y = area.top() + (i + 0.5) * pitch;
            double end = x.applyAsDouble(bar.value());
            surface.fill(
                    palette.accent(),
                    Rect.between(
                            new Spot(zero, Math.rint(y - 0.33 * pitch)), new Spot(end, Math.rint(y + 0.33 * pitch))));
            surface.text(
                    surface.fitted(bar.label(), names), new Spot(area.left() - GAP, y), Anchor.RIGHT, palette.text());
            surface.text(
                    axis.format(bar.value()), new Spot(Math.max(zero, end) + GAP, y), Anchor.LEFT, palette.muted());
        }
        double bottom = area.top() + shown * pitch;
        surface.line(Stroke.thin(palette.frame()), Surface.crisp(zero), area.top(), Surface.crisp(zero), bottom);
        surface.text(
                surface.fitted(axis.name(), room.width()),
                new Spot(room.centre().x(), bottom + 2),
                Anchor.TOP,
                palette.text());
    }

    private double widest(TextMetrics metrics, Function<BarPlot.Bar, String> text) {
        return plot.bars().stream().map(text).mapToDouble(metrics::width).max().orElse(0);
    }
}

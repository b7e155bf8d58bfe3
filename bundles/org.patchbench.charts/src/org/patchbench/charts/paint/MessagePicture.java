package org.patchbench.charts.paint;

import java.util.List;
import org.patchbench.charts.draw.Anchor;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Surface;
import org.patchbench.charts.draw.TextMetrics;
import org.patchbench.charts.plot.MessagePlot;

/** A sentence in the middle of an empty view. */
final class MessagePicture extends Picture {
    private final List<String> lines;

    MessagePicture(MessagePlot plot, Scene scene, TextMetrics metrics) {
        super(scene, metrics, plot.caption(), 1);
        lines = metrics.wrapped(plot.message(), Math.min(key.rest().width() - 12, 420));
    }

    @Override
    void paintPlot(Surface surface) {
        Spot first = key.rest().centre().moved(0, -(lines.size() - 1) * surface.lineHeight() / 2);
        for (int i = 0; i < lines.size(); i++) {
            surface.text(lines.get(i), first.moved(0, i * surface.lineHeight()), Anchor.CENTRE, palette.muted());
        }
    }
}

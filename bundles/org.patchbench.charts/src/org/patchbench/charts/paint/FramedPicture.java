package org.patchbench.charts.paint;

import org.patchbench.charts.draw.Surface;
import org.patchbench.charts.draw.TextMetrics;
import org.patchbench.charts.plot.XyPlot;

/** An x-y plot with axes, legend and curves of its own, for exports: SWTChart cannot paint without a display. */
final class FramedPicture extends XyPicture {
    private final AxesFrame frame;

    FramedPicture(XyPlot plot, Scene scene, TextMetrics metrics) {
        super(plot, scene, metrics, true);
        frame = new AxesFrame(metrics, key.rest(), plot.along(), plot.value(), shown(), false);
    }

    @Override
    Mapping mapping() {
        return frame.mapping();
    }

    @Override
    void paintPlot(Surface surface) {
        frame.paintAxes(surface, palette);
        surface.clipped(area(), () -> {
            frame.paintGrid(surface, palette);
            paintUnderCurves(surface);
            for (Curve curve : curves()) {
                surface.line(scene.stroke(curve.trace().look()), Thinning.thinned(curve.line()));
            }
            paintOverCurves(surface);
        });
    }
}

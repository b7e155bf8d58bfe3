package org.patchbench.charts.swt;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.ISeriesSet;
import org.eclipse.swtchart.LineStyle;
import org.patchbench.charts.draw.Palette;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.paint.Scene;
import org.patchbench.charts.paint.XyPicture;
import org.patchbench.charts.plot.Range;
import org.patchbench.charts.plot.Trace;

/**
 * The SWTChart that draws the curves of an x-y plot. Its own axes are hidden: ours can step by 30° and are the same in
 * exports, which SWTChart cannot make without a display.
 */
final class CurveLayer {
    /**
     * SWTChart rounds to whole pixels, which turns a gentle slope into stairs. So it draws this many times too large,
     * on a GC that is scaled down again.
     */
    private static final int SUBPIXELS = 8;

    private final Chart chart;
    private Optional<XyPicture> picture = Optional.empty();

    CurveLayer(PlotWidget parent) {
        chart = new Chart(parent, SWT.NO_FOCUS | Chart.NO_AXIS_POSITION_UPDATE);
        chart.setLayout(new PlacedByHand());
        // These paint the hidden axes, and fail without the chart's own layout.
        for (Listener painter : chart.getListeners(SWT.Paint)) {
            chart.removeListener(SWT.Paint, painter);
        }
        chart.getTitle().setVisible(false);
        chart.getLegend().setVisible(false);
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTitle().setVisible(false);
            axis.getTick().setVisible(false);
            axis.getGrid().setStyle(LineStyle.NONE);
        }
        // The curves come already thinned, and compression would cut them at the shrunken ranges.
        chart.enableCompress(false);
        for (boolean behind : List.of(true, false)) {
            chart.getPlotArea().addCustomPaintListener(new ICustomPaintListener() {
                @Override
                public void paintControl(PaintEvent event) {
                    picture.ifPresent(shown -> {
                        SwtSurface surface = parent.surface(event.gc);
                        if (behind) {
                            inPlace(surface, shown.area(), () -> paintUnder(surface, shown, parent.palette()));

                            scale(event.gc, 1f / SUBPIXELS);
                        } else {
                            scale(event.gc, SUBPIXELS);
                            inPlace(surface, shown.area(), () -> shown.paintOverCurves(surface));
                        }
                    });
                }

                @Override
                public boolean drawBehindSeries() {
                    return behind;
                }
            });
        }
        chart.setVisible(false);
    }

    /** Where the pointer is while it is over the curves. */
    Control control() {
        return chart.getPlotArea().getControl();
    }

    void hide() {
        picture = Optional.empty();
        chart.setVisible(false);
    }

    void show(XyPicture shown, Scene scene) {
        picture = Optional.of(shown);
        chart.suspendUpdate(true);
        try {
            chart.setBounds(SwtSurface.rectangle(shown.area()));
            control().setBounds(chart.getClientArea());
            replaceSeries(shown, scene);
        } finally {
            chart.suspendUpdate(false);
        }
        chart.setVisible(true);
    }

    private void replaceSeries(XyPicture shown, Scene scene) {
        ISeriesSet set = chart.getSeriesSet();
        for (ISeries<?> old : set.getSeries()) {
            set.deleteSeries(old.getId());
        }
        List<Trace> runs = shown.runs();
        for (int i = 0; i < runs.size(); i++) {
            // Ids are numbers, since labels may repeat and a repeated id replaces its series.
            fill((ILineSeries<?>) set.createSeries(ISeries.SeriesType.LINE, Integer.toString(i)), runs.get(i), scene);
        }
        chart.getAxisSet()
                .getXAxis(0)
                .setRange(range(
                        shown.xRange().scaled(1.0 / SUBPIXELS, shown.xRange().low())));
        chart.getAxisSet()
                .getYAxis(0)
                .setRange(range(
                        shown.yRange().scaled(1.0 / SUBPIXELS, shown.yRange().high())));
    }

    void redraw() {
        control().redraw();
    }

    /** A null layout fails when the workbench has deferred laying out. */
    private static final class PlacedByHand extends org.eclipse.swt.widgets.Layout {
        @Override
        protected org.eclipse.swt.graphics.Point computeSize(
                Composite composite, int width, int height, boolean flush) {
            return composite.getSize();
        }

        @Override
        protected void layout(Composite composite, boolean flush) {
            // The picture says where the curves go.
        }
    }

    private static void fill(ILineSeries<?> series, Trace run, Scene scene) {
        Stroke stroke = scene.stroke(run.look());
        series.setDescription(run.label());
        series.setSymbolType(ILineSeries.PlotSymbolType.NONE);
        series.setAntialias(SWT.ON);
        series.setLineColor(SwtSurface.color(stroke.colour()));
        series.setLineWidth((int) (SUBPIXELS * stroke.width()));
        series.setLineStyle(
                switch (stroke.dash()) {
                    case SOLID -> LineStyle.SOLID;
                    case DASHED -> LineStyle.DASH;
                    case DOTTED -> LineStyle.DOT;
                });
        series.setXSeries(run.x().finite().toArray());
        series.setYSeries(run.y().finite().toArray());
    }

    private static void paintUnder(SwtSurface surface, XyPicture shown, Palette palette) {
        surface.fill(palette.background(), shown.area());
        shown.paintUnderCurves(surface);
    }

    private static void inPlace(SwtSurface surface, Rect area, Runnable painting) {
        surface.transformed(transform -> transform.translate((float) -area.left(), (float) -area.top()), painting);
    }

    private static void scale(GC gc, float factor) {
        Transform transform = new Transform(gc.getDevice());
        gc.getTransform(transform);
        transform.scale(factor, factor);
        gc.setTransform(transform);
        transform.dispose();
    }

    private static org.eclipse.swtchart.Range range(Range range) {
        return new org.eclipse.swtchart.Range(range.low(), range.high());
    }
}

package org.patchbench.charts.swt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.ISeriesSet;
import org.eclipse.swtchart.LineStyle;
import org.patchbench.charts.draw.Anchor;
import org.patchbench.charts.draw.Palette;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.draw.Surface;
import org.patchbench.charts.draw.TextMetrics;
import org.patchbench.charts.paint.ChartPicture;
import org.patchbench.charts.paint.Scene;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.Trace;
import org.patchbench.charts.plot.XyPlot;

/** The SWTChart of an x-y plot: axes, grid, curves and legend. Bands, limits and markers are its custom painters. */
final class XyChart {
    /** With fewer lines of room than this, the x axis has no title and its unit stands in the corner. */
    private static final int ROOMY_LINES = 15;

    private final PlotWidget widget;
    private final Chart chart;
    private final List<ILineSeries<?>> curves = new ArrayList<>();
    private Optional<ChartPicture> picture = Optional.empty();
    private Optional<Setup> setup = Optional.empty();
    private List<ChartAxis> scales = List.of();
    private String corner = "";
    private String upright = "";

    /** All that the chart's layout depends on. Laying out is slow, and most edits change only the curves. */
    private record Setup(Rect room, Axis x, Axis y, ChartLegend legend, Palette palette, double lineHeight) {}

    XyChart(PlotWidget widget, Font font) {
        this.widget = widget;
        chart = new Chart(widget, SWT.NO_FOCUS | Chart.NO_AXIS_POSITION_UPDATE);
        chart.getTitle().setVisible(false);
        chart.getAxisSet().getYAxis(0).getTitle().setVisible(false);
        chart.getLegend().setFont(font);
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTitle().setFont(font);
            axis.getTick().setFont(font);
            axis.getGrid().setStyle(LineStyle.SOLID);
        }
        // The curves come thinned.
        chart.enableCompress(false);
        chart.getPlotArea().addCustomPaintListener(new Painter(true, ChartPicture::paintUnderCurves));
        chart.getPlotArea().addCustomPaintListener(new Painter(false, ChartPicture::paintOverCurves));
        chart.addPaintListener(this::paintFrame);
        // The palette gives the colours, in any theme.
        controls().forEach(control -> control.setData("org.eclipse.e4.ui.css.disabled", true));
    }

    /** The chart, its legend and its plot area, which cover part of the widget. */
    List<Control> controls() {
        return Stream.concat(Stream.of(chart), Arrays.stream(chart.getChildren()))
                .toList();
    }

    void hide() {
        picture = Optional.empty();
        chart.setVisible(false);
    }

    ChartPicture show(XyPlot plot, Scene scene, TextMetrics metrics) {
        ChartPicture shown = new ChartPicture(plot, scene, metrics, (room, x, y) -> {
            arrange(
                    new Setup(
                            room,
                            plot.along().with(x),
                            plot.value().with(y),
                            ChartLegend.of(plot, scene, room, metrics),
                            scene.palette(),
                            metrics.lineHeight()),
                    metrics);
            return area();
        });
        picture = Optional.of(shown);
        fill(shown.series(), scene);
        chart.setVisible(true);
        redraw();
        return shown;
    }

    /** What lies between the axes. */
    void redraw() {
        chart.getPlotArea().getControl().redraw();
    }

    /** The y axis's, left of the chart. SWTChart's own waits for the display server at every painting. */
    void paintTitle(Surface surface) {
        picture.ifPresent(shown -> surface.turnedText(
                upright,
                new Spot(
                        chart.getLocation().x - surface.lineHeight() / 2,
                        shown.area().centre().y()),
                widget.palette().text()));
    }

    static void style(ILineSeries<?> series, Stroke stroke) {
        series.setSymbolType(ILineSeries.PlotSymbolType.NONE);
        series.setAntialias(SWT.ON);
        series.setLineColor(SwtSurface.color(stroke.colour()));
        series.setLineWidth((int) stroke.width());
        series.setLineStyle(
                switch (stroke.dash()) {
                    case SOLID -> LineStyle.SOLID;
                    case DASHED -> LineStyle.DASH;
                    case DOTTED -> LineStyle.DOT;
                });
    }

    private void arrange(Setup next, TextMetrics metrics) {
        if (setup.equals(Optional.of(next))) {
            return;
        }
        Rect room = next.room;
        Rect guess = setup.filter(last -> last.room.equals(room)).isPresent() ? area() : room;
        together(() -> {
            if (!setup.map(Setup::palette).equals(Optional.of(next.palette))) {
                colour(next.palette);
            }
            Arrays.stream(chart.getSeriesSet().getSeries())
                    .filter(ISeries::isVisibleInLegend)
                    .forEach(entry -> chart.getSeriesSet().deleteSeries(entry.getId()));
            next.legend.applyTo(chart, next.palette);
            entitle(next, metrics);
            scale(next, guess, metrics);
            chart.setBounds(SwtSurface.rectangle(room.inset(next.lineHeight + 2, 0, 0, 0)));
        });
        if (!area().equals(guess)) {
            // The steps depend on the room that their labels leave.
            together(() -> scale(next, area(), metrics));
        }
        // While the workbench defers layouts, the chart has not been laid out.
        setup = Optional.of(next).filter(done -> !chart.isLayoutDeferred());
        chart.redraw();
    }

    private void colour(Palette palette) {
        Color background = SwtSurface.color(palette.background());
        controls().forEach(control -> control.setBackground(background));
        chart.getLegend().setForeground(SwtSurface.color(palette.text()));
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTitle().setForeground(SwtSurface.color(palette.text()));
            axis.getTick().setForeground(SwtSurface.color(palette.muted()));
            axis.getGrid().setForeground(SwtSurface.color(palette.grid()));
        }
    }

    private void entitle(Setup next, TextMetrics metrics) {
        double height = next.room.height() - next.legend.height();
        boolean roomy = height >= ROOMY_LINES * next.lineHeight || next.x.unit().isEmpty();
        IAxis x = chart.getAxisSet().getXAxis(0);
        x.getTitle().setText(roomy ? next.x.title() : "");
        corner = roomy ? "" : next.x.kind() == Axis.Kind.ANGLE ? next.x.title() : next.x.unit();
        double length = height - (roomy ? 3 : 2) * next.lineHeight;
        boolean fits = metrics.width(next.y.title()) <= length || next.y.unit().isEmpty();
        upright = fits ? metrics.fitted(next.y.title(), length) : next.y.unit();
    }

    private void scale(Setup next, Rect area, TextMetrics metrics) {
        scales = List.of(
                ChartAxis.level(next.x, area.width(), metrics), ChartAxis.upright(next.y, area.height(), metrics));
        scales.getFirst().applyTo(chart.getAxisSet().getXAxis(0), next.legend.low());
        scales.getLast().applyTo(chart.getAxisSet().getYAxis(0), false);
    }

    private void fill(List<Trace> runs, Scene scene) {
        ISeriesSet set = chart.getSeriesSet();
        if (runs.size() != curves.size()) {
            together(() -> {
                curves.forEach(series -> set.deleteSeries(series.getId()));
                curves.clear();
                // Ids are numbers, since labels may repeat and a repeated id replaces its series.
                for (int i = 0; i < runs.size(); i++) {
                    curves.add((ILineSeries<?>) set.createSeries(ISeries.SeriesType.LINE, Integer.toString(i)));
                    curves.getLast().setVisibleInLegend(false);
                }
            });
        }
        for (int i = 0; i < runs.size(); i++) {
            Trace run = runs.get(i);
            ILineSeries<?> series = curves.get(i);
            style(series, scene.stroke(run.look()));
            series.setDescription(run.label());
            series.setXSeries(scales.getFirst().inUnits(run.x()));
            series.setYSeries(scales.getLast().inUnits(run.y()));
        }
    }

    /** With one layout at the end, and not one for each change. */
    private void together(Runnable changes) {
        chart.suspendUpdate(true);
        try {
            changes.run();
        } finally {
            chart.suspendUpdate(false);
        }
    }

    /** The plot area's place in the widget. */
    private Rect area() {
        Rectangle area = chart.getPlotArea().getBounds();
        Point origin = chart.getLocation();
        return new Rect(origin.x + area.x, origin.y + area.y, Math.max(1, area.width), Math.max(1, area.height));
    }

    /** SWTChart has lines only where its axes are. */
    private void paintFrame(PaintEvent event) {
        Rectangle area = chart.getPlotArea().getBounds();
        Palette palette = widget.palette();
        SwtSurface surface = widget.surfaces().onScreen(event.gc);
        double right = area.x + area.width + 0.5;
        surface.line(
                Stroke.thin(palette.frame()), area.x, area.y - 0.5, right, area.y - 0.5, right, area.y + area.height);
        Rectangle ticks = chart.getAxisSet().getXAxis(0).getTick().getBounds();
        surface.text(corner, new Spot(0, ticks.y + ticks.height - 5), Anchor.BOTTOM_LEFT, palette.text());
    }

    /** Paints one layer of the picture, in the widget's coordinates. */
    private final class Painter implements ICustomPaintListener {
        private final boolean behind;
        private final BiConsumer<ChartPicture, Surface> layer;

        Painter(boolean behind, BiConsumer<ChartPicture, Surface> layer) {
            this.behind = behind;
            this.layer = layer;
        }

        @Override
        public void paintControl(PaintEvent event) {
            picture.ifPresent(shown -> {
                SwtSurface surface = widget.surfaces().onScreen(event.gc);
                Rect area = shown.area();
                surface.transformed(
                        transform -> transform.translate((float) -area.left(), (float) -area.top()),
                        () -> layer.accept(shown, surface));
            });
        }

        @Override
        public boolean drawBehindSeries() {
            return behind;
        }
    }
}

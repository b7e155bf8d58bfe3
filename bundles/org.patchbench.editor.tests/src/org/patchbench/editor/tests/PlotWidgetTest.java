package org.patchbench.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ArrayBlockingQueue;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.charts.catalog.DesignDrawing;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.catalog.Source;
import org.patchbench.charts.draw.Colour;
import org.patchbench.charts.draw.Palette;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.paint.DrawingPicture;
import org.patchbench.charts.paint.XyPicture;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Caption;
import org.patchbench.charts.plot.Look;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.Trace;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.charts.swt.DimensionListener;
import org.patchbench.charts.swt.PlotSession;
import org.patchbench.charts.swt.PlotWidget;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Finish;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;

/** The plot widget by itself, with its plots built when the test says so. */
@ExtendWith(CleanWorkbench.class)
class PlotWidgetTest {
    private static final PatchDesign PATCH = PatchDesign.of(
            "Patch",
            new Substrate("FR-4", 4.3, 0.02, 1.6e-3, new Metal(5.8e7, 35e-6, 0, Finish.BARE)),
            new Rectangle(28.3e-3, 37.6e-3),
            new Probe(-7e-3, 0, 1.27e-3));

    private final Display display = Display.getDefault();
    private final Queue<Runnable> builds = new ArrayBlockingQueue<>(10);
    private final PlotSession session = new PlotSession(builds::add);
    private final Shell shell = new Shell(display);
    private PlotWidget widget;

    @BeforeEach
    void open() {
        shell.setLayout(new FillLayout());
        // The workbench creates its parts like this.
        shell.setLayoutDeferred(true);
        widget = new PlotWidget(shell, session);
        shell.setLayoutDeferred(false);
        shell.setSize(640, 420);
        shell.open();
        widget.follow(PlotKind.S11);
        session.show(input(28.3e-3));
        settle();
    }

    @AfterEach
    void close() {
        shell.dispose();
    }

    @Test
    void curvesWithOneLabelAndGapsAllReachTheChart() {
        Look look = new Look(0, Stroke.Dash.SOLID, Look.Age.LIVE, "");
        Samples x = Samples.of(0, 1, 2, 3, 4, 5);
        widget.show(xy(
                new Trace("same", look, x, Samples.of(Double.NaN, 1, 2, Double.NEGATIVE_INFINITY, 2, 1)),
                new Trace("same", look, Samples.of(0, 5), Samples.of(3, 1e300))));
        assertThat(Arrays.stream(series())
                        .map(one -> Arrays.stream(one.getXSeries())
                                .map(Math::rint)
                                .distinct()
                                .map(value -> value + 0.0)
                                .toArray()))
                .containsExactly(new double[] {0, 5}, new double[] {1, 2}, new double[] {4, 5});
        assertThat(Arrays.stream(series()).flatMapToDouble(one -> Arrays.stream(one.getYSeries())))
                .allMatch(y -> Math.abs(y) < 100);

        widget.show(xy(new Trace("one point", look, Samples.of(1), Samples.of(1))));
        settle();
        assertThat(series()).hasSize(1);
    }

    @Test
    void theChartDrawsItsOwnAxesGridAndLegend() {
        widget.follow(PlotKind.CUTS);
        settle();
        IAxis angle = chart().getAxisSet().getXAxis(0);
        assertThat(Arrays.stream(angle.getTick().getTickLabelValues())
                        .mapToObj(angle.getTick().getFormat()::format))
                .containsExactly("−90", "−75", "−60", "−45", "−30", "−15", "0", "15", "30", "45", "60", "75", "90");
        assertThat(angle.getTitle().getText()).isEqualTo("θ (°)");
        assertThat(chart().getAxisSet().getAxes())
                .allMatch(axis -> axis.getTick().isVisible() && axis.getGrid().getStyle() == LineStyle.SOLID);
        assertThat(chart().getLegend().isVisible()).isTrue();
        assertThat(Arrays.stream(chart().getSeriesSet().getSeries())
                        .filter(ISeries::isVisibleInLegend)
                        .map(ISeries::getDescription))
                .startsWith("E plane", "H plane");
    }

    @Test
    void theChartAndThePaintersAgreeOnEveryPlaceAtAnySizeAndZoom() {
        Random random = new Random(1);
        for (int step = 0; step < 12; step++) {
            shell.setSize(step == 0 ? 40 : 250 + random.nextInt(500), step == 0 ? 40 : 200 + random.nextInt(300));
            mouse(curves(), SWT.MouseVerticalWheel, random.nextInt(150), 50);
            settle();
            Spot middle = ((XyPicture) widget.picture()).area().centre();
            if (step > 0) {
                org.eclipse.swt.graphics.Point inChart =
                        display.map(widget, curves(), (int) middle.x(), (int) middle.y());
                org.patchbench.core.geometry.Point own = widget.picture()
                        .pick(new Spot((int) middle.x(), (int) middle.y()))
                        .orElseThrow();
                assertThat(chart().getAxisSet().getXAxis(0).getDataCoordinate(inChart.x))
                        .isCloseTo(own.x() / 1e9, within(1e-6));
                assertThat(chart().getAxisSet().getYAxis(0).getDataCoordinate(inChart.y))
                        .isCloseTo(own.y(), within(1e-6));
            }
        }
    }

    @Test
    void aCurveIsPaintedWhereTheAxesSayInThePaletteOfTheBackground() {
        widget.setBackground(new Color(30, 30, 30));
        widget.show(xy(new Trace(
                "level", new Look(0, Stroke.Dash.SOLID, Look.Age.LIVE, ""), Samples.of(0, 5), Samples.of(1, 1))));
        settle();
        Rect area = ((XyPicture) widget.picture()).area();
        Image image = new Image(display, (int) area.width(), (int) area.height());
        GC gc = new GC(image);
        curves().print(gc);
        gc.dispose();
        ImageData pixels = image.getImageData();
        image.dispose();
        int x = (int) (0.93 * area.width());
        int y = (int) (0.75 * area.height());
        assertThat(pixels.palette.getRGB(pixels.getPixel(x, y))).isEqualTo(rgb(Palette.DARK.trace(0)));
        assertThat(pixels.palette.getRGB(pixels.getPixel(x, y + 5))).isEqualTo(rgb(Palette.DARK.background()));
    }

    @Test
    void onlyTheFirstAndLastOfQuickEditsAreBuilt() {
        for (double length : new double[] {27e-3, 27.5e-3, 28e-3, 29e-3}) {
            session.show(input(length));
        }
        assertThat(widget.isCurrent()).isFalse();
        assertThat(settle()).isEqualTo(2);
        assertThat(widget.plot()).isEqualTo(PlotKind.S11.build(input(29e-3)));
    }

    @Test
    void aHiddenWidgetBuildsNothingAndKeepsNoOldPlot() {
        widget.setVisible(false);
        session.show(input(29e-3));
        assertThat(builds).isEmpty();
        assertThat(widget.plot()).isInstanceOf(MessagePlot.class);
        widget.setVisible(true);
        settle();
        assertThat(widget.plot()).isEqualTo(PlotKind.S11.build(input(29e-3)));
    }

    @Test
    void axesHoldStillWhileTuning() {
        AxisRange before = xRange();
        session.setTuning(true);
        session.show(input(26e-3));
        settle();
        assertThat(xRange()).isEqualTo(before);
        session.setTuning(false);
        assertThat(xRange().high()).isGreaterThan(before.high());
    }

    @Test
    void aMarkerIsAddedDraggedSteppedAndRemoved() {
        mouse(curves(), SWT.MouseDoubleClick, 100, 50);
        double added = marker();
        drag(curves(), 100, 50, 200, 50);
        double dragged = marker();
        assertThat(dragged - added)
                .isCloseTo(xRange().span() * 100 / curves().getSize().x, within(xRange().span() / 200));
        key(SWT.ARROW_LEFT);
        assertThat(marker()).isLessThan(dragged);
        key('v');
        assertThat(marker()).isEqualTo(input(28.3e-3).first().match().frequency());
        key(SWT.DEL);
        assertThat(session.markers().along(Axis.Kind.FREQUENCY)).isEmpty();
    }

    @Test
    void aClickPicksButADragPans() {
        List<Double> picked = new ArrayList<>();
        widget.setPickListener((x, y) -> picked.add(xRange().fraction(x)));
        drag(curves(), 100, 50, 100, 50);
        drag(curves(), 100, 50, 150, 50);
        assertThat(picked).hasSize(1);
        assertThat(picked.getFirst() * curves().getSize().x).isCloseTo(100, within(1.0));
    }

    @Test
    void theWheelZoomsAndZeroResets() {
        AxisRange whole = xRange();
        mouse(curves(), SWT.MouseVerticalWheel, 100, 50);
        assertThat(xRange().span()).isLessThan(whole.span());
        key('0');
        assertThat(xRange()).isEqualTo(whole);
    }

    @Test
    void aTraceHeldFromTheMenuOutlastsAnEdit() {
        Trace before = ((XyPlot) widget.plot()).traces().getFirst();
        choose("Hold Traces");
        session.show(input(29e-3));
        settle();
        assertThat(((XyPlot) widget.plot()).traces().getLast().y()).isEqualTo(before.y());
        choose("Release Held Traces");
        settle();
        assertThat(((XyPlot) widget.plot()).traces()).hasSize(1);
    }

    @Test
    void copyGivesAPictureAndItsNumbers() {
        key('c');
        Clipboard clipboard = new Clipboard(display);
        assertThat((String) clipboard.getContents(TextTransfer.getInstance())).startsWith("Frequency (Hz),S11 (dB)");
        assertThat(((ImageData) clipboard.getContents(ImageTransfer.getInstance())).width)
                .isGreaterThanOrEqualTo(1280);
        clipboard.dispose();
    }

    @Test
    void draggingAHandleReportsValuesAndThenTheDrop() {
        List<Object> heard = new ArrayList<>();
        widget.setDimensionListener(new DimensionListener() {
            @Override
            public void selected(String field) {
                heard.add("selected " + field);
            }

            @Override
            public void dragged(String field, double metres) {
                heard.add(metres > 28.3e-3 ? "longer" : "shorter");
            }

            @Override
            public void dropped(String field) {
                heard.add("dropped " + field);
            }
        });
        widget.show(DesignDrawing.of(PATCH, Unit.MILLIMETRE));
        Spot handle = ((DrawingPicture) widget.picture()).handle("shape.length").orElseThrow();
        int x = (int) handle.x();
        int y = (int) handle.y();
        drag(widget, x, y, x + 10, y);
        drag(widget, x - 30, y, x - 30, y);
        assertThat(heard).containsExactly("longer", "dropped shape.length", "selected shape.length");
    }

    /** Runs builds and events until the widget is up to date, and counts the builds. */
    private int settle() {
        int count = 0;
        long deadline = System.nanoTime() + 20_000_000_000L;
        while (display.readAndDispatch() || !widget.isCurrent()) {
            assertThat(System.nanoTime()).isLessThan(deadline);
            if (!builds.isEmpty()) {
                builds.remove().run();
                count++;
            }
        }
        return count;
    }

    private static PlotInput input(double length) {
        PatchDesign design = PATCH.withShape(new Rectangle(length, 37.6e-3));
        return PlotInput.of(new Source(new CavitySolver().solve(design, Request.DEFAULT, Progress.NONE)));
    }

    private static XyPlot xy(Trace... traces) {
        return new XyPlot(
                new Caption("", List.of(), false),
                Axis.plain("x", "", 0, new AxisRange(0, 5)),
                Axis.plain("y", "", 0, new AxisRange(0, 4)),
                List.of(traces));
    }

    private static RGB rgb(Colour colour) {
        return new RGB(colour.red(), colour.green(), colour.blue());
    }

    private ISeries<?>[] series() {
        return Arrays.stream(chart().getSeriesSet().getSeries())
                .filter(ISeries::isVisible)
                .toArray(ISeries<?>[]::new);
    }

    private Control curves() {
        return chart().getPlotArea().getControl();
    }

    private Chart chart() {
        return (Chart) widget.getChildren()[0];
    }

    private AxisRange xRange() {
        return ((XyPicture) widget.picture()).xRange();
    }

    private double marker() {
        return session.markers().active(Axis.Kind.FREQUENCY).orElseThrow().position();
    }

    private void choose(String label) {
        widget.getMenu().notifyListeners(SWT.Show, new Event());
        Arrays.stream(widget.getMenu().getItems())
                .filter(item -> item.getText().startsWith(label))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    private void key(int code) {
        Event event = new Event();
        event.keyCode = code;
        event.character = code < 128 ? (char) code : 0;
        widget.notifyListeners(SWT.KeyDown, event);
    }

    private static void drag(Control control, int x, int y, int toX, int toY) {
        mouse(control, SWT.MouseDown, x, y);
        mouse(control, SWT.MouseMove, toX, toY);
        mouse(control, SWT.MouseUp, toX, toY);
    }

    private static void mouse(Control control, int type, int x, int y) {
        Event event = new Event();
        event.x = x;
        event.y = y;
        event.button = 1;
        event.count = 1;
        control.notifyListeners(type, event);
    }
}

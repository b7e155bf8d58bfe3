package org.patchbench.rcp.tests;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.plot.Plot;
import org.patchbench.charts.swt.PlotWidget;
import org.patchbench.editor.tests.Bench;
import org.patchbench.editor.tests.Ui;

/** The time from an edit to repainted plots, and the heap over many edits. Run by {@code releng/benchmark workbench}. */
class WorkbenchBenchmark {
    private static final int WARM_UP = Integer.getInteger("patchbench.warmUp", 500);
    private static final int TIMED = Integer.getInteger("patchbench.timed", 300);
    private static final int EDITS = Integer.getInteger("patchbench.edits", 5000);
    private static final List<String> PARTS =
            List.of(System.getProperty("patchbench.parts", "typed,slot,tiled").split(","));
    private static final int MOVES = 101;
    private static final int HEAP_READINGS = 5;

    private final List<String> report = new ArrayList<>();
    private int edits;
    private boolean dragging;
    private Runnable change = this::enterLength;

    @Test
    void run() throws CoreException, IOException {
        Bench.window().getShell().setBounds(0, 0, 1600, 1000);
        for (String view : Tiles.views()) {
            Bench.page().showView(view, null, IWorkbenchPage.VIEW_CREATE);
        }
        List.of("results", "s11", "smith", "pattern").forEach(Bench::show);
        Ui.settle();
        if (PARTS.contains("typed")) {
            edit(WARM_UP);
            time("All views open, in the usual layout");
            watchHeap();
        }
        if (PARTS.contains("slot")) {
            dragSlot();
        }
        if (PARTS.contains("tiled")) {
            PlatformUI.getWorkbench().showPerspective("org.patchbench.rcp.tests.tiles", Bench.window());
            Ui.settle();
            edit(WARM_UP / 5);
            time("All views tiled");
        }
        Bench.page().closeAllEditors(false);
    }

    private void watchHeap() throws IOException {
        say("Heap before %d more edits: %.1f MB", EDITS, heap());
        for (int i = 1; i <= HEAP_READINGS; i++) {
            edit(EDITS / HEAP_READINGS);
            say("  after %d: %.1f MB", i * EDITS / HEAP_READINGS, heap());
        }
    }

    /** The U-slot example, which follows by the live full-wave model. */
    private void dragSlot() throws CoreException, IOException {
        try (InputStream stream = Platform.getBundle("org.patchbench.model")
                .getEntry("examples/u-slot-5g5.patchbench")
                .openStream()) {
            Bench.open(Bench.create("slot", new String(stream.readAllBytes(), StandardCharsets.UTF_8)));
        }
        Bench.awaitLearning();
        change = this::moveSlider;
        edit(WARM_UP);
        time("A dragged U-slot");
        watchHeap();
        Bench.page().closeEditor(Bench.editor(), false);
        change = this::enterLength;
    }

    private void enterLength() {
        Ui.enter(
                Bench.form(), "shape.length", String.format(Locale.ROOT, "%.3f mm", 28 + edits++ * 37 % 2000 / 1000.0));
    }

    /** Finely, to and fro about its middle. Each drag is let go after some moves. */
    private void moveSlider() {
        Control slider = Ui.find(Bench.form(), "shape.slotLength:slider", Control.class);
        Event event = new Event();
        event.button = 1;
        event.x = slider.getSize().x / 2;
        event.stateMask = SWT.BUTTON1 | SWT.MOD1;
        if (edits % MOVES == 0) {
            slider.notifyListeners(SWT.MouseUp, event);
        }
        if (edits % MOVES == 0 || !dragging) {
            slider.notifyListeners(SWT.MouseDown, event);
            dragging = true;
        }
        event.x += edits++ % 2 == 0 ? 12 + edits % 23 : -12 - edits % 23;
        slider.notifyListeners(SWT.MouseMove, event);
    }

    private void time(String layout) throws IOException {
        long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        double[] millis = edit(TIMED);
        long processor = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before;
        Arrays.sort(millis);
        say(
                "%s, %d plots in sight: median %.0f ms, 95th percentile %.0f ms, of %d edits",
                layout, plotsInSight().size(), millis[TIMED / 2], millis[TIMED * 95 / 100], TIMED);
        say("  processor time of the UI thread: %.1f ms an edit", processor / 1e6 / TIMED);
    }

    private double[] edit(int count) {
        return IntStream.range(0, count).mapToDouble(i -> editOnce()).toArray();
    }

    /** From the edit until every plot in sight has painted its successor. */
    private double editOnce() {
        Map<Widget, Plot> due = new HashMap<>();
        plotsInSight().forEach(widget -> due.put(widget, widget.plot()));
        Listener painted = event -> {
            if (event.widget instanceof PlotWidget widget
                    && widget.isCurrent()
                    && !(widget.plot() instanceof MessagePlot)) {
                due.computeIfPresent(widget, (same, old) -> old == widget.plot() ? old : null);
            }
        };
        Display display = Display.getCurrent();
        display.addFilter(SWT.Paint, painted);
        long start = System.nanoTime();
        change.run();
        Ui.until("the plots", due::isEmpty);
        double millis = (System.nanoTime() - start) / 1e6;
        display.removeFilter(SWT.Paint, painted);
        return millis;
    }

    /** Those with nothing to show for this antenna do not count. */
    private static List<PlotWidget> plotsInSight() {
        return Ui.all(Bench.window().getShell())
                .filter(control -> control instanceof PlotWidget && control.isVisible())
                .map(PlotWidget.class::cast)
                .filter(widget -> !(widget.plot() instanceof MessagePlot))
                .toList();
    }

    private static double heap() {
        Ui.settle();
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    }

    private void say(String format, Object... values) throws IOException {
        report.add(String.format(Locale.ROOT, format, values));
        Files.write(java.nio.file.Path.of(System.getProperty("patchbench.output")), report);
    }
}

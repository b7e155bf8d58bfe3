package org.patchbench.charts.swt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.catalog.Source;
import org.patchbench.charts.paint.Markers;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.plot.Plot;
import org.patchbench.core.solver.Mode;

/** What the plot widgets of one window share: results, held traces and markers. For the UI thread only. */
public final class PlotSession {
    /** More would be a thicket; the oldest is dropped. */
    private static final int MOST_HELD = 4;

    private final Executor executor;
    private final List<PlotWidget> widgets = new ArrayList<>();
    private final Markers markers = new Markers(this::markersChanged);
    private final Deliveries deliveries = new Deliveries();
    private final List<Source> held = new ArrayList<>();
    private Optional<Function<PlotKind, PlotInput>> input = Optional.empty();
    private String message = "";
    private Runnable marksChanged = () -> {};
    private int holds;
    private boolean tuning;

    /** @param executor builds plots, off the UI thread */
    public PlotSession(Executor executor) {
        this.executor = executor;
    }

    /** Every widget that follows a kind of plot rebuilds it: at once if it is visible, or else when it is shown. */
    public void show(PlotInput results) {
        show(kind -> results);
    }

    /** The same, where the results rank differently from plot to plot. The function runs on the UI thread. */
    public void show(Function<PlotKind, PlotInput> results) {
        input = Optional.of(results);
        rebuild();
    }

    /** In place of the plots, such as why there is no result. */
    public void showMessage(String text) {
        input = Optional.empty();
        message = text;
        rebuild();
    }

    /** Makes a change, and does what follows it, such as filling a table, in the frame that brings the new plots. */
    public void together(Runnable change, Runnable sequel) {
        deliveries.expect();
        try {
            change.run();
        } finally {
            deliveries.deliver(Display.getCurrent(), sequel);
        }
    }

    public Markers markers() {
        return markers;
    }

    /** While a value is being dragged the axes of every widget hold still. */
    public void setTuning(boolean dragging) {
        if (tuning != dragging) {
            tuning = dragging;
            List.copyOf(widgets).forEach(PlotWidget::holdChanged);
        }
    }

    /** Keeps the curves of the result that leads in S11, in all plots, for before and after. */
    public void hold() {
        input.ifPresent(now -> {
            List<String> taken = held.stream().map(Source::label).toList();
            String label;
            do {
                holds++;
                label = holds == 1 ? "Held" : "Held " + holds;
            } while (taken.contains(label));
            hold(now.apply(PlotKind.S11).sources().getFirst().asHeld(label));
        });
    }

    /** The same for any result. */
    public void hold(Source source) {
        if (held.size() == MOST_HELD) {
            held.removeFirst();
        }
        held.add(source);
        heldChanged();
    }

    public void release(Source source) {
        held.remove(source);
        heldChanged();
    }

    public void releaseHeld() {
        held.clear();
        holds = 0;
        heldChanged();
    }

    /** The oldest first. */
    public List<Source> held() {
        return List.copyOf(held);
    }

    /** In place of any other that hears of held traces and of markers. */
    public void onMarksChanged(Runnable listener) {
        marksChanged = listener;
    }

    public boolean hasHeld() {
        return !held.isEmpty();
    }

    boolean isTuning() {
        return tuning;
    }

    Deliveries deliveries() {
        return deliveries;
    }

    Executor executor() {
        return executor;
    }

    /** The building of a plot from the results as they are now. */
    Supplier<Plot> recipe(PlotKind kind, int mode) {
        Optional<PlotInput> all = input.map(now -> now.apply(kind).plus(held).withMode(mode));
        Plot instead = new MessagePlot(message);
        return () -> all.map(kind::build).orElse(instead);
    }

    List<Mode> modes() {
        return input.map(now -> now.apply(PlotKind.MODE).first().modes()).orElse(List.of());
    }

    void add(PlotWidget widget) {
        widgets.add(widget);
        widget.addDisposeListener(event -> widgets.remove(widget));
    }

    private void markersChanged() {
        List.copyOf(widgets).forEach(PlotWidget::markersChanged);
        marksChanged.run();
    }

    private void heldChanged() {
        rebuild();
        marksChanged.run();
    }

    private void rebuild() {
        deliveries.gather(() -> List.copyOf(widgets).forEach(PlotWidget::inputChanged));
    }
}

package org.patchbench.charts.swt;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.plot.Plot;

/** Builds a widget's plots off the UI thread, one at a time: recipes that are replaced while waiting are never built. */
final class PlotFeed {
    private final Control control;
    private final PlotSession session;
    private final Consumer<Plot> receiver;
    private Optional<Supplier<Plot>> waiting = Optional.empty();
    private boolean building;
    private int era;

    PlotFeed(Control control, PlotSession session, Consumer<Plot> receiver) {
        this.control = control;
        this.session = session;
        this.receiver = receiver;
    }

    /** A hidden widget keeps the recipe until {@link #start()}. */
    void offer(Supplier<Plot> recipe) {
        waiting = Optional.of(recipe);
        if (control.isVisible()) {
            start();
        } else {
            era++;
            receiver.accept(new MessagePlot(""));
        }
    }

    /** Forgets what is waiting and what is being built. */
    void cancel() {
        waiting = Optional.empty();
        era++;
    }

    boolean isIdle() {
        return !building && waiting.isEmpty();
    }

    void start() {
        if (building || waiting.isEmpty()) {
            return;
        }
        Supplier<Plot> recipe = waiting.get();
        waiting = Optional.empty();
        building = true;
        Display display = control.getDisplay();
        int started = era;
        session.deliveries().expect();
        CompletableFuture.supplyAsync(recipe, session.executor())
                .exceptionally(error -> new MessagePlot("This plot could not be built: " + error.getMessage()))
                .thenAccept(plot -> session.deliveries().deliver(display, () -> receive(plot, started)));
    }

    private void receive(Plot plot, int started) {
        building = false;
        if (!control.isDisposed()) {
            start();
            if (started == era) {
                receiver.accept(plot);
            }
        }
    }
}

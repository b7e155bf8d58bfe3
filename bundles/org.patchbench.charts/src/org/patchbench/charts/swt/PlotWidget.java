package org.patchbench.charts.swt;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.patchbench.charts.catalog.PlotInput;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.draw.Palette;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.paint.Picture;
import org.patchbench.charts.paint.Scene;
import org.patchbench.charts.paint.View;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.plot.Plot;
import org.patchbench.charts.plot.TracePlot;
import org.patchbench.charts.plot.XyPlot;

/** Shows any plot, with its own mouse, keys and context menu. It is light or dark to suit its background. */
public final class PlotWidget extends Canvas {

    private final PlotSession session;
    private final View view;
    private final Surfaces surfaces;
    private final PlotFeed feed;
    private final PlotMouse mouse;
    private Optional<XyChart> chart = Optional.empty();
    private Optional<PlotKind> kind = Optional.empty();
    private int mode = PlotInput.OPERATING_MODE;
    private Plot plot = new MessagePlot("");
    private Optional<Picture> picture = Optional.empty();
    private Palette palette = Palette.LIGHT;
    private String subject = "";
    private Optional<BiConsumer<Double, Double>> picker = Optional.empty();
    private boolean locked;

    public PlotWidget(Composite parent, PlotSession session) {
        super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        this.session = session;
        view = new View(session.markers());
        surfaces = new Surfaces(this);
        feed = new PlotFeed(this, session, this::setPlot);
        mouse = new PlotMouse(this);
        mouse.listenTo(this);
        new PlotCommands(this, session).attach();
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> refresh());
        addListener(SWT.ZoomChanged, event -> refresh());
        addListener(SWT.FocusIn, event -> redraw());
        addListener(SWT.FocusOut, event -> redraw());

        PlotSpeech.attach(this);
        session.add(this);
    }

    /** Shows this kind of plot of the session's results from now on. */
    public void follow(PlotKind followed) {
        if (!kind.equals(Optional.of(followed))) {
            kind = Optional.of(followed);
            feed.cancel();
            setPlot(new MessagePlot(""));
            view.reset();
            inputChanged();
        }
    }

    /** Shows a plot that was built elsewhere, and stops following. */
    public void show(Plot shown) {
        kind = Optional.empty();
        feed.cancel();
        setPlot(shown);
    }

    public Plot plot() {
        return plot;
    }

    /** Whether the plot is that of the session's latest results. A hidden widget catches up when it is shown. */
    public boolean isCurrent() {
        return feed.isIdle();
    }

    /** The plot as it is laid out now. */
    public Picture picture() {
        return picture.orElseGet(this::layOut);
    }

    /** Chooses the mode that a mode map shows, by its index in the result. */
    public void setMode(int index) {
        if (mode != index) {
            mode = index;
            inputChanged();
        }
    }

    /** Makes a field's dimension stand out in a drawing; empty for none. */
    public void highlight(String field) {
        view.setHighlight(field);
        redraw();
    }

    public void setDimensionListener(DimensionListener listener) {
        mouse.setDimensionListener(listener);
        view.offerHandles();
    }

    /** Hears x and y of a click, or of Enter, in an x-y plot or a heat map. */
    public void setPickListener(BiConsumer<Double, Double> listener) {
        picker = Optional.of(listener);
    }

    public void resetView() {
        view.reset();
        locked = false;
        refresh();
    }

    /** Puts the picture on the clipboard, and its numbers as text. */
    public void copy() {
        new PlotOutput(this).copy();
    }

    /** Asks for a file, and writes PNG, SVG or CSV by its ending. */
    public void save() {
        new PlotOutput(this).save();
    }

    @Override
    public boolean setFocus() {
        // A composite would hand the focus to the chart inside it.
        return forceFocus();
    }

    View view() {
        return view;
    }

    Palette palette() {
        return palette;
    }

    int mode() {
        return mode;
    }

    boolean isFollowing() {
        return kind.isPresent();
    }

    void pick(Spot spot) {
        picture().pick(spot).ifPresent(point -> picker.ifPresent(listener -> listener.accept(point.x(), point.y())));
    }

    boolean isLocked() {
        return locked;
    }

    void setLocked(boolean lock) {
        locked = lock;
        holdChanged();
    }

    Surfaces surfaces() {
        return surfaces;
    }

    void inputChanged() {
        kind.ifPresent(followed -> feed.offer(session.recipe(followed, mode)));
    }

    void markersChanged() {
        if (plot instanceof TracePlot) {
            refresh();
        }
    }

    void holdChanged() {
        if (isHeld()) {
            picture.ifPresent(view::holdAxes);
        } else {
            view.releaseAxes();
            refresh();
        }
    }

    /** After a change that moves nothing but the pointer's cursor. */
    void repaint() {
        chart.filter(shown -> plot instanceof XyPlot).ifPresentOrElse(XyChart::redraw, this::redraw);
    }

    /** After a change to the plot or the view. */
    void refresh() {
        picture = Optional.empty();
        // While the workbench defers layouts the chart cannot take its place, so that waits for the painting.
        if (isVisible() && !(plot instanceof XyPlot && isLayoutDeferred())) {
            layOut();
        }
        redraw();
    }

    private boolean isHeld() {
        return locked || session.isTuning() || mouse.isDraggingDimension();
    }

    private void setPlot(Plot next) {
        if (!(next instanceof MessagePlot)) {
            // A zoom suits the curves of a similar antenna, but not the board of another.
            boolean keeps = isFollowing() && (next instanceof TracePlot || next.isSpatial());
            String about = keeps ? next.getClass().getName() : next.caption().title();
            if (!about.equals(subject)) {
                view.reset();
            }
            subject = about;
        }
        plot = next;
        refresh();
    }

    private Picture layOut() {
        palette = surfaces.palette();
        Rectangle client = getClientArea();
        Scene scene = new Scene(view, palette, new Rect(0, 0, client.width, client.height), false);
        GC gc = new GC(this);
        Picture laid;
        try {
            if (plot instanceof XyPlot xy) {
                laid = chart.orElseGet(this::createChart).show(xy, scene, surfaces.onScreen(gc));
            } else {
                chart.ifPresent(XyChart::hide);
                laid = Picture.of(plot, scene, surfaces.onScreen(gc));
            }
        } finally {
            gc.dispose();
        }
        picture = Optional.of(laid);
        if (isHeld()) {
            view.holdAxes(laid);
        }
        return laid;
    }

    private XyChart createChart() {
        XyChart created = new XyChart(this, surfaces.font());
        for (Control inner : created.controls()) {
            mouse.listenTo(inner);
            inner.setMenu(getMenu());
            inner.addListener(SWT.FocusIn, event -> setFocus());
        }
        chart = Optional.of(created);
        return created;
    }

    private void paint(GC gc) {
        feed.start();
        SwtSurface surface = surfaces.onScreen(gc);
        if (picture.isEmpty() || !palette.equals(surfaces.palette())) {
            // Laying out moves the chart, which must not happen while painting.
            palette = surfaces.palette();
            surface.fill(palette.background(), new Rect(0, 0, getSize().x, getSize().y));
            getDisplay().asyncExec(() -> {
                if (!isDisposed()) {
                    layOut();
                    redraw();
                }
            });
            return;
        }
        picture.get().paint(surface);
        chart.ifPresent(shown -> shown.paintTitle(surface));
        if (isFocusControl()) {
            surface.border(palette.accent().withOpacity(0.5), new Rect(1, 1, getSize().x - 2, getSize().y - 2));
        }
    }
}

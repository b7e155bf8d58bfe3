package org.patchbench.charts.paint;

import java.util.Optional;
import java.util.OptionalDouble;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.plot.AxisRange;

/** How a user is looking at a plot: all that changes its picture without a new result. Not thread-safe. */
public final class View {
    private static final double MOST_ZOOM = 200;
    private static final double LEAST_ZOOM = 0.2;

    private final Markers markers;
    private Optional<Window> chosen = Optional.empty();
    private Optional<Window> held = Optional.empty();
    private Camera camera = Camera.DEFAULT;
    private OptionalDouble phase = OptionalDouble.empty();
    private Optional<Spot> pointer = Optional.empty();
    private String highlight = "";
    private boolean admittance;
    private boolean handles;

    public View(Markers markers) {
        this.markers = markers;
    }

    public Markers markers() {
        return markers;
    }

    /** Undoes zooming, panning and turning. */
    public void reset() {
        chosen = Optional.empty();
        held = Optional.empty();
        camera = Camera.DEFAULT;
    }

    public Camera camera() {
        return camera;
    }

    public void setCamera(Camera camera) {
        this.camera = camera;
    }

    /** The instant that a field map shows, in radians; without it, the amplitude. */
    public OptionalDouble phase() {
        return phase;
    }

    public void setPhase(OptionalDouble phase) {
        this.phase = phase;
    }

    public Optional<Spot> pointer() {
        return pointer;
    }

    public void setPointer(Optional<Spot> pointer) {
        this.pointer = pointer;
    }

    /** The field whose dimension stands out in the drawing; empty for none. */
    public String highlight() {
        return highlight;
    }

    public void setHighlight(String field) {
        highlight = field;
    }

    /** Lets the drawing show handles under the pointer, since something follows them. */
    public void offerHandles() {
        handles = true;
    }

    boolean showsHandles() {
        return handles && pointer.isPresent();
    }

    /** Whether the Smith chart has the admittance grid too. */
    public boolean showsAdmittance() {
        return admittance;
    }

    public void setAdmittance(boolean shown) {
        admittance = shown;
    }

    /** Keeps the axes of a picture for the plots that follow, until they are released. */
    public void holdAxes(Picture picture) {
        held = held.or(picture::window);
    }

    public void releaseAxes() {
        held = Optional.empty();
    }

    /** A window that shows none of the data, as after a change of antenna, gives way to the whole. */
    Window window(Window whole) {
        return chosen.or(() -> held)
                .filter(window -> window.x().overlaps(whole.x()))
                .orElse(whole);
    }

    /** Ignores a window that is uselessly small or large beside the whole, or shows none of it. */
    void choose(Window window, Window whole) {
        Window now = window(whole);
        if (window.x().overlaps(whole.x())
                && isUseful(window.x(), now.x(), whole.x())
                && isUseful(window.y(), now.y(), whole.y())) {
            chosen = Optional.of(window);
        }
    }

    private static boolean isUseful(AxisRange wanted, AxisRange now, AxisRange whole) {
        double zoom = whole.span() / wanted.span();
        double change = now.span() / wanted.span();
        return (zoom < MOST_ZOOM || change < 1.001) && (zoom > LEAST_ZOOM || change > 0.999);
    }
}

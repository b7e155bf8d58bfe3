package org.patchbench.charts.paint;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.SmithPlot;
import org.patchbench.charts.plot.Trace;

/** What keys and menus do to the markers of a picture. They act on the active marker and the first trace. */
public final class MarkerMoves {
    private final TracePicture picture;
    private final View view;
    private final Markers markers;
    private final Axis.Kind kind;
    private final Trace trace;

    public MarkerMoves(TracePicture picture, View view) {
        this.picture = picture;
        this.view = view;
        markers = view.markers();
        kind = picture.plot().along().kind();
        trace = picture.plot().traces().getFirst();
    }

    public boolean any() {
        return markers.active(kind).isPresent();
    }

    /** Under the pointer, or else in the middle. */
    public void add() {
        OptionalDouble pointed = view.pointer().map(picture::positionAt).orElse(OptionalDouble.empty());
        markers.add(kind, pointed.orElse(trace.x().get(trace.x().size() / 2)));
    }

    /** By a number of samples. */
    public void step(int samples) {
        markers.active(kind)
                .ifPresent(marker -> markers.move(
                        marker,
                        trace.x()
                                .get(Math.clamp(
                                        trace.x().nearest(marker.position()) + (long) samples,
                                        0,
                                        trace.x().size() - 1))));
    }

    /** To the greatest value for a sign of 1 and the least for −1, adding a marker if there is none. */
    public void toExtreme(int sign) {
        IntToDoubleFunction level = picture.plot() instanceof SmithPlot smith
                ? i -> Math.hypot(trace.y().get(i), smith.imaginary().getFirst().get(i))
                : trace.y()::get;
        IntStream.range(0, trace.x().size())
                .filter(i -> Double.isFinite(level.applyAsDouble(i)))
                .boxed()
                .max(Comparator.comparingDouble(i -> sign * level.applyAsDouble(i)))
                .map(trace.x()::get)
                .ifPresent(position -> markers.active(kind)
                        .ifPresentOrElse(marker -> markers.move(marker, position), () -> markers.add(kind, position)));
    }

    public void next() {
        List<Markers.Marker> all = markers.along(kind);
        markers.active(kind)
                .map(marker -> all.get((all.indexOf(marker) + 1) % all.size()))
                .ifPresent(marker -> markers.move(marker, marker.position()));
    }

    public boolean isReference() {
        return any() && markers.active(kind).equals(markers.reference(kind));
    }

    public void toggleReference() {
        markers.active(kind).ifPresent(markers::toggleReference);
    }

    public void remove() {
        markers.active(kind).ifPresent(markers::remove);
    }

    public void removeAll() {
        markers.along(kind).forEach(markers::remove);
    }
}

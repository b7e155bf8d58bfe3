package org.patchbench.charts.paint;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.patchbench.charts.plot.Axis;

/** Numbered positions in frequency or angle, shared by every view that is given them. Not thread-safe. */
public final class Markers {
    /** As many as a network analyser has. */
    public static final int LIMIT = 9;

    private final Map<Integer, Marker> byNumber = new TreeMap<>();
    private final Runnable changed;
    private int active;
    private int reference;

    /** The position is in hertz or degrees. */
    public record Marker(int number, Axis.Kind kind, double position) {
        public String name() {
            return "M" + number;
        }
    }

    /** @param changed runs after each change */
    public Markers(Runnable changed) {
        this.changed = changed;
    }

    /** For pictures that nobody watches. */
    public Markers() {
        this(() -> {});
    }

    public List<Marker> along(Axis.Kind kind) {
        return byNumber.values().stream().filter(marker -> marker.kind == kind).toList();
    }

    /** Takes the lowest free number; with none free, the last marker moves here. The new marker is the active one. */
    public void add(Axis.Kind kind, double position) {
        int number = IntStream.range(1, LIMIT)
                .filter(n -> !byNumber.containsKey(n))
                .findFirst()
                .orElse(LIMIT);
        move(new Marker(number, kind, position), position);
    }

    /** Also makes it the active one. */
    public void move(Marker marker, double position) {
        byNumber.put(marker.number, new Marker(marker.number, marker.kind, position));
        active = marker.number;
        changed.run();
    }

    public void remove(Marker marker) {
        byNumber.remove(marker.number);
        if (reference == marker.number) {
            reference = 0;
        }
        changed.run();
    }

    /** The one that keys and commands act on. */
    public Optional<Marker> active(Axis.Kind kind) {
        return numbered(active, kind).or(() -> along(kind).stream().findFirst());
    }

    /** The one that the others show their difference from. */
    public Optional<Marker> reference(Axis.Kind kind) {
        return numbered(reference, kind);
    }

    public void toggleReference(Marker marker) {
        reference = reference == marker.number ? 0 : marker.number;
        changed.run();
    }

    private Optional<Marker> numbered(int number, Axis.Kind kind) {
        return Optional.ofNullable(byNumber.get(number)).filter(marker -> marker.kind == kind);
    }
}

package org.patchbench.editor.session;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.patchbench.charts.catalog.Source;
import org.patchbench.charts.paint.Markers.Marker;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.swt.PlotSession;
import org.patchbench.compute.JobQueue;
import org.patchbench.compute.Outcome;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.store.Codec;
import org.patchbench.core.store.ResultStore;
import org.patchbench.core.store.Shelf;
import org.patchbench.editor.support.Delay;
import org.patchbench.editor.support.Listeners;
import org.patchbench.editor.support.UiThread;
import org.patchbench.model.history.PendingRun;
import org.patchbench.model.history.RunHistory;
import org.patchbench.model.history.RunText;
import org.patchbench.studies.history.Run;

/** A window's held traces and markers. They are stored with the project that is on top, and come back when it is opened. */
public final class PlotMarks {
    private static final String NAME = "plots";

    /** A dragged marker is written down when it has come to rest. */
    private static final int PAUSE_MILLIS = 250;

    private final PlotSession plots;
    private final JobQueue queue;
    private final Delay pause;
    private final Listeners changes = new Listeners();
    private final Set<Session> opened = Collections.newSetFromMap(new WeakHashMap<>());

    /** The held traces that have been written down, or that came from a run. */
    private final Map<Source, Run> runs = new IdentityHashMap<>();

    private Optional<Session> session = Optional.empty();
    private boolean due;

    private record Held(String label, String run) {}

    private record Marks(List<Held> traces, List<Marker> markers, List<Marker> references) {}

    private record Trace(Source source, Run run) {}

    private record Read(List<Trace> traces, Marks marks) {}

    PlotMarks(PlotSession plots, Display display) {
        this.plots = plots;
        queue = new JobQueue(new UiThread(display));
        pause = new Delay(display, PAUSE_MILLIS, this::write);
        plots.onMarksChanged(() -> {
            due = true;
            pause.restart();
            changes.fire();
        });
    }

    public Listeners changes() {
        return changes;
    }

    public boolean isOverlaid(Run run) {
        return traces(run).findAny().isPresent();
    }

    public void overlay(Run run, String label) {
        overlay(new Trace(new Source(run.result()).asHeld(label), run));
    }

    public void release(Run run) {
        traces(run).toList().forEach(plots::release);
    }

    void follow(Optional<Session> next) {
        write();
        session = next;
        next.filter(any -> ResultStore.shared().isOn()).filter(opened::add).ifPresent(fresh -> {
            Shelf<Marks> shelf = shelf(fresh);
            queue.submit("Reading held traces", progress -> shelf.find(NAME).map(PlotMarks::read), outcome -> {
                if (outcome instanceof Outcome.Done<Optional<Read>> done && session.equals(next)) {
                    done.value().ifPresent(this::show);
                }
            });
        });
    }

    private void overlay(Trace trace) {
        if (!isOverlaid(trace.run)) {
            runs.put(trace.source, trace.run);
            plots.hold(trace.source);
        }
    }

    /** A run keeps its date through every copy and renaming. */
    private Stream<Source> traces(Run run) {
        return plots.held().stream()
                .filter(source -> Optional.ofNullable(runs.get(source))
                        .filter(it -> it.date().equals(run.date()))
                        .isPresent());
    }

    private static Read read(Marks marks) {
        return new Read(
                marks.traces.stream()
                        .flatMap(held -> RunHistory.read(held.run)
                                .map(run -> new Trace(new Source(run.result()).asHeld(held.label), run))
                                .stream())
                        .toList(),
                marks);
    }

    private void show(Read read) {
        read.traces.forEach(this::overlay);
        if (markers().isEmpty()) {
            read.marks.markers.forEach(marker -> plots.markers().move(marker, marker.position()));
            read.marks.references.forEach(plots.markers()::toggleReference);
        }
    }

    private void write() {
        pause.cancel();
        runs.keySet().removeIf(source -> plots.held().stream().noneMatch(source::equals));
        session.filter(any -> due && ResultStore.shared().isOn())
                .map(PlotMarks::shelf)
                .ifPresent(this::write);
        due = false;
    }

    private void write(Shelf<Marks> shelf) {
        List<Source> held = plots.held();
        Map<Source, Run> known = new IdentityHashMap<>(runs);
        List<Marker> markers = markers();
        List<Marker> references = Arrays.stream(Axis.Kind.values())
                .flatMap(kind -> plots.markers().reference(kind).stream())
                .toList();
        queue.submit(
                "Storing held traces",
                progress -> {
                    List<Trace> traces = held.stream()
                            .flatMap(source -> trace(source, known, progress).stream())
                            .toList();
                    List<Held> texts = traces.stream()
                            .map(it -> new Held(it.source.label(), RunText.of(it.run)))
                            .toList();
                    shelf.put(NAME, new Marks(texts, markers, references));
                    return traces;
                },
                outcome -> {
                    if (outcome instanceof Outcome.Done<List<Trace>> done) {
                        done.value().forEach(trace -> runs.putIfAbsent(trace.source, trace.run));
                    }
                });
    }

    private static Optional<Trace> trace(Source source, Map<Source, Run> known, Progress progress) {
        return Optional.ofNullable(known.get(source))
                .or(() -> PendingRun.of(source.result().design()).map(it -> it.solved(source.result(), "", progress)))
                .map(run -> new Trace(source, run));
    }

    private List<Marker> markers() {
        return Arrays.stream(Axis.Kind.values())
                .flatMap(kind -> plots.markers().along(kind).stream())
                .toList();
    }

    private static Shelf<Marks> shelf(Session session) {
        return RunHistory.part(ResultStore.shared(), session.file().store().path())
                .shelf(Codec.of(Marks.class));
    }
}

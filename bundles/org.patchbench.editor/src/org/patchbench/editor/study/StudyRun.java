package org.patchbench.editor.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.patchbench.compute.LatestJob;
import org.patchbench.compute.Outcome;
import org.patchbench.compute.Stage;
import org.patchbench.editor.session.LiveAnalysis;
import org.patchbench.editor.support.Delay;
import org.patchbench.editor.support.UiThread;
import org.patchbench.model.project.Subject;

/** Runs one kind of study as a job, and keeps each antenna's last result. */
final class StudyRun<T> {
    private static final int INTERIM_MILLIS = 150;

    private final UiThread ui;
    private final Runnable changed;
    private final LatestJob<T> asked;
    private final LatestJob<T> live;
    private final LatestJob<Optional<T>> recalling;
    private final Delay patience;
    private final Map<Subject, Found<T>> results = new WeakHashMap<>();
    private Stage stage = new Stage("", 0);
    private Optional<Subject> subject = Optional.empty();
    private Object attempted = "";
    private Object recalled = "";
    private String failure = "";
    private int starts;
    private boolean pending;

    /** @param inputs those of its task */
    record Found<T>(Object inputs, T value) {}

    StudyRun(Display display, Runnable changed) {
        this.changed = changed;
        ui = new UiThread(display);
        live = LatestJob.live(ui);
        recalling = LatestJob.live(ui);
        patience = new Delay(display, LiveAnalysis.PATIENCE_MILLIS, this::withdrawOutdated);
        asked = new LatestJob<>(ui, LatestJob.Kind.LONG, reached -> {
            stage = reached;
            if (!pending) {
                pending = true;
                display.timerExec(INTERIM_MILLIS, this::showStage);
            }
        });
    }

    Optional<Found<T>> result(Subject antenna) {
        return Optional.ofNullable(results.get(antenna));
    }

    Optional<Stage> running() {
        return asked.isBusy() ? Optional.of(stage) : Optional.empty();
    }

    /** Why the last run failed, if it was of this task. */
    Optional<String> failure(Task<T> task) {
        return Optional.of(failure).filter(message -> !message.isEmpty() && attempted.equals(task.inputs()));
    }

    boolean isRecalling() {
        return recalling.isBusy();
    }

    /** Shows the stored result of a task, if there is one and it is not on show already. */
    void recall(Subject antenna, Task<T> task) {
        Object wanted = List.of(antenna, task.inputs());
        if (wanted.equals(recalled) || asked.isBusy()) {
            return;
        }
        recalled = wanted;
        recalling.drop();
        task.recall()
                .filter(any -> !isDone(antenna, task))
                .ifPresent(recall -> recalling.submit("Reading stored results", recall, outcome -> {
                    if (outcome instanceof Outcome.Done<Optional<T>> done && !isDone(antenna, task)) {
                        done.value().ifPresent(value -> keep(antenna, task, value));
                    }
                    changed.run();
                }));
    }

    private boolean isDone(Subject antenna, Task<T> task) {
        return result(antenna)
                .filter(found -> found.inputs.equals(task.inputs()))
                .isPresent();
    }

    /** Starts a live task, unless it is done, under way or has failed. */
    void follow(String title, Subject antenna, Task<T> task) {
        if (isDone(antenna, task)) {
            live.drop();
        } else if (!asked.isBusy() && !(attempted.equals(task.inputs()) && (live.isBusy() || !failure.isEmpty()))) {
            start(title, antenna, task);
        }
    }

    void start(String title, Subject antenna, Task<T> task) {
        if (task.live() && !live.isBusy()) {
            patience.restart();
        }
        cancel();
        subject = Optional.of(antenna);
        attempted = task.inputs();
        failure = "";
        stage = new Stage("Starting", 0);
        starts++;
        Consumer<T> interim = interim(value -> keep(antenna, task, value));
        (task.live() ? live : asked)
                .submit(
                        title + " (" + antenna.getName() + ")",
                        progress -> task.work().run(progress, interim),
                        outcome -> {
                            patience.cancel();
                            if (outcome instanceof Outcome.Done<T> done) {
                                keep(antenna, task, done.value());
                            } else if (outcome instanceof Outcome.Failed<T> failed) {
                                failure = failed.message();
                                if (task.live()) {
                                    results.remove(antenna);
                                }
                            }
                            changed.run();
                        });
    }

    /** Makes a value the result of a task. */
    void keep(Subject antenna, Task<T> task, T value) {
        results.put(antenna, new Found<>(task.inputs(), value));
    }

    void cancel() {
        asked.drop();
        recalling.drop();
        live.drop();
    }

    /** A live result is never marked stale, so it must go if its successor is slow. */
    private void withdrawOutdated() {
        if (live.isBusy()) {
            subject.ifPresent(results::remove);
            changed.run();
        }
    }

    private void showStage() {
        pending = false;
        if (asked.isBusy()) {
            changed.run();
        }
    }

    /** Passes on only the newest of the values that come faster than they can be read. */
    private Consumer<T> interim(Consumer<T> keep) {
        int owner = starts;
        AtomicReference<@Nullable T> newest = new AtomicReference<>();
        Runnable show = () -> {
            T value = newest.getAndSet(null);
            if (value != null && owner == starts && asked.isBusy()) {
                keep.accept(value);
                changed.run();
            }
        };
        return value -> {
            if (newest.getAndSet(value) == null) {
                ui.execute(() -> ui.display().timerExec(INTERIM_MILLIS, show));
            }
        };
    }
}

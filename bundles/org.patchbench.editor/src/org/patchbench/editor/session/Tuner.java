package org.patchbench.editor.session;

import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.document.Gesture;
import org.patchbench.editor.document.Gesture.Setting;
import org.patchbench.editor.support.Delay;
import org.patchbench.model.field.Field;

/** Turns drags and steps into one undo step each, at the pace that the solver can follow. */
public final class Tuner {
    /** Steps by key or wheel that are closer together than this are one gesture. */
    private static final int PAUSE_MILLIS = 1200;

    private final LiveAnalysis analysis;
    private final Gesture gesture;
    private final Delay pause;
    private Optional<Runnable> waiting = Optional.empty();
    private Optional<Object> stepped = Optional.empty();

    Tuner(Document document, LiveAnalysis analysis, Display display) {
        this.analysis = analysis;
        gesture = new Gesture(document);
        pause = new Delay(display, PAUSE_MILLIS, this::finish);
        analysis.changes().add(() -> {
            if (!analysis.isBusy()) {
                flush();
            }
        });
    }

    /** A pointer moves faster than a solver may answer; if each move cancelled the last, nothing would be shown. */
    public void drag(Setting setting, Quantity value) {
        drag(tuning(setting, value));
    }

    /** @param values all that the drag has changed so far */
    public void drag(String label, Map<Setting, Expression> values) {
        drag(() -> gesture.put(label, values));
    }

    public void step(Setting setting, Quantity value) {
        step(setting, tuning(setting, value));
    }

    /** @param subject what is stepped; steps of an equal one are undone together */
    public void step(String label, Object subject, Map<Setting, Expression> values) {
        step(subject, () -> gesture.put(label, values));
    }

    public void finish() {
        pause.cancel();
        flush();
        gesture.end();
        stepped = Optional.empty();
        analysis.setTuning(false);
    }

    void dispose() {
        pause.cancel();
    }

    private Runnable tuning(Setting setting, Quantity value) {
        return () -> gesture.set("Tune " + Field.label(setting.object().eClass()), Map.of(setting, value));
    }

    private void drag(Runnable change) {
        if (stepped.isPresent()) {
            finish();
        }
        queue(change);
        if (!analysis.isBusy()) {
            flush();
        }
    }

    private void step(Object subject, Runnable change) {
        if (!stepped.equals(Optional.of(subject))) {
            gesture.end();
        }
        stepped = Optional.of(subject);
        queue(change);
        flush();
        pause.restart();
    }

    private void queue(Runnable change) {
        analysis.setTuning(true);
        waiting = Optional.of(change);
    }

    private void flush() {
        Optional<Runnable> change = waiting;
        waiting = Optional.empty();
        change.ifPresent(Runnable::run);
    }
}

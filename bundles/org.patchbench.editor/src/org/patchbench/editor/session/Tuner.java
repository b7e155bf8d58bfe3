package org.patchbench.editor.session;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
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

    private final Analysis analysis;
    private final Gesture gesture;
    private final Delay pause;
    private final Map<Setting, Quantity> waiting = new LinkedHashMap<>();
    private String label = "";
    private Optional<Setting> stepped = Optional.empty();

    Tuner(Document document, Analysis analysis, Display display) {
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
        if (stepped.isPresent()) {
            finish();
        }
        queue(setting, value);
        if (!analysis.isBusy()) {
            flush();
        }
    }

    public void step(Setting setting, Quantity value) {
        if (!stepped.equals(Optional.of(setting))) {
            gesture.end();
        }
        stepped = Optional.of(setting);
        queue(setting, value);
        flush();
        pause.restart();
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

    private void queue(Setting setting, Quantity value) {
        analysis.setTuning(true);
        label = "Tune " + Field.label(setting.object().eClass());
        waiting.put(setting, value);
    }

    private void flush() {
        if (!waiting.isEmpty()) {
            Map<Setting, Quantity> values = Map.copyOf(waiting);
            waiting.clear();
            gesture.set(label, values);
        }
    }
}

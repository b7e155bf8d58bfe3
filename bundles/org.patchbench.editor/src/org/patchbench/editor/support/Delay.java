package org.patchbench.editor.support;

import org.eclipse.swt.widgets.Display;

/** Work that runs on the UI thread once a pause has passed since it was last asked for. */
public final class Delay {
    private final Display display;
    private final int millis;
    private final Runnable work;

    public Delay(Display display, int millis, Runnable work) {
        this.display = display;
        this.millis = millis;
        this.work = work;
    }

    public void restart() {
        display.timerExec(millis, work);
    }

    public void cancel() {
        if (!display.isDisposed()) {
            display.timerExec(-1, work);
        }
    }
}

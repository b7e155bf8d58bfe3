package org.patchbench.editor.support;

import java.util.concurrent.Executor;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.widgets.Display;

/** Runs work on a display's thread, and forgets it once the display is gone. */
public record UiThread(Display display) implements Executor {
    @Override
    public void execute(Runnable work) {
        // The display is disposed under this lock, so it cannot go between the test and the call.
        synchronized (Device.class) {
            if (!display.isDisposed()) {
                display.asyncExec(work);
            }
        }
    }
}

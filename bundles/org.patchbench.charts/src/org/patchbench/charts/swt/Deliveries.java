package org.patchbench.charts.swt;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;

/**
 * Hands plots that are being built at the same time to the UI thread in one go. One by one, each would wait for a
 * frame of the display to itself, and the views would disagree meanwhile.
 */
final class Deliveries {
    private final List<Runnable> ready = new ArrayList<>();
    private int awaited;

    /** Holds the others back until {@link #deliver} has been called once more. */
    synchronized void expect() {
        awaited++;
    }

    /** From any thread. */
    synchronized void deliver(Display display, Runnable delivery) {
        ready.add(delivery);
        release(display);
    }

    /** On the UI thread. The plots that the work asks for arrive together. */
    void gather(Runnable work) {
        Display display = Display.getCurrent();
        expect();
        try {
            work.run();
        } finally {
            release(display);
        }
    }

    private synchronized void release(Display display) {
        awaited--;
        if (awaited == 0 && !ready.isEmpty()) {
            List<Runnable> batch = List.copyOf(ready);
            ready.clear();
            try {
                display.asyncExec(() -> gather(() -> batch.forEach(Runnable::run)));
            } catch (SWTException e) {
                if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
                    throw e;
                }
            }
        }
    }
}

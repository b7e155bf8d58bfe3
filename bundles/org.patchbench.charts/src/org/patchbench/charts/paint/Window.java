package org.patchbench.charts.paint;

import org.patchbench.charts.plot.AxisRange;
import org.patchbench.core.geometry.Box;

/** The part of a plot's own coordinates that is shown. */
record Window(AxisRange x, AxisRange y) {
    /** Round a box, with a margin as a fraction of its longer side. */
    static Window around(Box box, double margin) {
        double extra = margin * Math.max(box.length(), box.width());
        return new Window(
                new AxisRange(box.minX() - extra, box.maxX() + extra),
                new AxisRange(box.minY() - extra, box.maxY() + extra));
    }
}

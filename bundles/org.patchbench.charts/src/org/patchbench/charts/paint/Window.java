package org.patchbench.charts.paint;

import org.patchbench.charts.plot.Range;
import org.patchbench.core.geometry.Box;

/** The part of a plot's own coordinates that is shown. */
record Window(Range x, Range y) {
    /** Round a box, with a margin as a fraction of its longer side. */
    static Window around(Box box, double margin) {
        double extra = margin * Math.max(box.length(), box.width());
        return new Window(
                new Range(box.minX() - extra, box.maxX() + extra), new Range(box.minY() - extra, box.maxY() + extra));
    }
}

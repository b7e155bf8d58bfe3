package org.patchbench.charts.swt;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.graphics.GC;

/** Sizes of text in one font at one zoom. Measuring is slow, and most labels stay from one plot to the next. */
final class TextSizes {
    private static final int MAX_TEXTS = 500;

    private final double lineHeight;
    private final Map<String, Integer> widths = new HashMap<>();

    TextSizes(GC gc) {
        lineHeight = gc.getFontMetrics().getHeight();
    }

    double lineHeight() {
        return lineHeight;
    }

    double width(GC gc, String text) {
        if (widths.size() > MAX_TEXTS) {
            widths.clear();
        }
        return widths.computeIfAbsent(text, unmeasured -> gc.stringExtent(unmeasured).x);
    }
}

package org.patchbench.charts.plot;

import java.util.ArrayList;
import java.util.List;

/** A curve with rising x. A y that is not finite is a gap. */
public record Trace(String label, Look look, Samples x, Samples y) {
    public Trace {
        if (x.size() != y.size()) {
            throw new IllegalArgumentException(label + " has " + x.size() + " x values but " + y.size() + " y values");
        }
    }

    /** Not finite in a gap or beyond the ends. */
    public double at(double position) {
        return y.interpolate(x, position);
    }

    /**
     * The unbroken parts that cross a range of x.
     *
     * @param jump a change of y between neighbours beyond which they are not joined, as when a phase wraps
     */
    public List<Trace> runs(AxisRange visible, double jump) {
        List<Trace> runs = new ArrayList<>();
        int end = Math.min(x.size(), x.ceiling(visible.high()) + 1);
        int start = Math.max(0, x.ceiling(visible.low()) - 1);
        for (int i = start; i <= end; i++) {
            boolean gap = i == end || !Double.isFinite(y.get(i));
            if (gap || i > start && Math.abs(y.get(i) - y.get(i - 1)) > jump) {
                if (i > start) {
                    runs.add(part(start, i));
                }
                start = gap ? i + 1 : i;
            }
        }
        return runs;
    }

    private Trace part(int from, int to) {
        return new Trace(
                label, look, Samples.of(to - from, i -> x.get(from + i)), Samples.of(to - from, i -> y.get(from + i)));
    }
}

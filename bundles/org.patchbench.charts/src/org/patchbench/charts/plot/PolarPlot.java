package org.patchbench.charts.plot;

import java.util.List;
import java.util.Optional;

/** Curves over angle, bent round a centre: 0° is up and angles rise clockwise. */
public record PolarPlot(XyPlot unrolled) implements TracePlot {
    @Override
    public Caption caption() {
        return unrolled.caption();
    }

    @Override
    public Axis along() {
        return unrolled.along();
    }

    @Override
    public List<Trace> traces() {
        return unrolled.traces();
    }

    @Override
    public Optional<Reading> read(int trace, double position) {
        return unrolled.read(trace, position);
    }

    @Override
    public String difference(Reading reading, Reading reference) {
        return unrolled.difference(reading, reference);
    }
}

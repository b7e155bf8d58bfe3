package org.patchbench.charts.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.Look;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.Trace;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Result;

/** Collects the traces of every source, naming and colouring them alike in all plots. */
final class TraceCollector {
    private final PlotInput input;
    private final AxisRange range;
    private final List<Overlays.Overlay> overlays;
    private final List<Trace> traces = new ArrayList<>();

    TraceCollector(PlotInput input) {
        this(input, Overlays.Need.NOTHING);
    }

    TraceCollector(PlotInput input, Overlays.Need need) {
        this.input = input;
        range = span(OpeningRange::of, need);
        overlays = Overlays.of(input, span(OpeningRange::swept, need), need);
    }

    List<Overlays.Overlay> overlays() {
        return overlays;
    }

    /** Adds the plot's one quantity of each measurement. */
    void addOverlays(ToDoubleFunction<Complex> ofReflection) {
        overlays.forEach(overlay -> traces.add(new Trace(
                overlay.label(), look(overlay, 0).keyed(overlay.key()), overlay.x(), overlay.y(ofReflection))));
    }

    void add(Overlays.Overlay overlay, String quantity, int index, ToDoubleFunction<Complex> ofReflection) {
        traces.add(new Trace(
                quantity + ", " + overlay.label(),
                look(overlay, index).keyed(index == 0 ? overlay.key() : ""),
                overlay.x(),
                overlay.y(ofReflection)));
    }

    /** @param quantity counts the curves of one source in a plot, from 0 */
    Look look(Source source, int quantity) {
        return Looks.of(input, source, quantity);
    }

    Look look(Overlays.Overlay overlay, int quantity) {
        return Looks.ofMeasurement(input, overlay.index(), quantity);
    }

    /** The plot's one quantity, which needs no legend until there are several sources. */
    void addOnly(Source source, String quantity, Samples x, Samples y) {
        boolean alone = input.sources().size() == 1 && overlays.isEmpty() && isPlain(source);
        String key = alone ? source.result().network().ports() > 1 ? quantity : "" : source.legend();
        traces.add(new Trace(alone ? quantity : source.legend(), look(source, 0).keyed(key), x, y));
    }

    /** The legend names the quantities of the first source, and each other source once. */
    void add(Source source, String quantity, Look look, Samples x, Samples y) {
        String label = label(source, quantity);
        String key = source.equals(input.sources().getFirst()) ? label : source.legend();
        boolean named = traces.stream().anyMatch(trace -> trace.look().key().equals(key));
        traces.add(new Trace(label, look.key().isEmpty() && !named ? look.keyed(key) : look, x, y));
    }

    String label(Source source, String quantity) {
        return isPlain(source) ? quantity : quantity + ", " + source.legend();
    }

    List<Trace> traces() {
        return traces;
    }

    DoubleStream values() {
        return traces.stream().flatMapToDouble(trace -> trace.y().finite());
    }

    Axis frequencyAxis() {
        return Axis.frequency(range);
    }

    /** Over the measured dips, and all sources but those that may be far away. */
    private AxisRange span(Function<Result, AxisRange> own, Overlays.Need need) {
        DoubleStream ends = input.sources().stream()
                .filter(source -> source.age() != Look.Age.STALE
                        || source.equals(input.sources().getFirst()))
                .filter(source -> !input.isElsewhere(source))
                .map(source -> own.apply(source.result()))
                .flatMapToDouble(part -> DoubleStream.of(part.low(), part.high()));
        return AxisRange.of(DoubleStream.concat(ends, Overlays.reach(input, need)));
    }

    private boolean isPlain(Source source) {
        return source.equals(input.sources().getFirst()) && source.age() == Look.Age.LIVE;
    }

    static Samples frequencies(Network network) {
        return Samples.of(network.size(), network::frequency);
    }
}

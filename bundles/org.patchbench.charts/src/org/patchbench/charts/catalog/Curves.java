package org.patchbench.charts.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.plot.Axis;
import org.patchbench.charts.plot.Look;
import org.patchbench.charts.plot.Range;
import org.patchbench.charts.plot.Samples;
import org.patchbench.charts.plot.Trace;
import org.patchbench.core.network.Network;

/** Collects the traces of every source, naming and colouring them alike in all plots. */
final class Curves {
    private final PlotInput input;
    private final int colours;
    private final List<Trace> traces = new ArrayList<>();

    /** @param colours how many each source needs */
    Curves(PlotInput input, int colours) {
        this.input = input;
        this.colours = colours;
    }

    /** A held trace is a faded copy of the live one's colour. */
    Look look(Source source, int colour) {
        int block = source.age() == Look.Age.HELD ? 0 : input.sources().indexOf(source);
        return new Look(block * colours + colour, Stroke.Dash.SOLID, source.age(), true);
    }

    /** The plot's one quantity, which needs no legend until there are several sources. */
    void addOnly(Source source, String quantity, Samples x, Samples y) {
        boolean alone = input.sources().size() == 1 && source.age() == Look.Age.LIVE;
        traces.add(new Trace(
                alone ? quantity : source.legend(), alone ? look(source, 0).unkeyed() : look(source, 0), x, y));
    }

    void add(Source source, String quantity, Look look, Samples x, Samples y) {
        boolean plain = source.equals(input.sources().getFirst()) && source.age() == Look.Age.LIVE;
        traces.add(new Trace(plain ? quantity : quantity + ", " + source.legend(), look, x, y));
    }

    List<Trace> traces() {
        return traces;
    }

    DoubleStream values() {
        return traces.stream().flatMapToDouble(trace -> trace.y().finite());
    }

    /** Over the sweeps of all sources but stale ones, which may be far away. */
    Axis frequencyAxis() {
        return Axis.frequency(Range.of(input.sources().stream()
                .filter(source -> source.age() != Look.Age.STALE
                        || source.equals(input.sources().getFirst()))
                .map(source -> source.result().network())
                .flatMapToDouble(
                        network -> DoubleStream.of(network.frequency(0), network.frequency(network.size() - 1)))));
    }

    static Samples frequencies(Network network) {
        return Samples.of(network.size(), network::frequency);
    }
}

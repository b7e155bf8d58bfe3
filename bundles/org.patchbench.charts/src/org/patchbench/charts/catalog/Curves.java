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

    /**
     * With one quantity each source has its colour. With several, colour tells the quantity and every other source is
     * dashed. A held trace is a faded copy of the live one.
     */
    Look look(Source source, int colour) {
        int index = source.age() == Look.Age.HELD ? 0 : input.sources().indexOf(source);
        return colours == 1
                ? new Look(index, Stroke.Dash.SOLID, source.age(), "")
                : new Look(
                        index / 2 * colours + colour,
                        index % 2 == 0 ? Stroke.Dash.SOLID : Stroke.Dash.DASHED,
                        source.age(),
                        "");
    }

    /** The plot's one quantity, which needs no legend until there are several sources. */
    void addOnly(Source source, String quantity, Samples x, Samples y) {
        boolean alone = input.sources().size() == 1 && isPlain(source);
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

    /** Over the sweeps of all sources but stale ones, which may be far away. */
    Axis frequencyAxis() {
        return Axis.frequency(Range.of(input.sources().stream()
                .filter(source -> source.age() != Look.Age.STALE
                        || source.equals(input.sources().getFirst()))
                .map(source -> source.result().network())
                .flatMapToDouble(
                        network -> DoubleStream.of(network.frequency(0), network.frequency(network.size() - 1)))));
    }

    private boolean isPlain(Source source) {
        return source.equals(input.sources().getFirst()) && source.age() == Look.Age.LIVE;
    }

    static Samples frequencies(Network network) {
        return Samples.of(network.size(), network::frequency);
    }
}

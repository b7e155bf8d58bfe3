package org.patchbench.charts.catalog;

import java.util.List;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.plot.Look;

/**
 * Gives a result the same colour in every plot, whichever leads: the first hue for the quick solver, the second for the
 * full-wave one, and the next for measurements. A result's second curve is dashed, in the kindred hue.
 */
final class Looks {
    /** For what was asked for, beside what was found. */
    static final Look PLAN = new Look(5, Stroke.Dash.DOTTED, Look.Age.LIVE, "");

    /** From a result's own place in the palette to those of its curves. The neighbour's hue comes last. */
    private static final int[] OFFSETS = {0, 6, 2, 8, 3, 9, 4, 10, 5, 11, 1, 7};

    private static final int SOLVERS = 2;

    private Looks() {}

    /** Results of one solver, as of several antennas, take their hues in turn. A held one is faded when painted, and several take the hues after the measurements. */
    static Look of(PlotInput input, Source source, int quantity) {
        List<Source> present = present(input);
        List<Source> held =
                input.sources().stream().filter(it -> it.age() == Look.Age.HELD).toList();
        if (source.age() == Look.Age.HELD && held.size() > 1) {
            return look(
                    Math.max(SOLVERS, present.size()) + input.measured().size() + held.indexOf(source),
                    quantity,
                    source.age());
        }
        boolean bySolver = source.age() == Look.Age.HELD
                || present.stream().map(Looks::hue).distinct().count() == present.size();
        return look(bySolver ? hue(source) : present.indexOf(source), quantity, source.age());
    }

    static Look ofMeasurement(PlotInput input, int index, int quantity) {
        return look(Math.max(SOLVERS, present(input).size()) + index, quantity, Look.Age.LIVE);
    }

    private static Look look(int hue, int quantity, Look.Age age) {
        return new Look(
                hue + OFFSETS[quantity % OFFSETS.length],
                quantity % 2 == 0 ? Stroke.Dash.SOLID : Stroke.Dash.DASHED,
                age,
                "");
    }

    private static int hue(Source source) {
        return "fullwave".equals(source.result().solver()) ? 1 : 0;
    }

    private static List<Source> present(PlotInput input) {
        return input.sources().stream()
                .filter(source -> source.age() != Look.Age.HELD)
                .toList();
    }
}

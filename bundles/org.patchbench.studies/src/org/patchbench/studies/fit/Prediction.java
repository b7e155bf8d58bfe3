package org.patchbench.studies.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.design.Design;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.SolveException;
import org.patchbench.fullwave.Neighbourhood;

/** What the analyser would read of a board near a trial one, for any steps of the {@link Unknown}s. Not thread-safe. */
final class Prediction {
    /** Of loss, for its slope at a bound. */
    private static final double NUDGE = 0.05;

    private final Trial trial;
    private final Measurement like;
    private final Solves solves;
    private final double stretch;

    /** A curve for each window, by the steps of the board itself; empty if it cannot be solved. */
    private final Map<List<Double>, Optional<List<Curve>>> known = new HashMap<>();

    /**
     * Grows the live model over a step to each side.
     *
     * @param like gives the ports and the reference
     */
    Prediction(Trial trial, Measurement like, Solves solves) {
        this.trial = trial;
        this.like = like;
        this.solves = solves;
        for (FitWindow window : trial.windows()) {
            solves.prepare(trial.design(window, Unknown.none()), () -> neighbours(window));
        }
        double step = Unknown.value(0).of(trial.bounded(Unknown.value(0).in(Unknown.none(), 1))) < 1 ? -1 : 1;
        stretch = Math.pow(
                curve(trial.window(), Unknown.none())
                        .stretchTo(curve(trial.window(), Unknown.value(0).in(Unknown.none(), step))),
                step);
    }

    Trial trial() {
        return trial;
    }

    /** Of frequency, for one step of the first layer. */
    double stretch() {
        return stretch;
    }

    /** NaN for a board that cannot be solved. */
    Network at(double[] frequencies, double[] values) {
        double centre = trial.window().centre();
        Network seen = board(frequencies, values);
        if (Unknown.INDUCTANCE.of(values) != 0 || Unknown.CAPACITANCE.of(values) != 0) {
            seen = ConnectorParasitics.before(
                    seen, Unknown.INDUCTANCE.of(values) / centre, Unknown.CAPACITANCE.of(values) / centre);
        }
        Network delayed = new Measurement(seen, true)
                .extended(
                        -Unknown.DELAY.of(values) / (4 * Math.PI * centre),
                        -Unknown.SECOND_DELAY.of(values) / (4 * Math.PI * centre))
                .network();
        double kept = Math.exp(-Unknown.CABLE.of(values));
        return new Network(
                frequencies,
                seen.ports(),
                seen.reference(),
                (i, row, column) -> delayed.s(i, row, column).multiply(kept));
    }

    /** Past its bound, the first layer's value goes on as a stretch, and a loss in a line. */
    private Network board(double[] frequencies, double... values) {
        double[] inside = trial.bounded(values);
        double factor =
                Math.pow(stretch, Unknown.value(0).of(values) - Unknown.value(0).of(inside));
        Network.Source bound = source(frequencies, factor, inside);
        Network.Source sum = bound;
        for (int layer = 0; layer < trial.layers().size(); layer++) {
            Unknown loss = Unknown.loss(layer);
            double beyond = loss.of(values) - loss.of(inside);
            if (beyond != 0) {
                Network.Source within =
                        source(frequencies, factor, loss.in(inside, loss.of(inside) - Math.copySign(NUDGE, beyond)));
                Network.Source before = sum;
                sum = (i, row, column) -> before.s(i, row, column)
                        .add(bound.s(i, row, column)
                                .subtract(within.s(i, row, column))
                                .multiply(Math.abs(beyond) / NUDGE));
            }
        }
        return new Network(frequencies, like.network().ports(), like.network().reference(), sum);
    }

    private Network.Source source(double[] frequencies, double factor, double... steps) {
        List<Double> key = Arrays.stream(steps, Unknown.ETCHING.index(), steps.length)
                .boxed()
                .toList();
        return known.computeIfAbsent(key, it -> solve(steps))
                .<Network.Source>map(curves -> (i, row, column) ->
                        curves.get(windowOf(frequencies[i])).at(frequencies[i] / factor, row, column))
                .orElse((i, row, column) -> Complex.NaN);
    }

    private int windowOf(double frequency) {
        int index = 0;
        while (index < trial.windows().size() - 1 && !trial.windows().get(index).contains(frequency)) {
            index++;
        }
        return index;
    }

    private Optional<List<Curve>> solve(double... steps) {
        try {
            return Optional.of(
                    trial.windows().stream().map(window -> curve(window, steps)).toList());
        } catch (SolveException e) {
            return Optional.empty();
        }
    }

    private Curve curve(FitWindow window, double... steps) {
        return solves.guessed(trial.design(window, steps), like);
    }

    private List<Design> neighbours(FitWindow window) {
        List<Unknown> varied = Stream.concat(trial.unknowns().stream(), Stream.of(Unknown.ETCHING))
                .toList();
        return Neighbourhood.places(varied.size()).stream()
                .map(place -> {
                    double[] steps = Unknown.none();
                    for (int i = 0; i < place.length; i++) {
                        steps[varied.get(i).index()] = 2 * place[i] - 1;
                    }
                    return trial.design(window, steps);
                })
                .toList();
    }
}

package org.patchbench.studies.fit;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;

/**
 * The board as a fit has it so far, from which the {@link Unknown}s count their steps.
 *
 * @param drawn the design as it was measured, on the stated materials
 * @param layers the first holds the first window's resonance
 * @param etching lost at each edge, in metres; empty unless it is fitted
 * @param stretch the measured frequency over this board's; 1 unless the first layer's value has met a bound
 */
record Trial(Design drawn, List<Guess> layers, OptionalDouble etching, double stretch, List<FitWindow> windows) {
    /** A reactance or susceptance of a connector, against the reference. */
    private static final double PLAUSIBLE_PARASITIC = 0.3;

    /** What is known of an unknown before the measurement, in steps: it should lie within a spread of a mean. */
    record Prior(double mean, double spread) {
        static final Prior NONE = new Prior(0, Double.POSITIVE_INFINITY);
    }

    FitWindow window() {
        return windows.getFirst();
    }

    /** Of the logarithm of a layer's value. A laminate's moves the resonance by about a quarter of its width. */
    double step(int layer) {
        return Math.min((layers.get(layer).layer().isAir() ? 1.5 : 0.5) / window().q(), 0.04);
    }

    double lossStep() {
        return Math.min(0.5 / window().q(), 0.1);
    }

    /** Those of the layers. */
    List<Unknown> unknowns() {
        return IntStream.range(0, layers.size())
                .boxed()
                .flatMap(i -> layers.get(i).layer().isLaminate()
                        ? Stream.of(Unknown.value(i), Unknown.loss(i))
                        : Stream.of(Unknown.value(i)))
                .toList();
    }

    /** Steps with those of the layers brought within their bounds. */
    double[] bounded(double[] steps) {
        double[] inside = steps.clone();
        for (int i = 0; i < layers.size(); i++) {
            Guess it = layers.get(i);
            inside[Unknown.value(i).index()] =
                    Math.clamp(Unknown.value(i).of(steps), stepsTo(i, it.least()), stepsTo(i, it.most()));
            inside[Unknown.loss(i).index()] = Math.clamp(
                    Unknown.loss(i).of(steps),
                    -it.lossTangent() / lossStep(),
                    (Guess.MOST_LOSS - it.lossTangent()) / lossStep());
        }
        return inside;
    }

    /** It settles what the measurement cannot tell apart. One layer alone has no rival, and needs none. */
    Prior prior(Unknown unknown) {
        for (int i = 0; layers.size() > 1 && i < layers.size(); i++) {
            Guess it = layers.get(i);
            if (unknown.equals(Unknown.value(i))) {
                return new Prior(stepsTo(i, it.stated()), it.plausible() / step(i));
            }
            if (unknown.equals(Unknown.loss(i))) {
                return new Prior(
                        (it.expected().lossTangent() - it.lossTangent()) / lossStep(), it.plausibleLoss() / lossStep());
            }
        }
        if (unknown.equals(Unknown.ETCHING)) {
            return new Prior(-etching.orElse(0) / Unknown.ETCH_TOLERANCE, 1);
        }
        return Unknown.PARASITICS.contains(unknown) ? new Prior(0, PLAUSIBLE_PARASITIC) : Prior.NONE;
    }

    /** After some steps, swept over one of the windows. */
    Design design(FitWindow over, double[] steps) {
        Design design = over.over(drawn, stretch);
        for (Guess layer : layersAfter(steps)) {
            design = layer.in(design);
        }
        return etching.isPresent() ? design.etched(etchingAfter(steps).getAsDouble()) : design;
    }

    /**
     * What a bound keeps the first layer from doing is left as a stretch.
     *
     * @param stretchPerStep of that layer
     */
    Trial moved(double[] steps, double stretchPerStep) {
        double left = Unknown.value(0).of(steps) - Unknown.value(0).of(bounded(steps));
        if (Double.isNaN(left)) {
            throw new FitException("The substrate has no hold on this antenna's resonance, so it cannot be fitted.");
        }
        double rest = Math.abs(left) < 1e-9 ? 1 : Math.clamp(Math.pow(stretchPerStep, left), 0.7, 1.4);
        return new Trial(drawn, layersAfter(steps), etchingAfter(steps), rest, windows);
    }

    /** With the operating mode's Q as a solve has found it. */
    Trial withQ(double q) {
        return new Trial(
                drawn,
                layers,
                etching,
                stretch,
                windows.stream()
                        .map(it -> it.operating() ? new FitWindow(it.centre(), q, true) : it)
                        .toList());
    }

    /** With the losses and the etching of another board of the same lot. */
    Trial like(Trial other) {
        return new Trial(
                drawn,
                IntStream.range(0, layers.size())
                        .mapToObj(i -> other.layers
                                .get(i)
                                .with(layers.get(i).value(), other.layers.get(i).lossTangent()))
                        .toList(),
                other.etching,
                stretch,
                IntStream.range(0, windows.size())
                        .mapToObj(i -> other.windows.get(i).at(windows.get(i).centre()))
                        .toList());
    }

    private List<Guess> layersAfter(double[] steps) {
        return IntStream.range(0, layers.size())
                .mapToObj(i -> layers.get(i)
                        .with(
                                layers.get(i).value()
                                        * Math.exp(Unknown.value(i).of(steps) * step(i)),
                                layers.get(i).lossTangent() + Unknown.loss(i).of(steps) * lossStep()))
                .toList();
    }

    private OptionalDouble etchingAfter(double[] steps) {
        return etching.stream()
                .map(it -> it + Unknown.ETCHING.of(steps) * Unknown.ETCH_TOLERANCE)
                .findFirst();
    }

    private double stepsTo(int layer, double value) {
        return Math.log(value / layers.get(layer).value()) / step(layer);
    }
}

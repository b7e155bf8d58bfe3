package org.patchbench.studies;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.patchbench.core.math.Bracket;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Curves;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.core.solver.Result;

/** An antenna's readings over an even sweep. */
public record SweepReadings(FrequencyGrid grid, IntFunction<Reading> samples) {
    /** @param coupled whether the coupling between the ports is wanted, which for an array takes time */
    static SweepReadings of(Result result, boolean coupled) {
        Optional<Network> matrix =
                coupled && result.ports().count() > 1 ? result.ports().sweep().get() : Optional.empty();
        Network network = result.network();
        List<Reading> readings = IntStream.range(0, network.size())
                .mapToObj(i -> Reading.of(
                        network.s11(i),
                        result.broadside().get(i).field(),
                        matrix.isPresent() ? matrix.get().strongestCoupling(i) : Double.NaN))
                .toList();
        return new SweepReadings(grid(result), readings::get);
    }

    static FrequencyGrid grid(Result result) {
        Network network = result.network();
        return new FrequencyGrid(network.frequency(0), network.frequency(network.size() - 1), network.size());
    }

    /** With what a band's limits need at every sample, and for any thread. */
    static SweepReadings whole(Curves curves, FrequencyGrid grid, BandRequirements band) {
        List<Reading> readings = Arrays.stream(grid.toArray())
                .mapToObj(hertz -> read(curves, hertz, band))
                .toList();
        return new SweepReadings(grid, readings::get);
    }

    /**
     * Works out each sample when it is first read, so it is for one thread.
     *
     * @param band in and next to which the samples have what its limits need; elsewhere they have only S11
     */
    static SweepReadings of(Curves curves, FrequencyGrid grid, BandRequirements band) {
        Reading[] known = new Reading[grid.points()];
        double step = 2 * (grid.at(1) - grid.at(0));
        return new SweepReadings(grid, i -> {
            if (known[i] == null) {
                double hertz = grid.at(i);
                boolean near = hertz > band.start() - step && hertz < band.stop() + step;
                known[i] = near
                        ? read(curves, hertz, band)
                        : Reading.of(curves.reflection(hertz), FieldVector.ZERO, Double.NaN);
            }
            return known[i];
        });
    }

    private static Reading read(Curves curves, double hertz, BandRequirements band) {
        return Reading.of(
                curves.reflection(hertz),
                band.needsBroadside() ? curves.broadside(hertz).field() : FieldVector.ZERO,
                band.limits().containsKey(Criterion.ISOLATION) ? curves.coupling(hertz) : Double.NaN);
    }

    /** By a straight line between samples; beyond the sweep, that of its end. */
    public Reading at(double frequency) {
        Bracket place = grid.bracket(frequency);
        Reading a = samples.apply(place.below());
        Reading b = samples.apply(place.above());
        return new Reading(
                place.between(a.real(), b.real()),
                place.between(a.imaginary(), b.imaginary()),
                place.between(a.right(), b.right()),
                place.between(a.left(), b.left()),
                place.between(a.coupling(), b.coupling()));
    }

    /** The ends of a band, and the samples between them. */
    double[] frequencies(double start, double stop) {
        int first = (int) Math.floor(position(start)) + 1;
        int inside = Math.max(0, (int) Math.ceil(position(stop)) - first);
        double[] frequencies = new double[inside + 2];
        Arrays.setAll(frequencies, i -> i == 0 ? start : i > inside ? stop : grid.at(first + i - 1));
        return frequencies;
    }

    private double position(double frequency) {
        return (frequency - grid.start()) / (grid.stop() - grid.start()) * (grid.points() - 1);
    }
}

package org.patchbench.studies.lumped;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.drive.Waves;
import org.patchbench.core.lands.LadderCircuit;
import org.patchbench.core.math.Bracket;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.network.Reflection;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Result;
import org.patchbench.studies.BandRequirements;
import org.patchbench.studies.Criterion;

/** An antenna's S matrix at a few frequencies in each band, read from one result that has no ladder at the ports. */
final class BandSamples {
    /** In dB, for a band that states none. */
    private static final double USUAL_RETURN_LOSS = 10;

    private static final int IN_A_BAND = 21;

    private final Result bare;
    private final List<Integer> ports;
    private final Network sweep;

    BandSamples(Result bare, List<Integer> ports) {
        this.bare = bare;
        this.ports = ports;
        sweep = bare.scattering();
    }

    /** A limit on the gain that the antenna misses by itself is left out, since no ladder can mend that. */
    List<Target> targets(BandRequirements band) {
        Drive built = LadderCircuit.built(bare.design());
        Drive drive = feeding(built);
        double[] frequencies = frequencies(band);
        double[] gains = Arrays.stream(frequencies)
                .map(hertz -> drive.equals(built) ? gain(band, hertz, built) : Double.NaN)
                .toArray();
        double least = Arrays.stream(gains).min().orElseThrow();
        double gain = limit(band, Criterion.GAIN, least);
        // A hybrid's load takes what the ports reflect, so there the mismatch is part of the gain.
        double realised = Math.max(
                limit(band, Criterion.REALISED_GAIN, least),
                drive.hybrid().isPresent() ? gain : Double.NEGATIVE_INFINITY);
        List<Target> targets = new ArrayList<>();
        for (int i = 0; i < frequencies.length; i++) {
            Waves waves = new Waves(drive, sweep.at(frequencies[i]), 0);
            double own = Double.isNaN(gains[i]) ? 0 : gains[i];
            for (int port : ports) {
                targets.add(new Target(
                        port,
                        frequencies[i],
                        waves.activeReflection(port),
                        returnLoss(band),
                        own - gain,
                        own - realised));
            }
        }
        return targets;
    }

    static double returnLoss(BandRequirements band) {
        return band.limits().getOrDefault(Criterion.RETURN_LOSS, USUAL_RETURN_LOSS);
    }

    /** The least of any matched port, in dB. */
    double returnLoss(BandRequirements band, Drive built) {
        return -Decibels.ofAmplitude(waves(band, built)
                .flatMapToDouble(waves -> ports.stream()
                        .mapToDouble(port -> waves.activeReflection(port).norm()))
                .max()
                .orElseThrow());
    }

    /** The most that the ladders' heat takes from the gain, in dB. */
    double loss(BandRequirements band, Drive built) {
        return waves(band, built)
                .mapToDouble(waves -> Decibels.ofPower(1 + waves.inMatching() / waves.delivered()))
                .max()
                .orElseThrow();
    }

    private Stream<Waves> waves(BandRequirements band, Drive built) {
        Drive drive = feeding(built);
        return Arrays.stream(frequencies(band)).mapToObj(hertz -> new Waves(drive, sweep.at(hertz), 0));
    }

    /** A port that the design does not feed is matched for when it is fed alone. */
    private Drive feeding(Drive drive) {
        int port = ports.getFirst();
        return drive.feeds().stream().anyMatch(feed -> feed.port() == port && feed.amplitude() > 0)
                ? drive
                : new Drive(
                        List.of(new Drive.Source(port, 1, 0)),
                        Optional.empty(),
                        drive.terminations().stream()
                                .filter(it -> it.port() != port)
                                .toList(),
                        drive.matching());
    }

    private static double limit(BandRequirements band, Criterion criterion, double reached) {
        return Optional.ofNullable(band.limits().get(criterion))
                .filter(limit -> limit < reached)
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** In dBi, with the ports matched; not a number if the band sets no limit on it. */
    private double gain(BandRequirements band, double frequency, Drive built) {
        if (!band.limits().containsKey(Criterion.GAIN) && !band.limits().containsKey(Criterion.REALISED_GAIN)) {
            return Double.NaN;
        }
        Bracket place = sweep.bracket(frequency);
        int index = place.share() < 0.5 ? place.below() : place.above();
        FieldVector field = bare.broadside().get(index).field();
        double right = band.sense() == Polarization.LHCP ? 0 : field.rightHand().norm();
        double left = band.sense() == Polarization.RHCP ? 0 : field.leftHand().norm();
        Waves waves = new Waves(built, sweep, index);
        double passed = 1 - Reflection.power(waves.totalActiveReflection());
        return Decibels.ofPower((right * right + left * left) * waves.accepted() / Math.max(Waves.LEAST_POWER, passed));
    }

    private static double[] frequencies(BandRequirements band) {
        return new FrequencyGrid(band.start(), band.stop(), band.start() == band.stop() ? 1 : IN_A_BAND).toArray();
    }
}

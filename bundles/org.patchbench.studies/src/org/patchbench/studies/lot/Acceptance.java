package org.patchbench.studies.lot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.drive.Waves;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.measurement.Dip;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.Network;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.BandRequirements;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Finding;
import org.patchbench.studies.Requirement;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.fit.Fit;

/**
 * Holds a measured board to those requirements that a sweep can show.
 *
 * @param sweep with as many ports as can be the design's
 */
record Acceptance(Design built, Measurement sweep, Optional<Dip> dip, Optional<Fit> fit) {
    /** Straight lines follow a dip that has so many steps of the sweep in its width. */
    private static final int STEPS_IN_DIP = 6;

    /** Empty if it shows none of them. */
    Optional<Assessment> to(Requirements requirements) {
        List<Finding> findings = requirements.all().stream()
                .flatMap(it -> finding(it, requirements.bands().get(it.band())).stream())
                .toList();
        return findings.isEmpty() ? Optional.empty() : Optional.of(new Assessment(requirements, findings));
    }

    Stream<Unmeasured> unmeasured(Requirements requirements) {
        return requirements.all().stream().flatMap(it -> switch (it.criterion()) {
            case RETURN_LOSS ->
                otherPorts(requirements.bands().get(it.band()))
                        .filter(port -> !shows(port))
                        .mapToObj(port -> new Unmeasured(it.criterion(), OptionalInt.of(port)));
            default ->
                it.criterion() == Criterion.ISOLATION && showsIsolation()
                        ? Stream.empty()
                        : Stream.of(new Unmeasured(it.criterion(), OptionalInt.empty()));
        });
    }

    /** At which a band holds, apart from the one that is fed. */
    private IntStream otherPorts(BandRequirements band) {
        return band.port().isPresent()
                ? band.port().stream()
                        .filter(port -> !band.port().equals(built.drive().lonePort()))
                : band.otherPorts(built, built.layout().ports().size()).stream().mapToInt(port -> port);
    }

    /** A lone reflection is the drive's, whichever port it was saved as. */
    private boolean shows(int port) {
        return sweep.isTwoPort()
                && sweep.entries().contains(new Measurement.Entry(port, port))
                && !built.drive().terminates(port);
    }

    private boolean showsIsolation() {
        return built.layout().ports().size() == 2 && sweep.entries().stream().anyMatch(entry -> !entry.isReflection());
    }

    /** The worst of the ports that were measured. */
    private Optional<Finding> finding(Requirement requirement, BandRequirements band) {
        if (requirement.criterion() == Criterion.ISOLATION && showsIsolation()) {
            return Optional.of(finding(requirement, band, OptionalInt.empty()));
        }
        if (requirement.criterion() != Criterion.RETURN_LOSS) {
            return Optional.empty();
        }
        List<Finding> others = otherPorts(band)
                .filter(this::shows)
                .mapToObj(port -> new Acceptance(built.withDrive(built.drive().alone(port)), sweep, dip, fit)
                        .finding(requirement, band, OptionalInt.of(port)))
                .toList();
        OptionalInt own = others.isEmpty() ? band.port() : built.drive().lonePort();
        boolean driven =
                band.port().isEmpty() || band.port().equals(built.drive().lonePort());
        return Stream.concat(driven ? Stream.of(finding(requirement, band, own)) : Stream.empty(), others.stream())
                .min(Comparator.comparingDouble(it -> it.isJudged() ? it.margin() : -Double.MIN_VALUE));
    }

    private Finding finding(Requirement requirement, BandRequirements band, OptionalInt port) {
        boolean isolation = requirement.criterion() == Criterion.ISOLATION;
        Optional<String> obstacle = uncovered(band).or(() -> isolation ? Optional.empty() : unreflected());
        if (obstacle.isPresent()) {
            return Finding.unjudged(requirement, obstacle.get());
        }
        double[] frequencies = sweep.frequencies();
        IntToDoubleFunction size = isolation ? coupling() : reflection();
        Finding worst = DoubleStream.concat(
                        DoubleStream.of(band.start(), band.stop()),
                        Arrays.stream(frequencies).filter(hertz -> hertz > band.start() && hertz < band.stop()))
                .mapToObj(hertz -> Finding.at(
                        requirement,
                        -Decibels.ofAmplitude(sweep.network().bracket(hertz).of(size)),
                        hertz,
                        port))
                .min(Comparator.comparingDouble(Finding::value))
                .orElseThrow();
        double flattered =
                2 * fit.map(Fit::notableCable).orElse(OptionalDouble.empty()).orElse(0);
        return worst.passes() && worst.margin() < flattered
                ? Finding.unjudged(requirement, "It passes only by the loss of a cable that the calibration left out.")
                : worst;
    }

    private Optional<String> uncovered(BandRequirements band) {
        if (sweep.first() > band.start() || sweep.last() < band.stop()) {
            return Optional.of(
                    "The sweep does not cover the band at " + Quantity.display(band.centre(), Kind.FREQUENCY) + ".");
        }
        double[] frequencies = sweep.frequencies();
        double longest = IntStream.range(1, frequencies.length)
                .filter(i -> frequencies[i] > band.start() && frequencies[i - 1] < band.stop())
                .mapToDouble(i -> frequencies[i] - frequencies[i - 1])
                .max()
                .orElse(0);
        // Without a dip, the sweep may have stepped over it.
        return longest * STEPS_IN_DIP > dip.map(Dip::width).orElse(0.03 * band.centre())
                ? Optional.of("The sweep is too coarse to judge the band at "
                        + Quantity.display(band.centre(), Kind.FREQUENCY) + ".")
                : Optional.empty();
    }

    /** Why the reflection at the drive's input is not known. */
    private Optional<String> unreflected() {
        if (sweep.isFiller()) {
            return Optional.of("The reflection was not measured.");
        }
        if (!sweep.hasPhase() && sweep.network().reference() != built.reference()) {
            return Optional.of("The sweep has another reference impedance, and no phase to convert it with.");
        }
        if (!isDriven()) {
            return built.drive().lonePort().isEmpty() && built.drive().hybrid().isEmpty()
                    ? Optional.of("The drive has several sources, which one reflection does not show.")
                    : Optional.empty();
        }
        if (built.layout().ports().size() > 2
                || !sweep.entries().contains(Measurement.Entry.S22)
                || !showsIsolation()) {
            return Optional.of("The drive needs the whole S matrix of the antenna, which was not measured.");
        }
        return fit.flatMap(Fit::secondDelay).isPresent()
                ? Optional.empty()
                : Optional.of("The drive needs the delays of both cables, which only a fit finds.");
    }

    /** Whether the sweep is of the bare ports, to which the drive has yet to be connected. */
    private boolean isDriven() {
        return sweep.isTwoPort() && bareReflection().isEmpty();
    }

    /** The parameter that is the drive's reflection as it stands, if one is and was measured. */
    private Optional<Measurement.Entry> bareReflection() {
        Drive drive = built.drive();
        return drive.lonePort().stream()
                .filter(any ->
                        drive.matching().isEmpty() && drive.terminations().isEmpty())
                .mapToObj(port -> new Measurement.Entry(port, port))
                .filter(sweep.entries()::contains)
                .findFirst();
    }

    private IntToDoubleFunction reflection() {
        if (!isDriven()) {
            return sweep.only(bareReflection().orElse(Measurement.Entry.S11)).against(built.reference())::magnitude;
        }
        Measurement.Entry across = sweep.entries().get(1);
        Measurement atPorts = sweep.extended(
                fit.flatMap(Fit::delay).orElseThrow().value(),
                fit.flatMap(Fit::secondDelay).orElseThrow().value());
        Network reciprocal = new Network(
                sweep.frequencies(),
                2,
                built.reference(),
                (i, row, column) -> atPorts.at(i, row == column ? new Measurement.Entry(row, row) : across));
        return i -> new Waves(built.drive(), reciprocal, i).reflection().norm();
    }

    private IntToDoubleFunction coupling() {
        List<Measurement.Entry> across =
                sweep.entries().stream().filter(entry -> !entry.isReflection()).toList();
        return i -> across.stream()
                .mapToDouble(entry -> sweep.at(i, entry).norm())
                .max()
                .orElseThrow();
    }
}

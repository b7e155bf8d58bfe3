package org.patchbench.studies;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.Arrayed;
import org.patchbench.core.solver.Polarization;

/**
 * What must hold in one band.
 *
 * @param start in hertz
 * @param stop equal to the start for one frequency
 * @param limits in each criterion's unit; that of {@link Criterion#SENSE} follows from the sense
 * @param sense the required hand; linear if none is
 * @param cone from broadside, in radians, for {@link Criterion#CONE_AXIAL_RATIO}
 * @param port from 0, that alone is fed for these limits; without it, they hold for the drive and the {@link #otherPorts}
 */
public record BandRequirements(
        double start, double stop, Map<Criterion, Double> limits, Polarization sense, double cone, OptionalInt port) {
    /** In dB over the other hand. A linear field has both alike, and must not pass by its rounding errors. */
    private static final double LEAST_LEAD = 1;

    /** Between patterns, as a share of the frequency. */
    private static final double PATTERN_STEP = 0.02;

    public BandRequirements {
        Map<Criterion, Double> ordered = new EnumMap<>(Criterion.class);
        ordered.putAll(limits);
        if (sense != Polarization.LINEAR) {
            ordered.put(Criterion.SENSE, LEAST_LEAD);
        }
        limits = Collections.unmodifiableMap(ordered);
    }

    public BandRequirements(double start, double stop, Map<Criterion, Double> limits, Polarization sense, double cone) {
        this(start, stop, limits, sense, cone, OptionalInt.empty());
    }

    public BandRequirements with(Criterion criterion, double limit) {
        Map<Criterion, Double> more = new HashMap<>(limits);
        more.put(criterion, limit);
        return new BandRequirements(start, stop, more, sense, cone, port);
    }

    public BandRequirements at(OptionalInt fed) {
        return new BandRequirements(start, stop, limits, sense, cone, fed);
    }

    /** Whether the limits hold for an antenna's drive. Not for a port beside silent sources, which add to its reflection. */
    public boolean holdsFor(Drive drive) {
        return port.isEmpty() || port.equals(drive.lonePort()) && drive.feeds().size() == 1;
    }

    /**
     * The ports that are judged beside the drive, each fed alone: that of the band, or else every one to which nothing is
     * connected, such as the second polarisation. A template's neighbour is only a copy, and one port of an
     * array is too small a part of it for its limits.
     */
    public List<Integer> otherPorts(Design design, int ports) {
        Drive drive = design.drive();
        if (port.isPresent()) {
            return port.stream()
                    .filter(own -> own < ports && !drive.terminates(own) && !holdsFor(drive))
                    .boxed()
                    .toList();
        }
        return design instanceof Arrayed || design.isTemplate()
                ? List.of()
                : drive.spare(ports).boxed().toList();
    }

    public boolean hasEdgesOf(BandRequirements other) {
        return start == other.start && stop == other.stop;
    }

    public double centre() {
        return (start + stop) / 2;
    }

    /** Where patterns are taken: at the ends and the middle, and in a wide band between them too. */
    public FrequencyGrid patternGrid() {
        int halves = Math.clamp((long) Math.ceil((stop - start) / centre() / (2 * PATTERN_STEP)), 1, 8);
        return new FrequencyGrid(start, stop, start == stop ? 1 : 2 * halves + 1);
    }

    boolean needsBroadside() {
        return Stream.of(Criterion.GAIN, Criterion.REALISED_GAIN, Criterion.AXIAL_RATIO, Criterion.SENSE)
                .anyMatch(limits::containsKey);
    }

    /** A design that is swept over this band. A layout also operates in it, so that no other mode is solved. */
    public Design over(Design design) {
        Design swept = design.withSweep(Optional.of(grid()));
        return design.isTemplate() ? swept : swept.withFrequency(centre());
    }

    /** A sweep just over the band, fine enough for any patch whose band it could be. */
    FrequencyGrid grid() {
        double reach = 1e-4 * centre();
        return new FrequencyGrid(
                start - reach, stop + reach, Math.clamp(Math.round(2000 * (stop - start) / centre()), 21, 201));
    }
}

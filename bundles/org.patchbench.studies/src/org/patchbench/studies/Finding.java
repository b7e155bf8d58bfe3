package org.patchbench.studies;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.Reflection;

/**
 * How an antenna stands against one limit.
 *
 * @param value the worst in the band; NaN if it cannot be judged
 * @param frequency where that is, in hertz; empty for a size
 * @param port from 0, that alone is fed for that value; empty if the drive is all that is judged
 * @param obstacle whole sentences on why it cannot be judged
 */
public record Finding(
        Requirement requirement, double value, OptionalDouble frequency, OptionalInt port, Optional<String> obstacle) {
    /** A size that equals its limit but for rounding meets it. */
    private static final double ROUNDING = 1e-9;

    static Finding ofSize(Requirement requirement, double value) {
        return new Finding(requirement, value, OptionalDouble.empty(), OptionalInt.empty(), Optional.empty());
    }

    /** The isolation is of the antenna, however it is fed, so it names no port. */
    public static Finding at(Requirement requirement, double value, double frequency, OptionalInt port) {
        return new Finding(
                requirement,
                value,
                OptionalDouble.of(frequency),
                requirement.criterion() == Criterion.ISOLATION ? OptionalInt.empty() : port,
                Optional.empty());
    }

    public static Finding unjudged(Requirement requirement, String reason) {
        return new Finding(requirement, Double.NaN, OptionalDouble.empty(), OptionalInt.empty(), Optional.of(reason));
    }

    public Criterion criterion() {
        return requirement.criterion();
    }

    public double limit() {
        return requirement.limit();
    }

    public boolean isJudged() {
        return obstacle.isEmpty();
    }

    /** In the criterion's unit; negative if it fails. */
    public double margin() {
        double margin = criterion().isMinimum() ? value - limit() : limit() - value;
        return Math.abs(margin) < ROUNDING ? 0 : margin;
    }

    /** Never, if it cannot be judged. */
    public boolean passes() {
        return margin() >= 0;
    }

    /** The margin on a scale that all criteria share: 0 at the limit, 1 when perfect or as good as. */
    double score() {
        if (!isJudged()) {
            return Double.NEGATIVE_INFINITY;
        }
        return switch (criterion()) {
            case RETURN_LOSS ->
                1
                        - Reflection.logVswr(Decibels.toAmplitude(-value))
                                / Reflection.logVswr(Decibels.toAmplitude(-limit()));
            case GAIN, REALISED_GAIN -> Math.min(1, margin() / 2);
            case AXIAL_RATIO, CONE_AXIAL_RATIO -> 1 - Math.log1p(value) / Math.log1p(limit());
            // The wrong hand must cost more than turning linear on the way to the right one does.
            case SENSE -> passes() ? 1 : margin() - 3;
            // The share by which the unwanted wave's amplitude is under its limit.
            case ISOLATION, SIDE_LOBES, FRONT_TO_BACK -> 1 - Decibels.toAmplitude(-margin());
            case LENGTH, WIDTH, HEIGHT -> passes() ? 1 : 20 * margin() / limit() - 0.1;
        };
    }

    /** The same without its steps and level parts, so that it has a slope everywhere. */
    double smoothScore() {
        return switch (criterion()) {
            case GAIN, REALISED_GAIN -> margin() / 2;
            case SENSE -> margin() - 3;
            case LENGTH, WIDTH, HEIGHT -> 200 * margin() / limit();
            default -> score();
        };
    }
}

package org.patchbench.synthesis.need;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Records;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.studies.BandRequirements;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.Size;

/**
 * What an antenna is to do. Levels are in dB, and hold over every band.
 *
 * @param bands rising in frequency
 * @param gain the least at broadside
 * @param axialRatio the greatest at broadside, if the polarisation is circular
 * @param isolation the least between the ports, if it is dual
 * @param room the greatest size, without the lid
 * @param board its length and width, if they are not to be chosen; the height is not used
 * @param fence whether the patch stands in a coplanar ground with a fence of vias
 * @param reference in ohms
 */
public record Need(
        List<Passband> bands,
        Polarizing polarization,
        double returnLoss,
        OptionalDouble gain,
        double axialRatio,
        double isolation,
        Optional<Size> room,
        Optional<Size> board,
        Optional<Lid> lid,
        boolean fence,
        Materials materials,
        double reference) {
    public static final double USUAL_RETURN_LOSS = 10;
    public static final double USUAL_AXIAL_RATIO = 3;
    public static final double USUAL_ISOLATION = 15;

    /** In hertz. Beyond these, no stock part suits a patch. */
    public static final double LOWEST = 100e6;

    public static final double HIGHEST = 100e9;

    /** Of the highest frequency to the lowest. Beyond an octave lie a patch's higher modes, which no first guess counts. */
    public static final double WIDEST_RATIO = 2;

    /** @throws IllegalArgumentException with a message for the user */
    public Need {
        bands = bands.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(Passband::start))
                .toList();
        if (bands.isEmpty() || bands.size() > Requirements.MAX_BANDS) {
            throw new IllegalArgumentException(
                    "There are " + bands.size() + " bands; there must be 1 to " + Requirements.MAX_BANDS + ".");
        }
        for (Passband band : bands) {
            if (band.start() < LOWEST || band.stop() > HIGHEST || band.stop() > WIDEST_RATIO * band.start()) {
                throw new IllegalArgumentException("The band is " + band + "; it must lie between "
                        + Quantity.display(LOWEST, Kind.FREQUENCY) + " and " + Quantity.display(HIGHEST, Kind.FREQUENCY)
                        + ", and span at most an octave.");
            }
        }
        require("return loss", returnLoss, 3, 30);
        require("axial ratio", axialRatio, 0.5, 20);
        require("isolation", isolation, 3, 60);
        gain.ifPresent(value -> require("gain", value, -30, 50));
        if (room.isPresent()
                && board.filter(it -> it.length() > room.get().length()
                                || it.width() > room.get().width())
                        .isPresent()) {
            throw new IllegalArgumentException("The board is larger than the greatest size.");
        }
    }

    /** Linear, at 10 dB of return loss, of any size and of the usual materials. */
    public static Need of(List<Passband> bands) {
        return new Need(
                bands,
                Polarizing.LINEAR,
                USUAL_RETURN_LOSS,
                OptionalDouble.empty(),
                USUAL_AXIAL_RATIO,
                USUAL_ISOLATION,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                false,
                Materials.named(Materials.usual(
                        bands.stream().mapToDouble(Passband::stop).max().orElse(0))),
                Design.DEFAULT_REFERENCE);
    }

    public Need with(Polarizing value) {
        return Records.with(this, "polarization", value);
    }

    public Need with(Materials value) {
        return Records.with(this, "materials", value);
    }

    public Need with(Lid value) {
        return Records.with(this, "lid", Optional.of(value));
    }

    public Need withGain(double value) {
        return Records.with(this, "gain", OptionalDouble.of(value));
    }

    public Need withRoom(Size value) {
        return Records.with(this, "room", Optional.of(value));
    }

    public Need withoutRoom() {
        return Records.with(this, "room", Optional.empty());
    }

    public Need withFence() {
        return Records.with(this, "fence", true);
    }

    /** From the lowest frequency to the highest. */
    public Passband span() {
        return bands.stream().reduce(Passband::and).orElseThrow();
    }

    /** The bands as two, parted at the widest gap between them; as one if there is no gap. */
    public List<Passband> pair() {
        return IntStream.range(1, bands.size())
                .mapToObj(i -> Stream.of(bands.subList(0, i), bands.subList(i, bands.size()))
                        .map(some -> some.stream().reduce(Passband::and).orElseThrow())
                        .toList())
                .filter(two -> two.getLast().start() > two.getFirst().stop())
                .max(Comparator.comparingDouble(
                        two -> two.getLast().start() / two.getFirst().stop()))
                .orElse(List.of(span()));
    }

    /** The height counts the lid. */
    public Requirements requirements() {
        Map<Criterion, Double> limits = new EnumMap<>(Criterion.class);
        limits.put(Criterion.RETURN_LOSS, returnLoss);
        gain.ifPresent(value -> limits.put(Criterion.GAIN, value));
        if (polarization.isCircular()) {
            limits.put(Criterion.AXIAL_RATIO, axialRatio);
        }
        if (polarization == Polarizing.DUAL) {
            limits.put(Criterion.ISOLATION, isolation);
        }
        return new Requirements(
                bands.stream()
                        .map(band -> new BandRequirements(band.start(), band.stop(), limits, polarization.sense(), 0))
                        .toList(),
                room.map(size -> Map.of(
                                Criterion.LENGTH, size.length(),
                                Criterion.WIDTH, size.width(),
                                Criterion.HEIGHT,
                                        size.height() + lid.map(Lid::height).orElse(0.0)))
                        .orElse(Map.of()));
    }

    /** The greatest |S11|. */
    public double reflection() {
        return Decibels.toAmplitude(-returnLoss);
    }

    private static void require(String what, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException("The " + what + " is " + Quantity.display(value, Kind.NUMBER)
                    + " dB; it must be from " + Quantity.display(least, Kind.NUMBER) + " to "
                    + Quantity.display(most, Kind.NUMBER) + " dB.");
        }
    }
}

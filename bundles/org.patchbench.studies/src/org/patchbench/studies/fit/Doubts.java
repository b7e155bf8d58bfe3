package org.patchbench.studies.fit;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.design.PermittivityTolerance;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.measurement.Measurement;

/** Compares what a fit found with what a laminate and a calibrated analyser can give. Each doubt is a clause. */
final class Doubts {
    /** The share by which etching, thickness and solder mask are taken to move a resonance, at the most. */
    private static final double BUILD = 0.02;

    /** A lot is taken to have from a third to twice the stated loss tangent, which holds for another frequency. */
    private static final double LEAST_LOSS = 1.0 / 3;

    private static final double MOST_LOSS = 2;

    /** For solder mask and moisture. */
    static final double OTHER_LOSS = 0.002;

    /** The skin depth of copper at 1 Hz, in metres. A rough or plated foil can double the loss that it causes. */
    private static final double SKIN_DEPTH = 0.066;

    /** One way, in decibels: a calibration's drift gives no more gain, and a bench cable no more loss. */
    private static final double MOST_GAIN = 0.4;

    private static final double MOST_CABLE = 6;

    /** The amplitude in |S11| that an echo of −28 dB gives; a calibration leaves less. */
    private static final double RIPPLE = 0.04;

    /** A model's error in the shape of one dip has fewer periods than this. */
    private static final int FEWEST_PERIODS = 3;

    private Doubts() {}

    /**
     * @param hold by how many per cent one per cent of the layer's value moves the resonance
     * @param frequency in hertz
     */
    static Stream<String> of(FittedLayer found, Guess guess, double hold, double frequency) {
        if (found.layer().isLaminate()) {
            return Stream.of(
                            ofPermittivity(found.expected(), guess.tolerance(), found.value(), hold),
                            ofLoss(found.expected(), found.lossTangent().orElseThrow(), frequency))
                    .flatMap(Optional::stream);
        }
        double off = found.value().value() / found.stated() - 1;
        return Math.abs(off)
                        <= Math.hypot(3 * guess.plausible(), 2 * found.value().uncertainty() / found.stated())
                ? Stream.empty()
                : Stream.of(format(
                        "its %s is %.0f %% %s than stated",
                        found.layer().quantity(), 100 * Math.abs(off), off > 0 ? "more" : "less"));
    }

    private static Optional<String> ofPermittivity(
            Substrate assumed, PermittivityTolerance tolerance, Estimate found, double hold) {
        double stated = assumed.permittivity();
        double allowed = Math.hypot(2 * tolerance.amount() + stated * BUILD / hold, 2 * found.uncertainty());
        return Math.abs(found.value() - stated) <= allowed
                ? Optional.empty()
                : Optional.of(format(
                        "its permittivity is %.0f %% %s than the laminate's, whose tolerance is %s±%.1f %%",
                        100 * Math.abs(found.value() / stated - 1),
                        found.value() > stated ? "higher" : "lower",
                        tolerance.stated() ? "" : "typically ",
                        100 * tolerance.amount() / stated));
    }

    private static Optional<String> ofLoss(Substrate assumed, Estimate found, double frequency) {
        double foil = SKIN_DEPTH / Math.sqrt(frequency) / assumed.thickness();
        double most = MOST_LOSS * assumed.lossTangent() + OTHER_LOSS + foil + 2 * found.uncertainty();
        double least = LEAST_LOSS * assumed.lossTangent() - 2 * found.uncertainty();
        return found.value() >= least && found.value() <= most
                ? Optional.empty()
                : Optional.of(format(
                        "its loss tangent is %.4f, where the laminate's is %.4f",
                        found.value(), assumed.lossTangent()));
    }

    /** @param cable the loss of one way, in decibels */
    static Optional<String> ofCalibration(double cable, Measurement measured, Measurement model) {
        if (cable < -MOST_GAIN) {
            return Optional.of(format("its reflection is %.1f dB stronger than the antenna's can be", -2 * cable));
        }
        if (cable > MOST_CABLE) {
            return Optional.of(format(
                    "its reflection is %.0f dB weaker than the antenna's, even away from the resonance", 2 * cable));
        }
        return ripples(measured, model)
                ? Optional.of("it ripples, as it does when a cable's echoes are not calibrated out")
                : Optional.empty();
    }

    /** Whether one sinusoid over frequency is a third or more of the difference in |S11|. */
    private static boolean ripples(Measurement measured, Measurement model) {
        int size = measured.network().size();
        double[] errors = IntStream.range(0, size)
                .mapToDouble(i -> measured.magnitude(i) - model.magnitude(i))
                .toArray();
        double power =
                IntStream.range(0, size).mapToDouble(i -> errors[i] * errors[i]).sum() / size;
        double span = measured.last() - measured.first();
        for (int quarters = 4 * FEWEST_PERIODS; quarters <= size; quarters++) {
            Complex sum = Complex.ZERO;
            for (int i = 0; i < size; i++) {
                sum = sum.add(Measurement.roundTrip(measured.network().frequency(i), quarters / (8 * span))
                        .multiply(errors[i]));
            }
            double amplitude = 2 * sum.norm() / size;
            if (amplitude > RIPPLE && amplitude * amplitude / 2 > power / 3) {
                return true;
            }
        }
        return false;
    }

    private static String format(String text, Object... values) {
        return String.format(Locale.ROOT, text, values);
    }
}

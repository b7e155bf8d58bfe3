package org.patchbench.studies.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.patchbench.core.measurement.Measurement;

/**
 * The one judgement of a fit.
 *
 * @param reason whole sentences; empty for a good fit
 */
record FitVerdict(Fit.Quality quality, Optional<String> reason) {
    /** Bounds on the RMS misfit in S11 beyond the noise. */
    private static final double GOOD = 0.05;

    private static final double FAIR = 0.12;
    private static final double NOISY = 0.15;

    static boolean needsParasitics(double misfit) {
        return misfit > 0.6 * GOOD;
    }

    /**
     * The gravest finding decides.
     *
     * @param failure why the values mean nothing whatever the misfit
     * @param substrate what speaks against the laminate
     * @param calibration what speaks against the calibration
     */
    static FitVerdict of(
            Measurement samples,
            double misfit,
            double noise,
            Optional<String> failure,
            List<String> substrate,
            Optional<String> calibration) {
        if (samples.isFiller()) {
            return poor("the sweep is the same at every frequency.");
        }
        if (!hasDip(samples, noise)) {
            return poor("the sweep shows no whole dip that stands out from its noise.");
        }
        if (!(misfit < FAIR)) {
            return poor("the model does not follow the measurement. "
                    + calibration
                            .map(FitVerdict::uncalibrated)
                            .orElse("Check the board's dimensions, the feed and the calibration."));
        }
        if (failure.isPresent()) {
            return poor(failure.get());
        }
        if (calibration.isPresent()) {
            return new FitVerdict(Fit.Quality.UNLIKELY, calibration.map(FitVerdict::uncalibrated));
        }
        if (!substrate.isEmpty()) {
            return new FitVerdict(
                    Fit.Quality.UNLIKELY,
                    Optional.of("This is unlikely to be that board: " + String.join(", and ", substrate)
                            + ". The sweep is probably of another board or laminate, or uncalibrated."));
        }
        return misfit > GOOD
                ? new FitVerdict(
                        Fit.Quality.FAIR,
                        Optional.of(
                                "The fit is fair: the resonance is found, but the curves differ in shape, so trust the"
                                        + " permittivity more than the loss tangent."))
                : new FitVerdict(Fit.Quality.GOOD, Optional.empty());
    }

    private static boolean hasDip(Measurement samples, double noise) {
        double[] sizes = IntStream.range(0, samples.network().size())
                .mapToDouble(samples::magnitude)
                .toArray();
        double least = sizes[samples.deepest()];
        return noise <= NOISY && Math.min(sizes[0], sizes[sizes.length - 1]) - least >= Math.max(0.03, 2 * noise);
    }

    private static String uncalibrated(String sign) {
        return "The sweep is probably uncalibrated: " + sign + ". Calibrate at the cable's end, and measure again.";
    }

    private static FitVerdict poor(String reason) {
        return new FitVerdict(Fit.Quality.POOR, Optional.of("The fit is poor: " + reason));
    }
}

package org.patchbench.cavity;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.patchbench.cavity.circuit.ModeTable;
import org.patchbench.cavity.fit.Calibration;
import org.patchbench.cavity.fit.ErrorCause;
import org.patchbench.cavity.fit.ErrorFactors;
import org.patchbench.cavity.fit.ErrorModel;
import org.patchbench.cavity.fit.Traits;
import org.patchbench.core.design.Problem;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.network.Match;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.Mode;
import org.patchbench.core.solver.Resonance;
import org.patchbench.core.solver.SolverError;

/** The cavity model's own error for one design, and the warnings that follow from it. */
final class Uncertainty {
    /** Errors past which a result is no basis for a board: a match could fall to about −10 dB. */
    private static final SolverError TOO_LARGE = new SolverError(0.03, 0.55);
    /** The modes above the lowest two are not calibrated. Their error in frequency is this times the root of the thickness. */
    private static final double HIGHER_MODE = 0.2;

    private static final double HIGHER_RESISTANCE = 0.5;
    /** What lies outside the calibration costs this many times more in resistance than in frequency. */
    private static final double RESISTANCE_PER_FREQUENCY = 20;

    private static final SolverError MOST = new SolverError(0.5, 1);

    /** In ohms. Calibration leaves out insets with under 6 Ω, and one that gives this much may be among them. */
    private static final double NULL_RESISTANCE = 10;

    private final Map<String, Double> weights = Calibration.SHIPPED.spreads();
    private final Validity validity;
    private final ModeTable table;
    private final Mode operating;
    private final ErrorFactors exposure;
    private final double resistance;

    /** @param resonance of the operating mode */
    Uncertainty(Validity validity, ModeTable table, Resonance resonance) {
        this.validity = validity;
        this.table = table;
        operating = table.operating();
        resistance = resonance.resistance();
        exposure = table.exposure(operating, resonance);
    }

    SolverError error() {
        double own = Math.hypot(
                ErrorModel.RESISTANCE.of(exposure, weights), RESISTANCE_PER_FREQUENCY * validity.furtherError());
        return new SolverError(
                frequencyError(operating),
                Math.min(MOST.resistance(), table.isFundamental(operating) ? own : Math.hypot(own, HIGHER_RESISTANCE)));
    }

    /** Up to a frequency in hertz, each with its error. */
    List<Mode> modes(double top) {
        return table.upTo(top).stream()
                .map(mode -> mode.withError(frequencyError(mode)))
                .toList();
    }

    /** Unless the design's checks have already given a cause. */
    Optional<Problem> warning() {
        if (!table.isFundamental(operating)) {
            return Optional.of(warning(
                    "", "The figures are those of the higher mode " + operating.name() + ", which is not calibrated"));
        }
        if (exposure.traits().inset() > 0 && resistance < NULL_RESISTANCE) {
            return Optional.of(
                    warning(
                            "feed.inset",
                            "The cavity model's resistance may be off by a factor of two, since the feed lies so near the mode's null"));
        }
        SolverError error = error();
        double frequency = error.frequency() / TOO_LARGE.frequency();
        double share = error.resistance() / TOO_LARGE.resistance();
        if (Math.max(frequency, share) <= 1 || validity.doubtsAccuracy()) {
            return Optional.empty();
        }
        ErrorCause cause = (frequency > share ? ErrorModel.FREQUENCY : ErrorModel.RESISTANCE).chief(exposure, weights);
        return Optional.of(warning(
                cause.field(),
                "The cavity model may be " + percent(error.frequency()) + " off in frequency and "
                        + percent(error.resistance()) + " in resistance, since " + cause.reason()));
    }

    /** If any of the dips belongs to a higher mode besides the operating one. */
    Optional<Problem> warningOf(Supplier<List<Match>> dips, double top) {
        // Finding the dips takes time, and most sweeps end well below the higher modes.
        if (table.upTo(top * (1 + 2 / operating.q())).stream().allMatch(table::isFundamental)) {
            return Optional.empty();
        }
        String named = dips.get().stream()
                .map(dip -> table.behind(dip.frequency()))
                .filter(mode -> !table.isFundamental(mode) && !mode.equals(operating))
                .distinct()
                .sorted(Comparator.comparingDouble(Mode::frequency))
                .map(mode -> mode.name() + " (±" + percent(frequencyError(mode)) + ")")
                .collect(Collectors.joining(", "));
        return Optional.of(named)
                .filter(text -> !text.isEmpty())
                .map(text -> warning(
                        "sweep",
                        "The sweep shows higher modes, which are not calibrated, and whose dips may be far deeper or shallower: "
                                + text));
    }

    private double frequencyError(Mode mode) {
        Traits traits = exposure.traits();
        double further = table.isFundamental(mode)
                ? table.isCross(mode) && !mode.equals(operating)
                        ? weights.getOrDefault(ErrorModel.CROSS, 0.0) * ErrorModel.crossScale(traits)
                        : 0
                : HIGHER_MODE * Math.sqrt(traits.height() / traits.span());
        double own = Math.hypot(ErrorModel.FREQUENCY.of(exposure, weights), validity.furtherError());
        return Math.min(MOST.frequency(), Math.hypot(own, further));
    }

    private static Problem warning(String field, String finding) {
        return Problem.warning(field, finding + "; " + Validity.ADVICE);
    }

    private static String percent(double fraction) {
        return Quantity.display(Rounding.toDigits(100 * fraction, 2), Kind.NUMBER) + " %";
    }
}

package org.patchbench.cavity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patchbench.antennas.feeds.aperture.Aperture;
import org.patchbench.antennas.patch.Board;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.circuit.CavityTemplates;
import org.patchbench.cavity.circuit.PatchModes;
import org.patchbench.cavity.fit.Calibration;
import org.patchbench.cavity.fit.Traits;
import org.patchbench.cavity.fit.Variable;
import org.patchbench.cavity.radiation.GroundPlate;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;

/** What the cavity model covers, and where it has been calibrated. */
final class Validity {
    static final String ADVICE = "check it with the full-wave solver.";

    private static final String IN_PLANE = "The permittivity in the plane over that through it";

    private static final int MAX_MODES = 600;
    private static final double SMALL_BOARD_ERROR = 0.012;

    /** Under this size in wavelengths, or this margin in heights, the board is part of the resonator. */
    private static final double SMALL_BOARD = 0.4;

    private static final double NARROW_MARGIN = 2.5;

    /** In wavelengths: the designs of all kinds that the stated error is fitted to have margins down to 0.06. */
    private static final double MIXED_MARGIN = 0.055;

    /** The worst of those designs on a small board, without a wide line or one off the axis. */
    private static final double OTHER_BOARD_ERROR = 0.004;

    /** In wavelengths of the substrate: past this height the calibration no longer follows a small board. */
    private static final double THICK_SMALL_BOARD = 0.06;

    private static final double TRUNCATED_ERROR = 0.01;
    private static final double CHOKED_ERROR = 0.02;

    /** Times the logarithm of a laminate's two permittivities' ratio, and height over span: a tenth of the shift. */
    private static final double UNIAXIAL_ERROR = 0.05;
    /** Of the patch's height. */
    private static final double THICK_FOIL = 0.5;
    /** The error that is added for each half-range by which a variable lies outside the calibrated designs. */
    private static final double EXTRAPOLATION_ERROR = 0.01;
    /** Nearer than this many half-ranges, a variable counts as inside. */
    private static final double MARGIN = 0.1;

    private final PatchDesign design;
    private final Traits traits;
    private final double frequency;
    private final Map<Variable, Double> overshoot;
    private final List<Problem> warnings = new ArrayList<>();

    /** For a design that is covered and free of errors. */
    Validity(PatchDesign design) {
        this.design = design;
        traits = Traits.of(design);
        frequency = PatchModes.roughFrequency(design);
        overshoot = Calibration.SHIPPED.overshoot(traits);
        statedRange();
        overshoot.forEach((variable, distance) -> {
            if (distance > MARGIN && warnings.stream().noneMatch(w -> w.field().startsWith(variable.field()))) {
                warn(variable.field(), "The cavity model was not calibrated this far for " + variable.description());
            }
        });
        if (traits.isChoked()) {
            warn(
                    "feed.inset",
                    "So deep an inset chokes the current of the second mode, and the cavity model's axial ratio and match are not to be trusted");
        }
        if (foilShare() > THICK_FOIL) {
            warnings.add(Problem.warning(
                    "substrate.copperThickness",
                    "The foil is " + plain(Rounding.toDigits(foilShare(), 2))
                            + " times as thick as the patch is high, and both solvers take it for thin; allow "
                            + plain(Rounding.toDigits(100 * furtherError(), 2)) + " % on the frequency."));
        }
        design.board().ifPresent(this::board);
    }

    /** Errors for what only the full-wave solver can do. */
    static List<Problem> uncovered(PatchDesign design) {
        List<Problem> errors = new ArrayList<>();
        if (!CavityTemplates.has(design.shape())) {
            errors.add(fullWaveOnly("shape", design.shape().description()));
        }
        if (!CavityTemplates.has(design.feed())) {
            errors.add(fullWaveOnly("feed", design.feed().description()));
        }
        if (!design.pins().isEmpty()) {
            errors.add(fullWaveOnly("pins", "a patch with shorting pins"));
        }
        if (!design.neighbours().isEmpty()) {
            errors.add(fullWaveOnly("neighbours", "the coupling to neighbouring patches"));
        }
        return errors;
    }

    /** An error if reaching a frequency in hertz takes too many modes. */
    static Optional<Problem> tooManyModes(PatchDesign design, double top) {
        if (PatchModes.modeCount(design, top) <= MAX_MODES) {
            return Optional.empty();
        }
        return Optional.of(
                PatchModes.modeCount(design, 0) > MAX_MODES
                        ? Problem.error(
                                "shape",
                                "The patch is too wide for its length: the cavity model would need more than "
                                        + MAX_MODES + " modes.")
                        : Problem.error(
                                "sweep.stop",
                                "To reach " + Quantity.display(top, Kind.FREQUENCY)
                                        + " the cavity model would need more than " + MAX_MODES
                                        + " modes; the patch resonates near "
                                        + Quantity.display(
                                                Rounding.toDigits(PatchModes.roughFrequency(design), 2), Kind.FREQUENCY)
                                        + "."));
    }

    List<Problem> warnings() {
        return warnings;
    }

    boolean doubtsAccuracy() {
        return warnings.stream().anyMatch(warning -> warning.message().endsWith(ADVICE));
    }

    /** The error in frequency from what calibration has not seen, as a fraction. */
    double furtherError() {
        double board = design.board().map(this::boardError).orElse(0.0);
        double outside = EXTRAPOLATION_ERROR
                * overshoot.values().stream().mapToDouble(Double::doubleValue).sum();
        // Both solvers take the foil's thickness for a wider edge, which is right to first order; this is the second
        // order's size.
        double foil = Math.min(1, foilShare()) * traits.layers().metal().thickness() / traits.span();
        double uniaxial = UNIAXIAL_ERROR
                * Math.abs(Math.log(inPlaneRatio(design.substrate())))
                * design.substrate().thickness()
                / traits.span();
        return board + outside + foil + uniaxial + (traits.isChoked() ? CHOKED_ERROR : 0);
    }

    private static double inPlaneRatio(Substrate substrate) {
        return substrate.dielectric().inPlane() / substrate.permittivity();
    }

    private double foilShare() {
        return traits.layers().metal().thickness() / traits.height();
    }

    private void statedRange() {
        double thickness = traits.height() * frequency / Physics.C0;
        range("substrate.permittivity", "The permittivity", traits.permittivity(), 1, 11);
        range("substrate.permittivityXY", IN_PLANE, inPlaneRatio(design.substrate()), 0.8, 1.5);
        if (design.feed() instanceof Aperture slot) {
            range("feed.substrate", IN_PLANE, inPlaneRatio(slot.substrate()), 0.8, 1.5);
        }
        if (range("substrate.thickness", "The height over the free-space wavelength", thickness, 0.004, 0.05)) {
            range(
                    "substrate.thickness",
                    "The height over the wavelength in the substrate",
                    thickness * Math.sqrt(traits.permittivity()),
                    0,
                    0.09);
        }
        if (!traits.isShorted()) {
            range("shape.width", "The patch's width over its length", traits.width() / traits.length(), 0.6, 1.6);
        }
        range("shape", "The resonance in GHz", frequency / 1e9, 0.3, 80);
    }

    /** The bounds are widened by what the quick estimate of the frequency may be off. */
    private boolean range(String field, String what, double value, double low, double high) {
        boolean inside = value >= low * 0.97 && value <= high * 1.03;
        if (!inside) {
            warn(
                    field,
                    what + " is " + plain(value) + ", outside the cavity model's range of " + plain(low) + " to "
                            + plain(high));
        }
        return inside;
    }

    private void board(Board board) {
        if (!GroundPlate.canSolve(board, frequency)) {
            warnings.add(Problem.warning(
                    "board",
                    "The board is more than " + plain(GroundPlate.MAX_SIZE)
                            + " wavelengths long, so the cavity model takes it as infinite: the pattern has no"
                            + " ripple and no back lobes."));
        }
        if (isDoubtful(board)) {
            warn(
                    "board",
                    "The board is so small that it is part of the resonator: for this antenna the cavity model's frequency can be 1 % off, and its Q and resistance 30 %");
        }
        if (board.truncatedSubstrate()) {
            warnings.add(Problem.warning(
                    "board.truncatedSubstrate",
                    "The cavity model was not calibrated for a truncated substrate; allow 1 % on the frequency."));
        }
    }

    private double boardError(Board board) {
        if (board.truncatedSubstrate()) {
            return TRUNCATED_ERROR;
        }
        if (isDoubtful(board)) {
            return SMALL_BOARD_ERROR;
        }
        return isSmall(board) && !isLikeCalibrated() ? OTHER_BOARD_ERROR : 0;
    }

    private boolean isDoubtful(Board board) {
        double thickness = traits.height() * Math.sqrt(traits.permittivity()) * frequency / Physics.C0;
        boolean narrow =
                margin(board) < Math.max(NARROW_MARGIN * traits.height(), MIXED_MARGIN * Physics.C0 / frequency);
        return isSmall(board) && (narrow && !isLikeCalibrated() || thickness > THICK_SMALL_BOARD);
    }

    /** Like the probe-fed rectangles with which the smallest boards were calibrated. */
    private boolean isLikeCalibrated() {
        return traits.hasCalibratedBoard() && !traits.isDisc() && design.airGap() == 0 && !traits.hasSlot();
    }

    private double margin(Board board) {
        return Math.min(board.length() - traits.length(), board.width() - traits.width()) / 2;
    }

    boolean isSmall(Board board) {
        return Math.min(board.length(), board.width()) * frequency < SMALL_BOARD * Physics.C0
                || margin(board) < NARROW_MARGIN * traits.height();
    }

    private void warn(String field, String finding) {
        warnings.add(Problem.warning(field, finding + "; " + ADVICE));
    }

    private static String plain(double value) {
        return Quantity.display(Rounding.toDigits(value, 3), Kind.NUMBER);
    }

    static Problem fullWaveOnly(String field, String what) {
        return Problem.error(field, "The cavity model does not cover " + what + "; use the full-wave solver.");
    }
}

package org.patchbench.synthesis.families;

import static org.patchbench.synthesis.blueprint.DrawingBoard.PATCH;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.synthesis.blueprint.Bed;
import org.patchbench.synthesis.blueprint.Blueprint;
import org.patchbench.synthesis.blueprint.DrawingBoard;
import org.patchbench.synthesis.blueprint.LayoutItem;
import org.patchbench.synthesis.blueprint.PatchMode;
import org.patchbench.synthesis.blueprint.Prospect;
import org.patchbench.synthesis.need.Catalogue;
import org.patchbench.synthesis.need.Need;
import org.patchbench.synthesis.need.Passband;
import org.patchbench.synthesis.need.Polarizing;

/** Patches with a resonance of their own for each of two bands. */
final class TwoBands {
    /** The ratios of frequencies that a U-shaped slot can give. */
    private static final double LEAST_RATIO = 1.1;

    private static final double MOST_RATIO = 1.55;

    private TwoBands() {}

    /**
     * A small patch on a large one, which is its ground. The probe passes a clearance in the lower patch, so that the
     * two cavities are in series (after Long and Walton, 1979).
     */
    static Stream<Blueprint> stacked(Need need) {
        Passband low = need.pair().getFirst();
        Passband high = need.pair().getLast();
        return Stream.concat(Bed.solid(need.materials(), high), Bed.suspended(need.materials(), low))
                .flatMap(lower -> Stream.concat(Bed.solid(need.materials(), high), Bed.suspended(need.materials(), low))
                        .filter(upper -> lower.gap() > 0
                                ? upper.gap() > 0
                                        && upper.laminate().equals(lower.laminate())
                                        && lower.height() + upper.height() < 0.13 * high.wavelength()
                                : upper.equals(lower))
                        .map(upper -> List.of(lower, upper)))
                .sorted(Comparator.<List<Bed>>comparingDouble(
                        beds -> beds.getFirst().gap() + beds.getLast().gap()))
                .map(beds -> stacked(need, beds.getFirst(), beds.getLast()));
    }

    /**
     * A U-shaped slot that resonates with the patch, between the bands. The two split into a mode for each band, as far
     * apart as the U is wide against the patch (Borchardt and LaPointe, IEEE Access 7, 2019).
     */
    static Stream<Blueprint> slotted(Need need) {
        Passband high = need.pair().getLast();
        return Stream.concat(Bed.solid(need.materials(), high), Bed.suspended(need.materials(), high))
                .map(bed -> slotted(need, bed));
    }

    private static Blueprint stacked(Need need, Bed under, Bed over) {
        Passband low = need.pair().getFirst();
        Passband high = need.pair().getLast();
        PatchMode lower = new PatchMode(new Layers(under.layers(), over.layers(), under.metal()), low.centre(), 1);
        PatchMode upper = PatchMode.on(over, need, high, 1);
        double pin = Catalogue.pin(high.wavelength() / Math.sqrt(upper.permittivity()), under.height() + over.height());
        double reactance = lower.reactance(pin) + upper.reactance(pin) * low.centre() / high.centre();
        // Below its resonance the upper cavity is inductive, and above its own the lower one is capacitive.
        ProbeMatch first = ProbeMatch.of(need, low, lower, reactance, 1);
        ProbeMatch second = ProbeMatch.of(need, high, upper, 0.7 * reactance * high.centre() / low.centre(), 1);
        double large = 0.98 * first.stretch() * lower.length();
        double small = second.stretch() * upper.length();
        double offset = Math.min(
                1.1 * Math.sqrt(lower.tap(first.share(), pin) * upper.tap(second.share(), pin)), 0.45 * small - pin);
        boolean single = need.polarization() == Polarizing.LINEAR;
        DrawingBoard board = new DrawingBoard(need, need.pair());
        board.resonant("L", "Length of the lower patch", large, 0);
        board.resonant("upper", "Length of the upper patch", small, 1);
        if (single) {
            board.tuned("upperW", "Width of the upper patch", small, 1.35);
        }
        board.tuned("offset", "From the centre to the probe", offset, 1.6);
        board.fixed(
                "clearance",
                "Radius of the opening round the probe",
                pin / 2 + Math.max(1.2 * pin, 2 * need.materials().finest()));
        board.ground();
        board.patch(
                PATCH,
                under,
                "gap",
                Stream.concat(
                                Stream.of(LayoutItem.rectangle("L", "L")),
                                board.atProbes(LayoutItem.circle("clearance").cut()).stream())
                        .toList());
        board.patch("upper", over, "upperGap", List.of(LayoutItem.rectangle("upper", single ? "upperW" : "upper")));
        board.probes("upper", pin);
        return board.finish(
                large, large, first.prospect().and(second.prospect()).narrowed(0.8));
    }

    private static Blueprint slotted(Need need, Bed bed) {
        Passband low = need.pair().getFirst();
        Passband high = need.pair().getLast();
        double ratio = high.centre() / low.centre();
        double middle = Math.sqrt(low.centre() * high.centre());
        PatchMode mode = PatchMode.on(bed, need, new Passband(middle, middle), 1.4);
        double coupling = (ratio * ratio - 1) / (ratio * ratio + 1);
        double wave = 2 * mode.halfWave();
        double span = Math.min(1.25 * coupling, 0.6) * mode.width();
        double arm = Math.min((0.51 * wave - span) / 2 + 0.02 * wave, 0.85 * mode.length());
        DrawingBoard board = new DrawingBoard(need, need.pair());
        board.tuned("L", "Length of the patch", 1.04 * mode.length(), 1.2);
        board.tuned("W", "Width of the patch", mode.width(), 1.25);
        // With the root of its tongue near the centre, the U leaves a place where both modes have a low voltage.
        double base = Math.max(0.085 * mode.length(), 0.5 * mode.length() - arm);
        SlottedWide.uSlot(board, bed, mode, arm, span, base, base + 1.12 * arm, 0.02 * wave);
        return board.finish(
                mode.length(),
                mode.width(),
                Prospect.of(need, low, 0.25 / mode.q(), mode)
                        .and(Prospect.of(need, high, 0.35 / mode.q(), mode))
                        .narrowed(ratio > LEAST_RATIO && ratio < MOST_RATIO ? 1 : 0.1));
    }
}

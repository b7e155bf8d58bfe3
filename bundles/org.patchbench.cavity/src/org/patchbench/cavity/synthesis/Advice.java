package org.patchbench.cavity.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.patchbench.antennas.patch.Board;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.fit.Traits;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.microstrip.Microstrip;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;

/** Why a specification cannot be met, and what would meet it. Each remedy is tried before it is named. */
final class Advice {
    /** Of the half wave in the substrate: about the thickest in the cavity model's range. */
    private static final double THICKEST = 0.18;

    private Advice() {}

    static SynthesisException noMatch(Designer designer) {
        List<String> remedies = new ArrayList<>();
        for (Specification.FeedType feed : Specification.FeedType.values()) {
            boolean possible = feed != designer.feed() && designer.outline() != Specification.Outline.NEARLY_SQUARE;
            if (possible && designer.withFeed(feed).onInfiniteGround().isPresent()) {
                remedies.add(name(feed));
            }
        }
        double thickness = designer.template().substrate().thickness();
        DoubleStream.of(0.7 * thickness, 0.4 * thickness, 2 * thickness, 0.05 * designer.halfWave())
                .map(value -> Rounding.toDigits(value, 2))
                .filter(value ->
                        designer.withThickness(value).onInfiniteGround().isPresent())
                .findFirst()
                .ifPresent(value -> remedies.add("a substrate " + length(value) + " thick"));
        return new SynthesisException(cause(designer)
                + (remedies.isEmpty()
                        ? " Try a reference impedance nearer 50 Ω, or a laminate with less loss."
                        : " It can be matched with " + String.join(", or with ", remedies) + "."));
    }

    static SynthesisException boardTooSmall(PatchDesign design, Board board) {
        Board needed = Designer.boardFor(design);
        if (needed.length() <= board.length() && needed.width() <= board.width()) {
            return new SynthesisException(
                    "The antenna can be matched on a large ground but not on this board, whose edges"
                            + " change its resistance. Try another board size or another feed.");
        }
        return new SynthesisException("A board of " + size(board.length(), board.width())
                + " is too small for the patch and its feed. Make it "
                + size(Math.max(board.length(), needed.length()), Math.max(board.width(), needed.width()))
                + ", or use a shorted patch or a higher permittivity.");
    }

    /** The band grows about in proportion to the thickness, less what the losses add. */
    static SynthesisException tooNarrow(Designer designer, double reached, double wanted) {
        String finding = "On this substrate the −10 dB band is at most " + frequency(reached) + " wide, not "
                + frequency(wanted) + ".";
        double thickness = designer.template().substrate().thickness();
        double bandwidth = reached;
        while (thickness < THICKEST * designer.halfWave()) {
            thickness = Rounding.toDigits(
                    Math.min(
                            thickness * Math.max(1.15, 1.04 * wanted / bandwidth),
                            1.1 * THICKEST * designer.halfWave()),
                    2);
            Designer thicker = designer.withThickness(thickness);
            bandwidth = thicker.onInfiniteGround(Designer.WIDEST)
                    .or(thicker::onInfiniteGround)
                    .map(Synthesis::bandwidth)
                    .orElse(bandwidth);
            if (bandwidth >= wanted) {
                return new SynthesisException(finding + " The same laminate " + length(thickness) + " thick would give "
                        + frequency(bandwidth) + ".");
            }
        }
        return new SynthesisException(
                finding + " No thickness of this laminate is enough: use a lower permittivity or an air gap, or"
                        + " a U-slot patch with the full-wave solver.");
    }

    static String length(double metres) {
        return Quantity.display(Rounding.toDigits(metres, 3), Kind.LENGTH);
    }

    static String frequency(double hertz) {
        return Quantity.display(Rounding.toDigits(hertz, 3), Kind.FREQUENCY);
    }

    static String size(double length, double width) {
        return length(length) + " × " + length(width);
    }

    private static String cause(Designer designer) {
        PatchDesign template = designer.template();
        Traits traits = Traits.of(template);
        String ohms = Quantity.display(template.reference(), Kind.IMPEDANCE);
        double thickness = traits.height() / designer.halfWave();
        if (thickness > 1.5 * THICKEST) {
            return "The substrate is " + length(traits.height()) + " thick, too much for a patch that is at most "
                    + length(designer.halfWave()) + " long.";
        }
        if (designer.feed() == Specification.FeedType.PROBE) {
            return thickness > THICKEST / 4
                    ? "A probe through " + length(traits.height()) + " is too inductive to be matched to " + ohms
                            + ", even at the patch's edge."
                    : "There is no place for a probe on this patch where the resistance is " + ohms + ".";
        }
        Optional<Microstrip> line = LineSizing.of(
                traits.layers(), template.reference(), designer.goal().frequency());
        if (line.isEmpty()) {
            return "No microstrip line on this substrate has " + ohms + ".";
        }
        return line.get().width() > 0.25 * designer.halfWave()
                ? "A line of " + ohms + " is " + length(line.get().width())
                        + " wide on this substrate, too wide for the patch."
                : "The patch's resistance cannot be brought to " + ohms + " with " + name(designer.feed()) + ".";
    }

    private static String name(Specification.FeedType feed) {
        return switch (feed) {
            case PROBE -> "a probe";
            case INSET -> "an inset line";
            case EDGE -> "an edge feed";
            case APERTURE -> "an aperture";
        };
    }
}

package org.patchbench.core.synthesis;

import java.util.List;
import org.patchbench.core.cavity.CavitySolver;
import org.patchbench.core.cavity.Textbook;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Feed;
import org.patchbench.core.design.Shape;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Resonance;

/** Finds the dimensions of a matched antenna with the cavity model. */
public final class Synthesis {
    private Synthesis() {}

    /** @throws SynthesisException if the specification is impossible or cannot be met */
    public static Proposal design(Specification wish) {
        if (wish.outline() != Specification.Outline.RECTANGLE || wish.polarization() != Polarization.LINEAR) {
            throw new SynthesisException("Only linearly polarised rectangles can be designed.");
        }
        double width = Rounding.toDigits(
                Textbook.width(wish.frequency(), wish.substrate().permittivity()), 3);
        double length = width;
        double depth = 0.25;
        for (int i = 0; i < 12; i++) {
            Resonance resonance = new CavitySolver()
                    .solve(build(wish, length, width, depth), Request.DEFAULT, Progress.NONE)
                    .resonance();
            length *= resonance.frequency() / wish.frequency();
            depth = Math.acos(Math.min(
                            1, Math.cos(Math.PI * depth) * Math.sqrt(wish.reference() / resonance.resistance())))
                    / Math.PI;
        }
        return new Proposal(build(wish, Rounding.toDigits(length, 4), width, depth), List.of());
    }

    private static Design build(Specification wish, double length, double width, double depth) {
        double height = wish.substrate().thickness();
        Feed feed = wish.feed() == Specification.FeedType.PROBE
                ? new Feed.Probe(Rounding.toDigits((depth - 0.5) * length, 3), 0, Rounding.toDigits(length / 25, 2))
                : new Feed.Line(
                        2 * height, Rounding.toDigits(depth * length, 3), height, Rounding.toDigits(length / 2, 2));
        return Design.of("Patch", wish.substrate(), new Shape.Rectangle(length, width), feed)
                .withReference(wish.reference())
                .withBoard(wish.board())
                .withCover(wish.cover());
    }
}

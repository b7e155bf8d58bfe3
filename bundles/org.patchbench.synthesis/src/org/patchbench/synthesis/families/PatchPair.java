package org.patchbench.synthesis.families;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.synthesis.blueprint.Bed;
import org.patchbench.synthesis.blueprint.DrawingBoard;
import org.patchbench.synthesis.blueprint.LayoutItem;
import org.patchbench.synthesis.blueprint.PatchMode;
import org.patchbench.synthesis.blueprint.Prospect;
import org.patchbench.synthesis.need.Need;
import org.patchbench.synthesis.need.Passband;

/**
 * A driven patch on a laminate and a parasitic one on spacers, as a filter of two coupled resonators. Both resonate
 * in the middle of the band, and the upper one does the radiating.
 *
 * @param over the spacers, and the laminate from which the upper patch hangs
 */
record PatchPair(Need need, Substrate laminate, Bed over, PatchMode lower, PatchMode upper) {
    /** The coupling is this times the root of the ratio of the two capacitances to the area. */
    private static final double COUPLING = 0.7;

    /** The gap at which the coupling times the upper patch's Q is about 1.2, in units of ∛(λ²h/εr). */
    private static final double BEST_GAP = 0.52;

    /** In wavelengths. */
    private static final double THINNEST = 0.006;

    private static final double THICKEST = 0.045;

    /** For each laminate, the spacers that are next to the best gap, and then lower ones for where height is short. */
    static Stream<PatchPair> all(Need need) {
        Passband band = need.span();
        double wavelength = band.wavelength();
        return Bed.solid(need.materials(), band)
                .flatMap(bed -> bed.laminate().stream())
                .filter(it -> it.thickness() > THINNEST * wavelength
                        && it.thickness() < THICKEST * wavelength
                        && it.permittivity() < 5)
                .flatMap(laminate -> {
                    double best = BEST_GAP
                            * Math.cbrt(wavelength * wavelength * laminate.thickness() / laminate.permittivity());
                    return Bed.carried(need.materials(), band)
                            .filter(bed -> bed.gap() > 0.6 * best && bed.gap() < 1.2 * best)
                            .sorted(Comparator.comparingDouble(bed -> Math.abs(Math.log(bed.gap() / best))))
                            .map(bed -> of(need, laminate, bed));
                });
    }

    private static PatchPair of(Need need, Substrate laminate, Bed over) {
        double frequency = need.span().centre();
        List<Dielectric> above = Stream.concat(
                        over.laminate().map(Substrate::dielectric).stream(),
                        need.lid().stream().flatMap(lid -> lid.layers().stream()))
                .toList();
        return new PatchPair(
                need,
                laminate,
                over,
                new PatchMode(new Layers(List.of(laminate.dielectric()), List.of(), laminate.metal()), frequency, 1),
                new PatchMode(
                        new Layers(List.of(laminate.dielectric(), Dielectric.air(over.gap())), above, over.metal()),
                        frequency,
                        1));
    }

    double coupling() {
        return COUPLING * Math.sqrt(laminate.thickness() / laminate.permittivity() / over.gap());
    }

    /** That which the feed must give the lower patch. */
    double externalQ() {
        return 1 / (coupling() * coupling() * upper.q());
    }

    Prospect prospect() {
        return Prospect.of(need, need.span(), Math.min(coupling(), 1.5 / upper.q()), upper);
    }

    /** From the lower patch's laminate up. */
    void draw(DrawingBoard board, LayoutItem driven, LayoutItem parasitic) {
        board.patch(Bed.of(laminate), driven);
        board.spacers("gap", over.gap());
        board.copper("upper", List.of(parasitic));
        board.laminate(over.laminate().orElseThrow());
    }
}

package org.patchbench.synthesis.families;

import static org.patchbench.synthesis.blueprint.LayoutItem.ZERO;

import java.util.List;
import java.util.Optional;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.core.microstrip.Microstrip;
import org.patchbench.synthesis.blueprint.Bed;
import org.patchbench.synthesis.blueprint.Blueprint;
import org.patchbench.synthesis.blueprint.DrawingBoard;
import org.patchbench.synthesis.blueprint.LayoutItem;
import org.patchbench.synthesis.need.Need;

/**
 * A microstrip of the reference impedance on a laminate of its own.
 *
 * @param width in metres
 * @param wavelength along it, in metres
 */
record FeedLine(Substrate laminate, double width, double wavelength) {
    /** Where it meets the board's edge. */
    static final String LEFT = "-" + Blueprint.BOARD_LENGTH + " / 2";

    static final String FRONT = "-" + Blueprint.BOARD_WIDTH + " / 2";

    /** @param height that is wanted of its laminate, in wavelengths */
    static Optional<FeedLine> of(Need need, double height) {
        return of(need, height, 7);
    }

    /** The same on the laminate of least permittivity, on which a long slot stays furthest from its own resonance. */
    static Optional<FeedLine> light(Need need, double height) {
        double least = need.materials().laminates().stream()
                .mapToDouble(Substrate::permittivity)
                .min()
                .orElse(1);
        return of(need, height, least);
    }

    private static Optional<FeedLine> of(Need need, double height, double densest) {
        return Bed.nearest(need.materials(), Math.min(height * need.span().wavelength(), 1.6e-3), densest)
                .flatMap(laminate -> on(need, laminate, List.of(), need.reference()));
    }

    /** Empty if it would be too fine to etch. */
    static Optional<FeedLine> on(Need need, Substrate laminate, List<Dielectric> over, double impedance) {
        Layers layers = new Layers(List.of(laminate.dielectric()), over, laminate.metal());
        double frequency = need.span().centre();
        return Microstrip.widthFor(layers, impedance, frequency).stream()
                .filter(width -> width >= need.materials().finest())
                .mapToObj(width -> new FeedLine(
                        laminate,
                        width,
                        new Microstrip(layers, width).at(frequency).wavelength()))
                .findFirst();
    }

    /** Along the x axis, from the board's edge to a place. */
    static LayoutItem alongX(String end) {
        return LayoutItem.path("line", LEFT, ZERO, end, ZERO);
    }

    void declare(DrawingBoard board) {
        board.etched(DrawingBoard.LINE, "Width of the feed line", width);
    }
}

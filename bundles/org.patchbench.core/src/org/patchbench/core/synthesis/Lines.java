package org.patchbench.core.synthesis;

import java.util.Optional;
import org.patchbench.core.cavity.fit.Traits;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Feed;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.core.microstrip.Microstrip;

/** The lines of a feed. */
final class Lines {
    /** The narrowest track that an ordinary board shop etches, in metres. */
    static final double FINEST_TRACK = 0.1e-3;

    private Lines() {}

    /** A line of the given impedance with a round width, if there is one. */
    static Optional<Microstrip> of(Layers layers, double impedance, double frequency) {
        return Microstrip.widthFor(layers, impedance, frequency).stream()
                .mapToObj(width -> new Microstrip(layers, Rounding.toDigits(width, width < 1e-3 ? 2 : 3)))
                .findFirst();
    }

    static double quarterWave(Microstrip line, double frequency) {
        return line.at(frequency).wavelength() / 4;
    }

    /** The same line, ending where the design's board does; its length is negative if there is no room. */
    static Feed.Line toBoardEdge(Design design, Feed.Line line) {
        double room = (design.board().orElseThrow().length() - Traits.of(design).length()) / 2
                - line.transformer().map(Feed.Transformer::length).orElse(0.0);
        return new Feed.Line(
                line.width(), line.inset(), line.gap(), Rounding.toStep(room, 1e-10), line.y(), line.transformer());
    }
}

package org.patchbench.cavity.synthesis;

import java.util.Optional;
import org.patchbench.antennas.feeds.aperture.Aperture;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.feeds.line.Transformer;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.Feed;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.circuit.CavityTemplates;
import org.patchbench.cavity.fit.Traits;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.core.microstrip.Microstrip;

/** The lines of a feed. */
final class LineSizing {
    private LineSizing() {}

    /** A line of the given impedance with a round width, if there is one. */
    static Optional<Microstrip> of(Layers layers, double impedance, double frequency) {
        return Microstrip.widthFor(layers, impedance, frequency).stream()
                .mapToObj(width -> new Microstrip(layers, Rounding.toDigits(width, width < 1e-3 ? 2 : 3)))
                .findFirst();
    }

    /** The narrowest track or gap of a feed, in metres. */
    static double finest(Feed feed) {
        return switch (feed) {
            case Probe probe -> Double.POSITIVE_INFINITY;
            case Line line ->
                Math.min(Math.min(line.width(), line.contactWidth()), line.inset() > 0 ? line.gap() : line.width());
            case Aperture slot -> Math.min(slot.width(), slot.slotWidth());
            default -> throw CavityTemplates.refusal(feed);
        };
    }

    static double quarterWave(Microstrip line, double frequency) {
        return line.at(frequency).wavelength() / 4;
    }

    /** The same line, ending where the design's board does; its length is negative if there is no room. */
    static Line toBoardEdge(PatchDesign design, Line line) {
        double room = (design.board().orElseThrow().length() - Traits.of(design).length()) / 2
                - line.transformer().map(Transformer::length).orElse(0.0);
        return new Line(
                line.width(), line.inset(), line.gap(), Rounding.toStep(room, 1e-10), line.y(), line.transformer());
    }
}

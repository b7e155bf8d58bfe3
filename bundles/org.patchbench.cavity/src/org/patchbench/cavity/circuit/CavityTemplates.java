package org.patchbench.cavity.circuit;

import org.patchbench.antennas.feeds.aperture.Aperture;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.Feed;
import org.patchbench.antennas.patch.Shape;
import org.patchbench.antennas.shapes.circle.Circle;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.antennas.shapes.shorted.Shorted;
import org.patchbench.core.solver.SolveException;

/** The shapes and feeds that the cavity model has. It refuses every other template by name. */
public final class CavityTemplates {
    private CavityTemplates() {}

    public static boolean has(Shape shape) {
        return shape instanceof Rectangle || shape instanceof Circle || shape instanceof Shorted;
    }

    public static boolean has(Feed feed) {
        return feed instanceof Probe || feed instanceof Line || feed instanceof Aperture;
    }

    public static SolveException refusal(Feed feed) {
        return new SolveException("The cavity model does not cover " + feed.description() + ".");
    }
}

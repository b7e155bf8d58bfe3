package org.patchbench.charts.plot;

import org.patchbench.charts.draw.Stroke;

/**
 * How a trace is told from the others.
 *
 * @param colour an index into the palette
 * @param keyed whether the legend lists it
 */
public record Look(int colour, Stroke.Dash dash, Age age, boolean keyed) {

    /** Whether a result belongs to the design as it is now. */
    public enum Age {
        LIVE,
        /** The design has been edited since. */
        STALE,
        /** Kept on purpose, for before and after. */
        HELD
    }

    public Look dotted() {
        return new Look(colour, Stroke.Dash.DOTTED, age, keyed);
    }

    public Look unkeyed() {
        return new Look(colour, dash, age, false);
    }
}

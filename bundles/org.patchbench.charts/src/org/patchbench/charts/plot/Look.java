package org.patchbench.charts.plot;

import org.patchbench.charts.draw.Stroke;

/**
 * How a trace is told from the others.
 *
 * @param colour an index into the palette
 * @param key what the legend calls it; empty to leave it out
 */
public record Look(int colour, Stroke.Dash dash, Age age, String key) {

    /** Whether a result belongs to the design as it is now. */
    public enum Age {
        LIVE,
        /** Of the design as it is, but from a live model that is past the range in which it can be trusted. */
        UNSURE,
        /** The design has been edited since. */
        STALE,
        /** Kept on purpose, for before and after. */
        HELD;

        /** A result's name, with a warning if it is out of date or unsure. */
        public String label(String name) {
            return switch (this) {
                case STALE -> name + " (stale)";
                case UNSURE -> name + " (unsure)";
                case LIVE, HELD -> name;
            };
        }
    }

    public Look dotted() {
        return new Look(colour, Stroke.Dash.DOTTED, age, key);
    }

    public Look keyed(String text) {
        return new Look(colour, dash, age, text);
    }
}

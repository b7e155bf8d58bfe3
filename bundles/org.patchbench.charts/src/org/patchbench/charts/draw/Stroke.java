package org.patchbench.charts.draw;

/** How a line is drawn; the width is in points. */
public record Stroke(Colour colour, double width, Dash dash) {

    /** The pattern of a line. */
    public enum Dash {
        SOLID,
        DASHED,
        DOTTED;

        /** Lengths drawn and skipped, in turn; empty for a solid line. */
        public float[] pattern() {
            return switch (this) {
                case SOLID -> new float[0];
                case DASHED -> new float[] {6, 4};
                case DOTTED -> new float[] {2, 3};
            };
        }
    }

    public static Stroke thin(Colour colour) {
        return new Stroke(colour, 1, Dash.SOLID);
    }

    public static Stroke thick(Colour colour) {
        return new Stroke(colour, 2, Dash.SOLID);
    }

    public static Stroke dashed(Colour colour) {
        return new Stroke(colour, 1, Dash.DASHED);
    }
}

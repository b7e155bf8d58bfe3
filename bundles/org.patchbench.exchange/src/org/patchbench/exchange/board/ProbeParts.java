package org.patchbench.exchange.board;

import org.patchbench.core.design.StandardSizes;

/** Says what a probe can be made of. */
final class ProbeParts {
    static final double SMA = StandardSizes.SMA_PIN;

    /** A pin this near to a connector's, as a share, gives the same match. */
    private static final double ALIKE = 0.06;

    private ProbeParts() {}

    /** What to buy for a probe of a diameter in metres. */
    static String connector(double diameter) {
        return Math.abs(diameter / SMA - 1) < ALIKE
                ? "Flange SMA jack"
                : Math.abs(diameter / StandardSizes.N_PIN - 1) < ALIKE
                        ? "Flange N jack"
                        : diameter < SMA ? "Connector or semi-rigid cable" : "Connector with a rod";
    }

    /** @param opening its diameter in the ground, in metres */
    static void describe(double diameter, double opening, Additions made) {
        String size = Additions.length(diameter);
        if (Math.abs(diameter / SMA - 1) < ALIKE) {
            made.notes.add("A probe is the pin of a flange SMA that is soldered to the ground. Cut off any legs.");
        } else if (Math.abs(diameter / StandardSizes.N_PIN - 1) < ALIKE) {
            made.notes.add("A probe is the " + size + " pin of a flange N connector that is soldered to the ground, or"
                    + " a rod as thick that lengthens it.");
        } else if (diameter < SMA) {
            made.notes.add("A probe is " + size + " thick, less than an SMA's usual pin. Use a connector or a"
                    + " semi-rigid cable with such a centre conductor, and solder its outer one to the ground.");
        } else {
            made.warn("The probe is " + size + " thick, which is the pin of neither an SMA (" + Additions.length(SMA)
                    + ") nor an N connector (" + Additions.length(StandardSizes.N_PIN)
                    + "). Make it of rod or tube, tapered to a"
                    + " connector's pin, and close the ground's opening of " + Additions.length(opening)
                    + " with a plate that carries the connector. That joint is not simulated, so measure the match.");
        }
    }
}

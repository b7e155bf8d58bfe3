package org.patchbench.core.microstrip;

/**
 * A strip between two wide conductors in its own plane, as a line runs in a patch's notch. Capacitances are for each
 * metre, in units of ε0. The forms join the conformal-mapping limits for narrow and for wide gaps.
 *
 * @param ground from the strip to the ground, with the flanks at its own potential
 * @param mutual from the strip to both flanks
 * @param fringe from both flanks' edges to the ground
 */
public record Flanked(double ground, double mutual, double fringe) {
    /** @param alone the capacitance of the strip without flanks */
    public static Flanked of(double width, double gap, double height, double permittivity, double alone) {
        double plates = permittivity * width / height;
        double full = Math.max(alone - plates, 0.1);
        double fringe = full * gap / (gap + full * height / permittivity);
        double above = Math.log1p((width + (3 * width + gap) * height / (height + gap)) / gap);
        double rate = Math.PI / (4 * height);
        double below = Math.log(Math.tanh(rate * (gap + 4 * width)) / Math.tanh(rate * gap));
        return new Flanked(plates + fringe, 2 / Math.PI * (above + permittivity * below), fringe);
    }

    public double total() {
        return ground + mutual;
    }

    /** The share of the flanks' potential that the strip takes when it floats. */
    public double coupling() {
        return mutual / total();
    }

    /** What the whole gap adds to the flanks' capacitance with the strip at a share of their potential. */
    public double loading(double share) {
        return fringe + ground * share * share + mutual * (1 - share) * (1 - share);
    }
}

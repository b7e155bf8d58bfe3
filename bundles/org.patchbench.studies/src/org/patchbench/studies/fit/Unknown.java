package org.patchbench.studies.fit;

import java.util.List;

/**
 * What a fit can vary. Each is counted in a step of its own, of about the same effect, from where it stands.
 *
 * @param index its place in an array of all values
 */
record Unknown(int index) {
    static final int MOST_LAYERS = 4;

    /** Radians of round trip at the centre frequency, at the first port and at the second. */
    static final Unknown DELAY = new Unknown(0);

    static final Unknown SECOND_DELAY = new Unknown(1);

    /** Nepers that a cable takes from the reflection, there and back. */
    static final Unknown CABLE = new Unknown(2);

    /** Reactance over the reference. */
    static final Unknown INDUCTANCE = new Unknown(3);

    /** Susceptance times the reference. */
    static final Unknown CAPACITANCE = new Unknown(4);

    /** In units of {@link #ETCH_TOLERANCE}. */
    static final Unknown ETCHING = new Unknown(5);

    static final List<Unknown> PARASITICS = List.of(INDUCTANCE, CAPACITANCE);

    /** What board houses hold at each edge of one-ounce copper, in metres. */
    static final double ETCH_TOLERANCE = 25e-6;

    /** The permittivity of a layer, or its height. */
    static Unknown value(int layer) {
        return new Unknown(ETCHING.index + 1 + 2 * layer);
    }

    static Unknown loss(int layer) {
        return new Unknown(value(layer).index + 1);
    }

    /** No step of any. */
    static double[] none() {
        return new double[value(MOST_LAYERS).index];
    }

    /** Whether it changes the antenna itself, and not what lies in front of its port. */
    boolean isOfBoard() {
        return index >= ETCHING.index;
    }

    double of(double[] values) {
        return values[index];
    }

    /** A copy of some values with this one changed. */
    double[] in(double[] values, double value) {
        double[] changed = values.clone();
        changed[index] = value;
        return changed;
    }
}

package org.patchbench.fullwave.green;

/**
 * Several functions of distance, interpolated linearly. The cell is read from the bits of the squared distance, so a
 * look-up needs no root and no logarithm.
 */
public final class RadialTable {
    /** Leaves 128 cells in each octave of the squared distance. */
    private static final int SHIFT = 45;

    private static final double CELL = 1.0 / (1L << SHIFT);

    private final long firstBits;
    private final int channels;
    private final double[] values;

    RadialTable(double shortest, double longest, int channels) {
        firstBits = Double.doubleToRawLongBits(shortest * shortest) >> SHIFT << SHIFT;
        this.channels = channels;
        int cells = (int) ((Double.doubleToRawLongBits(longest * longest) - firstBits) >> SHIFT) + 2;
        values = new double[cells * channels];
    }

    int size() {
        return values.length / channels;
    }

    double distance(int entry) {
        return Math.sqrt(Double.longBitsToDouble(firstBits + ((long) entry << SHIFT)));
    }

    void set(int entry, int channel, double value) {
        values[entry * channels + channel] = value;
    }

    /** Adds the weighted functions to the sums from an offset on. Below the shortest distance they are constant. */
    public void add(double squaredDistance, double weight, double[] sums, int offset) {
        long position = Math.max(0, Double.doubleToRawLongBits(squaredDistance) - firstBits);
        int at = (int) (position >> SHIFT) * channels;
        double upper = weight * CELL * (position & ((1L << SHIFT) - 1));
        double lower = weight - upper;
        for (int c = 0; c < channels; c++) {
            sums[offset + c] += lower * values[at + c] + upper * values[at + channels + c];
        }
    }

    /** Adds the functions, with three weights, to three runs of sums. */
    public void add(double squaredDistance, double first, double second, double third, double[] sums) {
        long position = Math.max(0, Double.doubleToRawLongBits(squaredDistance) - firstBits);
        int at = (int) (position >> SHIFT) * channels;
        double upper = CELL * (position & ((1L << SHIFT) - 1));
        for (int c = 0; c < channels; c++) {
            double value = values[at + c] + upper * (values[at + channels + c] - values[at + c]);
            sums[c] += first * value;
            sums[channels + c] += second * value;
            sums[2 * channels + c] += third * value;
        }
    }
}

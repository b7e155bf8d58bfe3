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

    /** Adds each function's weighted sum, and empties the samples. */
    public void addSums(Samples samples, double[] sums) {
        int count = locate(samples);
        for (int c = 0; c < channels && count > 0; c += 2) {
            double re = 0;
            double im = 0;
            for (int i = 0; i < count; i++) {
                int at = samples.cells[i] + c;
                double upper = samples.weights[i] * samples.fractions[i];
                double lower = samples.weights[i] - upper;
                re += lower * values[at] + upper * values[at + channels];
                im += lower * values[at + 1] + upper * values[at + 1 + channels];
            }
            sums[c] += re;
            sums[c + 1] += im;
        }
    }

    /** Adds each function's moments in turn, and empties the samples. */
    public void addMoments(Samples samples, double[] moments) {
        int count = locate(samples);
        double[] weights = samples.weights;
        for (int c = 0; c < channels && count > 0; c++) {
            double m0 = 0;
            double m1 = 0;
            double m2 = 0;
            double m3 = 0;
            double m4 = 0;
            double m5 = 0;
            for (int i = 0; i < count; i++) {
                int at = samples.cells[i] + c;
                double value = values[at] + samples.fractions[i] * (values[at + channels] - values[at]);
                m0 += value * weights[6 * i];
                m1 += value * weights[6 * i + 1];
                m2 += value * weights[6 * i + 2];
                m3 += value * weights[6 * i + 3];
                m4 += value * weights[6 * i + 4];
                m5 += value * weights[6 * i + 5];
            }
            moments[6 * c] += m0;
            moments[6 * c + 1] += m1;
            moments[6 * c + 2] += m2;
            moments[6 * c + 3] += m3;
            moments[6 * c + 4] += m4;
            moments[6 * c + 5] += m5;
        }
    }

    /** Below the shortest distance the functions are constant. */
    private int locate(Samples samples) {
        int count = samples.count;
        for (int i = 0; i < count; i++) {
            long position = Math.max(0, samples.bits[i] - firstBits);
            samples.cells[i] = (int) (position >> SHIFT) * channels;
            samples.fractions[i] = CELL * (position & ((1L << SHIFT) - 1));
        }
        samples.count = 0;
        return count;
    }
}

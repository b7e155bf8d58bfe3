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

    /** @param products the functions times the distance, by transformed distance and then channel */
    RadialTable(DistanceGrid distances, int channels, double... products) {
        firstBits = Double.doubleToRawLongBits(distances.shortest * distances.shortest) >> SHIFT << SHIFT;
        this.channels = channels;
        int cells =
                (int) ((Double.doubleToRawLongBits(distances.longest * distances.longest) - firstBits) >> SHIFT) + 2;
        values = new double[cells * channels];
        double[] weights = new double[DistanceGrid.STENCIL];
        for (int cell = 0; cell < cells; cell++) {
            double distance = Math.sqrt(Double.longBitsToDouble(firstBits + ((long) cell << SHIFT)));
            int first = distances.weights(distance, weights);
            for (int c = 0; c < channels; c++) {
                double sum = 0;
                for (int i = 0; i < weights.length; i++) {
                    sum += weights[i] * products[(first + i) * channels + c];
                }
                values[cell * channels + c] = sum / distance;
            }
        }
    }

    /** Sets the mean of each function at two squared distances, and half its rise from the first to the second. */
    public void between(double lower, double upper, double[] means, double[] rises) {
        long first = position(lower);
        long second = position(upper);
        int from = (int) (first >> SHIFT) * channels;
        int to = (int) (second >> SHIFT) * channels;
        double a = fraction(first) / 2;
        double b = fraction(second) / 2;
        for (int c = 0; c < channels; c++) {
            double low = (0.5 - a) * values[from + c] + a * values[from + channels + c];
            double high = (0.5 - b) * values[to + c] + b * values[to + channels + c];
            means[c] = high + low;
            rises[c] = high - low;
        }
    }

    /** Adds a share of each function's sum over the points. */
    public void addSums(SourceQuadrature points, double share, double[] sums) {
        int count = locate(points);
        for (int c = 0; c < channels && count > 0; c += 2) {
            double re = 0;
            double im = 0;
            for (int i = 0; i < count; i++) {
                int at = points.cells[i] + c;
                double upper = points.weight[i] * points.fractions[i];
                double lower = points.weight[i] - upper;
                re += lower * values[at] + upper * values[at + channels];
                im += lower * values[at + 1] + upper * values[at + 1 + channels];
            }
            sums[c] += share * re;
            sums[c + 1] += share * im;
        }
    }

    /** Sets each function's sum and its two first moments, in turn. */
    public void moments(SourceQuadrature points, double[] moments) {
        int count = locate(points);
        for (int c = 0; c < channels; c += 2) {
            double re = 0;
            double reX = 0;
            double reY = 0;
            double im = 0;
            double imX = 0;
            double imY = 0;
            for (int i = 0; i < count; i++) {
                int at = points.cells[i] + c;
                double fraction = points.fractions[i];
                double real = values[at] + fraction * (values[at + channels] - values[at]);
                double imaginary = values[at + 1] + fraction * (values[at + 1 + channels] - values[at + 1]);
                re += real * points.weight[i];
                reX += real * points.x[i];
                reY += real * points.y[i];
                im += imaginary * points.weight[i];
                imX += imaginary * points.x[i];
                imY += imaginary * points.y[i];
            }
            moments[3 * c] = re;
            moments[3 * c + 1] = reX;
            moments[3 * c + 2] = reY;
            moments[3 * c + 3] = im;
            moments[3 * c + 4] = imX;
            moments[3 * c + 5] = imY;
        }
    }

    private int locate(SourceQuadrature points) {
        for (int i = 0; i < points.count; i++) {
            long position = position(points.squared[i]);
            points.cells[i] = (int) (position >> SHIFT) * channels;
            points.fractions[i] = fraction(position);
        }
        return points.count;
    }

    /** Below the shortest distance the functions are constant. */
    private long position(double squared) {
        return Math.max(0, Double.doubleToRawLongBits(squared) - firstBits);
    }

    private static double fraction(long position) {
        return CELL * (position & ((1L << SHIFT) - 1));
    }
}

package org.patchbench.exchange.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.core.network.Network;

/** The numbers of a sweep as they were read, kept in blocks so that a long one is never copied while it grows. */
final class Rows {
    private static final int BLOCK = 1 << 14;

    /** Segmented sweeps measure a boundary twice; readings further apart than this are different sweeps. */
    private static final double SAME_READING = 0.05;

    /** No S-parameter is this large (120 dB), and its square is still far from overflow. */
    private static final double MAX_MAGNITUDE = 1e6;

    private static final double MAX_FREQUENCY = 1e15;

    private final Lines lines;
    private final int ports;
    private final int width;
    private final List<double[]> blocks = new ArrayList<>();
    private long length;

    /** Each row is a frequency and two numbers for every entry of the matrix. */
    Rows(Lines lines, int ports) {
        this.lines = lines;
        this.ports = ports;
        width = 2 + 2 * ports * ports;
    }

    int size() {
        return (int) (length / width);
    }

    /** @param pairs the matrix, row by row */
    void add(int line, double frequency, double... pairs) throws UnreadableException {
        int most = Math.min(MeasurementFile.MAX_POINTS, MeasurementFile.MAX_VALUES / (ports * ports));
        if (size() >= most) {
            throw lines.fault(line, "There are more than " + most + " points, the limit for a " + ports + "-port.");
        }
        append(line);
        append(frequency);
        for (double value : pairs) {
            append(value);
        }
    }

    int line(int row) {
        return (int) get(row, 0);
    }

    double frequency(int row) {
        return get(row, 1);
    }

    /** One of the numbers after the frequency. */
    double value(int row, int index) {
        return get(row, 2 + index);
    }

    /** Puts the rows in order of frequency, leaves out repeats, and says so. */
    Network network(double hertz, double reference, Network.Source source, List<String> notices)
            throws UnreadableException {
        boolean rising = true;
        for (int row = 0; row < size(); row++) {
            check(row, hertz, source);
            rising &= row == 0 || frequency(row) >= frequency(row - 1);
        }
        IntStream rows = IntStream.range(0, size());
        if (!rising) {
            notices.add("The frequencies were out of order and have been sorted.");
            rows = rows.boxed()
                    .sorted(Comparator.comparingDouble(this::frequency))
                    .mapToInt(Integer::intValue);
        }
        int[] order = withoutRepeats(rows.toArray(), source);
        if (order.length < size()) {
            notices.add("Rows that repeat a frequency have been left out: " + (size() - order.length) + ".");
        }
        double[] frequencies = new double[order.length];
        Arrays.setAll(frequencies, i -> frequency(order[i]) * hertz);
        return new Network(frequencies, ports, reference, (i, row, column) -> source.s(order[i], row, column));
    }

    private void check(int row, double hertz, Network.Source source) throws UnreadableException {
        if (!(frequency(row) >= 0 && frequency(row) * hertz < MAX_FREQUENCY)) {
            throw lines.fault(
                    line(row),
                    "The frequency is " + frequency(row) * hertz + " Hz, which cannot be. Check it and its unit.");
        }
        for (int entry = 0; entry < ports * ports; entry++) {
            if (!(source.s(row, entry / ports, entry % ports).norm() < MAX_MAGNITUDE)) {
                throw lines.fault(line(row), "The values give an S-parameter that is impossibly large.");
            }
        }
    }

    private int[] withoutRepeats(int[] order, Network.Source source) throws UnreadableException {
        int kept = 0;
        for (int row : order) {
            int before = kept == 0 ? -1 : order[kept - 1];
            if (before < 0 || frequency(row) > frequency(before)) {
                order[kept++] = row;
            } else if (source.s(row, 0, 0).subtract(source.s(before, 0, 0)).norm() > SAME_READING) {
                throw lines.fault(
                        line(row),
                        "The frequency is that of line " + line(before) + ", but the value is another. Keep one sweep"
                                + " in the file, and save its frequencies with all their digits.");
            }
        }
        return Arrays.copyOf(order, kept);
    }

    private void append(double value) {
        if (length % BLOCK == 0) {
            blocks.add(new double[BLOCK]);
        }
        blocks.getLast()[(int) (length++ % BLOCK)] = value;
    }

    private double get(int row, int column) {
        long at = (long) row * width + column;
        return blocks.get((int) (at / BLOCK))[(int) (at % BLOCK)];
    }
}

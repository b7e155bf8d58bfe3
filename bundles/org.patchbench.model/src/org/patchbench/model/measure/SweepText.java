package org.patchbench.model.measure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.hipparchus.complex.Complex;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.Network;

/** A measured sweep as the text that a project keeps: a line for each frequency. */
final class SweepText {
    private static final MathContext FREQUENCY = new MathContext(13);
    private static final MathContext VALUE = new MathContext(7);
    static final Pattern NUMBER = Pattern.compile("[+-]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][+-]?\\d{1,2})?");

    private SweepText() {}

    static String of(Measurement measurement) {
        Network network = measurement.network();
        StringBuilder text = new StringBuilder("\n");
        for (int i = 0; i < network.size(); i++) {
            text.append(number(network.frequency(i), FREQUENCY));
            for (int entry = 0; entry < network.ports() * network.ports(); entry++) {
                Complex value = network.s(i, entry % 2, entry / 2);
                text.append(' ')
                        .append(
                                measurement.hasPhase()
                                        ? part(value.getReal()) + " " + part(value.getImaginary())
                                        : part(value.norm()));
            }
            text.append('\n');
        }
        return text.toString();
    }

    /** @throws IllegalArgumentException with a sentence that names the row and the cause */
    static Measurement parse(String text, double reference) {
        List<double[]> rows = new ArrayList<>();
        text.lines().map(String::strip).filter(line -> !line.isEmpty()).forEachOrdered(line -> {
            String[] words = line.split("\\s+", 10);
            boolean fits = rows.isEmpty()
                    ? words.length == 2 || words.length == 3 || words.length == 9
                    : words.length == rows.getFirst().length;
            if (!fits || !Arrays.stream(words).allMatch(NUMBER.asMatchPredicate())) {
                throw new IllegalArgumentException(
                        "Row " + (rows.size() + 1) + " of its data is not a frequency and S11.");
            }
            double[] row = Arrays.stream(words).mapToDouble(Double::parseDouble).toArray();
            if (rows.isEmpty() ? row[0] < 0 : row[0] <= rows.getLast()[0]) {
                throw new IllegalArgumentException(
                        "The frequency does not rise in row " + (rows.size() + 1) + " of its data.");
            }
            rows.add(row);
        });
        if (rows.isEmpty()) {
            throw new IllegalArgumentException("It has no data.");
        }
        boolean hasPhase = rows.getFirst().length > 2;
        return new Measurement(
                new Network(
                        rows.stream().mapToDouble(row -> row[0]).toArray(),
                        rows.getFirst().length == 9 ? 2 : 1,
                        reference,
                        (i, row, column) -> new Complex(
                                rows.get(i)[1 + 2 * row + 4 * column],
                                hasPhase ? rows.get(i)[2 + 2 * row + 4 * column] : 0)),
                hasPhase);
    }

    static String part(double value) {
        return number(Math.abs(value) < 1e-12 ? 0 : value, VALUE);
    }

    private static String number(double value, MathContext digits) {
        return new BigDecimal(value, digits).stripTrailingZeros().toPlainString();
    }
}

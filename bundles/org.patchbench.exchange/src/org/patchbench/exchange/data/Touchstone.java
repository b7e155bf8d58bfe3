package org.patchbench.exchange.data;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.patchbench.core.network.Network;
import org.patchbench.exchange.text.Text;

/** Writes Touchstone version 1, as real and imaginary parts over hertz. */
public final class Touchstone {
    private static final int DIGITS = 12;
    private static final int PAIRS_IN_LINE = 4;

    private static final String MARK = "! Patchbench: ";

    private Touchstone() {}

    /** Whether a file begins as those written here do. */
    public static boolean isOurs(Path file) throws IOException {
        try (InputStream stream = Files.newInputStream(file)) {
            return MARK.equals(new String(stream.readNBytes(MARK.length()), StandardCharsets.US_ASCII));
        }
    }

    public static String of(Network network, String comment) {
        return of(network, comment, List.of());
    }

    /** @param labels of the ports, in the comments that HFSS writes and scikit-rf reads */
    public static String of(Network network, String comment, List<String> labels) {
        StringBuilder out = new StringBuilder(MARK + Text.ascii(comment, "!") + "\n")
                .append("# Hz S RI R " + Text.number(network.reference(), DIGITS) + "\n");
        for (int port = 0; port < labels.size(); port++) {
            out.append("! Port[" + (port + 1) + "] = " + Text.ascii(labels.get(port), "!") + "\n");
        }
        int ports = network.ports();
        for (int i = 0; i < network.size(); i++) {
            out.append(Text.number(network.frequency(i), 15));
            for (int row = 0; row < ports; row++) {
                for (int column = 0; column < ports; column++) {
                    boolean newLine = ports > 2 && column % PAIRS_IN_LINE == 0 && row + column > 0;
                    // Two-ports alone run column by column.
                    Complex value = ports == 2 ? network.s(i, column, row) : network.s(i, row, column);
                    out.append(newLine ? "\n " : " ")
                            .append(part(value.getReal()))
                            .append(' ')
                            .append(part(value.getImaginary()));
                }
            }
            out.append('\n');
        }
        return out.toString();
    }

    private static String part(double value) {
        return new BigDecimal(value, new MathContext(DIGITS)).toString();
    }
}

package org.patchbench.exchange.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.Match;
import org.patchbench.core.network.Network;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;

/**
 * What a file held.
 *
 * @param format such as "Touchstone 1"
 * @param network with each port at its own reference; it states the first one's
 * @param references of each port, in ohms
 * @param port the one that was asked for, counted from 0
 * @param notices whole sentences on what was untidy or had to be assumed
 */
public record MeasurementFile(
        String format, Network network, List<Double> references, boolean hasPhase, int port, List<String> notices) {
    public static final long MAX_BYTES = 256L << 20;
    public static final int MAX_POINTS = 2_000_000;

    /** Points times the square of the ports. */
    public static final int MAX_VALUES = 4_200_000;

    public static final int MAX_PORTS = 256;

    private static final Pattern TOUCHSTONE = Pattern.compile("(?is).*\\.(ts|[syzgh](\\d{1,9}|n)p)");

    public MeasurementFile {
        references = List.copyOf(references);
        notices = List.copyOf(notices);
    }

    /** Whether a file's name says that it is Touchstone or CSV. */
    public static boolean isNamedLikeOne(String name) {
        return TOUCHSTONE.matcher(name).matches()
                || name.toLowerCase(Locale.ROOT).endsWith(".csv");
    }

    /** @throws UnreadableException if it is not a measurement, is damaged or is too large */
    public static MeasurementFile read(Path file, ReadOptions options) throws IOException {
        if (Files.isRegularFile(file) && Files.size(file) > MAX_BYTES) {
            throw Lines.tooLarge(file.toString());
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return read(stream, file.toString(), options);
        }
    }

    /**
     * @param name of the file, for messages and for the port count in its extension
     * @throws UnreadableException if it is not a measurement, is damaged or is too large
     */
    public static MeasurementFile read(InputStream stream, String name, ReadOptions options) throws IOException {
        Lines lines = new Lines(stream, name);
        boolean touchstone = TOUCHSTONE.matcher(name).matches() || lines.headHas(TouchstoneHeader.SIGNATURE);
        return touchstone ? new TouchstoneReader(lines, name).read(options) : new CsvReader(lines, options).read();
    }

    public boolean isTouchstone() {
        return format.startsWith(TouchstoneReader.FORMAT);
    }

    /** The reflection at the port that was asked for. */
    public Measurement measurement() {
        if (network.ports() == 1) {
            return new Measurement(network, hasPhase);
        }
        double[] frequencies = new double[network.size()];
        Arrays.setAll(frequencies, network::frequency);
        return new Measurement(
                new Network(frequencies, 1, references.get(port), (i, row, column) -> network.s(i, port, port)),
                hasPhase);
    }

    /** A few lines for people. */
    public List<String> summary() {
        Measurement measurement = measurement();
        Match match = measurement.match();
        List<String> lines = new ArrayList<>();
        lines.add(format + ", " + network.ports() + "-port, " + Numbers.trimmed(references.get(port), 6) + " Ω"
                + (hasPhase ? "" : ", magnitude only"));
        lines.add(network.size() + (network.size() == 1 ? " point from " : " points from ")
                + Quantity.display(measurement.first(), Kind.FREQUENCY) + " to "
                + Quantity.display(measurement.last(), Kind.FREQUENCY));
        lines.add("Least reflection" + (network.ports() > 1 ? " at port " + (port + 1) : "") + ": "
                + Numbers.fixed(match.decibels(), 2) + " dB at " + Quantity.display(match.frequency(), Kind.FREQUENCY));
        match.band().ifPresent(band -> lines.add("−10 dB band: " + Numbers.bandAndWidth(band)));
        return lines;
    }

    /** The notices, and the warnings about the reflection. */
    public List<String> remarks() {
        return Stream.concat(notices.stream(), measurement().warnings().stream())
                .toList();
    }
}

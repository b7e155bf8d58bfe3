package org.patchbench.exchange.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
 * @param traces the names of the port's traces or runs in the file
 * @param trace the one that was read, counted from 0
 */
public record MeasurementFile(
        String format,
        Network network,
        List<Double> references,
        boolean hasPhase,
        int port,
        List<String> notices,
        List<String> traces,
        int trace) {
    public static final long MAX_BYTES = 256L << 20;
    public static final int MAX_POINTS = 2_000_000;

    /** Points times the square of the ports. */
    public static final int MAX_VALUES = 4_200_000;

    public static final int MAX_PORTS = 256;

    private static final Pattern TOUCHSTONE = Pattern.compile("(?is).*\\.(ts|[syzgh](\\d{1,9}|n)p)");

    public MeasurementFile {
        references = List.copyOf(references);
        notices = List.copyOf(notices);
        traces = List.copyOf(traces);
    }

    MeasurementFile(
            String format, Network network, List<Double> references, boolean hasPhase, int port, List<String> notices) {
        this(format, network, references, hasPhase, port, notices, List.of(), 0);
    }

    /** Whether a file's name says that it is Touchstone, CITIfile, MDIF or CSV. */
    public static boolean isNamedLikeOne(String name) {
        return TOUCHSTONE.matcher(name).matches() || name.matches("(?is).*\\.(csv|cti|citi|mdf|mdif)");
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
        ReadOptions own = new ReadOptions(options.port(), Optional.empty(), Optional.empty(), options.trace());
        Traces traces;
        if (lines.headHas(CitiReader.SIGNATURE)) {
            traces = new CitiReader(lines).read(own);
        } else if (lines.headHas(MdifReader.SIGNATURE)) {
            traces = new MdifReader(lines).read(own);
        } else if (TOUCHSTONE.matcher(name).matches() || lines.headHas(TouchstoneHeader.SIGNATURE)) {
            traces = new TouchstoneReader(lines, name).read(own);
        } else {
            return new CsvReader(lines, options).read().choose(options);
        }
        MeasurementFile file = traces.choose(own);
        return own.equals(options)
                ? file
                : file.among(
                        file.traces,
                        file.trace,
                        List.of("The given columns or unit are ignored: the file states its own."));
    }

    MeasurementFile among(List<String> names, int index, List<String> more) {
        return new MeasurementFile(
                format,
                network,
                references,
                hasPhase,
                port,
                Stream.concat(more.stream(), notices.stream()).toList(),
                names,
                index);
    }

    public boolean isTouchstone() {
        return format.startsWith(TouchstoneReader.FORMAT);
    }

    /** The reflection at the port that was asked for. */
    public Measurement measurement() {
        return reflection(port);
    }

    /** The first two ports, if the first was asked for and both have one reference; otherwise that reflection. */
    public Measurement whole() {
        if (network.ports() < 2 || port > 0 || !hasPhase || !references.get(0).equals(references.get(1))) {
            return measurement();
        }
        return new Measurement(new Network(measurement().frequencies(), 2, references.getFirst(), network::s), true);
    }

    private Measurement reflection(int at) {
        if (network.ports() == 1) {
            return new Measurement(network, hasPhase);
        }
        double[] frequencies = new double[network.size()];
        Arrays.setAll(frequencies, network::frequency);
        return new Measurement(
                new Network(frequencies, 1, references.get(at), (i, row, column) -> network.s(i, at, at)), hasPhase);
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
        if (measurement.isFiller()) {
            return lines;
        }
        lines.add("Least reflection" + (network.ports() > 1 ? " at port " + (port + 1) : "") + ": "
                + Numbers.fixed(match.decibels(), 2) + " dB at " + Quantity.display(match.frequency(), Kind.FREQUENCY));
        match.band().ifPresent(band -> lines.add("−10 dB band: " + Numbers.bandAndWidth(band)));
        return lines;
    }

    /** The notices, and the warnings about the reflection. */
    public List<String> remarks() {
        Stream<String> measured = IntStream.range(0, measurement().isFiller() ? network.ports() : 0)
                .filter(other -> !reflection(other).isFiller())
                .mapToObj(other -> "The reflection of port " + (other + 1) + " was measured: choose that port.")
                .limit(1);
        return Stream.of(notices.stream(), measurement().warnings().stream(), measured)
                .flatMap(some -> some)
                .toList();
    }
}

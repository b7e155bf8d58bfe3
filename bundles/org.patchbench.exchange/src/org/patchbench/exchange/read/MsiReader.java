package org.patchbench.exchange.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.patchbench.core.measurement.MeasuredCut;
import org.patchbench.core.measurement.MeasuredPattern;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;

/**
 * Reads MSI Planet: keys, then a horizontal and a vertical cut of losses below the gain. The board is taken to stand
 * upright, with +z at the horizon and +x up, as in the files that are exported.
 */
final class MsiReader {
    static final Pattern SIGNATURE =
            Pattern.compile("(?im)^[ \\t\"]*(HORIZONTAL|VERTICAL)[ \\t,;\"]+\\d{1,5}[ \\t,;\"]*$");

    /** A half-wave dipole's gain, in dBi. */
    static final double DIPOLE = 2.15;

    private static final Pattern VALUE = Pattern.compile("(?i)([-+]?[\\d.,]+(?:e[-+]?\\d+)?)\\s*\\(?([a-z]*)\\)?");

    private final Lines lines;
    private final Decimals decimals;
    private final List<String> notices = new ArrayList<>();
    private final Map<MeasuredCut.Plane, MeasuredCut> cuts = new EnumMap<>(MeasuredCut.Plane.class);
    private OptionalDouble frequency = OptionalDouble.empty();
    private OptionalDouble gain = OptionalDouble.empty();

    MsiReader(Lines lines) {
        this.lines = lines;
        decimals = new Decimals(lines);
    }

    PatternFile read(String name, PatternFile.Options options) throws IOException {
        for (String[] words = next(); words.length > 0; words = next()) {
            String rest = words.length > 1 ? words[1] : "";
            switch (words[0].toUpperCase(Locale.ROOT)) {
                case "FREQUENCY" -> frequency(rest);
                case "GAIN" -> gain(rest);
                case "HORIZONTAL" -> cut(MeasuredCut.Plane.YZ, rest);
                case "VERTICAL" -> cut(MeasuredCut.Plane.XZ, rest);
                default -> {
                    if (Decimals.isNumber(words[0]) && !cuts.isEmpty()) {
                        throw lines.fault("The cut has more rows than its heading counts.");
                    }
                }
            }
        }
        if (cuts.isEmpty()) {
            throw lines.fault(0, "No line such as \"HORIZONTAL 360\" or \"VERTICAL 360\" starts a cut.");
        }
        if (cuts.size() == 1) {
            notices.add("The file holds only one of its two cuts.");
        }
        if (!options.equals(PatternFile.Options.NONE)) {
            notices.add("The given plane or column is ignored: the file states its own.");
        }
        List<MeasuredCut> levelled = cuts.values().stream()
                .map(cut -> new MeasuredCut(
                        cut.plane(),
                        false,
                        cut.levels().stream()
                                .map(it -> new MeasuredCut.Level(it.degrees(), it.decibels() + gain.orElse(0)))
                                .toList()))
                .toList();
        return new PatternFile("MSI Planet", new MeasuredPattern(name, frequency, gain.isEmpty(), levelled), notices);
    }

    private void frequency(String text) {
        Matcher value = VALUE.matcher(text);
        try {
            frequency = OptionalDouble.of(
                    Quantity.parse(value.matches() && value.group(2).isEmpty() ? text + " MHz" : text, Kind.FREQUENCY)
                            .si());
        } catch (IllegalArgumentException range) {
            frequency = OptionalDouble.empty();
        }
        if (frequency.orElse(0) < PatternFile.LEAST_FREQUENCY) {
            frequency = OptionalDouble.empty();
            notices.add("The frequency " + UnreadableException.quote(text)
                    + " is not one value of 10 MHz or more, and is left out.");
        }
    }

    private void gain(String text) throws UnreadableException {
        Matcher value = VALUE.matcher(text);
        String unit = value.matches() ? value.group(2).toLowerCase(Locale.ROOT) : "?";
        if (!unit.matches("|dbd|dbi|dbic")) {
            throw lines.fault(
                    "The gain is " + UnreadableException.quote(text) + "; it must be a number in dBi or dBd.");
        }
        if (unit.isEmpty()) {
            notices.add("The gain has no unit, which in this format means dBd: 2.15 dB are added.");
        }
        double stated = decimals.read(value.group(1));
        if (Math.abs(stated) > 100) {
            throw lines.fault("The gain is " + UnreadableException.quote(text) + ", which no antenna has.");
        }
        gain = OptionalDouble.of(stated + (unit.startsWith("dbi") ? 0 : DIPOLE));
    }

    /** The vertical angle grows towards the ground, which is −x. */
    private void cut(MeasuredCut.Plane plane, String count) throws IOException {
        if (!count.matches("\\d{1,5}") || cuts.containsKey(plane)) {
            throw lines.fault(
                    cuts.containsKey(plane)
                            ? "This cut comes twice. Keep one pattern in the file."
                            : "A cut's heading needs the number of its rows, such as 360.");
        }
        CutLevels levels = new CutLevels(lines);
        for (int row = 0; row < Integer.parseInt(count); row++) {
            String[] words = next();
            if (words.length < 2 || !Decimals.isNumber(words[0])) {
                throw lines.fault(
                        words.length == 0 ? 0 : lines.number(),
                        "The cut ends after " + row + " of its " + count + " rows of angle and loss.");
            }
            double angle = decimals.read(words[0]);
            double loss = decimals.read(words[1]);
            if (loss < -0.5) {
                throw lines.fault(
                        "The loss is " + words[1] + "; it counts down from the gain, and cannot be negative.");
            }
            levels.add(lines.number(), plane == MeasuredCut.Plane.XZ ? -angle : angle, -loss);
        }
        cuts.put(plane, levels.cut(plane, false).facing(0));
    }

    /** The first word of the next line that has one, and the rest; nothing at the end. */
    private String[] next() throws IOException {
        for (String line = PatternFile.next(lines); line != null; line = PatternFile.next(lines)) {
            if (!line.isBlank()) {
                return line.strip().split("[\\s;]+", 2);
            }
        }
        return new String[0];
    }
}

package org.patchbench.exchange.gerber;

import java.io.IOException;
import java.io.LineNumberReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.patchbench.exchange.artwork.Budget;
import org.patchbench.exchange.artwork.Chords;
import org.patchbench.exchange.artwork.Decimal;
import org.patchbench.exchange.artwork.Drill;
import org.patchbench.exchange.artwork.LayerNames;
import org.patchbench.exchange.artwork.Refusal;
import org.patchbench.exchange.artwork.Role;
import org.patchbench.exchange.artwork.SourceFile;
import org.patchbench.exchange.artwork.UnreadableBoardException;

/** Reads a drill file, with its slots and routed paths, in one number format. */
final class ExcellonReader {
    private static final Pattern FIELD = Pattern.compile("([A-Z])([-+]?[\\d.]+)");
    private static final Pattern TOOL =
            Pattern.compile("T(\\d{1,6})(?:[FSBHZ][-+\\d.]*+){0,5}(?:C([\\d.]+))?(?:[FSBHZ][-+\\d.]*+){0,5}");
    private static final Pattern STATED_DIGITS = Pattern.compile("FORMAT\\s*=\\s*\\{?(\\d)[:.](\\d)");
    private static final Pattern ZEROS = Pattern.compile(",(0+)\\.(0+)");

    /** Allegro lists its tools in comments. */
    private static final Pattern LISTED_TOOL =
            Pattern.compile("HOLESIZE\\s*(\\d{1,6})\\.?\\s*=\\s*([\\d.]+).{0,80}?(NON_PLATED|PLATED)\\s+(MILS|MM)");

    private static final Pattern SPAN = Pattern.compile("TF\\.FILEFUNCTION,\\w+,(\\d{1,2}),(\\d{1,2}),(BLIND|BURIED)");
    private static final double INCH = 25.4;

    /**
     * Where the decimal point of a coordinate is, if it has none.
     *
     * @param padded whether zeros at its end are left out, and not those at its start
     */
    record Digits(int whole, int decimals, boolean padded) {}

    private record Tool(double diameter, Drill.Plating plating) {}

    final List<Drill> drills = new ArrayList<>();

    private final Optional<Digits> tried;
    private final Map<Integer, Tool> tools = new HashMap<>();
    private Optional<Digits> stated = Optional.empty();
    private Optional<Boolean> padded = Optional.empty();
    private @Nullable Tool tool;
    private Drill.Plating plating;
    private Coordinate at = new Coordinate(0, 0);
    private Coordinate origin = new Coordinate(0, 0);
    private double unit = INCH;
    private int first;
    private int last = Role.LOWEST;
    private int motion = 5;
    private boolean header;
    private boolean incremental;
    private boolean cutting;
    private boolean implied;
    private boolean ended;

    /** @param tried replaces the usual format, where the file states none */
    ExcellonReader(SourceFile source, Optional<Digits> tried) throws IOException {

        this.tried = tried;
        plating = LayerNames.plating(source.name());
        int number = 0;
        try (LineNumberReader text = source.reader()) {
            for (String line = text.readLine(); line != null && !ended; line = text.readLine()) {
                number = line.isBlank() ? number : text.getLineNumber();
                String[] parts = line.toUpperCase(Locale.ROOT).split(";", 2);
                if (parts.length > 1) {
                    comment(parts[1]);
                }
                command(parts[0].replaceAll("\\s", ""));
                Budget.require(4.0 * Chords.stepsPerQuarter(0) * drills.size());
            }
            if (!ended) {
                throw new Refusal("The file ends without M30, so it has been cut short.");
            }
        } catch (Refusal refusal) {
            throw new UnreadableBoardException(source.path(), number, refusal);
        }
    }

    /** The formats that its coordinates could be in, the usual one first; none if the file leaves no doubt. */
    List<Digits> doubts() {
        List<Digits> all = new ArrayList<>();
        if (implied && (stated.isEmpty() || padded.isEmpty())) {
            List<Digits> usual = stated.map(List::of)
                    .orElse(
                            unit == 1
                                    ? List.of(
                                            new Digits(3, 3, false),
                                            new Digits(4, 2, false),
                                            new Digits(3, 4, false),
                                            new Digits(4, 5, false),
                                            new Digits(2, 4, false))
                                    : List.of(
                                            new Digits(2, 4, false),
                                            new Digits(2, 5, false),
                                            new Digits(2, 3, false),
                                            new Digits(3, 5, false),
                                            new Digits(2, 6, false)));
            for (boolean zeros : padded.map(it -> List.of(it, !it)).orElse(List.of(false, true))) {
                usual.forEach(digits -> all.add(new Digits(digits.whole, digits.decimals, zeros)));
            }
        }
        return all;
    }

    private void comment(String text) {
        Matcher digits = STATED_DIGITS.matcher(text);
        Matcher listed = LISTED_TOOL.matcher(text);
        Matcher span = SPAN.matcher(text);
        if (digits.find()) {
            stated = Optional.of(
                    new Digits(Integer.parseInt(digits.group(1)), Integer.parseInt(digits.group(2)), false));
        } else if (listed.find()) {
            boolean metric = "MM".equals(listed.group(4));
            unit = metric ? 1 : INCH;
            tools.put(
                    Integer.valueOf(listed.group(1)),
                    new Tool(
                            Decimal.of(listed.group(2)) * (metric ? 1 : INCH / 1e3),
                            LayerNames.plating(listed.group(3))));
        } else if (text.contains("TYPE=") || text.contains("FUNCTION,")) {
            plating = LayerNames.plating(text);
        }
        if (span.find()) {
            first = Integer.parseInt(span.group(1)) - 1;
            last = Integer.parseInt(span.group(2)) - 1;
        }
    }

    private void command(String text) {
        Matcher toolWord = TOOL.matcher(text);
        if (text.matches("(METRIC|INCH).*|M7[12]")) {
            units(text);
        } else if (text.matches("M48|M95|%")) {
            header = "M48".equals(text);
        } else if (text.startsWith("ICI")) {
            incremental = !text.endsWith("OFF");
        } else if (toolWord.matches()) {
            tool(Integer.parseInt(toolWord.group(1)), toolWord.group(2));
        } else if (text.matches("M30.*|M00")) {
            ended = true;
        } else if (text.matches("M1[567]")) {
            cutting = "M15".equals(text);
        } else if (text.matches("M(0?[128]|25|70|80|90)(\\D.*)?")) {
            throw new Refusal("The holes are repeated or mirrored by " + Refusal.quote(text)
                    + ", which cannot be read. Export them without patterns.");
        } else if (text.matches("[GXYR][-+\\d.].*")) {
            move(text);
        } else if (!header && !text.isEmpty() && !text.matches("(FMAT|VER|ATC|DETECT|M47|M0?[69]|[FS]\\d).*")) {
            throw new Refusal(Refusal.quote(text) + " is not a drill command.");
        }
    }

    private void units(String text) {
        unit = text.startsWith("METRIC") || "M71".equals(text) ? 1 : INCH;
        // LZ and TZ name the zeros that are kept.
        if (text.contains("LZ") || text.contains("TZ")) {
            padded = Optional.of(text.contains("LZ"));
        }
        Matcher zeros = ZEROS.matcher(text);
        if (zeros.find()) {
            stated = Optional.of(
                    new Digits(zeros.group(1).length(), zeros.group(2).length(), false));
        }
    }

    private void tool(int number, @Nullable String size) {
        if (size != null) {
            tools.put(number, new Tool(unit * Decimal.of(size), plating));
        }
        tool = tools.get(number);
        if (tool == null && number != 0) {
            throw new Refusal(
                    "The tool T" + number + " has no diameter. Export the drill file with its table of tools.");
        }
    }

    private void move(String text) {
        int slot = text.indexOf("G85");
        Map<Character, String> fields = fields(slot < 0 ? text : text.substring(0, slot));
        int code = (int) Decimal.of(fields.getOrDefault('G', "-1"));
        if (code == 90 || code == 91) {
            incremental = code == 91;
        } else if (code >= 0 && code <= 5 || code == 81) {
            motion = code == 81 ? 5 : code;
        }
        if (code == 93) {
            origin = new Coordinate(length(fields.get('X')), length(fields.get('Y')));
        } else if (slot >= 0) {
            Coordinate start = goTo(fields);
            add(start, goTo(fields(text.substring(slot + "G85".length()))));
        } else if (fields.containsKey('R')) {
            double count = Decimal.of(fields.getOrDefault('R', ""));
            Budget.require(count);
            for (int i = 0; i < count; i++) {
                at = new Coordinate(at.x + length(fields.get('X')), at.y + length(fields.get('Y')));
                add(at, at);
            }
        } else if (fields.containsKey('X') || fields.containsKey('Y')) {
            Coordinate from = at;
            Coordinate to = goTo(fields);
            if (motion == 5) {
                add(to, to);
            } else if (motion > 0 && cutting) {
                List<Coordinate> path = route(from, to, fields);
                IntStream.range(1, path.size()).forEach(i -> add(path.get(i - 1), path.get(i)));
            }
        }
    }

    /** An arc has a radius, A, or the offset of its centre. */
    private List<Coordinate> route(Coordinate from, Coordinate to, Map<Character, String> fields) {
        double radius = length(fields.get('A'));
        if (motion > 1 && radius > 0) {
            return Chords.bent(
                    from, to, (motion == 3 ? 2 : -2) * Math.asin(Math.min(1, from.distance(to) / 2 / radius)));
        }
        Coordinate centre = new Coordinate(from.x + length(fields.get('I')), from.y + length(fields.get('J')));
        return motion == 1 || centre.equals2D(from)
                ? List.of(from, to)
                : Chords.arc(
                        centre,
                        from,
                        to,
                        Chords.sweep(Chords.bearing(centre, from), Chords.bearing(centre, to), motion == 3));
    }

    private Coordinate goTo(Map<Character, String> fields) {
        at = new Coordinate(
                Decimal.bounded(length(fields.get('X')) + (incremental || !fields.containsKey('X') ? at.x : origin.x)),
                Decimal.bounded(length(fields.get('Y')) + (incremental || !fields.containsKey('Y') ? at.y : origin.y)));
        return at;
    }

    private double length(@Nullable String text) {
        if (text == null) {
            return 0;
        }
        implied |= !text.contains(".") && Decimal.of(text) != 0;
        Digits digits = tried.or(() -> stated).orElse(unit == 1 ? new Digits(3, 3, false) : new Digits(2, 4, false));
        return unit
                * Decimal.fixed(
                        text,
                        digits.whole,
                        digits.decimals,
                        tried.map(Digits::padded).or(() -> padded).orElse(false));
    }

    private void add(Coordinate from, Coordinate to) {
        if (tool == null) {
            throw new Refusal("A hole is drilled before a tool is chosen.");
        }
        drills.add(Drill.through(from, to, tool.diameter, tool.plating).between(first, last));
    }

    private static Map<Character, String> fields(String text) {
        Map<Character, String> fields = new HashMap<>();
        Matcher field = FIELD.matcher(text);
        for (int next = 0; next < text.length(); next = field.end()) {
            if (!field.region(next, text.length()).lookingAt()) {
                throw new Refusal(Refusal.quote(text) + " is not a drill command.");
            }
            fields.put(text.charAt(next), field.group(2));
        }
        return fields;
    }
}

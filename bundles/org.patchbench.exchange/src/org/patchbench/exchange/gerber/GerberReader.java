package org.patchbench.exchange.gerber;

import java.io.IOException;
import java.io.LineNumberReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.patchbench.exchange.artwork.Budget;
import org.patchbench.exchange.artwork.Decimal;
import org.patchbench.exchange.artwork.LayerNames;
import org.patchbench.exchange.artwork.Mark;
import org.patchbench.exchange.artwork.Refusal;
import org.patchbench.exchange.artwork.SourceFile;
import org.patchbench.exchange.artwork.UnreadableBoardException;

/** Reads one layer in RS-274X or X2, with the commands that have been deprecated since. */
final class GerberReader {
    private static final Pattern FIELD = Pattern.compile("([A-Z])([-+]?[\\d.]+)");
    private static final Pattern APERTURE = Pattern.compile("ADD(\\d{1,9})([^,]+)(?:,(.*))?");
    private static final Pattern COMMENT = Pattern.compile("G0?4(?!\\d)");
    private static final Pattern BLANK = Pattern.compile("\\s");
    private static final double INCH = 25.4;

    final List<Coordinate> connectors = new ArrayList<>();
    final Plotter plotter;
    boolean negative;

    private final SourceFile source;
    private final Budget budget;
    private final Pen pen = new Pen();
    private final Map<String, Macro> macros = new HashMap<>();
    private final Map<Integer, Aperture> apertures = new HashMap<>();
    private final Deque<Integer> blocks = new ArrayDeque<>();
    private final AffineTransformation placing = new AffineTransformation();
    private Optional<Runnable> repeat = Optional.empty();
    private boolean profile;
    private boolean connector;
    private boolean ended;
    private int operation = 2;
    private int line = 1;

    GerberReader(SourceFile source, Budget budget) {
        this.source = source;
        this.budget = budget;
        plotter = new Plotter(budget);
    }

    List<Mark> read() throws IOException {
        try (LineNumberReader text = source.reader()) {
            scan(text);
            if (!ended) {
                throw new Refusal("The file ends without M02, so it has been cut short.");
            }
            endRepeat();
            return placing.isIdentity()
                    ? plotter.image()
                    : plotter.image().stream().map(mark -> mark.moved(placing)).toList();
        } catch (Refusal refusal) {
            throw new UnreadableBoardException(source.path(), line, refusal);
        }
    }

    private void scan(LineNumberReader text) throws IOException {
        for (int first = text.read(); first >= 0 && !ended; first = text.read()) {
            if (first > ' ' && first != '*') {
                line = text.getLineNumber() + 1;
                take(command((char) first, text));
            }
        }
    }

    /** Without the sign that ends it, which the last command may lack. */
    private static String command(char first, LineNumberReader text) throws IOException {
        StringBuilder command = new StringBuilder().append(first);
        for (int next = text.read(); next != (first == '%' ? '%' : '*'); next = text.read()) {
            if (next < 0 && command.indexOf("M02") == 0) {
                break;
            } else if (next < 0) {
                throw new Refusal("The file ends inside " + Refusal.quote(command.toString()) + ".");
            }
            command.append((char) next);
        }
        return command.toString();
    }

    private void take(String command) {
        if (command.startsWith("%")) {
            extended(List.of(command.substring(1).strip().split("\\*")));
        } else if (COMMENT.matcher(command).lookingAt()) {
            int mark = command.indexOf("#@! T");
            if (mark > 0) {
                attribute(command.substring(mark + "#@! ".length()).strip());
            }
        } else {
            word(BLANK.matcher(command).replaceAll(""));
        }
    }

    private void extended(List<String> words) {
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i).replaceAll("\\s", "");
            if (word.startsWith("AM")) {
                macros.put(word.substring(2), new Macro(words.subList(i + 1, words.size())));
                return;
            }
            if (word.startsWith("T")) {
                attribute(words.get(i).strip());
            } else if (word.length() > 1) {
                plotter.lift();
                parameter(word.substring(0, 2), word.substring(2));
            }
        }
    }

    private void parameter(String code, String rest) {
        switch (code) {
            case "FS" -> pen.format(code + rest);
            case "MO" -> pen.unit = choice(rest, "MM", "IN") ? 1 : INCH;
            case "AD" -> define(code + rest);
            case "LP" -> plotter.clear = choice(rest, "C", "D");
            case "LM" -> plotter.mirroring = rest;
            case "LR" -> plotter.rotation = Decimal.of(rest);
            case "LS" -> plotter.scale = Math.abs(Decimal.of(rest));
            case "IP" -> negative = choice(rest, "NEG", "POS");
            case "AB" -> block(rest);
            case "SR" -> stepAndRepeat(fields(rest));
            case "OF", "IO", "MI", "SF", "IR", "AS" -> place(code, rest);
            case "IN", "LN", "IC", "PF", "IJ", "G0" -> {
                // Names, comments and settings of the plotter draw nothing.
            }
            default ->
                throw new Refusal(Refusal.quote("%" + code + rest) + " is not a Gerber command that can be read.");
        }
    }

    /** The old commands that move the whole image. */
    private void place(String code, String rest) {
        if ("IR".equals(code)) {
            placing.rotate(Math.toRadians(Decimal.of(rest)));
        } else if ("AS".equals(code)) {
            if (choice(rest, "AYBX", "AXBY")) {
                placing.reflect(1, 1);
            }
        } else {
            Map<Character, String> fields = fields(rest);
            String usual = "SF".equals(code) ? "1" : "0";
            double a = Decimal.of(fields.getOrDefault('A', usual));
            double b = Decimal.of(fields.getOrDefault('B', usual));
            if ("MI".equals(code)) {
                placing.scale(a == 0 ? 1 : -1, b == 0 ? 1 : -1);
            } else if ("SF".equals(code) && (a != 1 || b != 1)) {
                throw new Refusal(
                        "The layer is scaled (%SF), which programs read in different ways. Export it at 1:1.");
            } else if (!"SF".equals(code) && (a != 0 || b != 0)) {
                placing.translate(a * pen.statedUnit(), b * pen.statedUnit());
            }
        }
    }

    private void define(String word) {
        Matcher parts = APERTURE.matcher(word);
        if (!parts.matches()) {
            throw new Refusal(Refusal.quote(word) + " does not define an aperture.");
        }
        String name = parts.group(2);
        List<Double> values = parts.group(3) == null
                ? List.of()
                : Stream.of(parts.group(3).split("[Xx]")).map(Decimal::of).toList();
        double unit = pen.statedUnit();
        Geometry shape = Aperture.standard(name, values, unit)
                .or(() -> Optional.ofNullable(macros.get(name)).map(macro -> macro.shape(values, unit, budget)))
                .orElseThrow(() -> new Refusal("The macro " + Refusal.quote(name) + " is not defined."));
        budget.spend(1 + shape.getNumPoints());
        apertures.put(
                Integer.valueOf(parts.group(1)),
                new Aperture(
                        List.of(Mark.of(shape)), "C".equals(name) ? unit * values.getFirst() : Double.NaN, profile));
    }

    private void block(String rest) {
        if (!rest.isEmpty()) {
            plotter.openBlock();
            blocks.push((int) Decimal.of(rest.substring(1)));
        } else if (blocks.isEmpty()) {
            throw new Refusal("A block ends that did not begin.");
        } else {
            apertures.put(blocks.pop(), new Aperture(plotter.closeBlock(), Double.NaN, false));
        }
    }

    private void stepAndRepeat(Map<Character, String> fields) {
        endRepeat();
        int columns = (int) Decimal.of(fields.getOrDefault('X', "1"));
        int rows = (int) Decimal.of(fields.getOrDefault('Y', "1"));
        if (columns > 1 || rows > 1) {
            Budget.require((double) columns * rows);
            Coordinate step = new Coordinate(
                    pen.statedUnit() * Decimal.of(fields.getOrDefault('I', "0")),
                    pen.statedUnit() * Decimal.of(fields.getOrDefault('J', "0")));
            plotter.openBlock();
            repeat = Optional.of(() -> plotter.repeat(Math.max(1, columns), Math.max(1, rows), step));
        }
    }

    private void endRepeat() {
        repeat.ifPresent(Runnable::run);
        repeat = Optional.empty();
    }

    private void attribute(String word) {
        String[] parts = (word + ",").split(",", -1);
        plotter.lift();
        switch (parts[0]) {
            case "TA.AperFunction" -> profile = "Profile".equals(parts[1]);
            case "TO.N" -> plotter.net = "N/C".equals(parts[1]) ? "" : parts[1];
            case "TO.P" -> connector = LayerNames.isConnector(parts[1], "");
            case "TF.FilePolarity" -> negative |= "Negative".equals(parts[1]);
            default -> {
                profile &= !List.of("TD", "TD.AperFunction").contains(parts[0]);
                connector &= !List.of("TD", "TD.P").contains(parts[0]);
                plotter.net = List.of("TD", "TD.N").contains(parts[0]) ? "" : plotter.net;
            }
        }
    }

    private void word(String word) {
        Map<Character, String> fields = fields(word);
        if (fields.containsKey('G')) {
            FIELD.matcher(word)
                    .results()
                    .filter(field -> "G".equals(field.group(1)))
                    .forEach(field -> mode((int) Decimal.of(field.group(2))));
        }
        int code = (int) Decimal.of(fields.getOrDefault('D', "0"));
        if (code > 3) {
            plotter.select(Optional.ofNullable(apertures.get(code))
                    .orElseThrow(() -> new Refusal("The aperture D" + code + " is not defined.")));
        } else if (code > 0) {
            operation = code;
        }
        if (code > 0 && code <= 3 || "XYIJ".chars().anyMatch(axis -> fields.containsKey((char) axis))) {
            operate(fields);
        }
        ended = fields.containsKey('M') && Decimal.of(fields.getOrDefault('M', "")) != 1;
    }

    private void mode(int code) {
        switch (code) {
            case 1, 2, 3 -> pen.interpolation = code;
            case 36, 37 -> plotter.setRegion(code == 36);
            case 70, 71 -> pen.unit = code == 70 ? INCH : 1;
            case 74, 75 -> pen.quadrants = code;
            case 90, 91 -> pen.incremental = code == 91;
            case 0, 54, 55 -> {
                // These only announce a move, an aperture or a flash.
            }
            default -> throw new Refusal("G" + code + " is not a Gerber command that can be read.");
        }
    }

    private void operate(Map<Character, String> fields) {
        Coordinate to = pen.target(fields);
        if (operation == 1) {
            plotter.draw(pen.path(to, fields));
        } else if (operation == 2) {
            plotter.endPath();
        } else if (plotter.isInRegion()) {
            throw new Refusal("A flash (D03) stands inside a region.");
        } else {
            plotter.flash(to);
            if (connector) {
                connectors.add(to);
            }
        }
        pen.at = to;
    }

    private static Map<Character, String> fields(String word) {
        Map<Character, String> fields = new HashMap<>();
        Matcher field = FIELD.matcher(word);
        for (int at = 0; at < word.length(); at = field.end()) {
            if (!field.region(at, word.length()).lookingAt() || "GDMNXYIJAB".indexOf(word.charAt(at)) < 0) {
                throw new Refusal(Refusal.quote(word) + " is not a Gerber command.");
            }
            if (fields.put(word.charAt(at), field.group(2)) != null && word.charAt(at) != 'G') {
                throw new Refusal(Refusal.quote(word) + " runs two commands together: a * is missing.");
            }
        }
        return fields;
    }

    /** Whether it is the first. */
    private static boolean choice(String text, String first, String second) {
        if (!first.equals(text) && !second.equals(text)) {
            throw new Refusal(Refusal.quote(text) + " must be " + first + " or " + second + ".");
        }
        return first.equals(text);
    }
}

package org.patchbench.synthesis.need;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads several bands from one line, such as {@code GPS L1 + L5} or {@code 868/915 MHz}. */
public final class Passbands {
    /** Not the sign of an exponent, nor the stroke of the code C/A. A comma between digits is looked at later. */
    private static final Pattern SEPARATOR =
            Pattern.compile("(?i)[;&]|\\band\\b|(?<!\\de)\\+|(?<!c)/|(?<!\\d),|,(?!\\d)");

    private static final Pattern COMMA = Pattern.compile("(?<![\\d.])([\\d.]++),(?=([\\d.]++))");
    private static final Pattern UNIT = Pattern.compile("(?i)[a-z]?hz$");

    /** A number with so many digits before its comma, and no fewer after it, reads as well as two frequencies. */
    private static final int DOUBTFUL_DIGITS = 3;

    private Passbands() {}

    /**
     * Each is one that {@link NamedBand#parse} reads. A number without a unit takes that of the next.
     *
     * @throws IllegalArgumentException with a message for the user, if the text is wrong or ambiguous
     */
    public static List<Passband> parse(String text) {
        List<String> items = SEPARATOR
                .splitAsStream(text)
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .flatMap(Passbands::splitAtCommas)
                .toList();
        if (items.isEmpty()) {
            throw new IllegalArgumentException("Name a band, such as 2400:2483.5MHz or gps-l1.");
        }
        List<Passband> bands = new ArrayList<>();
        String unit = "";
        for (String item : items.reversed()) {
            String whole = item.matches("\\d.*\\d|\\d") && NamedBand.named(item).isEmpty() ? item + unit : item;
            bands.addFirst(NamedBand.parse(whole));
            Matcher own = UNIT.matcher(whole);
            unit = own.find() ? " " + own.group() : "";
        }
        return bands.stream().distinct().toList();
    }

    /** A comma between digits is a decimal one, unless it follows a name or a number that has its point. */
    private static Stream<String> splitAtCommas(String part) {
        List<String> items = new ArrayList<>();
        int start = 0;
        for (Matcher comma = COMMA.matcher(part); comma.find(); ) {
            String before = comma.group(1);
            String after = comma.group(2);
            if (Character.isLetter(part.charAt(start)) || before.contains(".")) {
                items.add(part.substring(start, comma.end(1)));
                start = comma.end();
            } else if (after.contains(".") || before.length() >= DOUBTFUL_DIGITS && after.length() >= before.length()) {
                throw new IllegalArgumentException("\"" + before + "," + after
                        + "\" could be one number or two. Write one with a decimal point, and two with \"and\".");
            }
        }
        items.add(part.substring(start));
        return items.stream();
    }
}

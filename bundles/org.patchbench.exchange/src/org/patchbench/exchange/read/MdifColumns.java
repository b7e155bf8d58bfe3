package org.patchbench.exchange.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.patchbench.exchange.read.Heading.Meaning;

/** The headings of an MDIF block, from the names on its % lines. */
final class MdifColumns {
    /** A name, and perhaps its type as a word or as ADS's number, in which 3 is complex. */
    private static final Pattern TYPED = Pattern.compile("(?i)(.+?)(?:\\((complex|real|int|integer|string|\\d)\\))?");

    /** One half of a pair in the option line's format, as N11X and N11Y are. */
    private static final Pattern HALF = Pattern.compile("(?i)[ns](\\d)_?(\\d)([xy])");

    private static final Pattern PART = Pattern.compile("(?i)(s\\d\\d)([ri])");
    private static final Pattern WHOLE = Pattern.compile("(?i)[syz](\\d\\d|[\\[(]\\d+,\\d+[\\])])");

    private MdifColumns() {}

    /** Without an option line, frequencies are in hertz and complex values are real and imaginary parts. */
    static List<Heading> of(List<String> names, TouchstoneHeader header) {
        Columns form = header.hasOptions ? header.format : Columns.REAL_IMAGINARY;
        Heading swept = Heading.of(names.getFirst().replaceFirst("(?i)\\((real|\\d)\\)", ""));
        if (swept.meaning() != Meaning.FREQUENCY) {
            return List.of();
        }
        String prefix = List.of("", "k", "M", "G", "T").get((int) Math.round(Math.log10(header.hertz) / 3));
        List<Heading> headings = new ArrayList<>();
        headings.add(
                header.hasOptions
                        ? Heading.of("Freq " + prefix + "Hz")
                        : swept.hertz().isPresent() ? swept : Heading.of("Hz"));
        names.stream().skip(1).forEach(name -> headings.addAll(headings(name, header.kind, form)));
        return headings;
    }

    private static List<Heading> headings(String typed, char kind, Columns form) {
        Matcher parts = TYPED.matcher(typed);
        String name = parts.matches() ? parts.group(1) : typed;
        String type = parts.matches() ? Objects.toString(parts.group(2), "") : "";
        Matcher half = HALF.matcher(name);
        if (half.matches()) {
            return List.of(Heading.of(kind + half.group(1) + half.group(2), form)
                    .get("x".equalsIgnoreCase(half.group(3)) ? 0 : 1));
        }
        Matcher part = PART.matcher(name);
        if (part.matches()) {
            return List.of(Heading.of(part.group(1), "r".equalsIgnoreCase(part.group(2)) ? "real" : "imaginary"));
        }
        if (!type.matches("(?i)complex|3")
                && !(type.isEmpty() && WHOLE.matcher(name).matches())) {
            return List.of(Heading.of(name, ""));
        }
        return Heading.ofVariable(name, form);
    }
}

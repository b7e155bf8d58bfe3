package org.patchbench.exchange.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the numbers of one file, which may have decimal points or decimal commas but not both. */
final class Decimals {
    private static final int MAX_LENGTH = 64;

    /** Groups of three digits, their separator, and a fraction after a different one. */
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([,.' ])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");

    private final Lines lines;
    private int pointLine;
    private int commaLine;

    Decimals(Lines lines) {
        this.lines = lines;
    }

    /** NaN if the text is no number. Minus infinity is one, since that is zero in decibels. */
    static double valueOf(String text) {
        if (text.isEmpty() || text.length() > MAX_LENGTH) {
            return Double.NaN;
        }
        if ("-inf".equalsIgnoreCase(text) || "-infinity".equalsIgnoreCase(text)) {
            return Double.NEGATIVE_INFINITY;
        }
        String plain = ungrouped(text);
        return isPlain(plain)
                ? Double.parseDouble(plain.replace(',', '.').replace('D', 'e').replace('d', 'e'))
                : Double.NaN;
    }

    static boolean isNumber(String text) {
        return !Double.isNaN(valueOf(text));
    }

    double read(String text) throws UnreadableException {
        double value = valueOf(text);
        if (Double.isNaN(value) || value == Double.POSITIVE_INFINITY) {
            throw lines.fault(
                    text.isEmpty() ? "A value is missing." : UnreadableException.quote(text) + " is not a number.");
        }
        String plain = ungrouped(text);
        if (pointLine == 0 && plain.indexOf('.') >= 0) {
            pointLine = lines.number();
        }
        if (commaLine == 0 && plain.indexOf(',') >= 0) {
            commaLine = lines.number();
        }
        if (pointLine > 0 && commaLine > 0) {
            throw lines.fault("Numbers have a comma (line " + commaLine + ") as well as a point (line " + pointLine
                    + "), so either could separate thousands. Use decimal points and no other separator.");
        }
        return value;
    }

    boolean hadCommas() {
        return commaLine > 0;
    }

    /** A number such as 2,450 stays as it is, and has a decimal comma. */
    private static String ungrouped(String text) {
        if (isPlain(text)) {
            return text;
        }
        Matcher grouped = GROUPED.matcher(text);
        return grouped.matches() ? text.replace(grouped.group(1), "") : text;
    }

    /** Java's own parser would also take "NaN", hexadecimal and a type suffix. D is Fortran's exponent letter. */
    private static boolean isPlain(String text) {
        int start = skipSign(text, 0);
        int end = skipDigits(text, start);
        int digits = end - start;
        if (end < text.length() && ".,".indexOf(text.charAt(end)) >= 0) {
            start = end + 1;
            end = skipDigits(text, start);
            digits += end - start;
        }
        if (end < text.length() && "eEdD".indexOf(text.charAt(end)) >= 0) {
            start = skipSign(text, end + 1);
            end = skipDigits(text, start);
            digits = Math.min(digits, end - start);
        }
        return digits > 0 && end == text.length();
    }

    private static int skipSign(String text, int at) {
        return at < text.length() && "+-".indexOf(text.charAt(at)) >= 0 ? at + 1 : at;
    }

    private static int skipDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}

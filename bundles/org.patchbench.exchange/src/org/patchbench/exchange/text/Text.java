package org.patchbench.exchange.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers with a decimal point and no exponent, and names that cannot end the line or string that holds them. */
public final class Text {
    private static final int MAX_FILE_NAME = 60;

    private Text() {}

    /** To the nanometre, without zeros at the end. */
    public static String millimetres(double metres) {
        return BigDecimal.valueOf(nanometres(metres), 6).stripTrailingZeros().toPlainString();
    }

    public static long nanometres(double metres) {
        return Math.round(metres * 1e9);
    }

    public static String number(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Line breaks and other control characters become blanks. */
    public static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
    }

    /** One line of ASCII, with the reserved characters and all others beyond it but × written as a Unicode escape. */
    public static String ascii(String text, String reserved) {
        return oneLine(text)
                .replace('×', 'x')
                .codePoints()
                .mapToObj(c -> c < 0x7f && c != '\\' && reserved.indexOf(c) < 0
                        ? Character.toString(c)
                        : String.format(Locale.ROOT, c > 0xffff ? "\\U%08X" : "\\u%04X", c))
                .collect(Collectors.joining());
    }

    /** For HTML and XML, in content and in attributes. */
    public static String markup(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}\\uFFFE\\uFFFF&&[^\\n]]", " ");
    }

    /** Letters, digits and hyphens, which every system and board house takes. */
    public static String fileName(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9_]+", "-");
        plain = plain.substring(0, Math.min(plain.length(), MAX_FILE_NAME)).replaceAll("^-|-$", "");
        return plain.isEmpty() ? "antenna" : plain;
    }
}

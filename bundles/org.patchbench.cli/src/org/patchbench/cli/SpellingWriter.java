package org.patchbench.cli;

import static java.util.Map.entry;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells out what a character set lacks, since a question mark in place of a minus sign changes a figure. */
final class SpellingWriter extends Writer {
    private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\x00-\\x7f]");
    private static final Pattern GREEK = Pattern.compile("GREEK (SMALL|CAPITAL) LETTER (\\w+)");
    private static final Map<String, String> SIGNS = Map.ofEntries(
            entry("−", "-"),
            entry("–", "-"),
            entry("×", "x"),
            entry("·", "*"),
            entry("±", "+/-"),
            entry("≤", "<="),
            entry("≥", ">="),
            entry("≈", "~"),
            entry("→", "->"),
            entry("√", "sqrt"),
            entry("∞", "inf"),
            entry("°", "deg"),
            entry("Ω", "ohm"),
            entry("µ", "u"),
            entry("μ", "u"),
            entry("ε", "e"),
            entry("λ", "lambda"),
            entry("Ø", "dia."),
            entry("’", "'"),
            entry("′", "'"),
            entry("“", "\""),
            entry("”", "\""),
            entry("″", "\""));

    private final Writer out;
    private final CharsetEncoder encoder;

    SpellingWriter(OutputStream stream, Charset charset) {
        out = new OutputStreamWriter(stream, charset);
        encoder = charset.newEncoder();
    }

    @Override
    public void write(char[] text, int start, int length) throws IOException {
        out.write(BEYOND_ASCII
                .matcher(new String(text, start, length))
                .replaceAll(match -> Matcher.quoteReplacement(spelled(match.group()))));
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    /** As it is, as a sign or word, without its accent, or by its number. */
    private String spelled(String character) {
        if (encoder.canEncode(character)) {
            return character;
        }
        String sign = SIGNS.get(character);
        if (sign != null) {
            return sign;
        }
        Matcher greek = GREEK.matcher(String.valueOf(Character.getName(character.codePointAt(0))));
        if (greek.matches()) {
            return greek.group(2).toLowerCase(Locale.ROOT);
        }
        String bare = Normalizer.normalize(character, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        return encoder.canEncode(bare) ? bare : String.format(Locale.ROOT, "<U+%04X>", character.codePointAt(0));
    }
}

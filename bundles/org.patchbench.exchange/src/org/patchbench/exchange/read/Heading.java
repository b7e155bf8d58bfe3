package org.patchbench.exchange.read;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the heading of a CSV column says.
 *
 * @param port of a reflection, counted from 1; or {@link #ANY_PORT} or {@link #TRANSMISSION}
 */
record Heading(String text, Meaning meaning, int port) {
    static final int ANY_PORT = 0;
    static final int TRANSMISSION = -1;

    private static final int MAX_LENGTH = 200;
    private static final Pattern PARAMETER = Pattern.compile("(?<![a-z])s[ _(\\[]?(\\d)[ ,_]?(\\d)(?!\\d)");
    private static final Pattern UNIT = Pattern.compile("(?<![a-z])([kmg]?)hz(?![a-z])");

    /** In the order in which they are tried, each with the words that tell it. */
    enum Meaning {
        FREQUENCY("freq\\w*|fr.quence|stimulus|[kmg]?hz|^ f(?= $)"),
        OTHER("delay|time|gain|q|admittance|y|siemens|capacitance|inductance|parallel|mem\\w*"),
        VSWR("v?swr"),
        RETURN_LOSS("return ?loss|rl"),
        RADIANS("rad|radians?"),
        DEGREES("deg|degrees?|°"),
        PHASE("phase|ang|angle|arg"),
        DECIBELS("db|log ?mag\\w*|mlog"),
        REACTANCE("reactance|xs?|(im|imag\\w*) z\\w*|z\\w* (im|imag\\w*)|(im|imag\\w*) .*ohms?"),
        RESISTANCE("resistance|rs?|(re|real) z\\w*|z\\w* (re|real)|(re|real) .*ohms?"),
        IMPEDANCE("z|zin|impedance|ohms?"),
        REAL("re|real"),
        IMAGINARY("im|imag\\w*"),
        LINEAR("lin|linear|lin ?mag\\w*|mlin"),
        MAGNITUDE("mag|magnitude|abs|amplitude|^ (s )?(?=$)|^ s(?= $)"),
        UNKNOWN("");

        private final Pattern words;

        Meaning(String words) {
            this.words = Pattern.compile("(?<![a-z])(?:" + words + ")(?![a-z])");
        }
    }

    static Heading of(String text) {
        String lower = text.substring(0, Math.min(text.length(), MAX_LENGTH)).toLowerCase(Locale.ROOT);
        // Tools write ReS11, dBS11 and angS11 without a gap.
        lower = lower.replaceAll("(?<![a-z])(re|im|db|mag|ang)(s\\d\\d)", "$1 $2");
        Matcher parameter = PARAMETER.matcher(lower);
        int port = ANY_PORT;
        if (parameter.find()) {
            port = parameter.group(1).equals(parameter.group(2)) ? Integer.parseInt(parameter.group(1)) : TRANSMISSION;
        }
        String words = (" " + lower + " ").replaceAll("[^a-z°é]+", " ");
        Meaning meaning = Arrays.stream(Meaning.values())
                .filter(one -> !words.isBlank() && one.words.matcher(words).find())
                .findFirst()
                .orElse(Meaning.UNKNOWN);
        return new Heading(text, meaning, port);
    }

    /** The size in hertz of the unit that it names. */
    OptionalDouble hertz() {
        Matcher unit = UNIT.matcher(text.toLowerCase(Locale.ROOT));
        if (!unit.find()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(unit.group(1).isEmpty() ? 1 : Math.pow(1000, 1 + "kmg".indexOf(unit.group(1))));
    }
}

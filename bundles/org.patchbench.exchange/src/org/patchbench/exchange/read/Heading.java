package org.patchbench.exchange.read;

import java.util.Arrays;
import java.util.List;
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
    private static final Pattern PARAMETER = Pattern.compile("(?<![a-z])[sz][ _(\\[]?(\\d)[ ,_]?(\\d)(?!\\d)");

    /** As HFSS writes them: S(Port1,Port1), or St(a_T1,a_T1) between terminals. */
    private static final Pattern NAMED_PORTS = Pattern.compile("(?<![a-z])(?:st?|z)\\(([^,()]+), ?([^,()]+)\\)");

    private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,2}");
    private static final Pattern THROUGH = Pattern.compile("transmi|insertion|isolation|coupling");
    private static final Pattern REFLECTED = Pattern.compile("reflect|return|swr|gamma|γ|\\b(rl|rho)\\b");

    /** Per cent, an impedance over its reference, and a reactance without its sign. */
    private static final Pattern ALTERED = Pattern.compile("%|/ ?(z[0o]|50)|(\\||abs\\W?)xs?\\b");

    private static final Pattern UNIT = Pattern.compile("(?<![a-z])([kmg]?)hz(?![a-z])");

    /** In the order in which they are tried, each with the words that tell it. */
    enum Meaning {
        FREQUENCY("freq\\w*|fr.quence|stimulus|[kmg]?hz|^ f(?= $)"),
        OTHER(
                "delay|time|gain|q|admittance|y|siemens|capacitance|inductance|parallel|mem\\w*|limit|dbm|mu|[km] ?ohms?"),
        VSWR("v?swr"),
        RETURN_LOSS("return ?loss|rl"),
        RADIANS("rad|radians?"),
        DEGREES("deg|degrees?|°"),
        PHASE("(return)?phase|ang|angle|arg"),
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

        boolean isAngle() {
            return this == RADIANS || this == DEGREES || this == PHASE;
        }

        /** Whether it is enough for |S11|. */
        boolean givesSize() {
            return this == VSWR || this == RETURN_LOSS || this == DECIBELS || this == LINEAR || this == MAGNITUDE;
        }

        private boolean isIn(String text) {
            return !text.isBlank() && words.matcher(text).find();
        }
    }

    static Heading of(String text) {
        String lower = text.substring(0, Math.min(text.length(), MAX_LENGTH)).toLowerCase(Locale.ROOT);
        // Tools write ReS11, dBS11 and angS11 without a gap.
        lower = lower.replaceAll("(?<![a-z])(re|im|db|mag|ang)(s\\d\\d)", "$1 $2");
        return new Heading(text, meaning(lower), port(lower));
    }

    /** Whether it says so, and does not only stand among such columns. */
    boolean isReflection() {
        return port > 0
                || port == ANY_PORT
                        && REFLECTED.matcher(text.toLowerCase(Locale.ROOT)).find();
    }

    boolean isBareSize() {
        return meaning.givesSize() && !isReflection();
    }

    private static Meaning meaning(String lower) {
        // A degree sign that was not saved as UTF-8 arrives as a replacement character.
        String mended = lower.replaceAll("(phase|angle)\\W{0,2}\uFFFD", "$1 °").replace("ω", "ohm");
        String words = (" " + mended + " ").replaceAll("[^a-z°é]+", " ");
        Meaning meaning = Arrays.stream(Meaning.values())
                .filter(one -> one.isIn(words))
                .findFirst()
                .orElse(Meaning.UNKNOWN);
        boolean other = meaning.isAngle()
                ? Meaning.IMPEDANCE.isIn(words)
                : meaning != Meaning.FREQUENCY && ALTERED.matcher(lower).find();
        return other ? Meaning.OTHER : meaning;
    }

    private static int port(String lower) {
        for (Pattern pattern : List.of(NAMED_PORTS, PARAMETER)) {
            Matcher ports = pattern.matcher(lower);
            if (ports.find()) {
                Matcher number = NUMBER.matcher(ports.group(1));
                return ports.group(1).equals(ports.group(2))
                        ? number.find() ? Integer.parseInt(number.group()) : 1
                        : TRANSMISSION;
            }
        }
        return THROUGH.matcher(lower).find() ? TRANSMISSION : ANY_PORT;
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

package org.patchbench.exchange.read;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the heading of a column says.
 *
 * @param port of a reflection, counted from 1; or {@link #ANY_PORT} or {@link #OTHER_PARAMETER}
 */
record Heading(String text, Meaning meaning, int port) {
    static final int ANY_PORT = 0;
    static final int OTHER_PARAMETER = -1;

    private static final int MAX_LENGTH = 200;
    private static final Pattern PARAMETER = Pattern.compile("(?<![a-z])[sz][ _(\\[]?(\\d)[ ,_]?(\\d)(?!\\d)");

    /** As HFSS writes them: S(Port1,Port1), or St(a_T1,a_T1) between terminals. */
    private static final Pattern NAMED_PORTS = Pattern.compile("(?<![a-z])(?:st?|z)\\(([^,()]+), ?([^,()]+)\\)");

    /** As CST writes them: S1,1, or S1(1),1(1) with the modes. */
    private static final Pattern LISTED_PORTS = Pattern.compile("(?<![a-z])[sz]\\[?(\\d+)(?:\\(\\d+\\))?,(\\d+)");

    private static final Pattern PORT_IMPEDANCE = Pattern.compile("(?i)portz[\\[(]([1-9]\\d{0,2})[\\])]");
    private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,2}");
    private static final Pattern THROUGH = Pattern.compile("transmi|insertion|isolation|coupling");
    private static final Pattern REFLECTED = Pattern.compile("reflect|return|swr|gamma|γ|\\b(rl|rho)\\b");

    /** Per cent, an impedance over its reference, and a reactance without its sign. */
    private static final Pattern ALTERED = Pattern.compile("%|/ ?(z[0o]|50)|(\\||abs\\W?)xs?\\b");

    private static final Pattern UNIT = Pattern.compile("(?<![a-z])([kmg]?)hz(?![a-z])");

    /** In the order in which they are tried, each with the words that tell it. */
    enum Meaning {
        FREQUENCY("freq\\w*|fr.quence|stimulus|[kmg]?hz|^ f(?= $)"),
        /** The real part of the impedance that S is taken against, and then its imaginary part. */
        REFERENCE("ref(erence)? imp(edance)?"),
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
        /** One value in a format that the instrument does not name. */
        FORMATTED("(?!)"),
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
        String lower = Spelling.plain(text.substring(0, Math.min(text.length(), MAX_LENGTH)));
        // Tools write ReS11, dBS11 and angS11 without a gap.
        lower = lower.replaceAll("(?<![a-z])(re|im|db|mag|ang)(s\\d\\d)", "$1 $2");
        return new Heading(text, meaning(lower), port(lower));
    }

    /** Of a parameter that the file names elsewhere. */
    static Heading of(String parameter, String quantity) {
        return of((parameter + " " + quantity).strip()).withPortOf(parameter);
    }

    /** The one or two columns that hold a parameter in a known form. */
    static List<Heading> of(String parameter, Columns form) {
        List<Meaning> meanings = switch (form) {
            case REAL_IMAGINARY -> List.of(Meaning.REAL, Meaning.IMAGINARY);
            case DB_PHASE -> List.of(Meaning.DECIBELS, Meaning.DEGREES);
            case LINEAR_PHASE -> List.of(Meaning.LINEAR, Meaning.DEGREES);
            case IMPEDANCE -> List.of(Meaning.RESISTANCE, Meaning.REACTANCE);
            case DB -> List.of(Meaning.DECIBELS);
            case RETURN_LOSS -> List.of(Meaning.RETURN_LOSS);
            case LINEAR -> List.of(Meaning.LINEAR);
            case VSWR -> List.of(Meaning.VSWR);
        };
        // Z11 is the input impedance only of a one-port, and is no S-parameter in any case.
        int port = parameter.regionMatches(true, 0, "s", 0, 1) ? of(parameter, "").port : OTHER_PARAMETER;
        return meanings.stream()
                .map(meaning -> new Heading(parameter, meaning, port))
                .toList();
    }

    /** The two columns of a simulator's variable: a parameter, or PortZ[n] with the reference impedance of a port. */
    static List<Heading> ofVariable(String name, Columns form) {
        Matcher port = PORT_IMPEDANCE.matcher(name);
        return port.matches() && form == Columns.REAL_IMAGINARY
                ? reference(Integer.parseInt(port.group(1)))
                : of(name, form);
    }

    /** The two columns of a port's reference impedance. */
    static List<Heading> reference(int port) {
        return Collections.nCopies(2, new Heading("Reference impedance", Meaning.REFERENCE, port));
    }

    Heading withPortOf(String parameter) {
        Heading named = of(parameter);
        return new Heading(text, meaning, named.isReflection() ? Math.max(1, named.port) : OTHER_PARAMETER);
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
        for (Pattern pattern : List.of(NAMED_PORTS, LISTED_PORTS, PARAMETER)) {
            Matcher ports = pattern.matcher(lower);
            if (ports.find()) {
                Matcher number = NUMBER.matcher(ports.group(1));
                return ports.group(1).equals(ports.group(2))
                        ? number.find() ? Integer.parseInt(number.group()) : 1
                        : OTHER_PARAMETER;
            }
        }
        return THROUGH.matcher(lower).find() ? OTHER_PARAMETER : ANY_PORT;
    }

    /** The size in hertz of the unit that it names. */
    OptionalDouble hertz() {
        Matcher unit = UNIT.matcher(Spelling.plain(text));
        if (!unit.find()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(unit.group(1).isEmpty() ? 1 : Math.pow(1000, 1 + "kmg".indexOf(unit.group(1))));
    }
}

package org.patchbench.exchange.read;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.patchbench.core.measurement.MeasuredCut;

/**
 * What the heading of a column says in a table of a pattern.
 *
 * @param words the text in lower case, with single blanks between its words and numbers
 */
record PatternHeading(String text, String words) {
    /** A line that names an angle of a pattern: first, or anywhere if it cannot be a phase. */
    static final Pattern SIGNATURE = Pattern.compile(
            "(?imu)^[ \\t\"#]*(angle|phi|φ|deg)(?!\\p{L})|(^|[,;\\t|])[ \"#]*(theta|θ|azimuth|elevation)(?!\\p{L})");

    private static final String ANGLE = "theta|θ|angle|ang|azimuth|az|elevation|el|position|pos|deg|degrees";
    private static final String DECIBELS = "db|dbi|dbic|dbd|dbm|dbuv|dbμv|dbv";

    static PatternHeading of(String text) {
        return new PatternHeading(
                text,
                Spelling.plain(text)
                        .replaceAll("(?<=[=:(\\s])-(?=\\d)", " minus ")
                        .replaceAll("(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})|[^\\p{L}\\d.]+|\\.(?!\\d)", " ")
                        .strip()
                        .replaceAll(" +", " "));
    }

    /** The one along the cut. */
    boolean isAngle() {
        return words.matches(
                "(scan |rotation |turntable )?(" + ANGLE + ")( (angle|in|deg|degs|degrees?|rad|radians?))*");
    }

    /** φ, which tells the plane if θ is there too. */
    boolean isAzimuth() {
        return words.matches("(phi|φ)( (angle|in|deg|degs|degrees?|rad|radians?))*");
    }

    boolean isFrequency() {
        return words.matches("(f|freq|frequency)( in)?( [kmg]?hz)?");
    }

    boolean isLevel() {
        return !isAngle()
                && !isAzimuth()
                && !isFrequency()
                && !has("phase|axial|ar|re|im|real|imag|time|index")
                && (has(
                                DECIBELS
                                        + "|gain|directivity|level|amplitude|ampl|amp|magnitude|mag|power|s 21|loss|attenuation")
                        || plane().isPresent()
                        || isCross()
                        || has("co|copol|copolar"));
    }

    boolean inRadians() {
        return has("rad|radians?");
    }

    boolean inDegrees() {
        return has("deg|degs|degrees?") || Spelling.plain(text).contains("°") || text.contains("\uFFFD");
    }

    boolean inDecibels() {
        return has(DECIBELS);
    }

    boolean isLinear() {
        return !inDecibels() && has("lin|linear|v|mv|w|mw");
    }

    /** Whether it is a gain, and no mere level. */
    boolean isAbsolute() {
        return has("dbi|dbic|dbd");
    }

    /** In dB, or dBi if it is absolute. */
    double level(double value) {
        return has("loss|attenuation") ? -Math.abs(value) : value + (has("dbd") ? MsiReader.DIPOLE : 0);
    }

    boolean isCross() {
        return has("cross|crosspol|crosspolar|xpol|x pol|cx|xp");
    }

    Optional<MeasuredCut.Plane> plane() {
        if (has("xz|zx|(phi|φ) 0(\\.0*)?")) {
            return Optional.of(MeasuredCut.Plane.XZ);
        }
        if (has("yz|zy|(phi|φ) 90(\\.0*)?")) {
            return Optional.of(MeasuredCut.Plane.YZ);
        }
        return Stream.of(MeasuredCut.Plane.E, MeasuredCut.Plane.H)
                .filter(plane -> has(plane.name().toLowerCase(Locale.ROOT) + "( ?plane| cut| cross| co| cx)")
                        || words.matches(plane.name().toLowerCase(Locale.ROOT) + "( (" + DECIBELS + "))?"))
                .findFirst();
    }

    /** Whether it names a plane that the plots do not show. */
    boolean isOblique() {
        return plane().isEmpty() && has("(phi|φ) (minus )?[\\d.]+|xy");
    }

    /** Of a column of frequencies; NaN if it has no unit. */
    double hertz() {
        return Heading.of(text).hertz().orElse(Double.NaN);
    }

    private boolean has(String alternatives) {
        return words.matches("(.* )?(" + alternatives + ")( .*)?");
    }
}

package org.patchbench.exchange.read;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** One spelling for the units in a heading, so that a part of a unit is never taken for another unit. */
final class Spelling {
    /** As in freqMHz and gainDbi. */
    private static final Pattern RUN_ON = Pattern.compile("(?<=\\p{Ll}{2})(?=(?:[dD]B|Db|[kKMG]Hz)(?:ic?|d|m)?\\b)");

    private static final Pattern HERTZ =
            Pattern.compile("(?<![a-z])(?:([kmg])(?:ilo|ega|iga)?[ _-]*+)?(?:hz|hertz)(?![a-z])");
    private static final Pattern DECIBELS =
            Pattern.compile("(?<![a-z])d[ _]?b(?:[ _]?(ic?|d|m)|\\((ic?|d|m)\\))?(?![a-z])");

    private Spelling() {}

    /** In lower case and without full-width forms. "K Hz" and "kilohertz" become khz; "D Bi" and "dB(i)" become dbi. */
    static String plain(String heading) {
        String narrow = Normalizer.normalize(heading.replace('º', '°'), Normalizer.Form.NFKC);
        String lower = RUN_ON.matcher(narrow).replaceAll(" ").toLowerCase(Locale.ROOT);
        return DECIBELS.matcher(HERTZ.matcher(lower).replaceAll("$1hz")).replaceAll("db$1$2");
    }
}

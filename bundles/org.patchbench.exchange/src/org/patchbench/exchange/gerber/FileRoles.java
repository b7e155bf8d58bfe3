package org.patchbench.exchange.gerber;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.patchbench.exchange.artwork.LayerNames;
import org.patchbench.exchange.artwork.Role;
import org.patchbench.exchange.artwork.SourceFile;

/** Tells what a Gerber file is on the board: by its X2 attribute, or else its ending, or else the words in its name. */
final class FileRoles {
    /** MATLAB writes the attribute as a plain comment. */
    private static final Pattern FUNCTION = Pattern.compile("FileFunction[,:] ?([^*%\\n]{1,80})");

    private static final Pattern COPPER = Pattern.compile("copper,l(\\d{1,2}),(top|inr|bot).*");

    /** Protel counts inner layers from 1; EAGLE and others give the layer's own number. */
    private static final Pattern INNER = Pattern.compile("(?:g|gp|in)(\\d{1,2})|(?:ly|l|gl)(\\d{1,2})|g(\\d)l");

    private FileRoles() {}

    /** In lower case; empty if the file has none. */
    static String function(SourceFile source) {
        Matcher function = FUNCTION.matcher(source.head());
        return function.find() ? function.group(1).strip().toLowerCase(Locale.ROOT) : "";
    }

    /** Empty if nothing tells. */
    static Optional<Role> of(SourceFile source, String function) {
        Matcher copper = COPPER.matcher(function);
        if (copper.matches()) {
            return Optional.of(
                    "bot".equals(copper.group(2)) ? Role.BOTTOM : Role.copper(Integer.parseInt(copper.group(1)) - 1));
        }
        return switch (function.split(",", 2)[0]) {
            case "profile" -> Optional.of(Role.OUTLINE);
            case "soldermask" -> Optional.of(function.contains("bot") ? Role.BOTTOM_MASK : Role.TOP_MASK);
            case "plated", "nonplated" -> Optional.of(Role.DRILL);
            case "", "copper" -> byEnding(ending(source)).or(() -> byWords(source));
            default -> Optional.of(Role.NONE);
        };
    }

    /** Protel's internal planes are drawn in negative. */
    static boolean isPlane(SourceFile source) {
        return ending(source).matches("gp\\d+");
    }

    private static String ending(SourceFile source) {
        return source.name().substring(source.name().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** The project's name comes first, and may have any word in it, so the shortest end that tells counts. */
    private static Optional<Role> byWords(SourceFile source) {
        List<String> words = List.of(LayerNames.words(source.stem()).split(" "));
        return Stream.of(2, 3, words.size())
                .map(count -> LayerNames.role(String.join(
                        " ", words.subList(Math.max(0, words.size() - count), words.size()))))
                .flatMap(Optional::stream)
                .reduce((shorter, longer) ->
                        shorter.kind() == Role.Kind.COPPER && longer.kind() == Role.Kind.MASK ? longer : shorter)
                .or(() -> LayerNames.role(ending(source)));
    }

    private static Optional<Role> byEnding(String ending) {
        Matcher inner = INNER.matcher(ending);
        if (inner.matches()) {
            return Optional.of(Role.copper(
                    inner.group(1) != null
                            ? Integer.parseInt(inner.group(1))
                            : Integer.parseInt(inner.group(inner.group(2) != null ? 2 : 3)) - 1));
        }
        return Optional.ofNullable(
                switch (ending) {
                    case "gtl", "top", "cmp" -> Role.TOP;
                    case "gbl", "bot", "sol" -> Role.BOTTOM;
                    case "gko", "gm1", "gm", "gml", "oln", "dim", "out", "bor", "mil" -> Role.OUTLINE;
                    case "gts", "stc", "smt", "tsm" -> Role.TOP_MASK;
                    case "gbs", "sts", "smb", "bsm" -> Role.BOTTOM_MASK;
                    default ->
                        ending.matches("g[tb][opa]|gp[tb]|g[dg]\\d+|pl[cs]|cr[cs]|s[sp][tb]|[tb]s[kp]")
                                ? Role.NONE
                                : null;
                });
    }
}

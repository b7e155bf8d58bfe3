package org.patchbench.exchange.kicad;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.patchbench.exchange.artwork.Decimal;
import org.patchbench.exchange.artwork.Refusal;

/** A list of an s-expression: its first word, its other words, and the lists in it. */
record SExpression(String name, List<String> words, List<SExpression> children, int line) {
    private static final SExpression ABSENT = new SExpression("", List.of(), List.of(), 0);

    Stream<SExpression> all(String wanted) {
        return children.stream().filter(child -> child.name.equals(wanted));
    }

    boolean has(String wanted) {
        return all(wanted).findAny().isPresent();
    }

    /** An empty one if there is none. */
    SExpression child(String wanted) {
        return all(wanted).findFirst().orElse(ABSENT);
    }

    SExpression required(String wanted) {
        return all(wanted)
                .findFirst()
                .orElseThrow(() -> new Refusal(Refusal.quote(name) + " lacks its \"" + wanted + "\"."));
    }

    /** Empty if there is none. */
    String word(int index) {
        return index < words.size() ? words.get(index) : "";
    }

    double number(int index) {
        if (index >= words.size()) {
            throw new Refusal(Refusal.quote(name) + " lacks a number.");
        }
        return Decimal.of(words.get(index));
    }

    double number(int index, double usual) {
        return index < words.size() && !List.of("unlocked", "locked").contains(words.get(index))
                ? number(index)
                : usual;
    }

    /** KiCad's y points down; without this sign the copper would be mirrored. */
    Coordinate point() {
        return new Coordinate(number(0), -number(1));
    }

    Coordinate point(String wanted) {
        return required(wanted).point();
    }

    /** As a bare word, an empty list, or a list with "yes", whichever its version writes. */
    boolean flag(String wanted) {
        return words.contains(wanted)
                || has(wanted) && !"no".equals(child(wanted).word(0));
    }
}

package org.patchbench.exchange.kicad;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.patchbench.exchange.artwork.Decimal;
import org.patchbench.exchange.artwork.Role;

/** The copper layers of a board. Version 5 writes the user's names for them, and later ones KiCad's own. */
final class LayerTable {
    private static final Pattern INNER = Pattern.compile("In(\\d{1,2})\\.Cu");
    private static final int OLD_BOTTOM = 31;

    private final Map<String, Role> roles = new HashMap<>(Map.of(
            "F.Cu",
            Role.TOP,
            "B.Cu",
            Role.BOTTOM,
            "Edge.Cuts",
            Role.OUTLINE,
            "F.Mask",
            Role.TOP_MASK,
            "B.Mask",
            Role.BOTTOM_MASK));

    void read(SExpression table) {
        for (SExpression layer : table.children()) {
            if (List.of("signal", "power", "mixed", "jumper").contains(layer.word(1))) {
                int number = (int) Decimal.of(layer.name());
                roles.put(
                        layer.word(0),
                        role(layer.word(0)).orElse(number == OLD_BOTTOM ? Role.BOTTOM : Role.copper(number)));
            }
        }
    }

    /** KiCad's own name. */
    static String name(Role role) {
        String side = role.depth() == 0 ? "F" : role.depth() == Role.LOWEST ? "B" : "In" + role.depth();
        return role.kind() == Role.Kind.OUTLINE
                ? "Edge.Cuts"
                : side + (role.kind() == Role.Kind.MASK ? ".Mask" : ".Cu");
    }

    List<Role> coppers() {
        return roles.values().stream()
                .filter(role -> role.kind() == Role.Kind.COPPER)
                .distinct()
                .sorted(Comparator.comparingInt(Role::depth))
                .toList();
    }

    /** Those that an item is on, and that matter here. */
    List<Role> of(SExpression item) {
        return Stream.concat(item.child("layer").words().stream().limit(1), item.child("layers").words().stream())
                .flatMap(name -> switch (name) {
                    case "*.Cu" -> coppers().stream();
                    case "*In.Cu" -> coppers().stream().filter(role -> role.depth() % Role.LOWEST != 0);
                    case "F&B.Cu" -> Stream.of(Role.TOP, Role.BOTTOM);
                    case "*.Mask", "F&B.Mask" -> Stream.of(Role.TOP_MASK, Role.BOTTOM_MASK);
                    default -> role(name).stream();
                })
                .distinct()
                .toList();
    }

    private Optional<Role> role(String name) {
        Matcher inner = INNER.matcher(name);
        return inner.matches()
                ? Optional.of(Role.copper(Integer.parseInt(inner.group(1))))
                : Optional.ofNullable(roles.get(name));
    }
}

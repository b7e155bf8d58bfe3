package org.patchbench.model.draw.tools;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.patchbench.core.quantity.Expression;
import org.patchbench.model.draw.Drivers;
import org.patchbench.model.draw.NumberCell;
import org.patchbench.model.draw.Pull;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.Variable;

/** One drag of parts, vertices or a handle. Every move counts from the state in which it began. */
final class Drag {
    private final DraftingState drafting;
    private final String label;
    private final Function<Pointer, List<Pull>> pulls;
    private final Drivers drivers;
    private final Map<NumberCell, Expression> originals = new LinkedHashMap<>();
    private String caption = "";

    Drag(DraftingState drafting, String label, Function<Pointer, List<Pull>> pulls) {
        this.drafting = drafting;
        this.label = label;
        this.pulls = pulls;
        drivers = new Drivers(drafting.measures());
    }

    void to(Pointer pointer) {
        Map<NumberCell, Expression> changes = drivers.meet(pulls.apply(pointer));
        changes.keySet()
                .forEach(cell ->
                        originals.putIfAbsent(cell, (Expression) cell.object().eGet(cell.feature())));
        Map<NumberCell, Expression> values = new LinkedHashMap<>(originals);
        values.putAll(changes);
        caption = changes.entrySet().stream()
                .limit(4)
                .map(it -> name(it.getKey()) + " = " + it.getValue())
                .collect(Collectors.joining("\n"));
        drafting.desk().drag(label, values);
    }

    /** The first few of the values that it has changed. */
    String caption() {
        return caption;
    }

    private static String name(NumberCell cell) {
        return cell.object() instanceof Variable it ? it.getName() : Field.label(cell.feature());
    }
}

package org.patchbench.exchange.kicad;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.exchange.artwork.Buildup;

/** Reads a board's stack-up. */
final class StackUps {
    private StackUps() {}

    static Buildup of(SExpression stackUp) {
        Buildup.Builder stack = new Buildup.Builder();
        stack.finish(stackUp.child("copper_finish").word(0));
        stackUp.all("layer").forEach(layer -> {
            if (layer.word(0).startsWith("dielectric")) {
                sheets(layer)
                        .forEach(sheet -> stack.laminate(
                                sheet.child("material").word(0),
                                value(sheet, "thickness"),
                                value(sheet, "epsilon_r"),
                                value(sheet, "loss_tangent")));
            } else if (layer.word(0).endsWith(".Mask")) {
                stack.mask(value(layer, "thickness"), value(layer, "epsilon_r"), value(layer, "loss_tangent"));
            } else if ("copper".equals(layer.child("type").word(0))) {
                stack.copper(value(layer, "thickness"));
            }
        });
        return stack.build();
    }

    /** Of a board of two layers that has none, and states only its thickness. */
    static Buildup of(double thickness) {
        Buildup.Builder stack = new Buildup.Builder();
        stack.copper(Double.NaN);
        stack.laminate("", thickness, Double.NaN, Double.NaN);
        stack.copper(Double.NaN);
        return stack.build();
    }

    private static List<SExpression> sheets(SExpression layer) {
        List<List<SExpression>> sheets = new ArrayList<>(List.of(new ArrayList<>()));
        for (SExpression item : layer.children()) {
            if ("addsublayer".equals(item.name())) {
                sheets.add(new ArrayList<>());
            }
            sheets.getLast().add(item);
        }
        return sheets.stream()
                .map(items -> new SExpression(layer.name(), List.of(), items, layer.line()))
                .toList();
    }

    private static double value(SExpression owner, String name) {
        return owner.child(name).number(0, Double.NaN);
    }
}

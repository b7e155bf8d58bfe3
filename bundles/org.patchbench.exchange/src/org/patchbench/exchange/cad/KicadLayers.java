package org.patchbench.exchange.cad;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patchbench.core.layout.Slab;
import org.patchbench.exchange.board.Pcb;
import org.patchbench.exchange.board.PcbLayer;
import org.patchbench.exchange.text.Text;

/** A board's layers as KiCad names them. It takes no odd number, so such a board gets an empty one over its bottom. */
final class KicadLayers {
    private static final String TABLE = """
          (layers (0 "F.Cu" signal)%s (31 "B.Cu" signal) (36 "B.SilkS" user) (37 "F.SilkS" user) (38 "B.Mask" user)
            (39 "F.Mask" user) (44 "Edge.Cuts" user) (46 "B.CrtYd" user) (47 "F.CrtYd" user) (48 "B.Fab" user)
            (49 "F.Fab" user))
        """;

    private KicadLayers() {}

    static String side(Pcb board, int layer) {
        return layer == 0 ? "F" : board.isOuter(layer) ? "B" : "In" + layer;
    }

    static String copper(Pcb board, int layer) {
        return "\"" + side(board, layer) + ".Cu\"";
    }

    static String table(Pcb board) {
        int count = board.faces().size();
        return TABLE.formatted(IntStream.range(1, count + count % 2 - 1)
                .mapToObj(layer -> " (" + layer + " \"In" + layer + ".Cu\" signal)")
                .collect(Collectors.joining()));
    }

    static String stackUp(Pcb board) {
        int last = board.cores().size();
        StringBuilder out = new StringBuilder("    (stackup\n" + mask("F", "Top", board.top()));
        for (int layer = 0; layer < last; layer++) {
            out.append(foil(copper(board, layer), board.faces().get(layer).thickness()));
            out.append(core(layer + 1, board.cores().get(layer), 1));
        }
        if (last % 2 == 0) {
            out.append(foil("\"In" + last + ".Cu\"", 0));
            out.append(core(last + 1, board.cores().getLast().subList(0, 1), 0));
        }
        return out.append(foil(copper(board, last), board.bottom().thickness()))
                .append(mask("B", "Bottom", board.bottom()) + "      (dielectric_constraints yes))\n")
                .toString();
    }

    private static String mask(String side, String name, PcbLayer face) {
        return "      (layer \"" + side + ".Mask\" (type \"" + name + " Solder Mask\")"
                + face.mask()
                        .map(it -> " (thickness " + Text.millimetres(it.thickness()) + ") (epsilon_r "
                                + Text.number(it.permittivity(), 6) + ") (loss_tangent "
                                + Text.number(it.lossTangent(), 6) + ")")
                        .orElse("")
                + ")\n";
    }

    private static String foil(String name, double thickness) {
        return "      (layer " + name + " (type \"copper\") (thickness " + Text.millimetres(thickness) + "))\n";
    }

    /** @param share of the laminates' thickness */
    private static String core(int number, List<Slab> laminates, double share) {
        return laminates.stream()
                .map(slab -> " (thickness " + Text.millimetres(share * slab.thickness()) + ") (material "
                        + KicadFootprint.quoted(slab.name()) + ") (epsilon_r "
                        + Text.number(slab.dielectric().permittivity(), 6) + ") (loss_tangent "
                        + Text.number(slab.dielectric().lossTangent(), 6) + ")")
                .collect(Collectors.joining(
                        " addsublayer", "      (layer \"dielectric " + number + "\" (type \"core\")", ")\n"));
    }
}

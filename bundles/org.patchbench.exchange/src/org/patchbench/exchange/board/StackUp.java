package org.patchbench.exchange.board;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.exchange.text.Text;

/** What a board house needs to know besides the artwork. */
public final class StackUp {
    private StackUp() {}

    /** One layer, or one fact about the board. */
    public record Row(String item, String description) {}

    /** The layers from the top down, then size and finish. */
    public static List<Row> of(Pcb board) {
        List<Row> rows = new ArrayList<>();
        board.over().forEach(slab -> rows.add(loose(slab)));
        rows.add(new Row("Top mask", mask(board, board.top(), "none: it would detune the antenna")));
        for (int layer = 0; layer < board.cores().size(); layer++) {
            rows.add(copper(board, layer));
            List<Slab> core = board.cores().get(layer);
            core.forEach(slab -> rows.add(new Row("Laminate", material(slab))));
            if (core.isEmpty()) {
                rows.add(new Row("Laminate", "none: cut the copper from sheet metal"));
            }
        }
        rows.add(copper(board, board.cores().size()));
        rows.add(new Row("Bottom mask", mask(board, board.bottom(), "none")));
        board.under().forEach(slab -> rows.add(loose(slab)));
        rows.add(new Row(
                "Finish",
                switch (board.top().metal().finish()) {
                    case BARE -> "bare copper or OSP";
                    case ENIG -> "ENIG";
                    case SILVER -> "immersion silver";
                    case TIN -> "immersion tin";
                    case HASL -> "HASL";
                }));
        rows.add(new Row("Size", size(board.outline())));
        rows.add(new Row("Holes", holes(board)));
        return rows;
    }

    /** Plain ASCII. */
    public static String note(Fabrication fabrication, Pcb board) {
        List<String> lines = new ArrayList<>();
        lines.add("Stack-up of " + fabrication.name() + (board.part().isEmpty() ? "" : ", " + board.part() + " board"));
        lines.add("");
        of(board).forEach(row -> lines.add(String.format(Locale.ROOT, "%-14s %s", row.item(), row.description())));
        lines.add("");
        lines.add("This board is an antenna. Do not change the laminate or its thickness, and add no copper, mask,");
        lines.add("legend or order number. Copper that runs to the edge is meant to. Every layer is seen from the");
        lines.add("top, in millimetres; none is mirrored.");
        lines.add("");
        lines.addAll(fabrication.notes());
        return lines.stream().map(line -> Text.ascii(line, "") + "\n").collect(Collectors.joining());
    }

    private static Row copper(Pcb board, int layer) {
        PcbLayer face = board.faces().get(layer);
        double roughness = face.metal().roughness();
        String foil = Text.number(face.thickness() * 1e6, 3) + " um finished"
                + (roughness > 0 ? ", bonded face " + Text.number(roughness * 1e6, 3) + " um RMS" : "")
                + (board.faces().size() > 2 && !face.name().isEmpty() ? "; " + Additions.quoted(face.name()) : "");
        return new Row(
                layer == 0 ? "Top copper" : board.isOuter(layer) ? "Bottom copper" : "Inner copper " + layer,
                face.copper().isEmpty() ? "none" : foil);
    }

    private static String mask(Pcb board, PcbLayer face, String none) {
        return face.mask()
                .map(StackUp::describe)
                .orElseGet(() ->
                        board.outline().minus(face.openings()).isEmpty() ? none : "any, open where the artwork shows");
    }

    private static Row loose(Slab slab) {
        String kind = switch (slab.role()) {
            case COVER -> "Cover";
            case SPACER -> "Spacer";
            case LAMINATE -> slab.block().isPresent() ? "Block" : "Sheet";
        };
        String place = slab.block()
                .map(block -> {
                    Box box = block.bounds();
                    Point centre = box.centre();
                    return "; " + size(block) + ", centred on " + Additions.place(centre);
                })
                .orElse("");
        return new Row(
                kind + " (not part of the board)",
                (slab.role() == Slab.Role.COVER ? describe(slab.dielectric()) : material(slab)) + place);
    }

    private static String holes(Pcb board) {
        int plated = board.holes().size();
        List<String> kinds = new ArrayList<>();
        board.holes().stream()
                .collect(Collectors.groupingBy(
                        hole -> board.isThrough(hole)
                                ? "plated"
                                : "plated from layer " + (hole.first() + 1) + " to " + (hole.last() + 1),
                        LinkedHashMap::new,
                        Collectors.counting()))
                .forEach((kind, count) -> kinds.add(count + " " + kind));
        if (!board.mountingHoles().isEmpty()) {
            kinds.add(board.mountingHoles().size() + " not plated");
        }
        boolean alike = kinds.equals(List.of(plated + " plated"));
        return kinds.isEmpty()
                ? "none"
                : (alike ? plated + ", all plated" : String.join(", ", kinds)) + "; finished sizes";
    }

    private static String size(Region outline) {
        Box box = outline.bounds();
        return Additions.length(box.length()) + " x " + Additions.length(box.width())
                + (BoardEdge.isRectangle(outline) ? "" : " overall, not rectangular");
    }

    private static String material(Slab slab) {
        return slab.name() + ", " + describe(slab.dielectric())
                + slab.permittivityXY().stream()
                        .mapToObj(value -> ", permittivity in the plane " + Text.number(value, 4))
                        .collect(Collectors.joining());
    }

    static String describe(Dielectric layer) {
        return Additions.length(layer.thickness()) + ", permittivity " + Text.number(layer.permittivity(), 4)
                + ", loss tangent " + Text.number(layer.lossTangent(), 3)
                + (layer.isDispersive()
                        ? " at "
                                + Quantity.display(
                                        layer.dispersion().frequency().orElseThrow(), Kind.FREQUENCY)
                        : "");
    }
}

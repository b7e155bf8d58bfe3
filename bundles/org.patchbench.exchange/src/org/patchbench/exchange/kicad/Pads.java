package org.patchbench.exchange.kicad;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.Budget;
import org.patchbench.exchange.artwork.Chords;
import org.patchbench.exchange.artwork.Decimal;
import org.patchbench.exchange.artwork.Drill;
import org.patchbench.exchange.artwork.Mark;
import org.patchbench.exchange.artwork.Refusal;

/** The copper of a pad, about its hole and before it is turned. */
final class Pads {
    private static final Coordinate ORIGIN = new Coordinate(0, 0);

    /** Anticlockwise from the corner at +x and +y. */
    private static final List<String> CORNERS = List.of("top_right", "top_left", "bottom_left", "bottom_right");

    private Pads() {}

    /** @param layer as KiCad names it; since version 9 a pad or a via can differ on each */
    static List<Mark> on(SExpression pad, String layer) {
        Optional<SExpression> own = pad.child("padstack")
                .all("layer")
                .filter(it -> it.word(0).equals(layer) || "Inner".equals(it.word(0)) && layer.startsWith("In"))
                .findFirst();
        SExpression node = own.orElse(pad);
        String shape = "via".equals(pad.name())
                ? "circle"
                : own.map(it -> it.child("shape").word(0)).orElse(pad.word(2));
        SExpression offset =
                own.isPresent() ? node.child("offset") : pad.child("drill").child("offset");
        double length = Math.abs(node.required("size").number(0));
        double width = Math.abs(node.required("size").number(1, length));
        List<Mark> marks = new ArrayList<>();
        if ("custom".equals(shape)) {
            marks.add(Mark.of(outline(
                    "rect".equals(node.child("options").child("anchor").word(0)) ? "rect" : "circle",
                    node,
                    length,
                    width)));
            for (SExpression primitive : node.child("primitives").children()) {
                Graphics.of(primitive).ifPresent(marks::add);
                Budget.require(marks.size() * (double) marks.getLast().vertices() / 2);
            }
        } else {
            marks.add(Mark.of(outline(shape, node, length, width)));
        }
        AffineTransformation move = AffineTransformation.translationInstance(offset.number(0, 0), -offset.number(1, 0));
        return marks.stream().map(mark -> mark.moved(move)).toList();
    }

    /** Empty for a pad on the surface. An oval hole is a slot. */
    static Optional<Drill> drill(SExpression pad) {
        List<Double> sizes = pad.child("drill").words().stream()
                .filter(word -> !"oval".equals(word))
                .map(Decimal::of)
                .toList();
        if (sizes.isEmpty()
                || sizes.getFirst() <= 0
                || List.of("smd", "connect").contains(pad.word(1))) {
            return Optional.empty();
        }
        double diameter = sizes.getLast() > 0 ? Math.min(sizes.getFirst(), sizes.getLast()) : sizes.getFirst();
        Coordinate end = new Coordinate((sizes.getFirst() - diameter) / 2, Math.max(0, sizes.getLast() - diameter) / 2);
        return Optional.of(Drill.through(
                new Coordinate(-end.x, -end.y),
                end,
                diameter,
                "np_thru_hole".equals(pad.word(1)) ? Drill.Plating.BARE : Drill.Plating.PLATED));
    }

    private static Geometry outline(String shape, SExpression node, double length, double width) {
        return switch (shape) {
            case "circle" -> Areas.disc(ORIGIN, length);
            case "oval" -> Areas.polygon(Chords.rounded(length, width, length));
            case "rect", "roundrect" ->
                cornered(
                        node,
                        length,
                        width,
                        "rect".equals(shape)
                                ? 0
                                : node.child("roundrect_rratio").number(0, 0.25));
            case "trapezoid" -> {
                double dx = node.child("rect_delta").number(0, 0) / 2;
                double dy = node.child("rect_delta").number(1, 0) / 2;
                yield Areas.polygon(List.of(
                        new Coordinate(-length / 2 - dy, -width / 2 - dx),
                        new Coordinate(length / 2 + dy, -width / 2 + dx),
                        new Coordinate(length / 2 - dy, width / 2 - dx),
                        new Coordinate(-length / 2 + dy, width / 2 + dx)));
            }
            default -> throw new Refusal(Refusal.quote(shape) + " is not a shape of pad.");
        };
    }

    /** Each corner is chamfered, or else rounded; both sizes are shares of the shorter side. */
    private static Geometry cornered(SExpression node, double length, double width, double rounding) {
        double radius = Math.min(length, width) * Math.clamp(rounding, 0, 0.5);
        double chamfer =
                Math.min(length, width) * Math.clamp(node.child("chamfer_ratio").number(0, 0), 0, 0.5);
        List<Coordinate> points = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            boolean cut = node.child("chamfer").words().contains(CORNERS.get(corner));
            double size = cut ? chamfer : radius;
            Coordinate centre = new Coordinate(
                    (corner % 3 == 0 ? 1 : -1) * (length / 2 - size), (corner < 2 ? 1 : -1) * (width / 2 - size));
            List<Coordinate> arc = Chords.arc(centre, size, corner * Math.PI / 2, Math.PI / 2);
            points.addAll(cut ? List.of(arc.getFirst(), arc.getLast()) : arc);
        }
        return Areas.polygon(points);
    }
}

package org.patchbench.exchange.cad;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Hole;
import org.patchbench.exchange.board.Pcb;
import org.patchbench.exchange.board.PlatedHole;
import org.patchbench.exchange.text.Text;

/** The copper, holes and mask of a board as one KiCad footprint, in the format of KiCad 6, which later ones read. */
public final class KicadFootprint {
    static final String VERSION = "(version 20211014) (generator patchbench)";

    /** A hole has no pad on an inner layer that it does not join. */
    static final String USED_LAYERS_ONLY = " (remove_unused_layers) (keep_end_layers)";

    private final String name;
    private final Pcb board;
    final Nets nets;
    private final int ports;
    private final StringBuilder out = new StringBuilder();

    /** Where a board has it; a library's footprint has no place and no nets. */
    private final Optional<Point> place;

    KicadFootprint(String name, Pcb board, Optional<Point> place) {
        this.name = name;
        this.board = board;
        this.place = place;
        nets = new Nets(board);
        ports = board.terminals().stream().mapToInt(Pcb.Terminal::port).reduce(1, Math::max);
    }

    /** A port's copper is the pad of its number; ground is the next number. The ground plane is left to the board. */
    public static String of(String name, Pcb board) {
        return new KicadFootprint(name, board, Optional.empty()).text();
    }

    String text() {
        out.append("(footprint " + quoted(Text.fileName(name)) + (place.isEmpty() ? " " + VERSION : ""))
                .append(" (layer \"F.Cu\")"
                        + place.map(at -> " (at " + pair(at) + ")").orElse("") + "\n")
                .append("  (descr " + quoted(name) + ")\n")
                .append("  (attr smd " + (place.isEmpty() ? "" : "board_only "))
                .append("exclude_from_pos_files exclude_from_bom)\n");
        label("reference", place.isEmpty() ? "REF**" : "AE1", 1.5e-3);
        label("value", name, 3.5e-3);
        Box extent = board.outline().bounds();
        out.append("  (fp_rect (start " + pair(new Point(extent.minX(), extent.minY())) + ") (end ")
                .append(pair(new Point(extent.maxX(), extent.maxY())) + ") (layer \"F.CrtYd\") (width 0.05))\n");
        for (int layer = 0; layer < board.faces().size(); layer++) {
            for (List<Point> ring : withoutHoles(board.faces().get(layer).openings())) {
                out.append("  (fp_poly " + points(ring, Point.ORIGIN) + " (layer \"" + KicadLayers.side(board, layer))
                        .append(".Mask\") (width 0) (fill solid))\n");
            }
        }
        nets.islands().forEach(this::pad);
        board.holes().stream().filter(board::isThrough).forEach(this::throughHole);
        for (Hole hole : board.mountingHoles()) {
            String size = Text.millimetres(hole.diameter());
            out.append("  (pad \"\" np_thru_hole circle (at " + pair(hole.centre()) + ") (size " + size + " " + size)
                    .append(") (drill " + size + ") (layers *.Cu *.Mask))\n");
        }
        for (int layer = 0; layer < board.faces().size(); layer++) {
            groundPad(layer);
            for (Region.Piece piece : board.faces().get(layer).plane().pieces()) {
                for (List<Point> hole : piece.holes()) {
                    keepOut(layer, hole);
                }
            }
        }
        return out.append(")\n").toString();
    }

    private void throughHole(PlatedHole hole) {
        String size = Text.millimetres(hole.pad());
        out.append("  (pad " + number(nets.of(hole)) + " thru_hole circle (at " + pair(hole.centre()) + ")")
                .append(" (size " + size + " " + size + ") (drill " + Text.millimetres(hole.diameter()) + ")")
                .append(" (layers *.Cu)" + (board.faces().size() > 2 ? USED_LAYERS_ONLY : ""))
                .append(net(nets.of(hole)) + " (zone_connect 2))\n");
    }

    /** The nets of a board by their numbers. */
    List<String> netNames() {
        List<String> names = new ArrayList<>(List.of(""));
        IntStream.rangeClosed(1, ports).forEach(port -> names.add(ports == 1 ? "RF" : "RF" + port));
        names.add("GND");
        return names;
    }

    private void label(String kind, String text, double belowEdge) {
        Box box = board.outline().bounds();
        Point at = new Point(box.centre().x(), box.minY() - belowEdge);
        out.append("  (fp_text " + kind + " " + quoted(text) + " (at " + pair(at) + ") (layer \"F.Fab\")")
                .append(" (effects (font (size 1 1) (thickness 0.15))))\n");
    }

    /** The anchor of a custom pad is copper too, so it is a small disc well inside. */
    private void pad(Nets.Island island) {
        Region area = island.area();
        double length = area.bounds().length();
        if (board.holes().stream()
                .anyMatch(hole -> length < 1.1 * hole.pad()
                        && hole.passes(island.layer())
                        && (board.isThrough(hole) || !board.isOuter(island.layer()))
                        && area.contains(hole.centre())
                        && area.minus(Region.circle(hole.centre(), 0.51 * hole.pad()))
                                .isEmpty())) {
            return;
        }
        Point anchor = anchor(area);
        String size = Text.millimetres(Math.min(1e-3, area.distanceToEdge(anchor)));
        int net = nets.of(island);
        out.append("  (pad " + number(net) + " smd custom (at " + pair(anchor) + ") (size " + size + " " + size + ")")
                .append(" (layers \"" + KicadLayers.side(board, island.layer()) + ".Cu\")" + net(net)
                        + " (zone_connect 2)\n")
                .append("    (options (clearance outline) (anchor circle))\n    (primitives\n");
        for (List<Point> ring : withoutHoles(area)) {
            out.append("      (gr_poly " + points(ring, anchor) + " (width 0) (fill yes))\n");
        }
        out.append("    ))\n");
    }

    /** A plane that no hole joins gets a pad under the connector, since a zone needs one on its net. */
    private void groundPad(int layer) {
        Region plane = board.faces().get(layer).plane();
        if (plane.isEmpty()
                || board.holes().stream().anyMatch(hole -> hole.passes(layer) && plane.contains(hole.centre()))) {
            return;
        }
        Region bare = plane.intersection(board.faces().get(layer).openings());
        Region area = bare.isEmpty() ? plane : bare;
        Point anchor = anchor(area);
        String size = Text.millimetres(Math.min(1e-3, area.distanceToEdge(anchor)));
        out.append("  (pad " + number(Nets.GROUND) + " smd circle (at " + pair(anchor) + ") (size " + size + " " + size
                        + ")")
                .append(" (layers \"" + KicadLayers.side(board, layer) + ".Cu\")" + net(Nets.GROUND)
                        + " (zone_connect 2))\n");
    }

    /** Near the port, where a track will be drawn to it; else as deep inside as a few trials find. */
    private Point anchor(Region area) {
        List<Point> trials = new ArrayList<>();
        for (List<Point> ring : area.rings()) {
            for (int i = 0; i < ring.size(); i += 1 + ring.size() / 50) {
                Point along = ring.get((i + 1) % ring.size()).minus(ring.get(i));
                for (double depth = 5e-6; depth < 1e-3; depth *= 3) {
                    trials.add(ring.get(i)
                            .plus(along.times(0.5))
                            .plus(along.turned().times(depth / along.length())));
                }
            }
        }
        List<Point> ends = board.terminals().stream()
                .filter(terminal -> terminal.port() != Nets.GROUND)
                .map(Pcb.Terminal::place)
                .filter(area::contains)
                .toList();
        ToDoubleFunction<Point> cost =
                point -> Math.log(ends.isEmpty() ? 1 : ends.getFirst().distance(point) + 1e-3)
                        - Math.log(area.distanceToEdge(point));
        return Stream.concat(ends.stream(), trials.stream())
                .filter(area::contains)
                .min(Comparator.comparingDouble(cost))
                .orElseGet(() -> area.rings().getFirst().getFirst());
    }

    /** Keeps a slot or a clearance open when the ground is filled. Its points are the board's, not the footprint's. */
    private void keepOut(int layer, List<Point> ring) {
        String vias = board.holes().stream().allMatch(board::isThrough) ? "not_allowed" : "allowed";
        out.append("  (zone (net 0) (net_name \"\") (layer \"" + KicadLayers.side(board, layer)
                        + ".Cu\") (hatch edge 0.5)")
                .append(" (connect_pads (clearance 0)) (min_thickness 0.1)\n")
                .append("    (keepout (tracks not_allowed) (vias " + vias + ") (pads allowed) (copperpour not_allowed)")
                .append(" (footprints allowed))\n")
                .append("    (polygon "
                        + points(ring, place.orElse(Point.ORIGIN).times(-1)) + "))\n");
    }

    private String number(int net) {
        return quoted(net == Nets.NONE ? "" : String.valueOf(index(net)));
    }

    private String net(int net) {
        return place.isEmpty() || net == Nets.NONE
                ? ""
                : " (net " + index(net) + " " + quoted(netNames().get(index(net))) + ")";
    }

    int index(int net) {
        return net == Nets.GROUND ? ports + 1 : net;
    }

    /** KiCad's polygons have no holes, so an area is cut through each of them. */
    private static List<List<Point>> withoutHoles(Region region) {
        for (Region.Piece piece : region.pieces()) {
            if (!piece.holes().isEmpty()) {
                Box hole = Region.polygon(piece.holes().get(piece.holes().size() / 2))
                        .bounds();
                Box all = region.bounds();
                Region left = Region.of(
                        new Box(all.minX() - 1, all.minY() - 1, hole.minX() + hole.length() / 2, all.maxY() + 1));
                List<List<Point>> rings = new ArrayList<>(withoutHoles(region.intersection(left)));
                rings.addAll(withoutHoles(region.minus(left)));
                return rings;
            }
        }
        return region.rings();
    }

    static String points(List<Point> ring, Point origin) {
        return ring.stream()
                .map(point -> "(xy " + pair(point.minus(origin)) + ")")
                .collect(Collectors.joining(" ", "(pts ", ")"));
    }

    /** KiCad's y points down; without this sign the copper would be mirrored. */
    static String pair(Point point) {
        return Text.millimetres(point.x()) + " " + Text.millimetres(-point.y());
    }

    /** A blank after a dollar sign keeps KiCad from taking what follows for one of its variables. */
    static String quoted(String text) {
        return "\""
                + Text.oneLine(text).replace("\\", "\\\\").replace("\"", "\\\"").replace("${", "$ {") + "\"";
    }
}

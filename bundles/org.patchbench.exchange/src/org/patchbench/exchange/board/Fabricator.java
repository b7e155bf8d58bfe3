package org.patchbench.exchange.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patchbench.core.design.Board;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Feed;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Layout;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Port;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.geometry.Side;
import org.patchbench.core.geometry.Stack;
import org.patchbench.core.geometry.Via;

/** Shares a layout's copper out among one or two boards. */
final class Fabricator {
    /** A cover up to this thick, in metres, is solder mask; a thicker one is a part of its own. */
    static final double THICKEST_MASK = 80e-6;

    private static final double WALL_VIA = 0.4e-3;

    private final Design design;
    private final Layout layout;
    private final boolean truncated;
    private final Rules rules;
    private final Additions made;
    private final boolean twoBoards;
    private final Box outline;

    Fabricator(Design design, Rules rules) {
        this.design = design;
        layout = design.layout();
        truncated = design.board().filter(Board::truncatedSubstrate).isPresent();
        this.rules = rules;
        made = new Additions(layout);
        Stack stack = layout.stack();
        twoBoards =
                truncated || stack.substrate().size() > 1 || !stack.feedLayers().isEmpty();
        outline = layout.board().orElseGet(this::chosenOutline);
    }

    Fabrication make() {
        for (Via pin : layout.pins()) {
            Hole hole = Hole.via(pin.centre(), pin.diameter());
            made.groundHoles(Side.TOP).add(hole);
            made.addSignal(Side.TOP, hole.padArea());
        }
        layout.walls().forEach(this::wall);
        Lands lands = new Lands(layout, outline, rules, made, twoBoards);
        for (int i = 0; i < layout.ports().size(); i++) {
            lands.add(i + 1, layout.ports().get(i));
        }
        if (layout.board().isEmpty()) {
            made.warn("The design has no board, so one of " + Additions.length(outline.length()) + " by "
                    + Additions.length(outline.width()) + " is made. Give it a board to simulate that size.");
        }
        if (layout.stack().metal().isPerfect()) {
            made.warn("The conductor is perfect in the design; the board is made with 35 µm of copper.");
        }
        List<Pcb> boards = twoBoards ? List.of(patchBoard(), groundBoard()) : List.of(singleBoard());
        new BoardRules(layout, rules, made).check(boards);
        return new Fabrication(design.name(), layout, boards, List.copyOf(made.problems), List.copyOf(made.notes));
    }

    /** Ground a good way beyond the copper, except where a line is to end at the edge. */
    private Box chosenOutline() {
        Box copper = layout.bounds();
        double margin = Math.max(
                6 * layout.stack().equivalent(Side.TOP).thickness(),
                Math.clamp(0.4 * Math.min(copper.length(), copper.width()), 5e-3, 30e-3));
        double[] margins = {margin, margin, margin, margin};
        for (Port port : layout.ports()) {
            if (port instanceof Port.LineEnd end && rules.connector() != Connector.THROUGH_HOLE) {
                Mouth mouth = Mouth.of(end, layout);
                Point inward = mouth.inward();
                int side =
                        Math.abs(inward.x()) > Math.abs(inward.y()) ? inward.x() > 0 ? 0 : 2 : inward.y() > 0 ? 1 : 3;
                double straight =
                        end.lead().stream().mapToDouble(Port.Section::length).sum();
                if (mouth.distanceTo(copper) < 1e-6) {
                    margins[side] = Math.max(0, margin - straight);
                }
            }
        }
        return new Box(
                copper.minX() - margins[0],
                copper.minY() - margins[1],
                copper.maxX() + margins[2],
                copper.maxY() + margins[3]);
    }

    /** A row of vias of diameter d and pitch p acts as a wall d²/1.9p in front of their centres (Cassivi, 2002). */
    private void wall(Segment wall) {
        Mouth mouth = Mouth.of(new Port.LineEnd(Side.TOP, wall, List.of()), layout);
        double pad = WALL_VIA + 2 * Hole.RING;
        double span = Math.max(0, wall.length() - pad);
        // On two boards the vias also have pads that no strip joins, and that must keep their distance.
        int gaps = (int) (span / Math.max(2 * WALL_VIA, twoBoards ? pad + 1.01 * rules.leastGap() : 0));
        double behind = WALL_VIA * WALL_VIA / (1.9 * (gaps == 0 ? wall.length() : span / gaps));
        made.addSignal(Side.TOP, mouth.strip(-behind - pad / 2, pad / 100));
        for (int i = 0; i <= gaps; i++) {
            double across = gaps == 0 ? 0 : span * ((double) i / gaps - 0.5);
            made.groundHoles(Side.TOP).add(Hole.via(mouth.at(-behind, across), WALL_VIA));
        }
        made.notes.add("A shorting wall is made as a row of vias, just behind its place so that they act there.");
    }

    private Pcb singleBoard() {
        List<Hole> holes = holes(Side.TOP);
        Region plane = plane();
        Region bottom =
                plane.union(pads(made.pins.stream().map(Additions.Pin::hole).toList()));
        return new Pcb(
                "",
                outline,
                design.substrate(),
                signalFace(Side.TOP, outline, holes),
                new Face(bottom, plane, made.bareGround.union(solderedPads(holes))),
                holes,
                made.terminals);
    }

    private Pcb patchBoard() {
        List<Hole> holes = holes(Side.TOP);
        Box size = truncated ? made.signal(Side.TOP).bounds() : outline;
        List<Dielectric> layers = layout.stack().substrate();
        double gap = layout.stack().equivalent(Side.TOP).thickness()
                - layers.getLast().thickness();
        made.notes.add("There are two boards. Mount the patch board, patch upwards, "
                + (layers.size() > 1 ? Additions.length(gap) + " above" : "flat on")
                + " the top of the ground board, with their origins in line"
                + (holes.isEmpty() ? "." : ", and solder wires through the holes that they share."));
        return new Pcb(
                "patch",
                size,
                design.substrate(),
                signalFace(Side.TOP, size, holes),
                new Face(pads(holes), Region.EMPTY, Region.of(size)),
                holes,
                terminals(Side.TOP));
    }

    /** Without a feed layer it is a plate, through which a plated hole carries a connector's outer conductor on. */
    private Pcb groundBoard() {
        Optional<Substrate> feedLaminate =
                design.feed() instanceof Feed.Aperture feed ? Optional.of(feed.substrate()) : Optional.empty();
        List<Hole> holes = holes(Side.BOTTOM);
        Region underneath = pads(made.groundHoles(Side.TOP));
        Region top = plane().union(pads(holes));
        holes.addAll(made.groundHoles(Side.TOP));
        if (feedLaminate.isEmpty()) {
            made.pins.forEach(pin -> holes.add(Hole.via(pin.hole().centre(), pin.clearance())));
            Region sheet = Region.of(outline).minus(layout.groundSlots());
            Face face = new Face(sheet, sheet, Region.of(outline));
            made.notes.add("The ground board can be any laminate, or a metal plate.");
            return new Pcb(
                    "ground", outline, backing("Any", new Dielectric(4.3, 0.02, 1.6e-3)), face, face, holes, List.of());
        }
        if (!made.bareGround.isEmpty()) {
            made.notes.add("Notch the patch board where it would lie on the connector's ground contacts.");
        }
        Face line = signalFace(Side.BOTTOM, outline, holes);
        return new Pcb(
                "ground",
                outline,
                backing(feedLaminate.get().name(), feedLaminate.get().dielectric()),
                new Face(top, plane(), Region.of(outline)),
                new Face(line.copper().union(underneath), Region.EMPTY, line.openings()),
                holes,
                terminals(Side.BOTTOM));
    }

    /** Mask lies only where the simulation has it; elsewhere copper and laminate are both bare. */
    private Face signalFace(Side side, Box size, List<Hole> holes) {
        boolean masked = side == Side.TOP && hasMask(layout.stack());
        return new Face(
                made.signal(side).union(made.groundPads(side)),
                Region.EMPTY,
                masked ? made.bare(side).union(solderedPads(holes)) : Region.of(size));
    }

    static boolean hasMask(Stack stack) {
        return !stack.covers().isEmpty() && stack.covers().getFirst().thickness() <= THICKEST_MASK;
    }

    /** All copper is simulated as that of the patch's substrate. */
    private Substrate backing(String name, Dielectric layer) {
        return new Substrate(
                name,
                layer.permittivity(),
                layer.lossTangent(),
                layer.thickness(),
                layout.stack().metal());
    }

    private Region plane() {
        return Region.of(outline).minus(layout.groundSlots()).minus(made.clearances);
    }

    private List<Hole> holes(Side side) {
        List<Hole> holes = new ArrayList<>(made.groundHoles(side));
        made.pins.stream().filter(pin -> pin.side() == side).forEach(pin -> holes.add(pin.hole()));
        return holes;
    }

    private List<Pcb.Terminal> terminals(Side side) {
        return made.terminals.stream().filter(one -> one.side() == side).toList();
    }

    private static Region solderedPads(List<Hole> holes) {
        return pads(holes.stream().filter(Hole::soldered).toList());
    }

    private static Region pads(List<Hole> holes) {
        return holes.stream().map(Hole::padArea).reduce(Region.EMPTY, Region::union);
    }
}

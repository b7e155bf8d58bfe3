package org.patchbench.exchange.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patchbench.core.design.Design;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.LineEnds;
import org.patchbench.core.layout.Placement;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Via;
import org.patchbench.core.layout.Wall;

/** Makes a layout's boards. */
final class Fabricator {
    /** Carries a plane that has no laminate in the layout. */
    static final Slab PLATE = new Slab("Any", new Dielectric(4.3, 0.02, 1.6e-3), Slab.Role.LAMINATE);

    private static final double SMA_LIMIT = 18e9;

    /** A laminate that is this share larger than simulated gives a warning. */
    private static final double NOTABLY_LARGER = 0.05;

    private final Design design;
    private final Layout layout;
    private final Additions made;
    private final Pile pile;
    private final Region outline;

    Fabricator(Design design, Layout solved, Rules rules) {
        this.design = design;
        made = new Additions(design, solved, rules);
        layout = made.layout;
        pile = made.pile;
        outline = new BoardEdge(made).make();
    }

    Fabrication make() {
        Drilling drilling = new Drilling(made);
        List<Via> pins = made.pins();
        layout.vias().stream().filter(via -> !pins.contains(via)).forEach(drilling::via);
        for (Wall wall : layout.walls()) {
            Flap.of(wall, outline, made).ifPresentOrElse(made.flaps::add, () -> drilling.wall(wall));
        }
        made.flaps.forEach(flap -> flap.base().bare.add(flap.foot()));
        DriveLands drive = new DriveLands(design, made);
        drive.add();
        Lands lands = new Lands(outline, made);
        for (int i = 0; i < layout.ports().size(); i++) {
            lands.add(made.number(i), layout.ports().get(i));
        }
        layout.parts().forEach(lands::add);
        drive.joinGrounds();
        new Spacers(made, outline).add();
        if (made.frequency > SMA_LIMIT && made.rules.connector() != Connector.NONE) {
            made.notes.add(
                    "An ordinary SMA is rated to 18 GHz. Choose one that is rated for this frequency, and compare"
                            + " the land with its data sheet. A 2.92 mm connector reaches 40 GHz, a 1.85 mm one 67 GHz and a"
                            + " 1.0 mm one 110 GHz.");
        }
        if (layout.stack().coppers().stream().anyMatch(copper -> copper.metal().isPerfect())) {
            made.warn("The conductor is perfect in the design; the board is made with 35 µm of copper.");
        }
        List<Pcb> boards = pile.boards.stream().map(this::board).toList();
        new AssemblyNotes(made).describe();
        new BoardRules(made).check(boards);
        new Laminations(made, outline).list(boards);
        return new Fabrication(
                design.name(),
                layout,
                boards,
                made.inventory.kit(feed()),
                List.copyOf(made.problems),
                List.copyOf(made.notes));
    }

    /** Along the first port's line or gap; through a probe, along the axis that it lies nearer to. */
    private Placement feed() {
        return switch (made.solved.ports().getFirst()) {
            case Port.Probe probe -> {
                Point place = probe.pin().centre();
                yield new Placement(place, Math.abs(place.y()) > Math.abs(place.x()) ? Math.PI / 2 : 0);
            }
            case Port.Line line -> LineEnds.placement(line);
            case Port.Across across -> {
                Point along = across.gap().span().to().minus(across.gap().span().from());
                yield new Placement(across.gap().span().middle(), Math.atan2(along.y(), along.x()));
            }
        };
    }

    private Pcb board(Blank blank) {
        Region edge = edge(blank);
        List<PlatedHole> holes = blank.holes();
        List<PcbLayer> faces = new ArrayList<>(
                blank.foils.stream().map(foil -> face(blank, foil, edge, holes)).toList());
        List<List<Slab>> cores = blank.cores;
        if (pile.isPlate(blank)) {
            faces.add(faces.getFirst());
            cores = List.of(List.of(PLATE));
        } else if (blank.isSheet()) {
            faces.add(Foil.blank(blank.top().drawn.metal(), 0).face(edge, edge, Optional.empty()));
            cores = List.of(List.of());
        }
        return new Pcb(
                pile.part(blank),
                edge,
                faces,
                cores,
                pile.loose(blank, true).reversed(),
                pile.neighbour(blank, false).isEmpty() ? pile.loose(blank, false) : List.of(),
                holes,
                made.holes.stream().filter(hole -> edge.contains(hole.centre())).toList(),
                blank.terminals,
                blank.isSheet());
    }

    /** Sheet metal, and a block that ends with its copper, are cut as the rectangle round that copper. */
    private Region edge(Blank blank) {
        Optional<Region> block = blank.block();
        if (block.isEmpty() && (!blank.isSheet() || blank.top().isPlane())) {
            return outline;
        }
        Region copper = Region.unionOf(
                blank.foils.stream().map(foil -> foil.signal.whole()).toList());
        Region wanted = block.orElse(copper);
        if (wanted.minus(copper).area() > LineLaunch.TOUCH * wanted.bounds().diagonal()) {
            return wanted;
        }
        Region box = Region.of(copper.bounds());
        if (block.isPresent() && box.area() > (1 + NOTABLY_LARGER) * wanted.area()) {
            made.warn("The laminate of " + pile.name(blank) + " is cut as the rectangle round its copper. It was"
                    + " simulated as ending with the copper: trim it to that.");
        }
        return box;
    }

    /** Mask lies only where the simulation has it, on the back of a whole plane and on a feed board; all else is bare. */
    private PcbLayer face(Blank blank, Foil foil, Region edge, List<PlatedHole> holes) {
        if (!blank.isOuter(foil)) {
            return foil.face(edge, Region.EMPTY, Optional.empty());
        }
        boolean top = foil == blank.top();
        Optional<Dielectric> mask = pile.mask(blank, top).map(Slab::dielectric);
        boolean shielded = !blank.isSheet() && pile.isOpen(blank, top) && foil.isPlane() && hasNoSlot(foil);
        Region soldered =
                PlatedHole.pads(holes.stream().filter(PlatedHole::soldered).toList());
        return foil.face(
                edge,
                mask.isPresent() || shielded || made.isFeedBoard(foil)
                        ? foil.bare.whole().intersection(edge).union(soldered)
                        : edge,
                mask);
    }

    /** The openings round mounting holes do not radiate. */
    private boolean hasNoSlot(Foil plane) {
        return plane.drawn.region().separated().stream()
                .allMatch(opening -> layout.holes().stream().anyMatch(hole -> opening.contains(hole.centre())));
    }
}

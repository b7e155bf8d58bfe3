package org.patchbench.exchange.board;

import java.util.List;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Hole;
import org.patchbench.core.layout.Placement;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Via;
import org.patchbench.exchange.text.Text;

/** Copper without a laminate, as parts that are cut and bent. Lengths are in metres. */
record SheetMetal(Additions made) {
    /** A foil that is thinner than this does not hold its shape, and sheet of the second thickness stands in for it. */
    private static final double THINNEST = 0.1e-3;

    private static final double USUAL = 0.3e-3;

    /** A shift of the resonance that is worth a warning, as a share. */
    private static final double NOTABLE = 0.002;

    /** An L-probe's arm is at most this many pins wide, and at least this many times as long as wide. */
    private static final double ARM = 3;

    static double thickness(Foil foil) {
        double solved = foil.drawn.metal().thickness();
        return solved < THINNEST ? USUAL : solved;
    }

    /** Each piece with its holes filled, since a screw's clearance is no sign that it misses the part. */
    static Region solid(Foil foil) {
        return Region.unionOf(foil.drawn.region().pieces().stream()
                .map(piece -> Region.polygon(piece.outline()))
                .toList());
    }

    void add(Blank blank, Pcb board) {
        Foil foil = blank.top();
        Region metal = foil.drawn.on(board.outline());
        for (Region piece : metal.separated()) {
            part(foil, piece, board);
        }
        if (!foil.isPlane() && foil.drawn.metal().thickness() < THINNEST) {
            thicker(foil, Foil.largest(metal.separated()).bounds());
        }
    }

    private void part(Foil foil, Region piece, Pcb board) {
        Region filled = Region.polygon(piece.pieces().getFirst().outline());
        List<Hole> holes = Stream.concat(
                        board.holes().stream().map(hole -> new Hole(hole.centre(), hole.diameter())),
                        board.mountingHoles().stream())
                .filter(hole -> filled.contains(hole.centre()))
                .toList();
        List<Flap> flaps = made.flaps.stream()
                .filter(flap -> flap.sheet() == foil && flap.piece().distance(piece) == 0)
                .toList();
        Region cleared = piece.minus(foil.clearances.whole());
        Region flat = Region.unionOf(
                Stream.concat(Stream.of(drilled(cleared, holes)), flaps.stream().map(Flap::flat))
                        .toList());
        String reference = made.inventory.reference("M");
        double thickness = thickness(foil);
        String material = Additions.length(thickness) + " " + material(foil.drawn.metal()) + " sheet";
        made.inventory.cut(
                reference + "-" + foil.drawn.name(),
                reference + ": " + material,
                flat,
                holes.stream().filter(hole -> flat.contains(hole.centre())).toList(),
                flaps.stream().flatMap(flap -> flap.bends().stream()).toList());
        made.inventory.add(new Item(
                reference,
                1,
                "Sheet metal",
                Additions.name(foil) + ": " + material + ", " + Additions.size(flat)
                        + (flaps.isEmpty() ? "" : " flat, with " + 2 * flaps.size() + " bends")));
        made.inventory.bodies.add(new Prism(Prism.Material.SHEET, cleared, foil.height, foil.height, reference));
        for (Flap flap : flaps) {
            double base = flap.base().height;
            double foot = base + Math.copySign(thickness, foil.height - base);
            made.inventory.bodies.add(Prism.of(Prism.Material.METAL, flap.plan(thickness), base, foil.height, ""));
            made.inventory.bodies.add(Prism.of(Prism.Material.METAL, flap.foot(), base, foot, ""));
            made.notes.add("A shorting wall is bent from " + reference + ", " + Additions.length(flap.height())
                    + " high. Solder its foot to " + Additions.name(flap.base())
                    + " over its whole length. The flat pattern has no allowance for the bends' radius.");
        }
        for (Via pin : made.pins()) {
            if (pin.to().equals(foil.drawn.name()) && piece.contains(pin.centre())) {
                bentProbe(foil, piece, pin, reference, material);
            }
        }
    }

    /** The openings that are only there for a drilled hole are left to that. */
    private static Region drilled(Region metal, List<Hole> holes) {
        return holes.stream()
                .map(hole -> PlatedHole.disc(hole.centre(), hole.diameter() + 20 * LineLaunch.TOUCH))
                .filter(disc -> metal.contains(disc.rings().getFirst().getFirst()))
                .reduce(metal, Region::union);
    }

    /** A narrow strip on a pin is an L-probe, which can also be bent in one piece. */
    private void bentProbe(Foil foil, Region piece, Via pin, String reference, String material) {
        List<Point> corners = piece.pieces().getFirst().outline();
        Point middle = corners.stream().reduce(Point.ORIGIN, Point::plus).times(1.0 / corners.size());
        Point along = middle.minus(pin.centre());
        Placement place = new Placement(pin.centre(), Math.atan2(along.y(), along.x()));
        Region own = piece.moved(place::own);
        Box arm = own.bounds();
        Foil ground = made.pile.foil(pin.from());
        boolean free = made.layout.stack().between(pin.from(), pin.to()).stream()
                .allMatch(slab -> slab.role() == Slab.Role.SPACER);
        if (!free
                || own.area() < 0.99 * arm.length() * arm.width()
                || arm.width() > ARM * pin.diameter()
                || arm.maxX() < ARM * arm.width()
                || -arm.minX() > arm.width()) {
            return;
        }
        double thickness = thickness(foil);
        double leg = equivalentWidth(pin.diameter(), thickness);
        if (leg < thickness) {
            return;
        }
        double height = Math.abs(foil.height - ground.height);
        Region flat = Region.of(new Box(0, arm.minY(), arm.maxX(), arm.maxY()))
                .union(Region.of(new Box(-height, -leg / 2, LineLaunch.TOUCH, leg / 2)));
        made.inventory.cut(
                reference + "-" + foil.drawn.name() + "-bent",
                reference + " and its pin in one piece: " + material,
                place.of(flat),
                List.of(),
                List.of(new Cutting.Bend(
                        place.of(new Segment(new Point(0, -leg / 2), new Point(0, leg / 2))),
                        ground.height > foil.height)));
        made.notes.add("The L-probe was solved as the strip " + reference + " on its pin. It can also be bent in one"
                + " piece, with a leg " + Additions.length(leg) + " wide that has the pin's inductance and is soldered"
                + " to the connector. That lacks the " + Additions.length(-arm.minX())
                + " of arm behind the pin, so check the match.");
    }

    /** Of a strip that acts as a round wire: a rectangle's equivalent diameter is near 0.5 w + 0.68 t. */
    static double equivalentWidth(double diameter, double thickness) {
        return 2 * (diameter - 0.68 * thickness);
    }

    /** A thick edge holds more charge, as if it lay further out. */
    private void thicker(Foil foil, Box patch) {
        Metal solved = foil.drawn.metal();
        Metal sheet = new Metal(solved.conductivity(), USUAL, 0, solved.finish());
        double height = made.heightOverGround(foil);
        double growth = sheet.magneticEdgeGrowth(height) - solved.magneticEdgeGrowth(height);
        double shift = growth / (Math.min(patch.length(), patch.width()) + height);
        if (shift > NOTABLE) {
            made.warn(Additions.name(foil) + " is cut from " + Additions.length(USUAL)
                    + " sheet, but was solved as thin foil. That lowers its resonance by roughly "
                    + Text.number(100 * shift, 1) + " %. To count it, give the layer a foil of that thickness.");
        }
    }

    private static String material(Metal metal) {
        return metal.conductivity() >= 0.9 * Metal.COPPER.conductivity()
                ? "copper"
                : Text.number(metal.conductivity() / 1e6, 3) + " MS/m";
    }
}

package org.patchbench.exchange.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Hole;
import org.patchbench.core.layout.Layer;
import org.patchbench.core.layout.Slab;

/** Puts screws and spacers in the mounting holes, and adds holes where boards stand apart and the design has none. */
final class Spacers {
    /** From a spacer to the edge or to copper, in metres. */
    private static final double MARGIN = 1e-3;

    /** The least side of a board or a patch that takes an M3 screw, and an M2. */
    private static final double ROOMY = 50e-3;

    private static final double SMALL = 20e-3;

    /** Boards must be held, so the smallest spacers are added with a warning up to this shift of the resonance. */
    private static final double BEARABLE = 0.01;

    private final Additions made;
    private final Region outline;
    private final List<Solid> solids = new ArrayList<>();
    private final Detuning detuning;

    /** What a screw passes, between two heights in metres. */
    private record Solid(double bottom, double top, Region area, Optional<Foil> sheet) {}

    Spacers(Additions made, Region outline) {
        this.made = made;
        this.outline = outline;
        detuning = new Detuning(made);
        double height = 0;
        for (Layer layer : made.layout.stack().layers()) {
            if (layer instanceof Slab slab) {
                if (slab.role() != Slab.Role.SPACER || slab.dielectric().permittivity() > 1) {
                    solids.add(new Solid(
                            height, height + slab.thickness(), slab.block().orElse(outline), Optional.empty()));
                }
                height += slab.thickness();
            } else {
                Foil foil = made.pile.foil(layer.name());
                if (made.pile.boardOf(foil).isSheet() && !foil.isBlank()) {
                    solids.add(new Solid(
                            height, height, foil.isPlane() ? outline : SheetMetal.solid(foil), Optional.of(foil)));
                }
            }
        }
    }

    void add() {
        if (made.rules.screws() == Screws.NONE) {
            return;
        }
        if (made.holes.isEmpty()) {
            corners();
        }
        for (Solid solid : solids) {
            solid.sheet
                    .filter(foil -> !foil.isPlane())
                    .ifPresent(foil -> solid.area.separated().forEach(piece -> support(foil, piece)));
        }
        List<Detuning.Fastener> fasteners =
                made.holes.stream().flatMap(hole -> fit(hole).stream()).toList();
        detuning.warn(fasteners, made.rules.screws());
    }

    private void corners() {
        List<Solid> whole =
                solids.stream().filter(solid -> solid.area == outline).toList();
        if (gaps(whole).isEmpty() || made.layout.vias().stream().anyMatch(made::isPost)) {
            return;
        }
        Box box = outline.bounds();
        double side = Math.min(box.length(), box.width());
        Point middle = box.centre();
        for (Screw screw :
                side >= ROOMY ? List.of(Screw.M3, Screw.M2) : side >= SMALL ? List.of(Screw.M2) : List.<Screw>of()) {
            Region room = outline.grown(-screw.spacer() / 2 - 0.99 * MARGIN);
            List<Hole> holes = box.grown(-screw.spacer() / 2 - MARGIN).corners().stream()
                    .flatMap(corner -> IntStream.range(0, 20)
                            .mapToObj(step -> corner.towards(middle, step / 40.0))
                            .filter(room::contains)
                            .limit(1))
                    .filter(place -> isFree(place, screw, false))
                    .map(place -> new Hole(place, screw.hole()))
                    .toList();
            if (holes.size() >= 3
                    && (isHarmless(holes, screw)
                            || screw.equals(Screw.M2)
                                    && detuning.shift(fasteners(holes, screw), made.rules.screws()) < BEARABLE)) {
                holes.forEach(hole -> drill(hole, screw));
                made.notes.add(holes.size() + " holes for " + screw.name() + " spacers are added in the corners.");
                return;
            }
        }
        made.notes.add("No holes for spacers are added: there is no room for them clear of the antenna's field. Use a"
                + " larger board, or rigid foam, whose permittivity the design should then have.");
    }

    /** A patch's electric field vanishes in its middle, whatever its polarisation. */
    private void support(Foil foil, Region piece) {
        Box box = piece.bounds();
        double side = Math.min(box.length(), box.width());
        boolean held = made.holes.stream().anyMatch(hole -> piece.contains(hole.centre()))
                || made.layout.walls().stream().anyMatch(wall -> piece.distance(wall.line()) < LineLaunch.TOUCH)
                || made.layout.vias().stream()
                        .anyMatch(via -> !made.pins().contains(via)
                                && piece.contains(via.centre())
                                && made.layout
                                        .stack()
                                        .span(via.from(), via.to())
                                        .contains(foil.drawn))
                || gaps(solids.stream()
                                .filter(solid -> solid.area.distance(piece) == 0)
                                .toList())
                        .stream()
                        .noneMatch(gap -> Math.abs((gap.top - foil.height) * (gap.bottom - foil.height))
                                < LineLaunch.TOUCH * LineLaunch.TOUCH);
        if (held || side < SMALL && made.pins().stream().anyMatch(pin -> piece.contains(pin.centre()))) {
            return;
        }
        Screw screw = side >= 2 * ROOMY ? Screw.M3 : Screw.M2;
        Hole hole = new Hole(box.centre(), screw.hole());
        if (side >= SMALL
                && made.rules.screws() == Screws.NYLON
                && covers(foil, hole.centre(), screw)
                && isFree(hole.centre(), screw, true)
                && isHarmless(List.of(hole), screw)) {
            drill(hole, screw);
            made.notes.add("A hole for an " + screw.name() + " nylon spacer is added in the middle of "
                    + Additions.name(foil) + ", where its electric field is least.");
        } else {
            made.notes.add("No spacer holds " + Additions.name(foil) + ". Rest it on small blocks of rigid foam.");
        }
    }

    private static boolean covers(Foil sheet, Point place, Screw screw) {
        return PlatedHole.disc(place, screw.spacer() + 2 * MARGIN)
                .minus(sheet.drawn.region())
                .isEmpty();
    }

    /** Of all copper but whole planes and perhaps sheet metal, and of connectors, pins and other holes. */
    private boolean isFree(Point place, Screw screw, boolean throughSheets) {
        Region disc = PlatedHole.disc(place, screw.spacer());
        return made.pile.boards.stream().flatMap(board -> board.foils.stream()).allMatch(foil -> {
                    Region drawn = foil.drawn.region();
                    return (throughSheets
                                            && made.pile.boardOf(foil).isSheet()
                                            && !foil.isPlane()
                                            && covers(foil, place, screw)
                                    || drawn.isEmpty()
                                    || drawn.distance(disc) >= MARGIN)
                            && foil.bare.isClearOf(disc, MARGIN / 2)
                            && foil.groundPads.isClearOf(disc, MARGIN / 2)
                            && (foil.signal.additions().isEmpty()
                                    || foil.signal.additions().distance(disc) >= MARGIN);
                })
                && made.holes.stream()
                        .allMatch(hole -> hole.centre().distance(place) > screw.spacer() + hole.diameter())
                && made.layout.stack().slabs().stream()
                        .flatMap(slab -> slab.block().stream())
                        .allMatch(block -> block.distance(disc) >= MARGIN);
    }

    private boolean isHarmless(List<Hole> holes, Screw screw) {
        return detuning.isHarmless(fasteners(holes, screw), made.rules.screws());
    }

    private List<Detuning.Fastener> fasteners(List<Hole> holes, Screw screw) {
        return holes.stream().map(hole -> fastener(hole, screw)).toList();
    }

    /** A plane is cut back from the hole, so that the drill does not tear it. */
    private void drill(Hole hole, Screw screw) {
        made.holes.add(hole);
        Region clearance = PlatedHole.disc(hole.centre(), (hole.diameter() + screw.spacer()) / 2 - MARGIN / 2);
        made.pile.boards.stream()
                .filter(board -> !board.isSheet() || made.pile.isPlate(board))
                .flatMap(board -> board.foils.stream())
                .filter(Foil::isPlane)
                .forEach(foil -> foil.clearances.add(clearance));
    }

    private Detuning.Fastener fastener(Hole hole, Screw screw) {
        List<Solid> passed = passed(hole);
        return new Detuning.Fastener(
                hole.centre(),
                screw.spacer(),
                passed.getFirst().bottom - screw.head(),
                passed.getLast().top + screw.head());
    }

    private List<Solid> passed(Hole hole) {
        return solids.stream()
                .filter(solid -> solid.area.contains(hole.centre()))
                .toList();
    }

    private Optional<Detuning.Fastener> fit(Hole hole) {
        List<Solid> passed = passed(hole);
        Optional<Screw> fitting = Screw.forHole(hole.diameter());
        if (passed.isEmpty()) {
            return Optional.empty();
        }
        if (fitting.isEmpty()) {
            made.notes.add("No screw from M2 to M8 suits a hole of " + Additions.length(hole.diameter())
                    + ", so none is listed.");
            return Optional.of(fastener(hole, new Screw(hole.diameter(), hole.diameter(), hole.diameter())));
        }
        Screw screw = fitting.get();
        Inventory inventory = made.inventory;
        boolean metal = made.rules.screws() == Screws.METAL;
        Prism.Material material = metal ? Prism.Material.METAL : Prism.Material.PLASTIC;
        String kind = screw.name() + (metal ? ", metal" : ", nylon");
        Region wide = PlatedHole.disc(hole.centre(), screw.spacer());
        for (Solid gap : gaps(passed)) {
            String reference = inventory.count(
                    "H",
                    "Spacer",
                    kind + ", " + Additions.length(gap.top - gap.bottom) + " long, at most "
                            + Additions.length(screw.spacer()) + " across");
            inventory.bodies.add(new Prism(material, wide, gap.bottom, gap.top, reference));
        }
        double bottom = passed.getFirst().bottom - (made.plateUnder() ? Fabricator.PLATE.thickness() : 0);
        double top = passed.getLast().top;
        double sheets = passed.stream()
                .flatMap(solid -> solid.sheet.stream())
                .filter(foil -> !foil.isPlane())
                .mapToDouble(SheetMetal::thickness)
                .sum();
        double length = Math.ceil((top - bottom + sheets + screw.thread()) * 1e3) / 1e3;
        String reference = inventory.count("H", "Screw", kind + ", at least " + Additions.length(length) + " long");
        inventory.bodies.add(
                new Prism(material, PlatedHole.disc(hole.centre(), screw.thread()), top - length, top, ""));
        inventory.bodies.add(new Prism(material, wide, top, top + screw.head(), reference));
        inventory.bodies.add(
                new Prism(material, wide, bottom - screw.head(), bottom, inventory.count("H", "Nut", kind)));
        return Optional.of(fastener(hole, screw));
    }

    /** The air between some solids, from the bottom up. */
    private static List<Solid> gaps(List<Solid> stack) {
        return IntStream.range(1, stack.size())
                .mapToObj(i -> new Solid(stack.get(i - 1).top, stack.get(i).bottom, Region.EMPTY, Optional.empty()))
                .filter(gap -> gap.top - gap.bottom > LineLaunch.TOUCH)
                .toList();
    }
}

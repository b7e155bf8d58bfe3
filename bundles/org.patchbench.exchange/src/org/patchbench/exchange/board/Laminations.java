package org.patchbench.exchange.board;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Hole;
import org.patchbench.core.layout.Layer;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Stack;
import org.patchbench.exchange.text.Text;

/** Lists the boards, and the lids, blocks and foam between them. */
record Laminations(Additions made, Region outline) {
    /** @param boards one for each of the pile's */
    void list(List<Pcb> boards) {
        for (int i = 0; i < boards.size(); i++) {
            Blank blank = made.pile.boards.get(i);
            if (made.pile.isPlate(blank)) {
                plate(blank, boards.get(i));
            } else if (blank.isSheet()) {
                new SheetMetal(made).add(blank, boards.get(i));
            } else {
                board(blank, boards.get(i));
            }
        }
        List<Layer> layers = made.layout.stack().layers();
        double height = 0;
        for (int i = 0; i < layers.size(); i++) {
            if (layers.get(i) instanceof Slab slab) {
                int index = i;
                boolean air =
                        slab.role() == Slab.Role.SPACER && slab.dielectric().permittivity() == 1;
                if (!air
                        && !slab.isMask()
                        && made.pile.boards.stream().noneMatch(board -> board.low <= index && index <= board.high)) {
                    loose(slab, height);
                }
                height += slab.thickness();
            }
        }
    }

    private void board(Blank blank, Pcb board) {
        String reference = made.inventory.reference("PCB");
        long layers =
                board.faces().stream().filter(face -> !face.copper().isEmpty()).count();
        made.inventory.add(new Item(
                reference,
                1,
                blank.block().isPresent() ? "Metallised block" : "Printed board",
                name(board) + Additions.size(board.outline()) + ", " + layers
                        + (layers == 1 ? " copper layer on " : " copper layers on ")
                        + board.cores().stream()
                                .flatMap(List::stream)
                                .map(slab -> Additions.length(slab.thickness()) + " " + Text.oneLine(slab.name()))
                                .collect(Collectors.joining(" + "))));
        made.inventory.bodies.add(new Prism(
                Prism.Material.LAMINATE, board.outline(), blank.bottom().height, blank.top().height, reference));
        for (int layer = 0; layer < blank.foils.size(); layer++) {
            double height = blank.foils.get(layer).height;
            made.inventory.bodies.add(
                    new Prism(Prism.Material.FOIL, board.faces().get(layer).copper(), height, height, ""));
        }
        for (PlatedHole hole : board.holes()) {
            made.inventory.bodies.add(new Prism(
                    Prism.Material.FOIL,
                    PlatedHole.disc(hole.centre(), hole.diameter()),
                    blank.foils.get(hole.last()).height,
                    blank.foils.get(hole.first()).height,
                    ""));
        }
    }

    private void plate(Blank blank, Pcb board) {
        String reference = made.inventory.reference("M");
        double thickness = Fabricator.PLATE.thickness();
        String material = "metal plate or copper-clad board of about " + Additions.length(thickness);
        Foil foil = blank.top();
        Region metal = foil.drawn.on(board.outline());
        List<Hole> holes = Stream.concat(
                        board.holes().stream().map(hole -> new Hole(hole.centre(), hole.diameter())),
                        board.mountingHoles().stream())
                .filter(hole -> metal.contains(hole.centre()))
                .toList();
        made.inventory.cut(reference + "-" + foil.drawn.name(), reference + ": " + material, metal, holes, List.of());
        made.inventory.add(new Item(
                reference, 1, "Ground plate", name(board) + material + ", " + Additions.size(board.outline())));
        made.inventory.bodies.add(Prism.of(
                Prism.Material.SHEET,
                metal.minus(Patchwork.joined(holes.stream()
                        .map(hole -> PlatedHole.disc(hole.centre(), hole.diameter()))
                        .toList())),
                foil.height,
                foil.height + (made.pile.isOpen(blank, false) ? -thickness : thickness),
                reference));
    }

    private void loose(Slab slab, double bottom) {
        String reference = made.inventory.reference("D");
        String kind = switch (slab.role()) {
            case COVER -> "Lid";
            case SPACER -> "Foam";
            case LAMINATE -> slab.block().isPresent() ? "Block" : "Bare laminate";
        };
        Region area = slab.block().orElse(outline);
        String material = (slab.role() == Slab.Role.LAMINATE ? Text.oneLine(slab.name()) + ", " : "")
                + StackUp.describe(slab.dielectric());
        double middle = bottom + slab.thickness() / 2;
        Stack stack = made.layout.stack();
        List<Hole> holes = Stream.concat(
                        made.holes.stream(),
                        made.layout.pins().stream()
                                .filter(pin ->
                                        (stack.height(pin.from()) - middle) * (stack.height(pin.to()) - middle) < 0)
                                .map(pin -> new Hole(
                                        pin.centre(),
                                        PlatedHole.forPin(pin.centre(), pin.diameter())
                                                .diameter())))
                .filter(hole -> area.contains(hole.centre()))
                .toList();
        made.inventory.cut(
                reference + "-" + kind.toLowerCase(Locale.ROOT), reference + ": " + material, area, holes, List.of());
        made.inventory.add(new Item(reference, 1, kind, material + "; " + Additions.size(area)));
        made.inventory.bodies.add(new Prism(
                switch (slab.role()) {
                    case COVER -> Prism.Material.COVER;
                    case SPACER -> Prism.Material.FOAM;
                    case LAMINATE -> Prism.Material.LAMINATE;
                },
                area,
                bottom,
                bottom + slab.thickness(),
                reference));
    }

    private static String name(Pcb board) {
        return board.part().isEmpty() ? "" : Additions.quoted(board.part()) + ": ";
    }
}

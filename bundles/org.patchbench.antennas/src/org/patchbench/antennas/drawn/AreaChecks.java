package org.patchbench.antennas.drawn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.patchbench.core.design.Findings;
import org.patchbench.core.design.Problem;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layer;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Slab;

/** Makes the areas of a drawing whose numbers are sound, and checks that they exist and lie on the board. */
record AreaChecks(Findings findings, DrawnDesign design) {
    /** Empty if an area has an error. */
    Optional<Layout> layout() {
        boolean simple = findings.passes(() -> {
            Findings.each("layers", design.layers(), (path, sheet) -> outlines(findings, path, shapes(sheet)));
            design.board().ifPresent(board -> outlines(findings, "board", board.shapes()));
        });
        if (!simple) {
            return Optional.empty();
        }
        LayoutAssembler assembly = new LayoutAssembler(design);
        String path = "board";
        try {
            Optional<Region> board = design.board().map(Contour::region);
            if (board.filter(Region::isEmpty).isPresent()) {
                findings.error(path, "The board has no area: give it a length and a width, or shapes.");
                return Optional.empty();
            }
            List<Layer> layers = new ArrayList<>();
            boolean sound = true;
            for (int i = 0; i < design.layers().size(); i++) {
                path = "layers[" + i + "]";
                layers.add(assembly.layer(i));
                sound &= isSound(path, design.layers().get(i), layers.getLast(), board);
            }
            return sound ? Optional.of(assembly.layout(layers, board)) : Optional.empty();
        } catch (Overlay.TooIntricateException e) {
            findings.error(path, String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private static List<ShapeSpec> shapes(LayerSpec sheet) {
        return sheet instanceof LayerSpec.Copper copper
                ? copper.shapes()
                : sheet instanceof LayerSpec.Dielectric it ? it.block().shapes() : List.of();
    }

    static void outlines(Findings findings, String owner, List<ShapeSpec> shapes) {
        Findings.each(owner + ".shapes", shapes, (path, shape) -> {
            if (shape instanceof ShapeSpec.Group group) {
                outlines(findings, path, group.shapes());
            } else if (shape instanceof ShapeSpec.Polygon polygon && !isSimple(polygon)) {
                findings.error(path + ".points", "The polygon's outline crosses itself or encloses nothing.");
            } else if (shape instanceof ShapeSpec.Path track) {
                Tracks.fault(track).ifPresent(fault -> findings.error(path + ".points", fault));
            }
        });
    }

    private static boolean isSimple(ShapeSpec.Polygon polygon) {
        return Stretch.through(polygon.points(), true).stream()
                                .mapToInt(side -> 1 + side.steps())
                                .sum()
                        > 2
                && polygon.own().isValid();
    }

    private boolean isSound(String path, LayerSpec sheet, Layer layer, Optional<Region> board) {
        return findings.passes(() -> {
            if (layer instanceof Slab slab && slab.block().isPresent()) {
                Region block = slab.block().get();
                if (block.isEmpty()) {
                    findings.error(path, "Nothing is left of the block.");
                }
                board.ifPresent(outline -> onBoard(path, "block", block, shapes(sheet), outline));
            } else if (layer instanceof Copper copper) {
                copper(path, copper, shapes(sheet), board);
            }
        });
    }

    private void copper(String path, Copper copper, List<ShapeSpec> shapes, Optional<Region> board) {
        if (copper.plane()) {
            if (!shapes.isEmpty() && !shapes.getFirst().pose().cut()) {
                findings.warning(
                        path + ".shapes[0].cut",
                        "The shape adds nothing, since the layer is a plane: cut it to make an opening.");
            }
        } else if (!shapes.isEmpty()
                && (design.etching() > 0 ? copper.region().grown(-design.etching()) : copper.region()).isEmpty()) {
            findings.error(path, "Nothing is left of the copper on \"" + copper.name() + "\".");
        } else {
            board.ifPresent(outline -> onBoard(path, "copper", copper.region(), shapes, outline));
        }
    }

    /** The error goes to the first shape that adds to what lies outside. */
    private void onBoard(String path, String what, Region region, List<ShapeSpec> shapes, Region board) {
        Region outside = new Overlay(Region.EMPTY, board.grown(Contacts.HAIR)).over(region);
        if (outside.isEmpty()) {
            return;
        }
        Region first = outside.separated().getFirst();
        String field = IntStream.range(0, shapes.size())
                .filter(i -> !shapes.get(i).pose().cut()
                        && !shapes.get(i).region().intersection(first).isEmpty())
                .mapToObj(i -> path + ".shapes[" + i + "]")
                .findFirst()
                .orElse(path);
        Box box = first.bounds();
        findings.add(Problem.error(
                        field,
                        "The " + what + " passes the board's edge between "
                                + Findings.place(box.corners().getFirst()) + " and "
                                + Findings.place(box.corners().get(2)) + ".")
                .at(box));
    }
}

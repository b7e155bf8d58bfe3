package org.patchbench.fullwave.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layer;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.layout.Via;

/**
 * Dielectrics that end at one outline: blocks, or all the layers of a board.
 *
 * @param floor the whole plane on which it stands, if one closes it below
 * @param ceiling the same above
 */
public record DielectricBody(
        Region outline, Set<Slab> slabs, boolean isBoard, Optional<String> floor, Optional<String> ceiling) {
    /** Each comes before those that lie within it. */
    public static List<DielectricBody> of(Layout layout, boolean enclosesBoard) {
        Grounds grounds = new Grounds(layout, enclosesBoard);
        List<Region> outlines = new ArrayList<>();
        for (Slab block : blocks(layout)) {
            Region outline = outline(block, layout);
            if (outlines.stream().noneMatch(other -> other.coincides(outline))) {
                outlines.add(outline);
            }
        }
        outlines.sort(Comparator.comparingDouble(Region::area).reversed());
        List<DielectricBody> bodies = new ArrayList<>();
        layout.board().filter(board -> enclosesBoard).ifPresent(board -> bodies.add(ofBoard(layout, board, grounds)));
        outlines.forEach(outline -> bodies.add(ofBlocks(layout, outline, grounds)));
        return bodies;
    }

    /** The dielectrics that end short of the board. */
    public static List<Slab> blocks(Layout layout) {
        return layout.stack().slabs().stream()
                .filter(slab -> slab.dielectric().permittivity() > 1
                        || slab.dielectric().lossTangent() > 0)
                .filter(slab -> slab.block()
                        .filter(block -> layout.board()
                                .filter(board -> board.isWithin(block))
                                .isEmpty())
                        .isPresent())
                .toList();
    }

    /** Whether a region lies partly inside an outline, or touches it from outside. */
    public static boolean straddles(Region region, Region outline) {
        return region.separated().stream()
                .anyMatch(piece -> piece.distance(outline) <= Constraint.TOLERANCE && !piece.isWithin(outline));
    }

    public boolean holds(DielectricBody other) {
        return other.outline.isWithin(outline);
    }

    /** Whether the layers from one copper to another lie between its floor and its ceiling. */
    public boolean spans(Stack stack, String from, String to) {
        double middle = (stack.height(from) + stack.height(to)) / 2;
        return floor.filter(plane -> middle <= stack.height(plane)).isEmpty()
                && ceiling.filter(plane -> middle >= stack.height(plane)).isEmpty();
    }

    private static Region outline(Slab block, Layout layout) {
        Region drawn = block.block().orElseThrow();
        return layout.board().map(drawn::intersection).orElse(drawn);
    }

    /** Only an outermost plane can close a board, whose other layers end with it too. */
    private static DielectricBody ofBoard(Layout layout, Region board, Grounds grounds) {
        List<Layer> layers = layout.stack().layers();
        Set<Slab> slabs = new HashSet<>(layout.stack().slabs());
        blocks(layout).forEach(slabs::remove);
        return new DielectricBody(
                board,
                slabs,
                true,
                firstWhole(List.of(layers.getFirst()), board, layout, grounds),
                firstWhole(List.of(layers.getLast()), board, layout, grounds));
    }

    private static DielectricBody ofBlocks(Layout layout, Region outline, Grounds grounds) {
        List<Layer> layers = layout.stack().layers();
        List<Slab> within = blocks(layout).stream()
                .filter(block -> outline(block, layout).isWithin(outline))
                .toList();
        int lowest = within.stream().mapToInt(layers::indexOf).min().orElseThrow();
        int highest = within.stream().mapToInt(layers::lastIndexOf).max().orElseThrow();
        return new DielectricBody(
                outline,
                within.stream()
                        .filter(block -> outline(block, layout).coincides(outline))
                        .collect(Collectors.toSet()),
                false,
                firstWhole(layers.subList(0, lowest).reversed(), outline, layout, grounds),
                firstWhole(layers.subList(highest + 1, layers.size()), outline, layout, grounds));
    }

    /** The first infinite plane that nothing passes within an outline. */
    private static Optional<String> firstWhole(List<Layer> layers, Region outline, Layout layout, Grounds grounds) {
        Stack stack = layout.stack();
        List<Via> upright = Stream.concat(
                        layout.pins().stream(),
                        layout.walls().stream().map(wall -> new Via(wall.line().middle(), 0, wall.from(), wall.to())))
                .filter(via -> outline.contains(via.centre()))
                .toList();
        return layers.stream()
                .filter(layer -> layer instanceof Copper copper
                        && grounds.isInfinite(copper)
                        && (copper.region().isEmpty() || copper.region().distance(outline) > 0))
                .map(Layer::name)
                .filter(name -> upright.stream()
                        .noneMatch(via -> (stack.height(via.from()) - stack.height(name))
                                        * (stack.height(via.to()) - stack.height(name))
                                < 0))
                .findFirst();
    }
}

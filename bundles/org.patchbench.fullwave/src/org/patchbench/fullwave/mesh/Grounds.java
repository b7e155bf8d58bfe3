package org.patchbench.fullwave.mesh;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layer;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Slab;

/** Which copper of a layout acts as ground. The solver decides that by where the copper is, never by its name. */
public final class Grounds {

    /** Copper that covers this share of a board is a ground, even if it is drawn as a shape. */
    private static final double COVER = 0.8;

    private final Layout layout;
    private final Copper main;
    private final boolean covering;
    private final Set<String> infinite;

    public Grounds(Layout layout) {
        this(layout, false);
    }

    public Grounds(Layout layout, boolean enclosesBoard) {
        this.layout = layout;
        infinite = layout.stack().coppers().stream()
                .filter(copper ->
                        copper.plane() && (layout.board().isEmpty() || enclosesBoard && fillsEnclosures(copper)))
                .map(Copper::name)
                .collect(Collectors.toSet());
        main = layout.stack().coppers().stream()
                .max(Comparator.comparingDouble(this::cover).thenComparing(Copper::plane))
                .orElseThrow();
        covering = layout.board()
                .filter(board -> cover(main) >= COVER * board.area())
                .isPresent();
    }

    /** The layer with the most copper; of equal ones the lowest plane. */
    public Copper main() {
        return main;
    }

    /** The ground under the largest radiator; with none, the main one. */
    public Copper facing() {
        return layout.stack().coppers().stream()
                .filter(copper -> !isGround(copper) && !copper.region().isEmpty())
                .max(Comparator.comparingDouble(this::cover))
                .flatMap(this::reference)
                .filter(this::isGround)
                .orElse(main);
    }

    /** Whether a layer lies between two whole grounds, with no other copper or probe there to send a field into it. */
    public boolean isShutIn(int layer) {
        List<Layer> layers = layout.stack().layers();
        List<Copper> bounds = Stream.of(layers.subList(0, layer).reversed(), layers.subList(layer, layers.size()))
                .flatMap(side -> side.stream().filter(Copper.class::isInstance).limit(1))
                .map(Copper.class::cast)
                .filter(this::isWhole)
                .toList();
        return bounds.size() == 2
                && layout.ports().stream()
                        .noneMatch(port -> port instanceof Port.Probe probe
                                && layout.stack()
                                        .span(probe.pin().from(), probe.pin().to())
                                        .containsAll(bounds));
    }

    public boolean isGround(Copper copper) {
        return copper.plane() || covering && copper.name().equals(main.name());
    }

    /** Whether it is a plane that the Green's functions hold. In a board's enclosure, one that fills it can be. */
    public boolean isInfinite(Copper copper) {
        return infinite.contains(copper.name());
    }

    /** The layer that carries another's return current: the nearest ground, or else the nearest copper. */
    public Optional<Copper> reference(Copper copper) {
        return layout.stack().coppers().stream()
                .filter(other -> !other.name().equals(copper.name()) && cover(other) > 0)
                .min(Comparator.comparing((Copper other) -> !isGround(other))
                        .thenComparingDouble(other -> spacing(copper, other)));
    }

    /** Over its reference, in metres; infinite without one. */
    public double height(Copper copper) {
        return reference(copper).map(other -> spacing(copper, other)).orElse(Double.POSITIVE_INFINITY);
    }

    /** In metres. */
    public double spacing(Copper first, Copper second) {
        return layout.stack().between(first.name(), second.name()).stream()
                .mapToDouble(Slab::thickness)
                .sum();
    }

    /** Whether a ground lies between two layers. */
    public boolean parts(Copper first, Copper second) {
        return groundsBetween(first, second).findAny().isPresent();
    }

    /** Whether one with no opening does. */
    boolean screens(Copper first, Copper second) {
        return groundsBetween(first, second).anyMatch(this::isWhole);
    }

    /** Where a layer has no copper; a drawn ground's margin along the board's edge is left out. */
    public Region openings(Copper copper) {
        if (copper.plane() || layout.board().isEmpty()) {
            return copper.plane() ? copper.region() : Region.EMPTY;
        }
        Region bare = layout.board().get().minus(copper.region());
        return isGround(copper)
                ? bare.intersection(Region.of(layout.withBoard(Optional.empty()).bounds()))
                : bare;
    }

    /** The diagonal of the main ground's largest opening, in metres. */
    public double widestOpening() {
        return openings(main).separated().stream()
                .mapToDouble(piece -> piece.bounds().diagonal())
                .max()
                .orElse(0);
    }

    private boolean isWhole(Copper copper) {
        return isGround(copper) && openings(copper).isEmpty();
    }

    private Stream<Copper> groundsBetween(Copper first, Copper second) {
        List<Copper> all = layout.stack().coppers();
        int from = all.indexOf(first);
        int to = all.indexOf(second);
        return IntStream.range(Math.min(from, to) + 1, Math.max(from, to))
                .mapToObj(all::get)
                .filter(this::isGround);
    }

    /** Whether no opening of a plane meets a wall, and no port or part lies in it. */
    private boolean fillsEnclosures(Copper plane) {
        Region board = layout.board().orElseThrow();
        Region open = plane.region();
        return (open.isEmpty() || open.grown(Constraint.TOLERANCE * 1e3).isWithin(board))
                && DielectricBody.blocks(layout).stream()
                        .noneMatch(block ->
                                DielectricBody.straddles(open, block.block().orElseThrow()))
                && layout.gaps().stream().noneMatch(gap -> gap.layer().equals(plane.name()))
                && layout.ports().stream()
                        .noneMatch(port ->
                                port instanceof Port.Line line && line.layer().equals(plane.name()));
    }

    private double cover(Copper copper) {
        return copper.plane()
                ? layout.board()
                        .map(board -> copper.region().isEmpty()
                                ? board.area()
                                : copper.on(board).area())
                        .orElse(Double.POSITIVE_INFINITY)
                : copper.region().area();
    }
}

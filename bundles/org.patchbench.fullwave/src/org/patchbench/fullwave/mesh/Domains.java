package org.patchbench.fullwave.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Gap;
import org.patchbench.core.layout.Layer;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Slab;

/** Cuts a layout into the areas that are meshed, and sorts them into the groups that share a triangulation. */
final class Domains {

    /** Layers that overlap nearer than this share of a cell need triangles that match. */
    private static final double CLOSE = 0.25;

    private final Layout layout;
    private final Grounds grounds;
    private final PinTubes pins;
    private final double cell;
    private final boolean mirrored;
    private final List<Domain> all = new ArrayList<>();

    /** @param layout with its pins padded */
    Domains(Layout layout, Grounds grounds, PinTubes pins, double cell, boolean mirrored) {
        this.layout = layout;
        this.grounds = grounds;
        this.pins = pins;
        this.cell = cell;
        this.mirrored = mirrored;
        layout.stack().coppers().reversed().forEach(this::add);
        all.sort(Comparator.comparing(Domain::ground));
    }

    /** Copper shares one with a meshed ground that it faces, with what a conductor joins it to, and with what lies close. */
    List<List<Domain>> groups(List<VerticalConductor> conductors) {
        List<List<Domain>> groups = new ArrayList<>();
        for (Domain domain : all) {
            List<List<Domain>> linked = groups.stream()
                    .filter(group -> group.stream().anyMatch(other -> share(domain, other, conductors)))
                    .toList();
            groups.removeAll(linked);
            groups.add(Stream.concat(linked.stream().flatMap(List::stream), Stream.of(domain))
                    .toList());
        }
        return groups;
    }

    private boolean share(Domain a, Domain b, List<VerticalConductor> conductors) {
        if (grounds.isInfinite(a.copper()) || grounds.isInfinite(b.copper())) {
            return false;
        }
        boolean allMeshed = layout.stack().coppers().stream().noneMatch(grounds::isInfinite);
        if (layout.board().isPresent()
                && isHidden(a) == isHidden(b)
                && (allMeshed || (a.ground() || b.ground()) && !grounds.parts(a.copper(), b.copper()))) {
            return true;
        }
        return conductors.stream().anyMatch(it -> it.joined().containsAll(List.of(a.layer(), b.layer())))
                || grounds.spacing(a.copper(), b.copper()) < CLOSE * cell
                        && !grounds.parts(a.copper(), b.copper())
                        && a.region().distance(b.region()) < cell;
    }

    /** A plane behind a whole ground carries only what runs round the board's edge, and needs no fine mesh. */
    private boolean isHidden(Domain domain) {
        return domain.ground()
                && all.stream().anyMatch(other -> !other.ground())
                && all.stream().allMatch(other -> other.ground() || grounds.screens(domain.copper(), other.copper()));
    }

    private void add(Copper copper) {
        Region gaps = Region.unionOf(layout.gaps().stream()
                .filter(gap -> gap.layer().equals(copper.name()))
                .map(Gap::region)
                .toList());
        if (grounds.isInfinite(copper)) {
            add(copper, openings(copper, gaps), true);
            return;
        }
        Copper bridged = gaps.isEmpty() ? copper : copper.plus(gaps);
        Region metal = layout.board().map(bridged::on).orElse(bridged.region());
        List<Region> pieces = new ArrayList<>(metal.separated());
        if (grounds.isGround(copper) && pieces.size() > 1) {
            // An island in a ground, such as a patch in a pour, is meshed like any other copper.
            pieces.sort(Comparator.comparingDouble(piece -> piece.bounds().diagonal()));
            add(copper, pieces.removeLast(), true);
            add(copper, Region.ofSeparate(pieces), false);
        } else {
            add(copper, metal, grounds.isGround(copper));
        }
    }

    private Region openings(Copper plane, Region gaps) {
        List<Region> tubes = layout.pins().stream()
                .filter(pin -> layout.stack().span(pin.from(), pin.to()).contains(plane) && !plane.covers(pin.centre()))
                .map(pin -> pins.tube(pin))
                .toList();
        Region open = gaps.isEmpty() ? plane.region() : plane.region().union(gaps);
        return tubes.isEmpty() ? open : open.minus(Region.unionOf(tubes));
    }

    private void add(Copper copper, Region whole, boolean ground) {
        if (whole.isEmpty()) {
            return;
        }
        double height =
                Math.min(grounds.height(copper), Math.max(cell, whole.bounds().diagonal()));
        double lower = permittivityBeside(copper, -1);
        double upper = permittivityBeside(copper, 1);
        boolean bondedBelow = grounds.reference(copper)
                .map(other ->
                        layout.stack().height(other.name()) < layout.stack().height(copper.name()))
                .orElse(lower > upper);
        Metal metal = ground ? Metal.PERFECT : copper.metal();
        double inAir = ground ? Double.POSITIVE_INFINITY : grounds.height(copper);
        // Close to the edge the charge sees the mean of the two permittivities, and far from it the layers'
        // capacitance.
        double electric = grounds.reference(copper)
                .filter(other -> !ground)
                .map(other -> (lower + upper)
                        / 2
                        * layout.stack().between(copper.name(), other.name()).stream()
                                .mapToDouble(slab ->
                                        slab.thickness() / slab.dielectric().permittivity())
                                .sum())
                .orElse(inAir);
        all.add(new Domain(
                copper,
                mirrored ? Symmetry.half(whole) : whole,
                1 << all.size(),
                ground,
                new Domain.Fringe(inAir, metal.magneticEdgeGrowth(height)),
                new Domain.Fringe(
                        electric,
                        metal.electricEdgeGrowth(height, bondedBelow ? lower : upper, bondedBelow ? upper : lower))));
    }

    private double permittivityBeside(Copper copper, int step) {
        List<Layer> layers = layout.stack().layers();
        int at = layers.indexOf(copper) + step;
        return at >= 0 && at < layers.size() && layers.get(at) instanceof Slab slab
                ? slab.dielectric().permittivity()
                : 1;
    }
}

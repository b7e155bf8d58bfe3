package org.patchbench.fullwave.mesh;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Gap;

/** Decides where one triangulation must be fine. */
record LocalSizing(Mesher whole, List<Domain> domains, Density density) {

    /**
     * @param outlines of the domains
     * @param lines that the mesh follows
     */
    SizeField sizes(List<ChordOutline> outlines, List<Constraint> lines) {
        List<ChordOutline> copper = IntStream.range(0, domains.size())
                .filter(i -> !domains.get(i).ground())
                .mapToObj(outlines::get)
                .toList();
        SizeField sizes = copper.size() == domains.size()
                ? new SizeField(density, density.cell(), List.of())
                : new SizeField(
                        density,
                        density.groundCell(),
                        Stream.concat(copper.stream(), openings()).toList());
        for (VerticalConductor pin : whole.verticals) {
            for (Segment face : isPinThrough(pin) ? pin.feet() : List.<Segment>of()) {
                if (pin.isProbe()) {
                    sizes.refineAt(face.middle(), face.length());
                } else {
                    sizes.refineGentlyAt(face.middle(), face.length());
                }
            }
        }
        copper.forEach(sizes::refineInnerCorners);
        for (Domain domain : domains) {
            sizes.refineNarrows(freeEdges(domain, lines));
            refineFacing(domain.copper(), sizes);
            for (Gap gap : whole.layout.gaps()) {
                if (gap.layer().equals(domain.layer())) {
                    sizes.refineFacing(
                            new ChordOutline(gap.region(), 0).segments(),
                            gap.span().length());
                }
            }
        }
        return sizes;
    }

    /** The current crowds round a ground's openings, as it does under other copper. */
    private Stream<ChordOutline> openings() {
        return domains.stream()
                .filter(domain -> domain.ground() && !whole.grounds.isInfinite(domain.copper()))
                .map(domain -> new ChordOutline(whole.grounds.openings(domain.copper()), density.cell()));
    }

    private boolean isPinThrough(VerticalConductor conductor) {
        List<Copper> span = whole.layout.stack().span(conductor.from(), conductor.to());
        return conductor.pin().filter(pin -> !whole.pins.isFence(pin)).isPresent()
                && domains.stream().anyMatch(domain -> span.contains(domain.copper()));
    }

    private List<Segment> freeEdges(Domain domain, List<Constraint> lines) {
        return lines.stream()
                .filter(line -> (line.edgeOf() & domain.bit()) != 0)
                .map(Constraint::segment)
                .flatMap(edge -> whole.mirrored ? Stream.of(edge, Symmetry.mirror(edge)) : Stream.of(edge))
                .toList();
    }

    /** For the edges of layers that are meshed apart. */
    private void refineFacing(Copper copper, SizeField sizes) {
        for (Copper other : whole.layout.stack().coppers()) {
            boolean apart = domains.stream().noneMatch(domain -> domain.copper().equals(other));
            if (apart && !copper.plane() && !whole.grounds.parts(copper, other)) {
                sizes.refineFacing(
                        new ChordOutline(other.region(), density.cell()).segments(),
                        whole.grounds.spacing(copper, other));
            }
        }
    }
}

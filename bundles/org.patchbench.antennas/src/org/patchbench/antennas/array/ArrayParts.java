package org.patchbench.antennas.array;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import org.patchbench.antennas.array.feed.Wiring;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.core.design.Design;
import org.patchbench.core.layout.Layout;

/**
 * An array taken apart. Needs a design whose values are in range.
 *
 * @param members one for each site, with no more line than belongs to it
 * @param ownLayouts of each, in its own coordinates and on the layers of the whole board
 * @param polarities −1 for an element that the network has turned round, so that its current counts the other way
 */
public record ArrayParts(
        List<Site> sites,
        List<Design> members,
        List<Layout> ownLayouts,
        List<Double> polarities,
        Optional<Wiring> wiring) {
    /** Routing a tree takes many trials, and checks, drawing and solvers all ask for the same few arrays. */
    private static final int REMEMBERED = 8;

    private static final SequencedMap<ArrayDesign, ArrayParts> ROUTED = new LinkedHashMap<>();

    public ArrayParts {
        sites = List.copyOf(sites);
        members = List.copyOf(members);
        ownLayouts = List.copyOf(ownLayouts);
        polarities = List.copyOf(polarities);
    }

    /** @throws WiringException if the feed network cannot be drawn */
    public static ArrayParts of(ArrayDesign design) {
        if (design.plan().network().isEmpty()) {
            return new ArrayAssembler(design).unwired(design.plan().sites());
        }
        synchronized (ROUTED) {
            ArrayParts known = ROUTED.get(design);
            if (known != null) {
                return known;
            }
        }
        ArrayParts parts = new ArrayAssembler(design).wired();
        synchronized (ROUTED) {
            ROUTED.put(design, parts);
            if (ROUTED.size() > REMEMBERED) {
                ROUTED.pollFirstEntry();
            }
        }
        return parts;
    }

    /** The members of an array that is a template. */
    public List<PatchDesign> elements() {
        return members.stream().map(PatchDesign.class::cast).toList();
    }

    public double polarity(int element) {
        return polarities.get(element);
    }
}

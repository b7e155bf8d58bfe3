package org.patchbench.antennas.array;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.Stream;
import org.patchbench.antennas.array.feed.Wiring;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.core.design.Design;
import org.patchbench.core.geometry.Point;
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
            return new Fitting(design).unwired(design.plan().sites());
        }
        synchronized (ROUTED) {
            ArrayParts known = ROUTED.get(design);
            if (known != null) {
                return known;
            }
        }
        ArrayParts parts = new Fitting(design).wired();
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

    /**
     * Each port of an array without a network: the middle of what it feeds, and the wave that it is sent. A network's
     * input has the middle of all elements.
     */
    public static List<Site> ports(ArrayDesign design) {
        List<Site> sites = design.plan().sites();
        if (design.plan().network().isPresent()) {
            Point middle = sites.stream()
                    .map(Site::at)
                    .reduce(Point.ORIGIN, Point::plus)
                    .times(1.0 / sites.size());
            int free = (ArrayPorts.count(design) - 1) / sites.size();
            return Stream.concat(
                            Stream.of(new Site(middle, 0, 1, 0)),
                            sites.stream()
                                    .flatMap(site ->
                                            Collections.nCopies(free, new Site(site.at(), site.turn(), 0, 0)).stream()))
                    .toList();
        }
        List<Site> driven = ArrayPorts.driven(design);
        List<Site> ports = new ArrayList<>();
        for (Repeated member : design.members()) {
            List<Site> own = member.design() instanceof ArrayDesign inner
                    ? ports(inner)
                    : Collections.nCopies(ArrayPorts.count(member.design()), Site.at(0, 0));
            for (Site within : own) {
                Site port = driven.get(ports.size());
                ports.add(
                        new Site(port.place(within.at()), port.turn() + within.turn(), port.amplitude(), port.phase()));
            }
        }
        return ports;
    }
}

package org.patchbench.antennas.array;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.core.design.Design;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.geometry.Point;

/** Counts and drives the ports of an array, without drawing it. They are numbered element by element. */
final class ArrayPorts {
    private ArrayPorts() {}

    /** A network's input comes before the ports that it leaves free. */
    static int count(Design design) {
        if (!(design instanceof ArrayDesign array)) {
            return design instanceof DrawnDesign drawn ? drawn.ports().size() : 1;
        }
        if (array.plan().network().isEmpty()) {
            return array.members().stream()
                    .mapToInt(member -> count(member.design()))
                    .sum();
        }
        int free = count(array.element()) - joined(array.repeated()).size();
        return 1 + free * (int) array.plan().lattice().size();
    }

    /** The ports of an element that a network joins: those that are driven. */
    static List<Drive.Source> joined(Repeated element) {
        return element.feeds().stream().filter(feed -> feed.amplitude() > 0).toList();
    }

    /** For an array without a network: each port at its element's site, with the wave that it is sent. */
    static List<Site> driven(ArrayDesign design) {
        List<Site> sites = design.plan().sites();
        List<Repeated> members = design.members();
        Map<Repeated, List<Site>> known = new IdentityHashMap<>();
        List<Site> ports = new ArrayList<>();
        for (int i = 0; i < sites.size(); i++) {
            Site site = sites.get(i);
            known.computeIfAbsent(members.get(i), ArrayPorts::own)
                    .forEach(own -> ports.add(new Site(
                            site.at(), site.turn(), site.amplitude() * own.amplitude(), site.phase() + own.phase())));
        }
        return ports;
    }

    /** With powers that add up to 1. */
    private static List<Site> own(Repeated member) {
        List<Drive.Source> feeds = member.feeds();
        double total = Math.sqrt(feeds.stream()
                .mapToDouble(it -> it.amplitude() * it.amplitude())
                .sum());
        List<Site> ports =
                new ArrayList<>(Collections.nCopies(count(member.design()), new Site(Point.ORIGIN, 0, 0, 0)));
        feeds.forEach(it -> ports.set(it.port(), new Site(Point.ORIGIN, 0, it.amplitude() / total, it.phase())));
        return ports;
    }
}

package org.patchbench.antennas.array;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.core.design.Design;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.geometry.Point;

/** Counts and drives the ports of an array, without drawing it. They are numbered element by element. */
public final class ArrayPorts {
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
    private static List<Site> driven(ArrayDesign design) {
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

    /**
     * Each port of an array without a network: the middle of what it feeds, and the wave that it is sent. A network's
     * input has the middle of all elements.
     */
    public static List<Site> sites(ArrayDesign design) {
        List<Site> sites = design.plan().sites();
        if (design.plan().network().isPresent()) {
            Point middle = sites.stream()
                    .map(Site::at)
                    .reduce(Point.ORIGIN, Point::plus)
                    .times(1.0 / sites.size());
            int free = (count(design) - 1) / sites.size();
            return Stream.concat(
                            Stream.of(new Site(middle, 0, 1, 0)),
                            sites.stream()
                                    .flatMap(site ->
                                            Collections.nCopies(free, new Site(site.at(), site.turn(), 0, 0)).stream()))
                    .toList();
        }
        List<Site> driven = driven(design);
        List<Site> ports = new ArrayList<>();
        for (Repeated member : design.members()) {
            List<Site> own = member.design() instanceof ArrayDesign inner
                    ? sites(inner)
                    : Collections.nCopies(count(member.design()), Site.at(0, 0));
            for (Site within : own) {
                Site port = driven.get(ports.size());
                ports.add(
                        new Site(port.place(within.at()), port.turn() + within.turn(), port.amplitude(), port.phase()));
            }
        }
        return ports;
    }

    /** For an array without a network: each port has a source of its own. */
    static Drive sources(ArrayDesign design) {
        List<Site> ports = driven(design);
        return Drive.of(IntStream.range(0, ports.size())
                .mapToObj(i -> new Drive.Source(
                        i, ports.get(i).amplitude(), ports.get(i).phase()))
                .toList());
    }
}

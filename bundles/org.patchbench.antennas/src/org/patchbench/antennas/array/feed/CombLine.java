package org.patchbench.antennas.array.feed;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;

/**
 * Open stubs of half a wave, on alternate sides of one line along x (James and Hall, Handbook of Microstrip Antennas).
 * Half a wave apart they have opposite voltages, and so radiate in phase, polarised along y. A stub's width sets its
 * amplitude.
 */
final class CombLine {
    private CombLine() {}

    /** @param widest the stub of the strongest element, with its resonant length along x */
    static FeedDraft draw(LineCalculator calculator, List<Site> wanted, Box widest) {
        FeedNetwork network = calculator.network();
        double link = network.linkWidth();
        List<Box> stubs = wanted.stream()
                .map(site -> SeriesLine.patch(calculator, widest, site.amplitude(), network.finest()))
                .toList();
        List<Site> sites = new ArrayList<>();
        List<Branch> branches = new ArrayList<>();
        for (int i = 0; i < wanted.size(); i++) {
            Site site = wanted.get(i);
            double side = i % 2 == 0 ? 1 : -1;
            // A stub starts at the line's far edge, so that the last one ends the line squarely.
            double offset = side * (stubs.get(i).length() / 2 - link / 2 + network.etch());
            sites.add(
                    new Site(site.at().plus(new Point(0, offset)), side * Math.PI / 2, site.amplitude(), site.phase()));
            if (i > 0) {
                branches.add(new Branch(
                        i - 1, i, List.of(Track.straight(wanted.get(i - 1).at(), site.at(), link, 0))));
            }
        }
        return new FeedDraft(
                sites,
                stubs,
                1,
                branches,
                List.of(),
                SeriesLine.root(calculator, wanted.getFirst().at()),
                new Point(-1, 0),
                OptionalDouble.empty());
    }
}

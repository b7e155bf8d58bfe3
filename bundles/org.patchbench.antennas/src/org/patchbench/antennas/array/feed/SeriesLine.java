package org.patchbench.antennas.array.feed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.layout.Port;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;

/**
 * Patches in a row along x, each joined to the next by a narrow line. Patch and line are half a wave each, so all
 * edges have the same voltage, and a patch's width sets its amplitude. Narrower patches are longer, to resonate alike.
 */
final class SeriesLine {
    /** The least width of a patch, in widths of the line. */
    private static final double NARROWEST = 3;

    private SeriesLine() {}

    /** @param widest the patch of the strongest element */
    static FeedDraft draw(LineCalculator calculator, List<Site> sites, Box widest) {
        double link = calculator.network().linkWidth();
        List<Box> patches = sites.stream()
                .map(site -> patch(calculator, widest, site.amplitude(), NARROWEST * link))
                .toList();
        List<Branch> branches = new ArrayList<>();
        for (int i = 1; i < sites.size(); i++) {
            Point from = sites.get(i - 1).place(new Point(patches.get(i - 1).maxX(), 0));
            Point to = sites.get(i).place(new Point(patches.get(i).minX(), 0));
            if (to.x() - from.x() < link) {
                throw new WiringException(
                                "lattice",
                                "Patches " + i + " and " + (i + 1)
                                        + " leave no room for a line between them. Widen the spacing.",
                                from,
                                to,
                                2 * link)
                        .after(sites, branches);
            }
            branches.add(new Branch(2 * i - 1, 2 * i, List.of(Track.straight(from, to, link, 0))));
        }
        Point first = sites.getFirst().place(new Point(patches.getFirst().minX(), 0));

        return new FeedDraft(
                sites,
                patches,
                2,
                branches,
                List.of(),
                root(calculator, first),
                new Point(-1, 0),
                OptionalDouble.empty());
    }

    /** Half a wave of the narrow line keeps the wide one off the first patch, and changes no impedance. */
    static FeedPoint root(LineCalculator calculator, Point first) {
        double link = calculator.network().linkWidth();
        return new FeedPoint(
                0,
                List.of(first),
                0,
                Optional.of(new Port.Section(link, calculator.wave(link).wavelength() / 2)),
                1,
                0);
    }

    /** Round its own centre. It must not be narrower than a width in metres. */
    static Box patch(LineCalculator calculator, Box widest, double amplitude, double least) {
        double lost = 2 * calculator.network().etch();
        double full = widest.width() + lost;
        double width = Rounding.toStep(amplitude * full, 1e-6);
        if (width < least) {
            throw new WiringException(
                    "taper",
                    "The weakest patch would be " + Quantity.display(width, Kind.LENGTH) + " wide, and must have "
                            + Quantity.display(least, Kind.LENGTH)
                            + ". Use a gentler taper, a wider element or a narrower line.");
        }
        double extra = Rounding.toStep(calculator.resonantLength(width) - calculator.resonantLength(full), 1e-6);
        return Box.centred(widest.length() + extra, width - lost);
    }
}

package org.patchbench.antennas.array.feed;

import java.util.List;
import java.util.Optional;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.layout.Port;

/**
 * Where a network's line joins an element, in the element's own coordinates and after etching.
 *
 * @param exit the unit vector along which the line must leave; empty at a via, which it may leave in any direction
 * @param width of the line that the element is matched to, in metres
 * @param lead the section that matches it to that line, if it is not part of the element
 * @param drive of this inlet, against the element's others
 */
public record Inlet(Point at, Optional<Point> exit, double width, Optional<Port.Section> lead, Drive.Source drive) {
    /** As a node of the network, on the board. */
    FeedPoint at(Site site, int node) {
        double amplitude = site.amplitude() * drive.amplitude();
        return new FeedPoint(
                node,
                List.of(site.place(at)),
                0,
                Optional.empty(),
                amplitude * amplitude,
                site.phase() + drive.phase());
    }
}

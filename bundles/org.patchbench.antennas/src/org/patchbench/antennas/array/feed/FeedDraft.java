package org.patchbench.antennas.array.feed;

import java.util.List;
import java.util.OptionalDouble;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;

/**
 * A network before it has its input line and is etched.
 *
 * @param terminals on each element
 * @param root the last node, where the input line joins
 * @param outwards the unit vector along which that line leaves
 * @param lineWidth of the line that suits the root; empty if that is the port's own
 */
record FeedDraft(
        List<Site> sites,
        List<Box> patches,
        int terminals,
        List<Branch> branches,
        List<Resistor> resistors,
        FeedPoint root,
        Point outwards,
        OptionalDouble lineWidth) {}

package org.patchbench.antennas.array.feed;

import java.util.List;
import java.util.stream.Stream;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.core.geometry.Box;

/**
 * A feed network as it is drawn. The elements' terminals are the first nodes, in the elements' order, and the input is
 * the last.
 *
 * @param sites with the turns that the network gives them
 * @param patches for a series feed or a comb line, each patch's outline round its own centre; otherwise empty
 * @param terminals on each element
 * @param branches the input line is the last
 * @param board its edge, which the input line ends on
 */
public record Wiring(
        List<Site> sites,
        List<Box> patches,
        int terminals,
        List<Branch> branches,
        List<Resistor> resistors,
        Box board) {
    public Wiring {
        sites = List.copyOf(sites);
        patches = List.copyOf(patches);
        branches = List.copyOf(branches);
        resistors = List.copyOf(resistors);
    }

    public Branch input() {
        return branches.getLast();
    }

    public int nodes() {
        return input().from() + 1;
    }

    public Stream<Track> tracks() {
        return branches.stream().flatMap(branch -> branch.tracks().stream());
    }

    /** In metres. */
    public double narrowest() {
        return tracks().mapToDouble(Track::width).min().orElseThrow();
    }
}

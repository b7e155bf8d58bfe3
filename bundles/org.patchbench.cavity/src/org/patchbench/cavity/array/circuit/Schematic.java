package org.patchbench.cavity.array.circuit;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.ArrayParts;
import org.patchbench.antennas.array.feed.Branch;
import org.patchbench.antennas.array.feed.Resistor;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.core.microstrip.Layers;

/**
 * An array as a circuit, with all its parts placed on the board; an array of arrays is taken apart.
 *
 * @param ports their nodes
 */
public record Schematic(
        List<Element> elements, int nodes, List<Branch> branches, List<Resistor> resistors, List<Integer> ports) {

    /**
     * One patch.
     *
     * @param design with no line outside the patch, if a branch feeds it
     * @param terminals their nodes
     * @param member the index of the array's element that it is, or is a part of
     * @param polarity −1 if a network has turned it round within that
     */
    public record Element(Site site, PatchDesign design, List<Integer> terminals, int member, double polarity) {}

    /** For an array that the live model covers. */
    public static Schematic of(ArrayDesign design) {
        boolean plain = design.isTemplate() && design.baseboard().portPitch() == 0;
        Netlist netlist = new Netlist(plain);
        List<Integer> ports = netlist.add(design, Site.at(0, 0), OptionalInt.empty(), 1);
        return netlist.finished(
                plain ? ports : netlist.led(ports, design.layout().ports()));
    }

    /** The elements of a tree, each with the port that it was designed for and no network. */
    public static Schematic apart(ArrayDesign design) {
        List<Site> sites = ArrayParts.of(design).sites();
        PatchDesign patch = design.patch();
        PatchDesign cut = patch.feed()
                .terminal(patch.shape().bounds())
                .map(it -> patch.withFeed(it.rest()))
                .orElse(patch);
        return new Schematic(
                IntStream.range(0, sites.size())
                        .mapToObj(i -> new Element(sites.get(i), cut, List.of(i), i, 1))
                        .toList(),
                sites.size(),
                List.of(),
                List.of(),
                IntStream.range(0, sites.size()).boxed().toList());
    }

    public boolean isWired() {
        return !branches.isEmpty();
    }

    public List<Site> sites() {
        return elements.stream().map(Element::site).toList();
    }

    /** All elements have the same. */
    public Layers layers() {
        return elements.getFirst().design.layers();
    }
}

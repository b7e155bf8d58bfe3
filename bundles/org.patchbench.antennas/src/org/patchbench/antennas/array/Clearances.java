package org.patchbench.antennas.array;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.patchbench.antennas.array.feed.Gaps;
import org.patchbench.antennas.array.feed.Wiring;
import org.patchbench.antennas.array.feed.WiringException;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.core.design.Findings;
import org.patchbench.core.design.Limits;
import org.patchbench.core.design.Problem;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Port;
import org.patchbench.core.math.Rounding;

/** Checks an array's copper: nothing overlaps, tracks and gaps can be etched, and a network makes one net of it. */
final class Clearances {
    /** Nearer than this many substrate heights, lines couple more than the circuit model can neglect. */
    private static final double COUPLING_GAP = 2;

    private final Findings findings;
    private final ArrayDesign design;
    private final ArrayParts parts;
    private final List<Layout> own;

    private Clearances(Findings findings, ArrayDesign design) {
        this.findings = findings;
        this.design = design;
        parts = ArrayParts.of(design);
        own = parts.ownLayouts();
    }

    /** For a design whose values are sound. */
    static List<Problem> of(ArrayDesign design) {
        Findings findings = new Findings();
        try {
            Clearances checks = new Clearances(findings, design);
            if (findings.passes(() -> checks.parts.wiring().ifPresent(checks::network))
                    && findings.passes(checks::elements)) {
                design.baseboard().board().ifPresent(checks::onBoard);
            }
        } catch (WiringException e) {
            findings.add(new Problem(
                    Problem.Severity.ERROR, "array." + e.field(), String.valueOf(e.getMessage()), e.where()));
        }
        return findings.problems();
    }

    /** Pairs that lie alike are measured once. */
    private void elements() {
        List<Site> sites = parts.sites();
        Map<Layout, Box> bounds = new IdentityHashMap<>();
        List<Box> boxes = IntStream.range(0, sites.size())
                .mapToObj(i -> sites.get(i)
                        .place(bounds.computeIfAbsent(
                                own.get(i), it -> it.withBoard(Optional.empty()).bounds())))
                .toList();
        Set<List<Object>> measured = new HashSet<>();
        for (int i = 1; i < sites.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (boxes.get(i).isWithin(Limits.MIN_LENGTH, boxes.get(j))
                        && measured.add(List.of(sites.get(j).relationTo(sites.get(i)), own.get(j), own.get(i)))) {
                    Optional<Copper> layer = touching(j, i);
                    if (layer.isPresent()) {
                        findings.add(Problem.error(
                                        "array.lattice",
                                        "Elements " + (j + 1) + " and " + (i + 1) + " touch" + advice(layer.get(), i))
                                .at(boxes.get(i).meeting(boxes.get(j))));
                        return;
                    }
                }
            }
        }
    }

    private Optional<Copper> touching(int one, int other) {
        return own.get(one).stack().coppers().stream()
                .filter(layer -> {
                    Region second = own.get(other).stack().copper(layer.name()).region();
                    return !layer.region().isEmpty()
                            && !second.isEmpty()
                            && layer.region()
                                            .moved(parts.sites().get(one)::place)
                                            .distance(second.moved(parts.sites().get(other)::place))
                                    < Limits.MIN_LENGTH;
                })
                .findFirst();
    }

    private String advice(Copper layer, int element) {
        if (!design.isTemplate()) {
            return " on \"" + layer.name() + "\". Widen the spacing"
                    + (layer.plane() ? "." : "; if that layer is a ground, make it a plane.");
        }
        return ". Widen the spacing"
                + (own.get(element).ports().getFirst() instanceof Port.Probe
                                || parts.wiring().isPresent()
                        ? "."
                        : ", or shorten the element's line.");
    }

    private void network(Wiring wiring) {
        FeedNetwork network = design.plan().network().orElseThrow();
        double finest = network.finest();
        if (wiring.narrowest() < Limits.MIN_LENGTH) {
            findings.error("array.network", "Etching leaves nothing of the network's narrowest line.");
            return;
        }
        Port.Line line = ArrayAssembler.networkPort(design, own.getFirst());
        Map<Layout, Region> known = new IdentityHashMap<>();
        List<Region> obstacles = own.stream()
                .map(layout -> known.computeIfAbsent(layout, it -> ArrayAssembler.obstacle(it, line)))
                .toList();
        // The stubs of a comb line stand as close as they do by design.
        double coupling = network.style() == FeedNetwork.Style.COMB
                ? 0
                : COUPLING_GAP * network.drawnOn().equivalent().thickness();
        Optional<Gaps.Gap> narrowest = new Gaps(wiring, obstacles).narrowest(Math.max(finest, coupling));
        if (narrowest.filter(gap -> gap.width() < Limits.MIN_LENGTH).isPresent()) {
            findings.add(Problem.error(
                            "array.lattice",
                            "The copper overlaps: " + narrowest.get().between()
                                    + " touch. Widen the spacing, or use a thinner substrate.")
                    .at(narrowest.get().where()));
        } else if (design.isTemplate()
                && own.getFirst()
                                .stack()
                                .copper(line.layer())
                                .region()
                                .separated()
                                .size()
                        > 1) {
            findings.error(
                    "array.network", "The copper is not a single net: part of the element is not joined to its line.");
        } else {
            narrowest.ifPresent(gap -> findings.add(Problem.warning(
                            "array.lattice",
                            "Only " + Findings.length(Rounding.toDigits(gap.width(), 2)) + " lies between "
                                    + gap.between()
                                    + (gap.width() < finest
                                            ? ", less than the finest gap of " + Findings.length(finest) + "."
                                            : ", so they couple; check it with the full-wave solver."))
                    .at(gap.where())));
        }
        if (wiring.narrowest() < finest - Region.RESOLUTION) {
            findings.warning(
                    "array.network.finest",
                    "The narrowest line is " + Findings.length(wiring.narrowest())
                            + " wide, less than the finest track of " + Findings.length(finest) + ".");
        }
    }

    private void onBoard(Baseboard.Outline outline) {
        Box copper = design.layout().withBoard(Optional.empty()).bounds();
        Box board = outline.box().grown(Limits.MIN_LENGTH);
        if (!board.and(copper).equals(board)) {
            findings.add(Problem.error(
                            "array.board."
                                    + (copper.minX() < board.minX() || copper.maxX() > board.maxX()
                                            ? "length"
                                            : "width"),
                            "The copper runs from "
                                    + Findings.place(copper.corners().get(0)) + " to "
                                    + Findings.place(copper.corners().get(2))
                                    + ", past the board's edge. Enlarge or move the board.")
                    .at(copper));
        }
    }
}

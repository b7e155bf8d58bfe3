package org.patchbench.antennas.array.feed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.layout.Port;
import org.patchbench.core.microstrip.Microstrip;

/**
 * A tree for any lattice, turns and inlets, whose lines never cross. Each column of elements has its own tree in lanes
 * beside it, and a last lane that leads out of the array; there the columns are joined in the same way.
 */
final class LaneTree {
    /** Elements whose places across the columns differ by less stand in one, in metres. */
    private static final double ALIGNED = 1e-6;

    /** Two lines that are too close for their junction are spread by up to this many eighths of a wave each. */
    private static final int MOST_SPREAD = 6;

    private final LineCalculator calculator;
    private final List<Site> sites;
    private final ElementFootprint element;
    private final Shape shape;
    private final Junctions junctions;
    private final double width;
    private final double gap;
    /** From the middle of a lane to copper beside it. */
    private final double clear;
    /** The unit vector from one column to the next. */
    private final Point across;

    /**
     * @param along the unit vector up a column; the input is at its lower end
     * @param nearSide whether a column's lanes lie where most of its lines leave, and not always on its lower side
     * @param width of the plain lines, in metres
     * @param gap between lanes, in metres
     * @param roomy whether lanes may lie further out, for transformers of the right length
     */
    record Shape(Point along, boolean nearSide, double width, double gap, boolean roomy) {}

    /** An inlet on the board, with the box round its element's obstacles. */
    private record Leaf(FeedPoint root, Optional<Point> exit, Box box) {}

    LaneTree(LineCalculator calculator, ArrayPlan plan, ElementFootprint element, Shape shape) {
        this.calculator = calculator;
        this.element = element;
        this.shape = shape;
        sites = plan.sites();
        width = shape.width;
        across = new Point(shape.along.y(), shape.along.x());
        double own =
                element.inlets().getFirst().width() + 2 * calculator.network().etch();
        double widest = Math.max(
                width,
                lead(element.inlets().getFirst()).map(Port.Section::width).orElse(0.0));
        gap = Math.max(shape.gap, widest / 3);
        clear = gap + widest / 2;
        junctions = new Junctions(
                new Splitters(calculator, width, gap),
                new Junctions.Preference(
                        calculator.network().finest(), width < own, plan.rotation() != ArrayPlan.Rotation.NONE),
                sites.size() * element.inlets().size());
    }

    /** @param reference the port's impedance, in ohms */
    FeedDraft draw(double reference) {
        try {
            return joined(reference);
        } catch (WiringException stuck) {
            stuck.after(sites, junctions.branches());
            throw stuck;
        }
    }

    private FeedDraft joined(double reference) {
        List<List<Leaf>> columns = columns();
        Point outwards = columns.size() == 1 ? side(columns.getFirst()) : shape.along.times(-1);
        List<FeedPoint> roots = new ArrayList<>();
        for (List<Leaf> column : columns) {
            roots.add(columns.size() == 1 ? tree(column, outwards) : ledOut(column));
        }
        double edge = Stream.concat(
                        columns.stream().flatMap(List::stream).map(Leaf::box),
                        junctions.branches().stream()
                                .flatMap(it -> it.tracks().stream())
                                .map(it -> Box.around(it.path()).grown(it.width() / 2)))
                .mapToDouble(box -> box.extent(outwards))
                .max()
                .orElseThrow();
        FeedPoint root = inLanes(roots, across, outwards, edge);
        // The last junction goes to the port's line in one step, whatever the tree's own lines are.
        double line = calculator.wave(width).impedance();
        double presented = root.lead()
                .map(it -> Math.pow(calculator.wave(it.width()).impedance(), 2) / line)
                .orElse(line);
        return new FeedDraft(
                sites,
                List.of(),
                element.inlets().size(),
                junctions.branches(),
                junctions.resistors(),
                root.withLead(calculator.between(presented, reference)),
                outwards,
                OptionalDouble.empty());
    }

    private List<List<Leaf>> columns() {
        SortedMap<Long, List<Leaf>> columns = new TreeMap<>();
        int node = 0;
        for (Site site : sites) {
            for (Inlet inlet : element.inlets()) {
                FeedPoint root = inlet.at(site, node).withLead(lead(inlet));
                node++;
                columns.computeIfAbsent(Math.round(site.at().dot(across) / ALIGNED), any -> new ArrayList<>())
                        .add(new Leaf(
                                root,
                                inlet.exit().map(exit -> exit.rotated(site.turn())),
                                site.place(element.obstacle().bounds())));
            }
        }
        columns.values()
                .forEach(column -> column.sort(
                        Comparator.comparingDouble(leaf -> leaf.root.at().dot(shape.along))));
        return List.copyOf(columns.values());
    }

    /** An element's own transformer keeps its delay, and changes its impedance to suit a narrower line. */
    private Optional<Port.Section> lead(Inlet inlet) {
        double lost = 2 * calculator.network().etch();
        double own = calculator.wave(inlet.width() + lost).impedance();
        double line = calculator.wave(width).impedance();
        return inlet.lead()
                .map(section -> {
                    Microstrip.Wave wave = calculator.wave(section.width() + lost);
                    double wide = own == line
                            ? section.width() + lost
                            : calculator.width(wave.impedance() * Math.sqrt(line / own));
                    return new Port.Section(
                            wide,
                            section.length()
                                    * wave.phase()
                                    / calculator.wave(wide).phase());
                })
                .or(() -> calculator.between(own, line));
    }

    private Point side(List<Leaf> column) {
        double lean = column.stream()
                .flatMap(leaf -> leaf.exit.stream())
                .mapToDouble(across::dot)
                .sum();
        return across.times(shape.nearSide && lean > 0.5 ? 1 : -1);
    }

    /** The column's root, with a way that leaves down the column. */
    private FeedPoint ledOut(List<Leaf> column) {
        Point side = side(column);
        if (column.size() == 1) {
            return escaped(column.getFirst(), shape.along.times(-1), side);
        }
        FeedPoint root = tree(column, side);
        return root.upTo(side, pastLead(root, side, root.at().dot(side) + pitch()));
    }

    private FeedPoint tree(List<Leaf> column, Point side) {
        List<FeedPoint> roots = IntStream.range(0, column.size())
                .mapToObj(i -> escaped(column.get(i), side, shape.along.times(i % 2 == 0 ? -1 : 1)))
                .toList();
        double edge =
                column.stream().mapToDouble(leaf -> leaf.box.extent(side)).max().orElseThrow();
        return inLanes(roots, shape.along, side, edge);
    }

    /** With a way round its own element, that is free to go on to one side; if it must turn back, it passes on another. */
    private FeedPoint escaped(Leaf leaf, Point side, Point passing) {
        Point exit = leaf.exit.orElse(side);
        if (exit.dot(side) > 0.5) {
            return leaf.root;
        }
        FeedPoint out = leaf.root.upTo(exit, leaf.box.extent(exit) + clear);
        return exit.dot(side) > -0.5 ? out : out.upTo(passing, leaf.box.extent(passing) + clear);
    }

    /** @param edge of the copper that the lanes run beside, along the outward unit vector */
    private FeedPoint inLanes(List<FeedPoint> parts, Point along, Point outwards, double edge) {
        if (parts.size() == 1) {
            return parts.getFirst();
        }
        List<FeedPoint> row = parts.stream()
                .sorted(Comparator.comparingDouble(part -> part.at().dot(along)))
                .toList();
        FeedPoint low = inLanes(row.subList(0, row.size() / 2), along, outwards, edge);
        FeedPoint high = inLanes(row.subList(row.size() / 2, row.size()), along, outwards, edge);
        double lane = Math.max(edge + clear, Math.max(beyond(low, outwards), beyond(high, outwards)));
        for (FeedPoint part : List.of(low, high, low)) {
            lane = pastLead(part, outwards, lane);
        }
        Optional<FeedPoint> joined = junctions.inLane(low, high, along, outwards, lane);
        for (int eighths = 1; joined.isEmpty() && eighths <= MOST_SPREAD; eighths++) {
            double spread = Math.max(pitch(), eighths * calculator.wave(width).wavelength() / 8);
            joined = junctions.inLane(
                    aside(low.upTo(outwards, lane), along.times(-spread)),
                    aside(high.upTo(outwards, lane), along.times(spread)),
                    along,
                    outwards,
                    lane + pitch());
        }
        return joined.orElseThrow(() -> junctions.noRoom(low, high));
    }

    /** A transformer that would end in the bend must be cut or drawn out; where lanes have room, the bend moves instead. */
    private double pastLead(FeedPoint part, Point outwards, double lane) {
        double wide = part.lead().map(lead -> Math.max(width, lead.width())).orElse(0.0);
        double end = part.at().dot(outwards) + part.overhang();
        boolean inBend = wide > 0 && shape.roomy && end - lane < CentreLine.CLEAR * wide;
        return inBend ? Math.max(lane, end + CentreLine.CLEAR * wide) : lane;
    }

    /** The first lane that a part's line can bend into. */
    private double beyond(FeedPoint part, Point outwards) {
        boolean bare = part.node() < sites.size() * element.inlets().size()
                && part.way().size() == 1;
        return part.at().dot(outwards) + (bare ? clear : pitch());
    }

    private static FeedPoint aside(FeedPoint part, Point shift) {
        return part.via(part.at().plus(shift));
    }

    private double pitch() {
        return 2 * clear - gap;
    }
}

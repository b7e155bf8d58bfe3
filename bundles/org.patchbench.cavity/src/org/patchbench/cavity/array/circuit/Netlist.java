package org.patchbench.cavity.array.circuit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.ArrayParts;
import org.patchbench.antennas.array.feed.Branch;
import org.patchbench.antennas.array.feed.Resistor;
import org.patchbench.antennas.array.feed.Track;
import org.patchbench.antennas.array.feed.Wiring;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.feeds.line.Transformer;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.core.design.Limits;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.layout.Port;

/** Gathers the patches and lines of an array, and of the arrays within it, into one {@link Schematic}. */
final class Netlist {
    private final boolean plain;
    private final List<Schematic.Element> elements = new ArrayList<>();
    private final List<Branch> branches = new ArrayList<>();
    private final List<Resistor> resistors = new ArrayList<>();

    /** The branch that starts at each port of a part. */
    private final Map<Integer, Branch> inputs = new HashMap<>();

    private int nodes;

    /** @param plain whether the array repeats one patch, whose port then stays as the cavity model has it unless a network takes it */
    Netlist(boolean plain) {
        this.plain = plain;
    }

    /**
     * @param member which of the whole array's elements this array is part of; empty for the whole array
     * @return the nodes of its ports
     */
    List<Integer> add(ArrayDesign design, Site place, OptionalInt member, double polarity) {
        ArrayParts parts = ArrayParts.of(design);
        int terminals = parts.wiring().map(Wiring::terminals).orElse(1);
        List<Integer> own = new ArrayList<>();
        for (int i = 0; i < parts.sites().size(); i++) {
            Site within = parts.sites().get(i);
            Site site = new Site(
                    place.place(within.at()), place.turn() + within.turn(), within.amplitude(), within.phase());
            double sign = polarity * parts.polarity(i);
            if (parts.members().get(i) instanceof ArrayDesign inner) {
                own.addAll(add(inner, site, OptionalInt.of(member.orElse(i)), sign));
            } else {
                Schematic.Element element = new Schematic.Element(
                        site, (PatchDesign) parts.members().get(i), newNodes(terminals), member.orElse(i), sign);
                own.addAll(add(element, parts.wiring().isPresent() || !plain));
            }
        }
        return parts.wiring().map(wiring -> List.of(add(wiring, place, own))).orElse(own);
    }

    /** @return the nodes of the ports once their lines have run on to where the layout has them */
    List<Integer> led(List<Integer> ports, List<Port> drawn) {
        return IntStream.range(0, ports.size())
                .mapToObj(i -> drawn.get(i) instanceof Port.Line line ? led(ports.get(i), line) : ports.get(i))
                .toList();
    }

    Schematic finished(List<Integer> ports) {
        return new Schematic(
                List.copyOf(elements), nodes, List.copyOf(branches), List.copyOf(resistors), List.copyOf(ports));
    }

    private int led(int node, Port.Line line) {
        Point start = Optional.ofNullable(inputs.get(node))
                .map(branch -> branch.tracks().getFirst().path().getFirst())
                .orElseGet(() -> elements.stream()
                        .filter(element -> element.terminals().contains(node))
                        .map(Netlist::contact)
                        .findFirst()
                        .orElseThrow());
        // A line that fans out has one jog of 45°. Its place along the line has no effect on the length.
        Point way = line.place().minus(start);
        Point outwards = line.direction().times(-1);
        Point aside = way.minus(outwards.times(way.dot(outwards)));
        List<Point> path = List.of(line.place(), start.plus(aside).plus(outwards.times(aside.length())), start);
        List<Track> tracks = IntStream.range(1, path.size())
                .mapToObj(i -> new Track(path.subList(i - 1, i + 1), line.end().length(), 0))
                .filter(track -> track.length() >= Limits.MIN_LENGTH)
                .toList();
        return tracks.isEmpty() ? node : fed(node, tracks);
    }

    /** @param bare whether its own line becomes a branch, which radiates as the others do */
    private List<Integer> add(Schematic.Element element, boolean bare) {
        if (!bare
                || !(element.design().feed() instanceof Line line)
                || line.length() == 0 && line.transformer().isEmpty()) {
            elements.add(element);
            return element.terminals();
        }
        PatchDesign cut = element.design()
                .withFeed(new Line(line.contactWidth(), line.inset(), line.gap(), 0, line.y(), Optional.empty()));
        elements.add(
                new Schematic.Element(element.site(), cut, element.terminals(), element.member(), element.polarity()));
        List<Track> tracks = new ArrayList<>();
        Point end = contact(element);
        for (Port.Section section : List.of(
                new Port.Section(
                        line.contactWidth(),
                        line.transformer().map(Transformer::length).orElse(0.0)),
                new Port.Section(line.width(), line.length()))) {
            if (section.length() > 0) {
                Point start = end.minus(
                        new Point(section.length(), 0).rotated(element.site().turn()));
                tracks.addFirst(new Track(List.of(start, end), section.width(), 0));
                end = start;
            }
        }
        return List.of(fed(element.terminals().getFirst(), tracks));
    }

    /** @return the node of its input */
    private int add(Wiring wiring, Site place, List<Integer> terminals) {
        List<Integer> numbers = new ArrayList<>(terminals);
        numbers.addAll(newNodes(wiring.nodes() - terminals.size()));
        for (Branch branch : wiring.branches()) {
            join(
                    numbers.get(branch.from()),
                    numbers.get(branch.to()),
                    branch.tracks().stream()
                            .map(it -> new Track(
                                    it.path().stream().map(place::place).toList(), it.width(), it.hidden()))
                            .toList());
        }
        wiring.resistors()
                .forEach(it -> resistors.add(new Resistor(
                        numbers.get(it.first()),
                        numbers.get(it.second()),
                        it.resistance(),
                        place.place(it.span()),
                        it.width())));
        inputs.put(numbers.getLast(), branches.getLast());
        return numbers.getLast();
    }

    private int fed(int node, List<Track> tracks) {
        int start = newNodes(1).getFirst();
        join(start, node, tracks);
        inputs.put(start, branches.getLast());
        return start;
    }

    /** @param to if that is the input of a part, the line becomes one branch with the part's first, and the node is given up */
    private void join(int from, int to, List<Track> tracks) {
        Branch onward = inputs.remove(to);
        if (onward == null) {
            branches.add(new Branch(from, to, tracks));
        } else {
            branches.remove(onward);
            branches.add(new Branch(
                    from,
                    onward.to(),
                    Stream.concat(tracks.stream(), onward.tracks().stream()).toList()));
        }
    }

    private List<Integer> newNodes(int count) {
        nodes += count;
        return IntStream.range(nodes - count, nodes).boxed().toList();
    }

    /** Where its line meets its edge. */
    private static Point contact(Schematic.Element element) {
        return element.site()
                .place(new Point(
                        element.design().shape().bounds().minX(),
                        ((Line) element.design().feed()).y()));
    }
}

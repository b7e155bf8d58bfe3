package org.patchbench.antennas.array;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patchbench.antennas.array.feed.Track;
import org.patchbench.antennas.array.feed.Wiring;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.core.design.Records;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copies;
import org.patchbench.core.layout.Gap;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.LumpedPart;
import org.patchbench.core.layout.Placement;
import org.patchbench.core.layout.Port;

/** Puts an array's parts together on its board. */
final class ArrayLayout {
    /** The board's sides are whole numbers of this from the origin, in metres. */
    private static final double GRAIN = 0.1e-3;

    /** A port within this of its own board's edge stands on it, in metres. */
    private static final double ON_EDGE = 5e-6;

    private final ArrayDesign design;
    private final ArrayParts parts;

    private ArrayLayout(ArrayDesign design) {
        this.design = design;
        parts = ArrayParts.of(design);
    }

    static Layout of(ArrayDesign design) {
        return new ArrayLayout(design).layout();
    }

    private Layout layout() {
        Layout all = named(Stacks.together(parts.ownLayouts(), parts.sites()));
        Layout whole = parts.wiring().map(wiring -> wired(all, wiring)).orElseGet(() -> led(all));
        Layout first = parts.ownLayouts().getFirst();
        if (!parts.ownLayouts().stream().allMatch(first::equals)) {
            return whole;
        }
        Layout element = parts.wiring().isPresent() || isPlain() ? first : withLeads(first, whole);
        return whole.withCopies(Optional.of(new Copies(
                element.withBoard(Optional.empty()),
                parts.sites().stream().map(Site::placement).toList())));
    }

    /** If every copy has got the same lines to the edge, they are part of the element. */
    private Layout withLeads(Layout element, Layout whole) {
        Site site = parts.sites().getFirst();
        Layout led = leads(element.at(site.placement()))
                .toEdgesOf(whole.board().orElseThrow().bounds())
                .at(new Placement(site.own(Point.ORIGIN), -site.turn()));
        int each = led.ports().size();
        boolean alike = IntStream.range(0, whole.ports().size())
                .allMatch(i -> parts.sites()
                                .get(i / each)
                                .place(led.ports().get(i % each).place())
                                .distance(whole.ports().get(i).place())
                        < 1e-9);
        return alike ? led : element;
    }

    private Layout wired(Layout elements, Wiring wiring) {
        Port.Line on = ArrayAssembler.networkPort(design, parts.ownLayouts().getFirst());
        Region tracks = Region.unionOf(wiring.tracks().map(Track::copper).toList());
        Track first = wiring.input().tracks().getFirst();
        List<Port> ports = new ArrayList<>(List.of(new Port.Line(
                "",
                on.layer(),
                on.reference(),
                first.mouth(),
                List.of(new Port.Section(first.width(), first.length())))));
        int each = elements.ports().size() / parts.sites().size();
        List<Integer> joined = ArrayPorts.joined(design.repeated()).stream()
                .map(Drive.Source::port)
                .toList();
        IntStream.range(0, elements.ports().size())
                .filter(i -> !joined.contains(i % each))
                .forEach(i -> ports.add(elements.ports().get(i)));
        List<LumpedPart> lumped = new ArrayList<>(elements.parts());
        wiring.resistors()
                .forEach(it -> lumped.add(new LumpedPart(
                        "R" + (lumped.size() + 1), new Gap(on.layer(), it.span(), it.width()), it.resistance(), 0, 0)));
        return new Layout(
                elements.stack()
                        .withRegions(
                                copper -> (copper.name().equals(on.layer()) ? copper.plus(tracks) : copper).region()),
                elements.vias(),
                elements.walls(),
                lumped,
                elements.holes(),
                ports,
                Optional.of(Region.of(wiring.board())),
                Optional.empty());
    }

    private Layout led(Layout all) {
        Box board = design.baseboard().board().map(Baseboard.Outline::box).orElseGet(this::outline);
        return isPlain()
                ? all.withBoard(Optional.of(Region.of(board)))
                : leads(all).toEdgesOf(board);
    }

    /** The lines of a lattice of plain patches end where each patch's own does. */
    private boolean isPlain() {
        return design.isTemplate()
                && design.baseboard().feedThrough().isEmpty()
                && design.baseboard().portPitch() == 0;
    }

    private Leads leads(Layout layout) {
        return new Leads(
                layout,
                design.baseboard(),
                design.baseboard().feedThrough().stream()
                        .mapToDouble(any -> ArrayAssembler.backLine(design))
                        .findFirst());
    }

    private Box outline() {
        Map<Layout, Box> known = new IdentityHashMap<>();
        return IntStream.range(0, parts.sites().size())
                .mapToObj(i -> {
                    Layout own = parts.ownLayouts().get(i);
                    return room(
                            own,
                            known.computeIfAbsent(
                                    own, it -> it.withBoard(Optional.empty()).bounds()),
                            parts.sites().get(i));
                })
                .reduce(Box::and)
                .orElseThrow();
    }

    /** Its copper and the margin, but nothing past a line that ends at the edge of its own board. */
    private Box room(Layout own, Box copper, Site site) {
        Box room = site.place(copper).grown(design.plan().margin()).roundedOut(GRAIN);
        for (Port port : own.ports()) {
            if (port instanceof Port.Line line
                    && own.board()
                            .filter(board -> board.distanceToEdge(line.end().middle()) < ON_EDGE)
                            .isPresent()) {
                Point outwards = line.direction().times(-1).rotated(site.turn());
                room = Leads.isAlongAxis(outwards)
                        ? Leads.withEdge(room, outwards, site.place(copper).extent(outwards))
                        : room;
            }
        }
        return room;
    }

    /** Copies of a named port or part are numbered, and on a board of several designs ports are called after these. */
    private Layout named(Layout all) {
        List<String> names = new ArrayList<>();
        List<Repeated> members = design.members();
        for (int i = 0; i < members.size(); i++) {
            for (Port port : parts.ownLayouts().get(i).ports()) {
                names.add((members.get(i).name() + " " + port.name()).strip());
            }
        }
        Map<String, Long> totals =
                names.stream().collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        Map<String, Integer> seen = new HashMap<>();
        List<Port> ports = new ArrayList<>();
        for (String name : names) {
            String unique = name.isEmpty() || totals.getOrDefault(name, 0L) == 1
                    ? name
                    : name + " " + seen.merge(name, 1, Integer::sum);
            ports.add(Records.with(all.ports().get(ports.size()), "name", unique));
        }
        Map<String, Integer> references = new HashMap<>();
        List<LumpedPart> lumped = all.parts().stream()
                .map(part -> {
                    String letters = part.name().replaceFirst("\\d+$", "");
                    return letters.isEmpty()
                            ? part
                            : Records.with(part, "name", letters + references.merge(letters, 1, Integer::sum));
                })
                .toList();
        return new Layout(all.stack(), all.vias(), all.walls(), lumped, all.holes(), ports, all.board(), all.copies());
    }
}

package org.patchbench.core.lands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Findings;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.drive.Matching;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layer;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.LineEnds;
import org.patchbench.core.layout.Placement;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.layout.Via;

/** Finds a place for each land, and adds it to the layout. Lengths are in metres. */
final class Mounting {
    /** The bought hybrid is made for this impedance, and for no higher frequency. */
    private static final double HYBRID_OHMS = 50;

    private static final double HYBRID_LIMIT = 4.5e9;

    /** What a surface-mount connector takes beyond the end of its line. */
    private static final Box CONNECTOR = new Box(0, -4.5e-3, 9e-3, 4.5e-3);

    /** From a land to anything else, and to the edge of a feed board. */
    private static final double CLEARANCE = 1e-3;

    /** The diameter of a nut in the middle of the board. */
    private static final double SPACER = 6e-3;

    private final Design design;
    private final Layout drawn;
    private final Map<Integer, Port> ports = new TreeMap<>();
    private final List<Via> vias;
    private final List<Mounted.Land> lands = new ArrayList<>();
    private final List<String> obstacles = new ArrayList<>();
    private final Set<String> references = new HashSet<>();
    private final List<Region> taken = new ArrayList<>();
    private Stack stack;
    private Optional<Region> board;

    Mounting(Design design, Layout drawn) {
        this.design = design;
        this.drawn = drawn;
        stack = drawn.stack();
        board = drawn.board();
        vias = new ArrayList<>(drawn.vias());
        drawn.ports().forEach(port -> ports.put(ports.size(), port));
        drawn.parts().forEach(part -> references.add(part.name()));
    }

    Mounted mount(boolean surfaceMount) {
        Drive drive = design.drive();
        Map<Integer, Route> routes = new TreeMap<>();
        if (surfaceMount || drive.hybrid().isPresent() || !drive.matching().isEmpty()) {
            for (int port : ports.keySet()) {
                Optional<Matching> ladder = drive.matching().stream()
                        .filter(it -> it.port() == port && it.chip().isPresent())
                        .findFirst();
                LandSite.of(drawn, port, design.reference())
                        .ifPresent(site -> routes.put(port, new Route(site, ladder)));
            }
        }
        routes.forEach((port, route) -> {
            if (route.site().port() instanceof Port.Line line
                    && route.site().pin().isEmpty()
                    && route.ladder().isPresent()) {
                onLine(port, line, route);
            }
        });
        routes.values().removeIf(route -> route.site().pin().isEmpty());
        Optional<Drive.Hybrid> hybrid = drive.hybrid().filter(it -> isBought(it, routes));
        Optional<Mounted.FeedBoard> feedBoard = routes.entrySet().stream()
                .filter(it -> it.getValue().ladder().isPresent()
                        || hybrid.map(Drive.Hybrid::first).equals(Optional.of(it.getKey()))
                        || surfaceMount && it.getValue().site().port() instanceof Port.Probe)
                .findFirst()
                .map(it -> feedBoard(it.getValue().site(), routes, hybrid));
        Layout layout = lands.isEmpty()
                ? drawn
                : new Layout(
                        stack,
                        vias,
                        drawn.walls(),
                        drawn.parts(),
                        drawn.holes(),
                        List.copyOf(ports.values()),
                        board,
                        Optional.empty());
        return new Mounted(
                layout,
                List.copyOf(ports.keySet()),
                List.copyOf(lands),
                feedBoard.filter(it -> !it.pins().isEmpty()),
                List.copyOf(obstacles));
    }

    private boolean isBought(Drive.Hybrid hybrid, Map<Integer, Route> routes) {
        Route first = routes.get(hybrid.first());
        Route second = routes.get(hybrid.second());
        return first != null
                && second != null
                && first.site().ground().equals(second.site().ground())
                && Math.abs(Math.cos(hybrid.phase())) < 1e-6
                && design.reference() == HYBRID_OHMS
                && design.frequency().orElse(0) <= HYBRID_LIMIT;
    }

    /** A plane round the line's end is cut back; other copper there is the antenna's, and in the way. */
    private void onLine(int port, Port.Line line, Route route) {
        Placement outwards =
                new Placement(line.end().middle(), LineEnds.placement(line).turn() + Math.PI);
        LandPattern own = route.alone();
        Box box = own.copper().bounds();
        double half = Math.max(-box.minY(), box.maxY()) + 2 * route.site().height();
        Region zone = outwards.of(Region.of(new Box(0, -half, box.maxX() + CLEARANCE, half)));
        LandPattern print = new LandPattern().add(own, outwards);
        Copper layer = stack.copper(line.layer());
        Region beyond = outwards.of(Region.of(new Box(10 * LandPattern.OVERLAP, -half, box.maxX() + CLEARANCE, half)));
        if (!layer.plane() && !layer.region().intersection(beyond).isEmpty()
                || posts().stream().anyMatch(post -> post.distance(print.copper()) == 0)) {
            obstacles.add("There is no room for the matching network of port " + (port + 1)
                    + " behind its line's end at " + Findings.place(line.end().middle())
                    + ". Move the copper, vias or holes there, or draw the line up to the edge.");
            return;
        }
        makeRoom(zone);
        if (layer.plane()) {
            double far = drawn.bounds().diagonal() + box.maxX() + CONNECTOR.length();
            Region slot = outwards.of(Region.of(new Box(0, -half, far, half)));
            change(line.layer(), it -> it.with(it.region().union(slot.intersection(surroundings(zone)))));
        }
        change(line.reference(), it -> it.plane() ? it : it.plus(zone.grown(LandPattern.OVERLAP)));
        add(List.of(port), line.layer(), route.site(), print);
    }

    /** As far as an edge connector may lie. */
    private Region surroundings(Region zone) {
        return Region.of(drawn.bounds().and(zone.bounds()).grown(CONNECTOR.length()));
    }

    /** It covers the whole ground, so every pin from that ground passes through it. */
    private Mounted.FeedBoard feedBoard(LandSite site, Map<Integer, Route> routes, Optional<Drive.Hybrid> hybrid) {
        routes.values().removeIf(route -> !route.site().ground().equals(site.ground()));
        String layer = "feed lines";
        while (isLayer(layer)) {
            layer = String.join(" ", layer, "2");
        }
        boolean below = stack.coppers().getFirst().name().equals(site.ground());
        List<Layer> layers =
                new ArrayList<>(below ? stack.layers() : stack.layers().reversed());
        layers.subList(0, layers.indexOf(stack.copper(site.ground()))).clear();
        layers.addAll(0, List.of(Copper.of(layer, Region.EMPTY, Metal.COPPER), LandSite.FEED_LAMINATE));
        stack = new Stack(below ? layers : layers.reversed());
        List<Integer> pair = hybrid.map(it -> List.of(it.first(), it.second()))
                .filter(routes.keySet()::containsAll)
                .orElse(List.of());
        if (!pair.isEmpty()) {
            boolean leads = Math.sin(hybrid.orElseThrow().phase()) < 0;
            List<Route> both = pair.stream().map(routes::get).toList();
            place(pair, layer, routes, ways(both.getFirst(), both.getLast(), leads));
        }
        for (Map.Entry<Integer, Route> entry : routes.entrySet()) {
            if (!pair.contains(entry.getKey())) {
                place(List.of(entry.getKey()), layer, routes, ways(entry.getValue()));
            }
        }
        List<Via> pins = new ArrayList<>();
        for (Mounted.Land land : lands) {
            if (land.layer().equals(layer)) {
                land.ports().stream().map(routes::get).forEach(route -> pins.add(pin(route.site(), land.layer())));
            }
        }
        return new Mounted.FeedBoard(layer, site.ground(), List.copyOf(pins));
    }

    private boolean isLayer(String name) {
        return stack.coppers().stream().anyMatch(copper -> copper.name().equalsIgnoreCase(name));
    }

    private Via pin(LandSite site, String layer) {
        Via own = site.pin().orElseThrow();
        Region opening = LandPattern.disc(own.centre(), site.opening() / 2);
        change(
                site.ground(),
                it -> it.with(
                        it.plane() ? it.region().union(opening) : it.region().minus(opening)));
        if (site.rise() > 0) {
            change(own.to(), it -> it.plus(LandPattern.disc(own.centre(), own.diameter())));
        }
        Via pin = new Via(own.centre(), own.diameter(), layer, own.to());
        vias.add(pin);
        return pin;
    }

    /** Along the axes before the diagonals, and towards the middle first. */
    private List<LandPattern> ways(Route route) {
        LandPattern own = route.alone();
        return IntStream.of(0, 2, 4, 6, 1, 3, 5, 7)
                .mapToObj(eighths -> new Placement(centre(route), eighths * Math.PI / 4))
                .sorted(Comparator.comparingDouble(place -> Math.abs(Math.sin(2 * place.turn())) > 0.5
                        ? Double.POSITIVE_INFINITY
                        : outwards(place.of(own.end.shift()))))
                .map(place -> new LandPattern().add(own, place))
                .toList();
    }

    /** To either side of the line between the pins. */
    private List<LandPattern> ways(Route first, Route second, boolean firstLeads) {
        return Stream.of(way(first, second, firstLeads), way(second, first, !firstLeads))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingDouble(print -> outwards(print.end.shift())))
                .toList();
    }

    private static Optional<LandPattern> way(Route right, Route left, boolean rightLeads) {
        Point across = centre(left).minus(centre(right));
        Placement place = new Placement(centre(right).towards(centre(left), 0.5), Math.atan2(-across.x(), across.y()));
        return right.joined(left, across.length(), rightLeads).map(own -> new LandPattern().add(own, place));
    }

    private double outwards(Point point) {
        return point.distance(middle());
    }

    private Point middle() {
        List<Point> corners = drawn.bounds().corners();
        return corners.getFirst().towards(corners.get(2), 0.5);
    }

    /** A patch over air may need a spacer there. */
    private boolean takesMiddle(LandPattern way) {
        return drawn.stack().slabs().stream().anyMatch(slab -> slab.role() == Slab.Role.SPACER)
                && area(way).distance(LandPattern.disc(middle(), SPACER / 2)) < CLEARANCE;
    }

    private static Point centre(Route route) {
        return route.site().pin().orElseThrow().centre();
    }

    /** The first way that is free and has ground under it; of those, one that lies on the board if there is any. */
    private void place(List<Integer> served, String layer, Map<Integer, Route> routes, List<LandPattern> ways) {
        LandSite site = Objects.requireNonNull(routes.get(served.getFirst())).site();
        List<Region> others = new ArrayList<>(taken);
        others.addAll(posts());
        List<Region> openings = new ArrayList<>();
        routes.forEach((port, route) -> (served.contains(port) ? openings : others)
                .add(LandPattern.disc(centre(route), route.site().opening() / 2 + LandPattern.OVERLAP)));
        Copper ground = stack.copper(site.ground());
        Optional<LandPattern> found = ways.stream()
                .filter(way -> others.stream().allMatch(other -> other.distance(area(way)) >= CLEARANCE))
                .filter(way -> {
                    Region area = area(way).minus(Region.unionOf(openings));
                    return (ground.plane() ? area.intersection(ground.region()) : area.minus(ground.region()))
                            .isEmpty();
                })
                .min(Comparator.comparing(
                                (LandPattern way) -> !isOnBoard(area(way).grown(CLEARANCE)))
                        .thenComparing(this::takesMiddle));
        if (found.isEmpty()) {
            obstacles.add("There is no room on the back of \"" + site.ground() + "\" for the "
                    + (served.size() > 1 ? "hybrid" : "line") + " and the connector of port " + (served.getFirst() + 1)
                    + ": pins, vias, holes or openings are in the way.");
            return;
        }
        taken.add(area(found.get()));
        makeRoom(area(found.get()).grown(CLEARANCE));
        add(served, layer, site, found.get());
    }

    /** Vias with their pads, and holes with their screws' heads. */
    private List<Region> posts() {
        return Stream.concat(
                        drawn.vias().stream().map(via -> LandPattern.disc(via.centre(), via.diameter())),
                        drawn.holes().stream().map(hole -> LandPattern.disc(hole.centre(), hole.diameter())))
                .toList();
    }

    private static Region area(LandPattern print) {
        return print.copper().union(print.end.of(Region.of(CONNECTOR)));
    }

    private boolean isOnBoard(Region area) {
        return board.map(it -> area.minus(it).area()
                        < LandPattern.OVERLAP * area.bounds().diagonal())
                .orElse(true);
    }

    /** A rectangle stays one, and any other board gets a tab. */
    private void makeRoom(Region area) {
        if (!isOnBoard(area)) {
            board = board.map(it -> Region.of(it.bounds()).minus(it).isEmpty()
                    ? Region.of(it.bounds().and(area.bounds()))
                    : it.union(area.grown(CLEARANCE)));
        }
    }

    private void add(List<Integer> served, String layer, LandSite site, LandPattern print) {
        Region copper = print.copper();
        change(layer, it -> it.plus(copper));
        List<Via> stitches = print.vias.stream()
                .map(via -> new Via(via.centre(), via.diameter(), layer, site.ground()))
                .toList();
        vias.addAll(stitches);
        Map<String, Soldered> parts = new LinkedHashMap<>();
        for (Soldered part : print.parts) {
            int number = 1;
            while (!references.add(part.letter() + String.valueOf(number))) {
                number++;
            }
            parts.put(part.letter() + String.valueOf(number), part);
        }
        lands.add(new Mounted.Land(
                served,
                layer,
                copper,
                stitches,
                Collections.unmodifiableMap(parts),
                print.hybrids.stream().findFirst()));
        served.forEach(ports::remove);
        double half = site.lineWidth() / 2;
        ports.put(
                served.getFirst(),
                new Port.Line(
                        served.size() > 1 ? "" : site.port().name(),
                        layer,
                        site.ground(),
                        print.end.of(new Segment(new Point(0, half), new Point(0, -half))),
                        List.of()));
    }

    private void change(String name, UnaryOperator<Copper> change) {
        stack = stack.withRegions(copper -> (copper.name().equals(name) ? change.apply(copper) : copper).region());
    }
}

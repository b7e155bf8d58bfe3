package org.patchbench.exchange.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.lands.Mounted;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Hole;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.LumpedPart;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Via;
import org.patchbench.exchange.text.Text;

/** The boards of a layout while they are being made ready, and what there is to say about what is added to them. */
final class Additions {
    /** A via between two boards that is at least this thick, in metres, is a screw or a spacer and no wire. */
    private static final double POST = 2e-3;

    /** Without the drive's lands. */
    final Layout solved;

    final Mounted mounted;
    final Layout layout;
    final Rules rules;
    final Pile pile;
    final Inventory inventory;

    /** The operating frequency in hertz; zero if the design states none. */
    final double frequency;

    /** The design's mounting holes, and those that are added. */
    final List<Hole> holes;

    /** The walls that are bent from sheet metal. */
    final List<Flap> flaps = new ArrayList<>();

    /** Conductors that leave their board. */
    final List<Wire> wires = new ArrayList<>();

    /** The faces on which wires end without a hole, once for each wire. */
    final List<Foil> joints = new ArrayList<>();

    /** The faces to which a connector's body is soldered. */
    final Set<Foil> seats = new LinkedHashSet<>();

    final Set<String> notes = new LinkedHashSet<>();
    final Set<Problem> problems = new LinkedHashSet<>();

    /** @param opening the diameter of the opening in the ground round a connector's pin; zero for any other wire */
    record Wire(PlatedHole hole, double diameter, Foil from, Foil to, double opening) {}

    Additions(Design design, Layout solved, Rules rules) {
        this.solved = solved;
        this.rules = rules;
        frequency = design.frequency().orElse(0);
        mounted = Mounted.of(design, solved, rules.connector().isSurfaceMount());
        layout = Prepared.withFeedBoardApart(mounted);
        pile = new Pile(layout);
        holes = new ArrayList<>(layout.holes());
        inventory = new Inventory(Stream.concat(
                layout.parts().stream().map(LumpedPart::name),
                mounted.lands().stream().flatMap(land -> land.parts().keySet().stream())));
    }

    /** Of the layout's port at an index, as the design counts it from 1. */
    int number(int index) {
        return mounted.numbers().get(index) + 1;
    }

    /** Those of probes, and those from a feed board. */
    List<Via> pins() {
        return Stream.concat(
                        layout.pins().stream().skip(layout.vias().size()),
                        mounted.feedBoard().stream().flatMap(feed -> feed.pins().stream()))
                .toList();
    }

    boolean isPost(Via via) {
        return via.diameter() >= POST
                && !pins().contains(via)
                && pile.areApart(pile.foil(via.from()), pile.foil(via.to()));
    }

    boolean isFeedBoard(Foil foil) {
        return mounted.feedBoard()
                .filter(feed -> feed.layer().equals(foil.drawn.name()))
                .isPresent();
    }

    /** Whether a line ends one of the drive's lands. */
    boolean isOfDrive(LineLaunch launch) {
        return mounted.lands().stream()
                .anyMatch(land -> land.layer().equals(launch.foil().drawn.name())
                        && land.copper().contains(launch.at(LineLaunch.TOUCH, 0)));
    }

    /** Whether the lowest layer is a ground plate, whose thickness is not in the stack. */
    boolean plateUnder() {
        return pile.isPlate(pile.boards.getLast()) && pile.isOpen(pile.boards.getLast(), false);
    }

    /** Whether a layer carries some port's return current. */
    boolean isGround(Copper copper) {
        return solved.ports().stream()
                .anyMatch(port -> port instanceof Port.Probe probe
                                && probe.pin().from().equals(copper.name())
                        || port instanceof Port.Line line && line.reference().equals(copper.name()));
    }

    /** The nearest other layer that is a plane or a ground. */
    Optional<Copper> groundOf(Foil foil) {
        return solved.stack().coppers().stream()
                .filter(copper ->
                        (copper.plane() || isGround(copper)) && !copper.name().equals(foil.drawn.name()))
                .min(Comparator.comparingDouble(copper -> Math.abs(pile.foil(copper.name()).height - foil.height)));
    }

    /** In metres. Without a ground, the field reaches about a quarter of the copper's size. */
    double heightOverGround(Foil foil) {
        return groundOf(foil)
                .map(copper -> Math.abs(pile.foil(copper.name()).height - foil.height))
                .orElseGet(() -> foil.drawn.region().bounds().diagonal() / 4);
    }

    /** Lists a conductor that is no plated hole. */
    void wire(String part, Point place, double diameter, Foil from, Foil to) {
        String reference = inventory.count(
                "W",
                part,
                "Copper or brass, " + length(diameter) + " thick, to span "
                        + length(Math.abs(to.height - from.height)));
        inventory.bodies.add(
                Prism.of(Prism.Material.METAL, PlatedHole.disc(place, diameter), from.height, to.height, reference));
    }

    void terminal(int port, Foil foil, Point place) {
        Blank board = pile.boardOf(foil);
        board.terminals.add(new Pcb.Terminal(port, board.foils.indexOf(foil), place));
    }

    /** The drawn copper of a layer that is ground: its plane, and whatever a via joins to a port's return. */
    Region ground(Foil foil, Foil reference) {
        List<Point> stitches = layout.vias().stream()
                .filter(via ->
                        pile.span(pile.foil(via.from()), pile.foil(via.to())).containsAll(List.of(foil, reference)))
                .map(Via::centre)
                .filter(reference.drawn::covers)
                .toList();
        Region plane = foil.isPlane() ? Foil.largest(foil.signal.pieces()) : Region.EMPTY;
        return Region.ofSeparate(foil.signal.pieces().stream()
                .filter(piece ->
                        foil == reference || piece == plane || stitches.stream().anyMatch(piece::contains))
                .toList());
    }

    /** Whether a connector's ground can take up an area of some layers without meeting any copper but ground. */
    boolean isFreeForGround(Region area, List<Foil> foils, Foil reference) {
        double gap = Math.max(2 * rules.leastGap(), LineLaunch.TOUCH);
        return foils.stream().allMatch(foil -> {
            if (foil == reference || foil.signal.isClearOf(area, gap)) {
                return true;
            }
            Region others = foil.signal.drawnInside(area.grown(gap)).minus(ground(foil, reference));
            return others.area() < LineLaunch.TOUCH * LineLaunch.TOUCH;
        });
    }

    /** For a message. */
    String port(int number) {
        String name = solved.ports().get(number - 1).name();
        return "port " + number + (name.isEmpty() ? "" : " (" + quoted(name) + ")");
    }

    void error(String message) {
        problems.add(Problem.error("", message));
    }

    void warn(String message) {
        warn("", message);
    }

    void warn(String field, String message) {
        problems.add(Problem.warning(field, message));
    }

    static String name(Foil foil) {
        return quoted(foil.drawn.name());
    }

    static String quoted(String name) {
        return "\"" + Text.oneLine(name) + "\"";
    }

    static String length(double metres) {
        return Text.number(metres * 1e3, 4) + " mm";
    }

    static String size(Region area) {
        return length(area.bounds().length()) + " by " + length(area.bounds().width());
    }

    static String place(Point point) {
        return String.format(Locale.ROOT, "(%.2f, %.2f) mm", point.x() * 1e3 + 0.0, point.y() * 1e3 + 0.0);
    }
}

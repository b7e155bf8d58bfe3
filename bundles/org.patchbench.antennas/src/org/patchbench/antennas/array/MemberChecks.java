package org.patchbench.antennas.array;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.declared.Declaration;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Findings;
import org.patchbench.core.design.LayerChecks;
import org.patchbench.core.design.Problem;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.quantity.Kind;

/** Checks that an array's designs are sound, share one board, and suit its feed. */
record MemberChecks(Findings findings, ArrayDesign design) {
    private static final int MAX_BACKING = 6;

    /** Each design by itself. */
    void designs() {
        boolean ownFrequency =
                !design.frequency().equals(OptionalDouble.of(design.plan().frequency()));
        Design element = ownFrequency ? design.element() : design.element().withFrequency(OptionalDouble.empty());
        check(
                design.repeated().prefix(),
                element.withDrive(
                        design.repeated() instanceof Repeated.Single single
                                ? Drive.of(single.feeds())
                                : Drive.FIRST_PORT));
        findings.atMost(
                "array.lattice", "other designs on the board", design.guests().size(), ArrayDesign.MAX_GUESTS);
        for (int i = 0; i < design.guests().size(); i++) {
            check("guests[" + i + "].", design.guests().get(i).design());
        }
    }

    /** The numbers of the board. */
    void baseboard() {
        Baseboard baseboard = design.baseboard();
        findings.atMost(
                "array.backing", "backing laminates", baseboard.backing().size(), MAX_BACKING);
        for (int i = 0; i < baseboard.backing().size(); i++) {
            LayerChecks.substrate(
                    findings,
                    "array.backing[" + i + "].substrate",
                    baseboard.laminates().get(i));
        }
        baseboard.feedThrough().ifPresent(sizes -> Declaration.check(findings, "array.feedThrough", sizes));
        baseboard.board().ifPresent(outline -> Declaration.check(findings, "array.board", outline));
        findings.sizeOrZero("array.portPitch", "ports' pitch", baseboard.portPitch());
        refuseIf(
                baseboard.feedThrough().isPresent() && baseboard.backing().isEmpty(),
                "feedThrough",
                "Feeds on the back need a laminate there. Add a backing.");
        refuseIf(
                baseboard.portPitch() > 0 && design.plan().network().isPresent(),
                "portPitch",
                "A feed network has one input, so there are no lines to fan out. Set the pitch to 0.");
    }

    /** For sound designs and values. */
    void together() {
        if (!findings.passes(this::counts)) {
            return;
        }
        if (design.isTemplate()
                && design.baseboard().backing().isEmpty()
                && design.plan().network().isEmpty()) {
            return;
        }
        List<Layout> layouts = Stream.concat(
                        Stream.of(design.element()), design.guests().stream().map(Guest::design))
                .map(Design::layout)
                .toList();
        if (findings.passes(() -> layers(layouts))) {
            design.plan().network().ifPresent(network -> network(network, layouts.getFirst()));
        }
    }

    private void counts() {
        refuseIf(
                design.guests().stream()
                        .flatMap(guest -> guest.sites().stream())
                        .anyMatch(site ->
                                site < 0 || site >= design.plan().lattice().size()),
                "lattice",
                "Another design stands at a place that the lattice does not have.");
        refuseIf(
                !design.guests().isEmpty() && design.plan().network().isPresent(),
                "network",
                "A feed network joins copies of one element. Give each design on this board its port, or make an array of those that are to be joined, and place that.");
        findings.range(
                "array.lattice",
                "number of elements, with those of the arrays in it,",
                ArrayDesign.radiators(design),
                1,
                ArrayPlan.MAX_ELEMENTS,
                Kind.COUNT);
    }

    private void layers(List<Layout> layouts) {
        Stack board = Stacks.tallest(layouts);
        for (int i = 0; i < layouts.size(); i++) {
            refuseIf(
                    !Stacks.holds(board, layouts.get(i).stack()),
                    "lattice",
                    (i == 0
                                    ? "The element"
                                    : "\"" + design.guests().get(i - 1).design().name() + "\"")
                            + " has other layers than the rest of the board. All designs on it need the same laminates and planes, in the same order; one may have more above or below.");
        }
        Baseboard baseboard = design.baseboard();
        if (!baseboard.backing().isEmpty()) {
            refuseIf(
                    !(board.layers().getFirst() instanceof Copper lowest && lowest.plane()),
                    "backing",
                    "A backing lies under the elements' ground plane, but their lowest layer is no such plane. Draw the further layers in a layout instead.");
        }
        if (baseboard.feedThrough().isPresent()) {
            refuseIf(
                    layouts.stream()
                            .anyMatch(layout ->
                                    !layout.ports().stream().allMatch(port -> goesDown(layout.stack(), port))),
                    "feedThrough",
                    "Only probes and lines that lie over a ground plane can be taken through to the back.");
            refuseIf(
                    design.plan().isRow(),
                    "feedThrough",
                    "A row on one line is fed on its own layer. To feed it from the back, make it the element of another array.");
        }
    }

    private static boolean goesDown(Stack stack, Port port) {
        BiPredicate<String, String> over = (ground, fed) ->
                stack.copper(ground).plane() && !stack.copper(fed).plane() && stack.height(ground) < stack.height(fed);
        return switch (port) {
            case Port.Probe it -> over.test(it.pin().from(), it.pin().to());
            case Port.Line it -> over.test(it.reference(), it.layer());
            case Port.Across it -> false;
        };
    }

    private void network(FeedNetwork network, Layout element) {
        if (network.isRow()) {
            boolean plain = ArrayDesign.patchOf(design)
                    .filter(patch -> patch.shape().inSeries(design.radiator()).isPresent()
                            && patch.pins().isEmpty()
                            && patch.feed().ownSubstrate().isEmpty())
                    .isPresent();
            String name = network.style() == FeedNetwork.Style.SERIES ? "A series feed" : "A comb line";
            refuseIf(
                    !plain,
                    "network",
                    name + " needs a plain rectangle as its element, with no cuts, pins or aperture.");
            refuseIf(
                    design.plan().rotation() != ArrayPlan.Rotation.NONE,
                    "rotation",
                    name
                            + " cannot turn its patches. Sequential rotation needs a corporate feed, or a port for each element.");
            double widest = design.radiator().length() / 2;
            if (plain
                    && network.style() == FeedNetwork.Style.COMB
                    && design.radiator().width() > widest) {
                findings.warning(
                        "array.network",
                        "So wide a stub takes up much of the line, which spoils the taper and the polarisation. Make the element at most "
                                + Findings.length(Rounding.toDigits(widest, 2)) + " wide.");
            }
        } else if (design.baseboard().feedThrough().isEmpty()) {
            List<Port> joined = ArrayPorts.joined(design.repeated()).stream()
                    .map(feed -> element.ports().get(feed.port()))
                    .toList();
            if (!joined.stream().allMatch(Port.Line.class::isInstance)) {
                findings.error(
                        "array.network",
                        "A corporate feed needs an element that is fed by a microstrip line, or its probes taken through to the back.");
                return;
            }
            List<Port.Line> lines = joined.stream().map(Port.Line.class::cast).toList();
            Port.Line first = lines.getFirst();
            refuseIf(
                    lines.stream()
                            .anyMatch(line -> !line.layer().equals(first.layer())
                                    || !line.reference().equals(first.reference())),
                    "network",
                    "A corporate feed lies on one layer, but the element's driven ports are on several.");
            refuseIf(
                    element.stack().copper(first.layer()).plane()
                            || !element.stack().copper(first.reference()).plane(),
                    "network",
                    "A corporate feed needs a free layer over a ground plane: \"" + first.reference()
                            + "\" must be a plane, and \"" + first.layer() + "\" none.");
        }
    }

    private void check(String prefix, Design member) {
        member.check()
                .forEach(it -> findings.add(
                        design.isTemplate() && !it.field().startsWith("drive")
                                ? it
                                : new Problem(it.severity(), field(prefix, it.field()), it.message())));
    }

    /** The element has the array's setup, but its own drive. */
    private static String field(String prefix, String field) {
        boolean shared = !prefix.startsWith("guests") && (field.startsWith("sweep") || "reference".equals(field));
        return shared ? field : (prefix.isEmpty() && field.startsWith("drive") ? "element." : prefix) + field;
    }

    private void refuseIf(boolean condition, String field, String message) {
        if (condition) {
            findings.error("array." + field, message);
        }
    }
}

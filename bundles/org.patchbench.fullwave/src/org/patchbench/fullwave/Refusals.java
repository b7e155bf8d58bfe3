package org.patchbench.fullwave;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.patchbench.core.design.Problem;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Gap;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.LumpedPart;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Stack;
import org.patchbench.core.layout.Via;
import org.patchbench.core.layout.Wall;
import org.patchbench.fullwave.mesh.DielectricBody;

/** The ports, walls and parts of a layout that the integral equation cannot hold as they are drawn. */
final class Refusals {

    /** The mesh has two bits of an int for each. */
    private static final int MAX_COPPER_LAYERS = 16;
    /** In metres. */
    private static final double TOUCH = 40 * Region.RESOLUTION;
    /** The least distance from a block to another, in metres, and to a pin's axis, in its diameters. */
    private static final double BESIDE = 1e-4;

    private static final double PIN_ROOM = 0.72;

    /** Along a line that must lie on copper. */
    private static final int SAMPLES = 16;

    private final Layout layout;
    private final Stack stack;
    private final List<Problem> errors = new ArrayList<>();

    private Refusals(Layout layout) {
        this.layout = layout;
        stack = layout.stack();
    }

    static List<Problem> of(Layout layout) {
        Refusals refusals = new Refusals(layout);
        refusals.checkStack();
        for (int i = 0; i < layout.ports().size(); i++) {
            String name = "Port " + (i + 1);
            switch (layout.ports().get(i)) {
                case Port.Probe probe -> refusals.checkProbe(name, probe.pin());
                case Port.Line line -> refusals.checkLine(name, line);
                case Port.Across across -> refusals.checkGap(name, across.gap());
            }
        }
        layout.walls().forEach(refusals::checkWall);
        layout.parts().forEach(refusals::checkPart);
        refusals.checkPins();
        refusals.checkBlocks();
        return refusals.errors.stream().distinct().toList();
    }

    private void checkStack() {
        List<Copper> coppers = stack.coppers();
        require(!layout.ports().isEmpty(), "The full-wave solver needs a port.");
        require(
                coppers.size() <= MAX_COPPER_LAYERS,
                "The layout has %d copper layers; the full-wave solver takes at most %d.",
                coppers.size(),
                MAX_COPPER_LAYERS);
        for (int i = 1; i < coppers.size(); i++) {
            String lower = coppers.get(i - 1).name();
            String upper = coppers.get(i).name();
            require(
                    stack.height(upper) > stack.height(lower),
                    "The copper layers %s and %s have nothing between them. Draw them as one.",
                    lower,
                    upper);
        }
    }

    private void checkProbe(String name, Via pin) {
        require(
                stack.copper(pin.from()).covers(pin.centre()),
                "%s has no copper on %s for the outer conductor of its coaxial line. Draw that copper whole: the solver makes the opening itself.",
                name,
                pin.from());
    }

    private void checkLine(String name, Port.Line line) {
        Copper copper = stack.copper(line.layer());
        if (line.layer().equals(line.reference())) {
            require(
                    false,
                    "%s feeds a coplanar line, which the full-wave solver takes only over another ground. Use a gap port.",
                    name);
            return;
        }
        require(
                points(line.end()).allMatch(point -> isOnEdge(point, copper)),
                "%s does not lie along the end of a line on %s. Give it that line's end, direction and width.",
                name,
                line.layer());
        require(
                liesOn(line.end(), stack.copper(line.reference())),
                "%s has no copper on its reference %s over its whole width. Extend that copper, or use a gap port.",
                name,
                line.reference());
        for (Copper between : inner(line.layer(), line.reference())) {
            require(
                    !isInfinite(between) && points(line.end()).noneMatch(point -> isOn(point, between)),
                    "%s would pass through %s on the way to its reference. Make that layer the reference.",
                    name,
                    between.name());
        }
    }

    private void checkWall(Wall wall) {
        for (Copper copper : stack.span(wall.from(), wall.to())) {
            boolean needed =
                    isInfinite(copper) || !inner(wall.from(), wall.to()).contains(copper);
            require(
                    !needed || liesOn(wall.line(), copper),
                    "The wall from %s to %s must stand on copper of %s all along. Shorten it, or use vias.",
                    wall.from(),
                    wall.to(),
                    copper.name());
        }
    }

    private void checkGap(String name, Gap gap) {
        Copper copper = stack.copper(gap.layer());
        require(
                isOn(gap.span().from(), copper) && isOn(gap.span().to(), copper),
                "%s does not reach copper of %s at both its ends.",
                name,
                gap.layer());
    }

    /** In an opening a part acts by its admittance, which must have no pole for the sweep to follow it. */
    private void checkPart(LumpedPart part) {
        String name = part.name().isEmpty() ? "A lumped part" : "The lumped part " + part.name();
        checkGap(name, part.gap());
        boolean resonant = part.inductance() > 0 && part.capacitance() > 0;
        require(
                !isInfinite(stack.copper(part.gap().layer()))
                        || !resonant && !part.impedance(1).isZero(),
                "%s is a short or a series resonator in an infinite plane, which the full-wave solver cannot sweep. Give the layout a board.",
                name);
    }

    private void checkPins() {
        List<Via> pins = layout.pins();
        for (int i = 0; i < pins.size(); i++) {
            Via a = pins.get(i);
            for (Via b : pins.subList(0, i)) {
                if (a.centre().distance(b.centre()) < (a.diameter() + b.diameter()) / 2) {
                    long shared = stack.span(a.from(), a.to()).stream()
                            .filter(stack.span(b.from(), b.to())::contains)
                            .count();
                    require(
                            shared < 2,
                            "Two vias or probes overlap at x = %.3f mm, y = %.3f mm. Remove or move one.",
                            1e3 * a.centre().x(),
                            1e3 * a.centre().y());
                }
            }
        }
    }

    /** A wall runs round each block through the layers, and only sheets of copper can pass through it. */
    private void checkBlocks() {
        List<DielectricBody> bodies = DielectricBody.of(layout, layout.board().isPresent()).stream()
                .filter(body -> !body.isBoard())
                .toList();
        for (int i = 0; i < bodies.size(); i++) {
            DielectricBody body = bodies.get(i);
            Region outline = body.outline();
            String name =
                    body.slabs().stream().map(Slab::name).sorted().findFirst().orElseThrow();
            require(
                    bodies.subList(0, i).stream()
                            .allMatch(other ->
                                    other.holds(body) || other.outline().distance(outline) > BESIDE),
                    "Seen from above, the block of %s touches or partly overlaps another. The full-wave solver needs them apart, or one within the other.",
                    name);
            for (Via pin : layout.pins()) {
                require(
                        !body.spans(stack, pin.from(), pin.to())
                                || outline.distanceToEdge(pin.centre())
                                        > PIN_ROOM * pin.diameter() + (outline.contains(pin.centre()) ? 0 : BESIDE),
                        "The via or probe at x = %.3f mm, y = %.3f mm stands on the edge of the block of %s. Move it in or out.",
                        1e3 * pin.centre().x(),
                        1e3 * pin.centre().y(),
                        name);
            }
            for (Wall wall : layout.walls()) {
                require(
                        !body.spans(stack, wall.from(), wall.to())
                                || points(wall.line())
                                                .map(point -> outline.contains(point) || isNear(point, outline))
                                                .distinct()
                                                .count()
                                        == 1,
                        "The wall from %s to %s runs through the edge of the block of %s. Split it there.",
                        wall.from(),
                        wall.to(),
                        name);
            }
            for (Copper plane : stack.coppers()) {
                require(
                        !isInfinite(plane)
                                || !body.spans(stack, plane.name(), plane.name())
                                || !DielectricBody.straddles(plane.region(), outline),
                        "An opening in the infinite plane %s meets the edge of the block of %s. Give the layout a board.",
                        plane.name(),
                        name);
            }
        }
    }

    private List<Copper> inner(String from, String to) {
        return stack.span(from, to).stream()
                .filter(it -> !it.name().equals(from) && !it.name().equals(to))
                .toList();
    }

    private boolean isInfinite(Copper copper) {
        return copper.plane() && layout.board().isEmpty();
    }

    private boolean liesOn(Segment line, Copper copper) {
        return points(line).allMatch(point -> isOn(point, copper));
    }

    private boolean isOn(Point point, Copper copper) {
        return copper.covers(point) || isNear(point, copper.region());
    }

    private boolean isOnEdge(Point point, Copper copper) {
        return isNear(point, copper.region())
                || copper.plane() && isNear(point, layout.board().orElse(Region.EMPTY));
    }

    private static boolean isNear(Point point, Region region) {
        return !region.isEmpty() && region.distanceToEdge(point) <= TOUCH;
    }

    private static Stream<Point> points(Segment line) {
        return line.divided(SAMPLES).stream().map(Segment::middle);
    }

    private void require(boolean holds, String format, Object... values) {
        if (!holds) {
            errors.add(Problem.error("", String.format(Locale.ROOT, format, values)));
        }
    }
}

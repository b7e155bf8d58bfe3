package org.patchbench.antennas.array.feed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Port;
import org.patchbench.core.math.Rounding;

/** Joins two parts of a tree by a splitter, which stands where both get their phase. */
final class Junctions {
    private final LineCalculator calculator;
    private final Splitters splitters;
    private final double width;
    private final Preference preference;
    private final List<Branch> branches = new ArrayList<>();
    private final List<Resistor> resistors = new ArrayList<>();
    private int nodes;

    /**
     * @param narrowest the least width of a splitter's lines, in metres
     * @param thin whether the plain lines are so narrow that a splitter should have no narrower ones
     * @param shortest whether paths are to differ as little as they can, and not by the whole of their phases
     */
    record Preference(double narrowest, boolean thin, boolean shortest) {}

    /**
     * One side of a junction.
     *
     * @param towards the unit vector from the junction along the arm
     * @param corner where the arm bends to the part, or the part itself
     * @param leaving the unit vector along which the line leaves the part
     */
    private record Arm(FeedPoint part, Point towards, Point corner, Point leaving) {
        boolean bends() {
            return towards.dot(leaving) == 0;
        }

        /** Where a point of the splitter lies, if the arm has this length. */
        Point place(Point own, double length) {
            return corner.plus(towards.times(own.x() - length)).plus(leaving.times(own.y()));
        }
    }

    Junctions(Splitters splitters, Preference preference, int leaves) {
        this.splitters = splitters;
        this.preference = preference;
        calculator = splitters.calculator();
        width = splitters.width();
        nodes = leaves;
    }

    List<Branch> branches() {
        return branches;
    }

    List<Resistor> resistors() {
        return resistors;
    }

    /** For parts whose lines leave towards each other. */
    FeedPoint straight(FeedPoint low, FeedPoint high, Point along) {
        if (Math.abs(high.at().minus(low.at()).cross(along)) > width / 4) {
            throw new WiringException(
                    "taper",
                    "The junctions of neighbouring rows do not line up. Give all rows the same taper and phase slope.",
                    low.at(),
                    high.at(),
                    width);
        }
        return join(new Arm(low, along.times(-1), low.at(), along), new Arm(high, along, high.at(), along.times(-1)))
                .orElseThrow(() -> noRoom(low, high));
    }

    /** For parts whose lines leave side by side, and bend into a lane at the given distance from the origin. */
    Optional<FeedPoint> inLane(FeedPoint low, FeedPoint high, Point along, Point outwards, double lane) {
        return join(
                new Arm(low, along.times(-1), low.upTo(outwards, lane).at(), outwards),
                new Arm(high, along, high.upTo(outwards, lane).at(), outwards));
    }

    WiringException noRoom(FeedPoint low, FeedPoint high) {
        return WiringException.noRoom("a junction and its transformers", low.at(), high.at(), 1.5 * width);
    }

    /** Equal paths if there is room; otherwise paths that differ by whole waves. */
    private Optional<FeedPoint> join(Arm low, Arm high) {
        List<Splitter> choices = new ArrayList<>(splitters.of(low.part.power() / high.part.power()));
        choices.removeIf(it -> it.narrowest() < preference.narrowest);
        if (preference.thin) {
            choices.sort(Comparator.comparing(it -> it.narrowest() < width));
        }
        for (boolean wrapped : List.of(preference.shortest, !preference.shortest)) {
            for (Splitter splitter : choices) {
                double span = high.corner.minus(low.corner).dot(high.towards);
                double excess = delay(high, splitter.high(), span) - delay(low, splitter.low(), span);
                double shift = (wrapped ? Math.IEEEremainder(excess, 2 * Math.PI) : excess)
                        / (2 * calculator.wave(width).phase());
                double lowLength = span / 2 + Rounding.toStep(shift, 1e-6);
                if (lowLength >= room(low, splitter.low()) && span - lowLength >= room(high, splitter.high())) {
                    return Optional.of(add(splitter, low, lowLength, high, span - lowLength));
                }
            }
        }
        return Optional.empty();
    }

    private FeedPoint add(Splitter splitter, Arm low, double lowLength, Arm high, double highLength) {
        int first = nodes;
        int stem = first + (splitter.resistor().isPresent() ? 2 : 0);
        add(stem, first, low, splitter.low(), lowLength);
        add(stem, Math.min(first + 1, stem), high, splitter.high(), highLength);
        splitter.resistor()
                .ifPresent(it -> resistors.add(new Resistor(
                        first,
                        first + 1,
                        it.resistance(),
                        new Segment(
                                high.place(it.span().from(), highLength),
                                high.place(it.span().to(), highLength)),
                        it.width())));
        nodes = stem + 1;
        Point own = new Point(0, splitter.rise());
        return new FeedPoint(
                stem,
                List.of(low.place(own, lowLength).towards(high.place(own, highLength), 0.5)),
                splitter.hidden(),
                splitter.stem(),
                low.part.power() + high.part.power(),
                delay(low, splitter.low(), lowLength));
    }

    private void add(int stem, int start, Arm arm, Splitter.Side side, double length) {
        if (stem != start) {
            branches.add(new Branch(
                    stem,
                    start,
                    side.loop().stream()
                            .map(it -> new Track(
                                    it.path().stream()
                                            .map(own -> arm.place(own, length))
                                            .toList(),
                                    it.width(),
                                    it.hidden()))
                            .toList()));
        }
        branches.add(new Branch(start, arm.part.node(), tracks(arm, side, length)));
    }

    /** The least length of an arm, from the junction to its corner. A part's lead may run on round that. */
    private double room(Arm arm, Splitter.Side side) {
        double end = arm.part.reach();
        if (arm.bends()) {
            double lead = arm.part.lead().map(Port.Section::width).orElse(0.0);
            double past = arm.part.overhang() - arm.corner.distance(arm.part.at());
            end = past < 0 ? width : Math.max(width, past + Math.max(lead, width));
        }
        return side.start().getLast().x()
                + side.step().map(section -> section.length() + width / 2).orElse(width)
                + end;
    }

    /** Linear in the length, so it is found on an arm that is surely long enough. */
    private double delay(Arm arm, Splitter.Side side, double length) {
        double ample = room(arm, side) + 2 * width;
        return arm.part.delay()
                + calculator.delay(side.loop())
                + calculator.delay(tracks(arm, side, ample))
                + calculator.wave(width).phase() * (length - ample);
    }

    private List<Track> tracks(Arm arm, Splitter.Side side, double length) {
        List<Point> path = Stream.concat(
                        side.start().stream().map(own -> arm.place(own, length)), Stream.of(arm.corner))
                .toList();
        return arm.part.fedFrom(path, side.step(), width, side.hidden());
    }
}

package org.patchbench.antennas.drawn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patchbench.core.design.Findings;
import org.patchbench.core.design.Limits;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;

/** Gives a path its width, and cuts the corners of its bends. */
final class Tracks {
    /** The outer corner of a sharper bend would be a spike. */
    private static final double SHARPEST = Math.toRadians(150.001);

    private Tracks() {}

    static Region of(ShapeSpec.Path path) {
        List<Stretch> sides = Stretch.through(path.points(), false);
        List<Point> line = new ArrayList<>();
        sides.forEach(side -> line.addAll(side.flattened()));
        line.add(sides.getLast().to());
        List<Overlay> steps = new ArrayList<>(List.of(new Overlay(Region.track(line, path.width()), Region.EMPTY)));
        for (int i = 1; i < sides.size() && path.mitre() > 0; i++) {
            steps.add(new Overlay(Region.EMPTY, mitre(sides.get(i - 1), sides.get(i), path)));
        }
        return Overlay.inOrder(steps).added();
    }

    /** Why a path whose numbers are in range cannot be made. */
    static Optional<String> fault(ShapeSpec.Path path) {
        List<Stretch> sides = Stretch.through(path.points(), false);
        for (int i = 1; i < sides.size(); i++) {
            Stretch before = sides.get(i - 1);
            Stretch after = sides.get(i);
            double half = halfTurn(before, after);
            double room = Math.min(before.length(), after.length()) + path.width() / 2 * Math.tan(half);
            if (2 * half > SHARPEST) {
                return Optional.of("The path turns back on itself at " + Findings.place(before.to())
                        + ": a bend may turn by at most 150°.");
            }
            if (leg(path, half) > room || 2 * path.mitre() * Math.pow(Math.sin(half), 2) >= 1) {
                return Optional.of("The mitre is too large for the bend at " + Findings.place(before.to()) + ".");
            }
        }
        return Optional.empty();
    }

    /** Zero beside an arc, where a bend is not mitred. */
    private static double halfTurn(Stretch before, Stretch after) {
        return before.isStraight() && after.isStraight()
                ? Math.abs(Math.atan2(
                                before.chord().cross(after.chord()),
                                before.chord().dot(after.chord())))
                        / 2
                : 0;
    }

    private static double leg(ShapeSpec.Path path, double halfTurn) {
        return 2 * path.mitre() * path.width() * Math.tan(halfTurn);
    }

    /**
     * At a right angle the mitre is Douville and James's share of the diagonal. At any angle, one half cuts between the
     * two points of the outer edge that face the inner corner.
     */
    private static Region mitre(Stretch before, Stretch after, ShapeSpec.Path path) {
        Point in = before.chord();
        Point out = after.chord();
        double halfTurn = halfTurn(before, after);
        double leg = leg(path, halfTurn);
        if (leg < Limits.MIN_LENGTH) {
            return Region.EMPTY;
        }
        Point outwards = in.minus(out).times(1 / in.distance(out));
        Point tip = before.to().plus(outwards.times(path.width() / 2 / Math.cos(halfTurn)));
        // The triangle reaches a little past the copper on all sides, so that it leaves no sliver along the edges.
        Point first = tip.minus(in.times(leg));
        Point second = tip.plus(out.times(leg));
        double beyond = Limits.MIN_LENGTH / first.distance(second);
        return Region.polygon(List.of(
                first.towards(second, -beyond),
                tip.plus(outwards.times(Limits.MIN_LENGTH)),
                first.towards(second, 1 + beyond)));
    }
}

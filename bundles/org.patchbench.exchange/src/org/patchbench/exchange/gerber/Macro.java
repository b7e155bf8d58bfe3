package org.patchbench.exchange.gerber;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.Budget;
import org.patchbench.exchange.artwork.Chords;
import org.patchbench.exchange.artwork.Exposure;
import org.patchbench.exchange.artwork.Mark;
import org.patchbench.exchange.artwork.Refusal;

/** An aperture macro: primitives that are exposed or erased in order, each turned about the macro's origin. */
record Macro(List<String> statements) {
    private static final int MAX_SIDES = 360;
    private static final int MAX_RINGS = 100;

    /** @param unit of the file, in millimetres */
    Geometry shape(List<Double> arguments, double unit, Budget budget) {
        Map<String, Double> variables = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            variables.put("$" + (i + 1), arguments.get(i));
        }
        List<Mark> marks = new ArrayList<>();
        for (String statement : statements) {
            String plain = statement.replaceAll("\\s", "");
            budget.spend(1 + plain.length() / 20);
            if (plain.isEmpty() || plain.startsWith("0")) {
                continue;
            }
            int equals = plain.indexOf('=');
            if (equals > 0) {
                variables.put(plain.substring(0, equals), Arithmetic.of(plain.substring(equals + 1), variables));
            } else {
                Values values = new Values(
                        Stream.of(plain.split(","))
                                .map(text -> Arithmetic.of(text, variables))
                                .toList(),
                        unit);
                marks.add(primitive(values));
                budget.spend(marks.getLast().vertices());
            }
        }
        return Exposure.of(marks);
    }

    /** The primitive's code comes first. Old files leave out zeros at the end. */
    private record Values(List<Double> all, double unit) {
        double number(int index) {
            return index < all.size() ? all.get(index) : 0;
        }

        double length(int index) {
            return unit * number(index);
        }

        Coordinate point(int index) {
            return new Coordinate(length(index), length(index + 1));
        }

        Mark mark(Geometry shape, int rotation, boolean dark) {
            return new Mark(
                    Areas.moved(shape, AffineTransformation.rotationInstance(Math.toRadians(number(rotation)))),
                    0,
                    dark ? Mark.Effect.DARK : Mark.Effect.CLEAR,
                    "");
        }
    }

    private static Mark primitive(Values it) {
        boolean dark = it.number(1) != 0;
        return switch ((int) it.number(0)) {
            case 1 -> it.mark(Areas.disc(it.point(3), it.length(2)), 5, dark);
            case 2, 20 ->
                it.mark(Areas.grown(Areas.line(List.of(it.point(3), it.point(5))), it.length(2) / 2), 7, dark);
            case 21 -> it.mark(box(it.point(4), it.length(2), it.length(3)), 6, dark);
            case 22 ->
                it.mark(
                        box(
                                new Coordinate(it.length(4) + it.length(2) / 2, it.length(5) + it.length(3) / 2),
                                it.length(2),
                                it.length(3)),
                        6,
                        dark);
            case 4 -> outline(it, dark);
            case 5 -> it.mark(regular(it.point(3), it.length(5), it.number(2), 0), 6, dark);
            case 6 -> it.mark(moire(it), 9, true);
            case 7 ->
                it.mark(
                        Areas.minus(
                                ring(it.point(1), it.length(3), it.length(4)),
                                cross(it.point(1), 2 * it.length(3), it.length(5))),
                        6,
                        true);
            default ->
                throw new Refusal("The aperture's macro has the primitive " + (int) it.number(0)
                        + ", which Gerber does not have.");
        };
    }

    /** @param angle of its first vertex, in degrees */
    static Geometry regular(Coordinate centre, double diameter, double sides, double angle) {
        if (sides < 3 || sides > MAX_SIDES) {
            throw new Refusal(
                    "The aperture's polygon has " + (int) sides + " sides; it must have from 3 to " + MAX_SIDES + ".");
        }
        return Areas.polygon(Chords.regular(centre, diameter / 2, (int) sides, Math.toRadians(angle)));
    }

    static Geometry box(Coordinate centre, double length, double width) {
        return Areas.box(
                new Envelope(centre.x - length / 2, centre.x + length / 2, centre.y - width / 2, centre.y + width / 2));
    }

    private static Mark outline(Values it, boolean dark) {
        double sides = it.number(2);
        if (sides < 1 || 3 + 2 * sides > it.all.size()) {
            throw new Refusal("An outline in the aperture's macro has fewer points than it states.");
        }
        int points = Math.min((int) sides + 1, (it.all.size() - 3) / 2);
        return it.mark(
                Areas.polygon(IntStream.range(0, points)
                        .mapToObj(i -> it.point(3 + 2 * i))
                        .toList()),
                3 + 2 * points,
                dark);
    }

    private static Geometry moire(Values it) {
        List<Geometry> parts = new ArrayList<>(List.of(cross(it.point(1), it.length(8), it.length(7))));
        for (int i = 0; i < Math.min(it.number(6), MAX_RINGS); i++) {
            double outer = it.length(3) - 2 * i * (it.length(4) + it.length(5));
            parts.add(ring(it.point(1), outer, outer - 2 * it.length(4)));
        }
        return Areas.union(parts);
    }

    private static Geometry ring(Coordinate centre, double outer, double inner) {
        return Areas.minus(Areas.disc(centre, outer), Areas.disc(centre, inner));
    }

    private static Geometry cross(Coordinate centre, double length, double width) {
        return Areas.union(box(centre, length, width), box(centre, width, length));
    }
}

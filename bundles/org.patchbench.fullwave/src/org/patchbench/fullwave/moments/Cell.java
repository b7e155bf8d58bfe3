package org.patchbench.fullwave.moments;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.fullwave.green.Carrier;

/**
 * A triangle or a foot with all the currents on it.
 *
 * @param groups one for each carrier
 */
public record Cell(Shape forCurrent, Shape forCharge, List<Group> groups) {
    /**
     * One unknown's share. At an offset r from the centre, its current times the cell's size is moment + stretch × r.
     *
     * @param row its place among the cell's terms
     * @param divergence over the whole cell; of a current with no direction, its strength
     */
    public record Term(int unknown, int row, Point moment, double stretch, double divergence) {
        public Point current(Point offset) {
            return moment.plus(offset.times(stretch));
        }
    }

    /** @param carrier index into the structure's carriers */
    public record Group(int carrier, List<Term> terms) {}

    static Cell of(Facet facet) {
        Triangle triangle = facet.forCurrent();
        List<Term> terms = new ArrayList<>();
        for (HalfRwg half : facet.halves()) {
            Point moment =
                    triangle.centre().minus(triangle.corner(half.corner())).times(half.sign() / 2);
            terms.add(new Term(half.unknown(), terms.size(), moment, half.sign() / 2, half.sign()));
        }
        return new Cell(triangle, facet.forCharge(), List.of(new Group(facet.carrier(), terms)));
    }

    /** Strips that stand on one foot make one cell. */
    static List<Cell> of(List<Strip> strips, List<Carrier> carriers) {
        return byFoot(strips).stream()
                .map(together -> onFoot(together, carriers))
                .toList();
    }

    static List<List<Strip>> byFoot(List<Strip> strips) {
        return List.copyOf(strips.stream()
                .collect(Collectors.groupingBy(Strip::foot, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    IntStream unknowns() {
        return groups.stream().flatMap(group -> group.terms.stream()).mapToInt(Term::unknown);
    }

    int rows() {
        return groups.stream().mapToInt(group -> group.terms.size()).sum();
    }

    private static Cell onFoot(List<Strip> strips, List<Carrier> carriers) {
        Segment line = strips.getFirst().foot();
        Map<Integer, Group> groups = new LinkedHashMap<>();
        for (int row = 0; row < strips.size(); row++) {
            Strip strip = strips.get(row);
            double rise = strip.end() - strip.start();
            Point moment = line.to().minus(line.from()).times((strip.start() + strip.end()) / 2);
            groups.computeIfAbsent(strip.carrier(), carrier -> new Group(carrier, new ArrayList<>()))
                    .terms
                    .add(
                            carriers.get(strip.carrier()).isHorizontal()
                                    ? new Term(strip.unknown(), row, moment, rise, rise)
                                    : new Term(strip.unknown(), row, Point.ORIGIN, 0, strip.start()));
        }
        Foot foot = new Foot(line);
        return new Cell(foot, foot, List.copyOf(groups.values()));
    }
}

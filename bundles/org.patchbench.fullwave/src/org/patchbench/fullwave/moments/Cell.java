package org.patchbench.fullwave.moments;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.fullwave.green.SourceType;

/**
 * A triangle or a foot with all the currents on it.
 *
 * @param groups one for each source type
 */
public record Cell(Support forCurrent, Support forCharge, List<Group> groups) {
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

    /** @param type index into the structure's source types */
    public record Group(int type, List<Term> terms) {}

    static Cell of(Facet facet) {
        TriangleSupport triangle = facet.forCurrent();
        List<Term> terms = new ArrayList<>();
        for (HalfRwg half : facet.halves()) {
            Point moment =
                    triangle.centre().minus(triangle.corner(half.corner())).times(half.sign() / 2);
            terms.add(new Term(half.unknown(), terms.size(), moment, half.sign() / 2, half.sign()));
        }
        return new Cell(triangle, facet.forCharge(), List.of(new Group(facet.type(), terms)));
    }

    /** Functions that stand on one foot make one cell. */
    static List<Cell> of(List<WallBasis> walls, List<SourceType> types) {
        return byFoot(walls).stream().map(together -> onFoot(together, types)).toList();
    }

    static List<List<WallBasis>> byFoot(List<WallBasis> walls) {
        return List.copyOf(walls.stream()
                .collect(Collectors.groupingBy(WallBasis::foot, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    IntStream unknowns() {
        return groups.stream().flatMap(group -> group.terms.stream()).mapToInt(Term::unknown);
    }

    int rows() {
        return groups.stream().mapToInt(group -> group.terms.size()).sum();
    }

    private static Cell onFoot(List<WallBasis> walls, List<SourceType> types) {
        Segment line = walls.getFirst().foot();
        Map<Integer, Group> groups = new LinkedHashMap<>();
        for (int row = 0; row < walls.size(); row++) {
            WallBasis strip = walls.get(row);
            double rise = strip.end() - strip.start();
            Point moment = line.to().minus(line.from()).times((strip.start() + strip.end()) / 2);
            groups.computeIfAbsent(strip.type(), type -> new Group(type, new ArrayList<>()))
                    .terms
                    .add(
                            types.get(strip.type()).isHorizontal()
                                    ? new Term(strip.unknown(), row, moment, rise, rise)
                                    : new Term(strip.unknown(), row, Point.ORIGIN, 0, strip.start()));
        }
        LineSupport foot = new LineSupport(line);
        return new Cell(foot, foot, List.copyOf(groups.values()));
    }
}

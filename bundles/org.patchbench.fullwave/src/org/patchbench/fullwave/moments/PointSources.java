package org.patchbench.fullwave.moments;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.fullwave.algebra.Lagrange;
import org.patchbench.fullwave.algebra.RealProduct;
import org.patchbench.fullwave.green.SourceType;

/**
 * Some cells as they act from a distance: currents and charges on a small Chebyshev grid over them.
 *
 * @param planes by macro function, what it puts on each node
 */
record PointSources(List<Point> nodes, Map<PointSources.Plane, double[][]> planes) {
    /** The least distance from which a tile is seen so, as a share of its size. */
    static final double NEAREST = 0.35;

    /** The natural logarithm of the interpolation's accuracy. */
    private static final double DIGITS = Math.log(1e3);

    enum Kind {
        CURRENT_X(new Point(1, 0)),
        CURRENT_Y(new Point(0, 1)),
        CHARGE(Point.ORIGIN);

        final Point direction;

        Kind(Point direction) {
            this.direction = direction;
        }
    }

    record Plane(int type, Kind kind) {}

    /**
     * Those of a tile's triangles, and those of its feet, which mostly need a far smaller grid for their many source types.
     *
     * @param gap the least distance from which it is seen, in metres
     * @param wavenumber the highest of any wave along the board
     */
    static List<PointSources> of(Structure tile, MacroBasis basis, double gap, double wavenumber) {
        return Stream.of(
                        tile.with(tile.facets(), List.of(), List.of(), tile.unknowns(), false),
                        tile.with(List.of(), List.of(), tile.walls(), tile.unknowns(), false))
                .filter(some -> !some.facets().isEmpty() || !some.walls().isEmpty())
                .map(some -> new Grid(some, gap, wavenumber).condensed(basis))
                .toList();
    }

    PointSources shifted(Point by) {
        return new PointSources(nodes.stream().map(by::plus).toList(), planes);
    }

    private static final class Grid {
        private final Box box;
        private final Lagrange alongX;
        private final Lagrange alongY;

        /** By unknown, what it puts on each node. */
        private final Map<Plane, SortedMap<Integer, double[]>> planes = new LinkedHashMap<>();

        Grid(Structure some, double gap, double wavenumber) {
            // A straight wall has no width.
            box = some.bounds().grown(1e-4 * gap);
            alongX = nodes(box.length(), gap, wavenumber);
            alongY = nodes(box.width(), gap, wavenumber);
            some.cells().forEach(cell -> add(cell, some.types()));
        }

        PointSources condensed(MacroBasis basis) {
            List<Point> nodes = new ArrayList<>();
            for (int i = 0; i < alongX.size(); i++) {
                for (int j = 0; j < alongY.size(); j++) {
                    nodes.add(new Point(
                            box.minX() + box.length() * (1 + alongX.node(i)) / 2,
                            box.minY() + box.width() * (1 + alongY.node(j)) / 2));
                }
            }
            Map<Plane, double[][]> condensed = new LinkedHashMap<>();
            planes.forEach((plane, rows) -> basis.add(
                    rows,
                    nodes.size(),
                    condensed.computeIfAbsent(plane, key -> new double[basis.size()][nodes.size()])));
            return new PointSources(nodes, condensed);
        }

        /** The error falls with each node by the Bernstein ellipse through the nearest singularity, once a wave is resolved. */
        private static Lagrange nodes(double size, double gap, double wavenumber) {
            double distance = 2 * gap / size;
            double phase = wavenumber * size / 2;
            return Lagrange.chebyshev((int) Math.ceil(Math.hypot(
                    DIGITS / Math.log(distance + Math.hypot(1, distance)), phase + 2.5 * Math.cbrt(phase) + 1)));
        }

        private void add(Cell cell, List<SourceType> types) {
            List<Support.Sample> currents = cell.forCurrent().samples(Double.POSITIVE_INFINITY);
            List<Support.Sample> charges = cell.forCharge().samples(Double.POSITIVE_INFINITY);
            for (int i = 0; i < currents.size(); i++) {
                double share = currents.get(i).weight();
                Point offset = currents.get(i).at().minus(cell.forCurrent().centre());
                double[] ofCurrent = weights(currents.get(i).at());
                double[] ofCharge = weights(charges.get(i).at());
                for (Cell.Group group : cell.groups()) {
                    for (Cell.Term term : group.terms()) {
                        add(new Plane(group.type(), Kind.CHARGE), term.unknown(), share * term.divergence(), ofCharge);
                        if (types.get(group.type()).isHorizontal()) {
                            Point current = term.current(offset).times(share);
                            add(new Plane(group.type(), Kind.CURRENT_X), term.unknown(), current.x(), ofCurrent);
                            add(new Plane(group.type(), Kind.CURRENT_Y), term.unknown(), current.y(), ofCurrent);
                        }
                    }
                }
            }
        }

        private void add(Plane plane, int unknown, double amount, double... weights) {
            double[] row = planes.computeIfAbsent(plane, key -> new TreeMap<>())
                    .computeIfAbsent(unknown, key -> new double[weights.length]);
            RealProduct.addScaled(row, 0, row.length, amount, weights);
        }

        private double[] weights(Point point) {
            double[] x = new double[alongX.size()];
            double[] y = new double[alongY.size()];
            alongX.weights(2 * (point.x() - box.minX()) / box.length() - 1, x);
            alongY.weights(2 * (point.y() - box.minY()) / box.width() - 1, y);
            double[] weights = new double[x.length * y.length];
            for (int i = 0; i < x.length; i++) {
                for (int j = 0; j < y.length; j++) {
                    weights[i * y.length + j] = x[i] * y[j];
                }
            }
            return weights;
        }
    }
}

package org.patchbench.fullwave.moments;

import java.util.List;
import java.util.Optional;
import org.patchbench.core.geometry.Point;
import org.patchbench.fullwave.algebra.RealProduct;
import org.patchbench.fullwave.green.Kernel;
import org.patchbench.fullwave.green.Kernels;
import org.patchbench.fullwave.green.RadialTable;

/** The reactions of two tiles that stand well apart, from their point sources. */
final class FarBlock {
    /** A kernel's slope is taken over this share of the squared distance to each side. */
    private static final double STEP = 0.02;

    private final Couplings couplings;
    private final double weight;
    private final double[][][] block;

    /** @param rows like columns, the number of macro functions */
    FarBlock(Couplings couplings, double weight, int rows, int columns) {
        this.couplings = couplings;
        this.weight = weight;
        block = new double[couplings.expansion.channels()][rows][columns];
    }

    Block between(List<PointSources> tests, List<PointSources> sources) {
        for (PointSources grid : sources) {
            grid.planes().forEach((source, ofSources) -> {
                double[][][] seen =
                        new double[block.length][block[0].length][grid.nodes().size()];
                tests.forEach(from -> add(from, source, grid.nodes(), seen));
                double[][] byNode = RealProduct.transposed(ofSources);
                for (int c = 0; c < block.length; c++) {
                    RealProduct.add(block[c], ofSources.length, seen[c], byNode);
                }
            });
        }
        return new Block(block);
    }

    /** @param seen by channel and test function, its reaction with a unit source at each node */
    private void add(PointSources tests, PointSources.Plane source, List<Point> nodes, double[][]... seen) {
        tests.planes()
                .forEach((test, ofTests) -> kernel(test, source).ifPresent(kernel -> {
                    Point across = test.kind() == source.kind()
                            ? Point.ORIGIN
                            : source.kind()
                                    .direction
                                    .minus(test.kind().direction)
                                    .turned();
                    double[][][] values = values(tests.nodes(), nodes, kernel.value(), across);
                    for (int c = 0; c < seen.length; c++) {
                        RealProduct.add(seen[c], nodes.size(), ofTests, values[c]);
                    }
                }));
    }

    private Optional<Kernel> kernel(PointSources.Plane test, PointSources.Plane source) {
        Kernels kernels = couplings.kernels;
        int a = test.type();
        int b = source.type();
        boolean charge = test.kind() == PointSources.Kind.CHARGE;
        if (couplings.type(a).isMagnetic() == couplings.type(b).isMagnetic()) {
            return test.kind() == source.kind()
                    ? Optional.of(charge ? kernels.scalar(a, b) : kernels.vector(a, b))
                    : Optional.empty();
        }
        return charge != (source.kind() == PointSources.Kind.CHARGE)
                ? Optional.of(charge ? kernels.cross(a, b) : kernels.cross(b, a))
                : Optional.empty();
    }

    /**
     * By channel, test node and source node.
     *
     * @param across if not zero, the kernel's slope at the source in this direction is taken instead of its value
     */
    private double[][][] values(List<Point> tests, List<Point> sources, RadialTable table, Point across) {
        double[][][] values = new double[block.length][tests.size()][sources.size()];
        double[] means = new double[block.length];
        double[] rises = new double[block.length];
        double step = across.length() * STEP;
        for (int i = 0; i < tests.size(); i++) {
            for (int j = 0; j < sources.size(); j++) {
                Point apart = sources.get(j).minus(tests.get(i));
                double squared = apart.dot(apart);
                table.between(squared * (1 - step), squared * (1 + step), means, rises);
                double[] found = step > 0 ? rises : means;
                double scale = step > 0 ? weight * 2 * across.dot(apart) / (step * squared) : weight;
                for (int c = 0; c < block.length; c++) {
                    values[c][i][j] = scale * found[c];
                }
            }
        }
        return values;
    }
}

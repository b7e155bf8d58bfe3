package org.patchbench.fullwave.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.math.Vectors;
import org.patchbench.fullwave.algebra.RealProduct;
import org.patchbench.fullwave.green.LayeredMedium;
import org.patchbench.fullwave.mesh.LayerMesh;
import org.patchbench.fullwave.moments.Cell;
import org.patchbench.fullwave.moments.Structure;
import org.patchbench.fullwave.moments.Support;
import org.patchbench.fullwave.moments.TriangleSupport;
import org.patchbench.fullwave.sweep.ExtendedSweep;
import org.patchbench.fullwave.sweep.SolvePlan;
import org.patchbench.fullwave.sweep.Sweep;

/**
 * Smooth potentials over the copper, one for each pattern of charge that an antenna has in a band. They are polynomials in
 * x and y, so they mean the same on any mesh and for any nearby outline. Driven as ports, they get hold of every mode:
 * with their responses held at zero, nothing in the band resonates. Fields with a curl would not do, since they would lift loops of
 * current from zero frequency into the band.
 *
 * @param layers those with a radiator or a slot. The polynomials run from −1 to 1 over the box round each one's own
 * @param shapes each potential's weights of the polynomials, the most important first
 */
public record VirtualPorts(List<String> layers, List<double[]> shapes) {
    private static final int DEGREE = 4;
    private static final int PER_LAYER = (DEGREE + 1) * (DEGREE + 1);

    /** Each degree counts a little less, since a smoother potential changes less with the outline. */
    private static final double[] FADE =
            IntStream.rangeClosed(0, DEGREE).mapToDouble(n -> Math.pow(0.85, n)).toArray();

    private static final int SNAPSHOTS = 24;

    /** Of the strongest pattern, the share under which one is not worth a port. */
    private static final double FAINTEST = 0.04;

    private static final int MOST = 8;

    /** In siemens. A response of this size makes a virtual port as strong as a matched real one. */
    private static final double RESPONSE = 0.06;

    /** From the charges that each port drives across a sweep, by their proper orthogonal decomposition. */
    public static VirtualPorts of(Sweep sweep) {
        LayeredMedium medium = sweep.plan().structure().regions().getLast().medium();
        List<String> layers = sweep.plan().mesh().sheets().stream()
                .filter(sheet -> !sheet.ground() || medium.hasInfinitePlane(medium.node(sheet.layer())))
                .map(LayerMesh::layer)
                .filter(layer ->
                        !sweep.plan().layout().stack().copper(layer).region().isEmpty())
                .toList();
        double[][] moments = moments(sweep.plan(), layers);
        ExtendedSweep extended = new ExtendedSweep(sweep);
        int ports = sweep.plan().layout().ports().size();
        List<double[]> snapshots = new ArrayList<>();
        double strongest = 0;
        for (int i = 0; i < SNAPSHOTS * ports && moments.length > 0; i++) {
            ComplexVector wave = new ComplexVector(ports);
            wave.re()[i / SNAPSHOTS] = 1;
            ComplexVector currents = extended.currents(
                    sweep.low() + (sweep.high() - sweep.low()) * (i % SNAPSHOTS + 0.5) / SNAPSHOTS, wave);
            ComplexVector snapshot = new ComplexVector(
                    Arrays.stream(moments)
                            .mapToDouble(row -> Vectors.dot(row, currents.re()))
                            .toArray(),
                    Arrays.stream(moments)
                            .mapToDouble(row -> Vectors.dot(row, currents.im()))
                            .toArray());
            strongest = Math.max(strongest, snapshot.norm());
            snapshots.addAll(List.of(faded(snapshot.re()), faded(snapshot.im())));
        }
        List<double[]> shapes = new ArrayList<>();
        if (strongest > 0) {
            SingularValueDecomposition patterns =
                    new SingularValueDecomposition(MatrixUtils.createRealMatrix(snapshots.toArray(double[][]::new)));
            double[] strengths = patterns.getSingularValues();
            for (int k = 0;
                    k < Math.min(MOST + ports, strengths.length) && strengths[k] > FAINTEST * strengths[0];
                    k++) {
                RealVector shape =
                        MatrixUtils.createRealVector(faded(patterns.getV().getColumn(k)));
                for (double[] earlier : shapes) {
                    shape = shape.subtract(shape.projection(MatrixUtils.createRealVector(earlier)));
                }
                shapes.add(shape.unitVector().mapMultiply(RESPONSE / strongest).toArray());
            }
        }
        return new VirtualPorts(layers, shapes);
    }

    public List<Structure.Excitation> on(SolvePlan plan) {
        double[][] moments = moments(plan, layers);
        return shapes.stream()
                .map(shape -> RealProduct.of(new double[][] {shape}, moments)[0])
                .map(weights -> new Structure.Excitation(
                        IntStream.range(0, weights.length)
                                .boxed()
                                .collect(Collectors.toMap(i -> i, i -> weights[i], Double::sum, TreeMap::new)),
                        false))
                .toList();
    }

    /** For each polynomial, what it puts on each unknown of the meshed part. */
    private static double[][] moments(SolvePlan plan, List<String> layers) {
        Structure structure = plan.structure();
        double[][] moments = new double[PER_LAYER * layers.size()][structure.unknowns()];
        int first = 0;
        for (String layer : layers) {
            Box frame = plan.layout().stack().copper(layer).region().bounds();
            for (Structure region : structure.regions()) {
                int node = region.medium().node(layer);
                for (Cell cell : region.allCells()) {
                    Cell.Group group = cell.groups().getFirst();
                    if (cell.forCurrent() instanceof TriangleSupport
                            && region.types().get(group.type()).low() == node) {
                        add(moments, first, frame, cell, 1.0 / structure.copies());
                    }
                }
            }
            first += PER_LAYER;
        }
        return moments;
    }

    private static void add(double[][] moments, int first, Box frame, Cell cell, double share) {
        for (Support.Sample sample : cell.forCurrent().samples(Double.POSITIVE_INFINITY)) {
            double[] alongX = legendre(2 * (sample.at().x() - frame.minX()) / frame.length() - 1);
            double[] alongY = legendre(2 * (sample.at().y() - frame.minY()) / frame.width() - 1);
            for (Cell.Term term : cell.groups().getFirst().terms()) {
                double charge = term.divergence() * share * sample.weight();
                int row = first;
                for (double x : alongX) {
                    for (double y : alongY) {
                        moments[row][term.unknown()] += x * y * charge;
                        row++;
                    }
                }
            }
        }
    }

    /** Legendre's polynomials, of equal norm. */
    private static double[] legendre(double x) {
        double[] values = new double[DEGREE + 1];
        double before = 0;
        double value = 1;
        for (int n = 0; n <= DEGREE; n++) {
            values[n] = value * Math.sqrt(2 * n + 1);
            double next = ((2 * n + 1) * x * value - n * before) / (n + 1);
            before = value;
            value = next;
        }
        return values;
    }

    private static double[] faded(double... weights) {
        return IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * FADE[i % PER_LAYER / (DEGREE + 1)] * FADE[i % (DEGREE + 1)])
                .toArray();
    }
}

package org.patchbench.fullwave.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Point;
import org.patchbench.fullwave.algebra.Gauss;
import org.patchbench.fullwave.green.Kernel;
import org.patchbench.fullwave.green.Samples;

/**
 * The reactions of the few elements that are tested point by point: wall strips, and slots against electric
 * currents. Not thread-safe.
 */
final class PointRows {
    private static final Gauss ALONG_STRIP = Gauss.of(5);
    private static final Gauss ALONG_SIDE = Gauss.of(2);

    private final Couplings couplings;
    private final RowBuffer buffer;
    private final Quadrature quadrature = new Quadrature();
    private final List<Strip> strips;
    private final List<List<Facet>> conductors = new ArrayList<>();
    private final double[] sums;
    private final double[] moments;

    PointRows(Structure structure, Couplings couplings, RowBuffer buffer) {
        this.couplings = couplings;
        this.buffer = buffer;
        strips = structure.allStrips();
        sums = new double[couplings.channels()];
        moments = new double[Samples.MOMENTS * couplings.channels()];
        for (int i = 0; i < structure.carriers().size(); i++) {
            int carrier = i;
            List<Facet> facets = Stream.concat(structure.facets().stream(), structure.images().stream())
                    .filter(facet -> facet.carrier() == carrier && !structure.isSlot(facet))
                    .toList();
            if (!facets.isEmpty()) {
                conductors.add(facets);
            }
        }
    }

    /** Into the first row. Pairs of strips are met from both sides, so they count half. */
    void fill(Strip test) {
        for (int i = 0; i < ALONG_STRIP.size(); i++) {
            Point point =
                    test.foot().from().towards(test.foot().to(), ALONG_STRIP.nodes()[i]);
            addScalarPotential(test.carrier(), point, 0.5, ALONG_STRIP.weights()[i]);
        }
        buffer.add(0, test.unknown(), 0.5 * test.current(), couplings.wallImpedance(test));
    }

    /** The slot's field, ẑ × its current, has its divergence on the triangle's sides. */
    void fill(Facet slot) {
        Triangle triangle = slot.forCurrent();
        double[] weights = new double[3];
        for (int side = 0; side < 3; side++) {
            Point from = triangle.corner(side);
            Point to = triangle.corner((side + 1) % 3);
            for (int i = 0; i < ALONG_SIDE.size(); i++) {
                Point point = from.towards(to, ALONG_SIDE.nodes()[i]);
                double scale = triangle.orientation * ALONG_SIDE.weights()[i] / (2 * triangle.area);
                Arrays.setAll(
                        weights,
                        corner -> scale * point.minus(triangle.corner(corner)).dot(to.minus(from)));
                addScalarPotential(slot.carrier(), point, 1, weights);
            }
        }
        for (int i = 0; i < 3; i++) {
            addVectorPotential(slot, triangle.sample(i));
        }
    }

    /** @param weights of the point in each row */
    private void addScalarPotential(int carrier, Point point, double stripFactor, double... weights) {
        for (List<Facet> facets : conductors) {
            Kernel kernel = couplings.scalar(carrier, facets.getFirst().carrier());
            for (Facet source : facets) {
                source.forCharge().addMean(point.x(), point.y(), 1, quadrature);
                quadrature.sum(kernel, sums);
                for (Share share : source.shares()) {
                    addToRows(share.unknown(), share.sign(), weights);
                }
            }
        }
        for (Strip source : strips) {
            source.addMean(point, stripFactor, quadrature);
            quadrature.sum(couplings.scalar(carrier, source.carrier()), sums);
            addToRows(source.unknown(), source.current(), weights);
        }
    }

    private void addToRows(int unknown, double sign, double... weights) {
        for (int corner = 0; corner < weights.length; corner++) {
            buffer.add(corner, unknown, sign * weights[corner], sums);
        }
    }

    private void addVectorPotential(Facet slot, Point point) {
        int channels = buffer.channels;
        Point[] fields = new Point[3];
        // A third for the point's weight, and a half for each basis function.
        Arrays.setAll(
                fields,
                corner -> point.minus(slot.forCurrent().corner(corner)).turned().times(1.0 / 12));
        for (List<Facet> facets : conductors) {
            Kernel kernel = couplings.vector(slot.carrier(), facets.getFirst().carrier());
            for (Facet source : facets) {
                Triangle shape = source.forCurrent();
                shape.addMoments(point.x(), point.y(), 1, 0, 0, quadrature);
                quadrature.sumMoments(kernel, moments);
                for (Share share : source.shares()) {
                    double x = shape.centreX - shape.x[share.corner()];
                    double y = shape.centreY - shape.y[share.corner()];
                    int at = buffer.offset(share.unknown());
                    for (int corner = 0; corner < 3; corner++) {
                        for (int c = 0; c < channels; c++) {
                            buffer.rows[corner][at + c] += share.sign()
                                    * (fields[corner].x() * (moments[6 * c + 1] + x * moments[6 * c])
                                            + fields[corner].y() * (moments[6 * c + 2] + y * moments[6 * c]));
                        }
                    }
                }
            }
        }
    }
}

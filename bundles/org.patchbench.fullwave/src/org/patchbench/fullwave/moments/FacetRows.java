package org.patchbench.fullwave.moments;

import java.util.Arrays;
import java.util.List;
import org.patchbench.fullwave.green.Kernel;
import org.patchbench.fullwave.green.RadialTable;
import org.patchbench.fullwave.green.SourceQuadrature;

/**
 * The reactions of one triangle with others of its kind, electric or magnetic. A far pair is taken once, by the later
 * triangle. A near pair is taken from both sides at half weight, with exact inner integrals, so that the quadrature
 * errors of neighbours cancel however thin the substrate is. Not thread-safe.
 */
final class FacetRows {
    /** From this many times the sum of their radii, triangles count only by their centres and second moments. */
    private static final double DISTANT = 2.2;

    private final Couplings couplings;
    private final int channels;
    private final boolean rough;
    private final LineRule line = new LineRule();
    private final SourceQuadrature points = new SourceQuadrature();

    /** By source unknown and channel, the reactions with a unit of the test's moment in x and y, and of its stretch. */
    private final double[] ofX;

    private final double[] ofY;
    private final double[] ofStretch;
    private int columns;

    /** For each channel, the means over both triangles that {@link PairRule} names first. */
    private final double[] moments;

    private final double[] charge;
    private final double[] inner;
    private final double[] rises;

    /**
     * The tables between two source types.
     *
     * @param smoothness the length over which they change where the distance is zero
     */
    private record Tables(
            RadialTable vector,
            RadialTable vectorFlux,
            RadialTable scalar,
            RadialTable scalarFlux,
            double smoothness) {}

    FacetRows(Couplings couplings) {
        this.couplings = couplings;
        channels = couplings.expansion.channels();
        rough = couplings.expansion.rough();
        ofX = new double[couplings.structure.unknowns() * channels];
        ofY = new double[ofX.length];
        ofStretch = new double[ofX.length];
        moments = new double[6 * channels];
        charge = new double[channels];
        inner = new double[3 * channels];
        rises = new double[channels];
    }

    /** @param index where the test stands in the order of the sources */
    void add(Facet test, int index) {
        addSources(test, index, couplings.structure.facets());
        addSources(test, index, couplings.structure.images());
    }

    /** A surface impedance is a kernel that is a delta function. */
    void addSurfaceLoss(Facet facet) {
        double[] impedance = couplings.impedances.of(facet);
        TriangleSupport triangle = facet.forCurrent();
        Arrays.fill(moments, 0);
        Arrays.fill(charge, 0);
        for (int c = 0; c < channels; c++) {
            moments[6 * c] = impedance[c] / triangle.area / 2;
            moments[6 * c + 5] = moments[6 * c] * (triangle.xx + triangle.yy);
        }
        scatter(facet);
    }

    /** Hands over what has been added, and starts afresh. */
    void moveTo(RowBuffer buffer, Cell test) {
        for (Cell.Term term : test.groups().getFirst().terms()) {
            buffer.add(term, columns, ofX, ofY, ofStretch);
        }
        Arrays.fill(ofX, 0, columns * channels, 0);
        Arrays.fill(ofY, 0, columns * channels, 0);
        Arrays.fill(ofStretch, 0, columns * channels, 0);
        columns = 0;
    }

    /** Each sheet's triangles stand together. */
    private void addSources(Facet test, int index, List<Facet> sources) {
        for (int from = 0, to = 0; from < sources.size(); from = to) {
            int type = sources.get(from).type();
            while (to < sources.size() && sources.get(to).type() == type) {
                to++;
            }
            if (couplings.type(type).isMagnetic() == couplings.type(test.type()).isMagnetic()) {
                Kernel vector = couplings.kernels.vector(test.type(), type);
                Kernel scalar = couplings.kernels.scalar(test.type(), type);
                Tables tables = new Tables(
                        vector.value(),
                        vector.flux(),
                        scalar.value(),
                        scalar.flux(),
                        rough ? couplings.overLossyPlane(test.type()) + couplings.overLossyPlane(type) : 0);
                for (int j = from; j < to; j++) {
                    addSource(test, sources.get(j), j < index ? 1 : j == index ? 0.5 : 0, tables);
                }
            }
        }
    }

    /** @param weight of the pair, unless it is near */
    private void addSource(Facet test, Facet source, double weight, Tables tables) {
        TriangleSupport a = test.forCurrent();
        TriangleSupport b = source.forCurrent();
        double apart = TriangleSupport.square(a.centreX - b.centreX, a.centreY - b.centreY);
        double radii = a.radius + b.radius;
        double reach = radii + Math.max(a.radius, b.radius) / 2;
        if (apart < reach * reach && radii > tables.smoothness) {
            integrate(test, source, !rough, 0.5, tables);
        } else if (weight > 0 && apart < DISTANT * DISTANT * radii * radii && !rough) {
            integrate(test, source, false, weight, tables);
        } else if (weight > 0) {
            addDistant(test, source, weight, tables);
        }
    }

    private void integrate(Facet test, Facet source, boolean fine, double weight, Tables tables) {
        TriangleSupport outer = test.forCurrent();
        TriangleSupport shape = source.forCurrent();
        double[] places = fine ? outer.fine : outer.coarse;
        double[] chargePlaces = fine ? test.forCharge().fine : test.forCharge().coarse;
        double[] weights = (fine ? TriangleRule.FINE : TriangleRule.COARSE).weights();
        Arrays.fill(moments, 0);
        Arrays.fill(charge, 0);
        for (int i = 0; i < weights.length; i++) {
            double x = places[2 * i];
            double y = places[2 * i + 1];
            double share = weight * weights[i];
            shape.seenFrom(x, y, line, points);
            (points.isOnRim() ? tables.vectorFlux : tables.vector).moments(points, inner);
            addMoments(share, x - outer.centreX, y - outer.centreY, x - shape.centreX, y - shape.centreY);
            if (test.isGrown() || source.isGrown()) {
                source.forCharge().seenFrom(chargePlaces[2 * i], chargePlaces[2 * i + 1], line, points);
            }
            (points.isOnRim() ? tables.scalarFlux : tables.scalar).addSums(points, share, charge);
        }
        scatter(source);
    }

    /** For one outer point, by its offsets from the test's centre and from the source's. */
    private void addMoments(double share, double testX, double testY, double sourceX, double sourceY) {
        for (int c = 0; c < channels; c++) {
            double mean = share * inner[3 * c];
            double x = share * inner[3 * c + 1] + mean * sourceX;
            double y = share * inner[3 * c + 2] + mean * sourceY;
            moments[6 * c] += mean;
            moments[6 * c + 1] += x;
            moments[6 * c + 2] += y;
            moments[6 * c + 3] += mean * testX;
            moments[6 * c + 4] += mean * testY;
            moments[6 * c + 5] += x * testX + y * testY;
        }
    }

    /**
     * The squared distance between the two triangles' points has a mean and a spread that follow from their second
     * moments. Gauss's two-point rule for it is of the same degree as three points on each triangle.
     */
    private void addDistant(Facet test, Facet source, double weight, Tables tables) {
        sampleDistant(test.forCharge(), source.forCharge(), tables.scalar, charge);
        TriangleSupport a = test.forCurrent();
        TriangleSupport b = source.forCurrent();
        double scale = 2 / sampleDistant(a, b, tables.vector, inner);
        double dx = scale * (a.centreX - b.centreX);
        double dy = scale * (a.centreY - b.centreY);
        double testX = a.xx * dx + a.xy * dy;
        double testY = a.xy * dx + a.yy * dy;
        double sourceX = -b.xx * dx - b.xy * dy;
        double sourceY = -b.xy * dx - b.yy * dy;
        for (HalfRwg half : source.halves()) {
            double stretch = weight * half.sign() / 2;
            double x = stretch * (b.centreX - b.x[half.corner()]);
            double y = stretch * (b.centreY - b.y[half.corner()]);
            double slopeX = stretch * sourceX;
            double slopeY = stretch * sourceY;
            double slope = x * testX + y * testY;
            double divergences = 4 * stretch;
            int at = offset(half.unknown());
            for (int c = 0; c < channels; c++) {
                ofX[at + c] += x * inner[c] + slopeX * rises[c];
                ofY[at + c] += y * inner[c] + slopeY * rises[c];
                ofStretch[at + c] += slope * rises[c] + divergences * charge[c];
            }
        }
    }

    /** @return the standard deviation of the squared distance */
    private double sampleDistant(TriangleSupport a, TriangleSupport b, RadialTable table, double[] means) {
        double dx = a.centreX - b.centreX;
        double dy = a.centreY - b.centreY;
        double xx = a.xx + b.xx;
        double yy = a.yy + b.yy;
        double mean = dx * dx + dy * dy + xx + yy;
        double spread = Math.sqrt(
                4 * (xx * dx * dx + 2 * (a.xy + b.xy) * dx * dy + yy * dy * dy) + TriangleSupport.square(xx, yy));
        // Triangles that overlap, as they may under a smooth kernel, would otherwise get a negative square.
        spread = Math.min(spread, mean);
        table.between(mean - spread, mean + spread, means, rises);
        return spread;
    }

    private void scatter(Facet source) {
        TriangleSupport shape = source.forCurrent();
        for (HalfRwg half : source.halves()) {
            double stretch = half.sign() / 2;
            double x = stretch * (shape.centreX - shape.x[half.corner()]);
            double y = stretch * (shape.centreY - shape.y[half.corner()]);
            int at = offset(half.unknown());
            for (int c = 0; c < channels; c++) {
                ofX[at + c] += x * moments[6 * c] + stretch * moments[6 * c + 1];
                ofY[at + c] += y * moments[6 * c] + stretch * moments[6 * c + 2];
                ofStretch[at + c] += x * moments[6 * c + 3]
                        + y * moments[6 * c + 4]
                        + stretch * (moments[6 * c + 5] + 4 * charge[c]);
            }
        }
    }

    private int offset(int unknown) {
        columns = Math.max(columns, unknown + 1);
        return unknown * channels;
    }
}

package org.patchbench.studies.history;

import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Bracket;
import org.patchbench.core.solver.FarField;
import org.patchbench.core.solver.FieldSolution;
import org.patchbench.core.solver.FieldVector;

/**
 * A pattern in a few planes through the z axis. Anywhere else it is not a number.
 *
 * @param planes their azimuths, in radians
 * @param reach of θ to either side: π, or half of that if nothing radiates backwards
 * @param samples for each plane and even step of θ, the real and imaginary parts of the field along θ and then along φ
 */
record RecordedCuts(double[] planes, double reach, double[] samples) implements FarField {
    private static final double SAMPLES_PER_BEAM = 20;
    private static final int MOST_PER_DEGREE = 20;
    private static final double SAME_PLANE = 1e-6;

    /** The two principal planes, and that of the aim. */
    static RecordedCuts of(FieldSolution fields, Point aim) {
        FarField field = fields.farField();
        double scan = Math.atan2(aim.y(), aim.x());
        double[] planes = Math.abs(Math.IEEEremainder(scan, Math.PI / 2)) < SAME_PLANE
                ? new double[] {0, Math.PI / 2}
                : new double[] {0, Math.PI / 2, scan};
        double width = Math.min(fields.beam().ePlaneWidth(), fields.beam().hPlaneWidth());
        int perDegree = Math.clamp((long) Math.ceil(SAMPLES_PER_BEAM / Math.toDegrees(width)), 1, MOST_PER_DEGREE);
        int degrees = field.radiatesBackwards() ? 180 : 90;
        DoubleStream.Builder samples = DoubleStream.builder();
        for (double plane : planes) {
            for (int step = -degrees * perDegree; step <= degrees * perDegree; step++) {
                FieldVector sample = field.inCut(Math.toRadians((double) step / perDegree), plane);
                samples.add(sample.theta().getReal())
                        .add(sample.theta().getImaginary())
                        .add(sample.phi().getReal())
                        .add(sample.phi().getImaginary());
            }
        }
        return new RecordedCuts(planes, Math.toRadians(degrees), samples.build().toArray());
    }

    @Override
    public FieldVector at(double theta, double phi) {
        for (int plane = 0; plane < planes.length; plane++) {
            if (Math.abs(Math.IEEEremainder(phi - planes[plane], Math.PI)) < SAME_PLANE) {
                double side = Math.signum(Math.cos(phi - planes[plane]));
                return theta > reach + SAME_PLANE
                        ? FieldVector.ZERO
                        : new FieldVector(part(plane, side * theta, 0), part(plane, side * theta, 2)).times(side);
            }
        }
        return new FieldVector(Complex.NaN, Complex.NaN);
    }

    @Override
    public boolean radiatesBackwards() {
        return reach > 0.75 * Math.PI;
    }

    private Complex part(int plane, double theta, int offset) {
        int count = samples.length / 4 / planes.length;
        return Bracket.at((theta / reach + 1) / 2 * (count - 1), count).ofComplex(step -> {
            int at = 4 * (plane * count + step) + offset;
            return new Complex(samples[at], samples[at + 1]);
        });
    }
}

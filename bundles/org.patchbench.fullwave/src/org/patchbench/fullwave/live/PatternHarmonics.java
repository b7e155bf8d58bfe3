package org.patchbench.fullwave.live;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Quadrature;
import org.patchbench.core.solver.FarField;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.fullwave.algebra.Lagrange;
import org.patchbench.fullwave.field.Radiation;

/**
 * A pattern as a vector that does not depend on any mesh: on each of some rings round the z axis, the Fourier series in
 * φ of both its parts. The rings crowd towards the horizon, where a thin layer makes the field fall to zero.
 */
public final class PatternHarmonics {
    private final int order;
    private final boolean backwards;
    private final Quadrature rule;
    private final Lagrange across;

    /** @param phase from the origin to the farthest source at the highest frequency, in radians */
    public PatternHarmonics(double phase, boolean backwards) {
        this.backwards = backwards;
        // The harmonics of a source go as Jm(phase), which falls away within a few cube roots of m = phase.
        order = (int) Math.ceil(phase + 1.5 * Math.cbrt(phase) + 1);
        rule = Quadrature.of((int) Math.ceil(phase) + 10);
        across = new Lagrange(
                IntStream.range(0, rule.size()).mapToDouble(rule::point).toArray());
    }

    int size() {
        return (backwards ? 2 : 1) * rule.size() * 2 * harmonics();
    }

    /** Of several sets of sources on one grid at one frequency. */
    List<ComplexVector> of(List<Radiation> radiations) {
        int count = harmonics();
        List<ComplexVector> patterns =
                radiations.stream().map(it -> new ComplexVector(size())).toList();
        ComplexVector[] waves = new ComplexVector[count];
        Arrays.setAll(waves, i -> waves(-2 * Math.PI * i / count));
        for (int ring = 0; ring < size() / (2 * count); ring++) {
            double theta = ring < rule.size() ? theta(ring) : Math.PI - theta(ring - rule.size());
            List<List<FieldVector>> fields = Radiation.onRing(radiations, theta, count);
            for (int set = 0; set < patterns.size(); set++) {
                for (int part = 0; part < 2; part++) {
                    ComplexVector series = new ComplexVector(count);
                    for (int i = 0; i < count; i++) {
                        FieldVector field = fields.get(set).get(i);
                        series.add((part == 0 ? field.theta() : field.phi()).divide(count), waves[i]);
                    }
                    System.arraycopy(series.re(), 0, patterns.get(set).re(), (2 * ring + part) * count, count);
                    System.arraycopy(series.im(), 0, patterns.get(set).im(), (2 * ring + part) * count, count);
                }
            }
        }
        return patterns;
    }

    /** With the conjugate of the first: for one pattern taken twice, its power in watts. */
    Complex product(ComplexVector first, ComplexVector second) {
        double re = 0;
        double im = 0;
        int length = 2 * harmonics();
        for (int ring = 0; ring < size() / length; ring++) {
            int node = ring % rule.size();
            double weight =
                    Math.PI * Math.PI * rule.point(node) * rule.weight(node) * Math.sin(theta(node)) / Physics.ETA0;
            for (int i = ring * length; i < (ring + 1) * length; i++) {
                re += weight * (first.re()[i] * second.re()[i] + first.im()[i] * second.im()[i]);
                im += weight * (first.re()[i] * second.im()[i] - first.im()[i] * second.re()[i]);
            }
        }
        return new Complex(re, im);
    }

    /** @param scale of the field */
    FarField field(ComplexVector pattern, double scale) {
        return new FarField() {
            @Override
            public FieldVector at(double theta, double phi) {
                return PatternHarmonics.this.at(pattern, theta, phi).times(scale);
            }

            @Override
            public boolean radiatesBackwards() {
                return backwards;
            }
        };
    }

    FieldVector at(ComplexVector pattern, double theta, double phi) {
        boolean upper = theta <= Math.PI / 2;
        if (!upper && !backwards) {
            return FieldVector.ZERO;
        }
        double[] weights = new double[rule.size()];
        across.weights(Math.sqrt(Math.abs(1 - 2 * theta / Math.PI)), weights);
        ComplexVector waves = waves(phi);
        double[] sums = new double[4];
        int count = harmonics();
        int at = upper ? 0 : size() / 2;
        for (int row = 0; row < 2 * weights.length; row++, at += count) {
            double re = 0;
            double im = 0;
            for (int m = 0; m < count; m++) {
                re += pattern.re()[at + m] * waves.re()[m] - pattern.im()[at + m] * waves.im()[m];
                im += pattern.re()[at + m] * waves.im()[m] + pattern.im()[at + m] * waves.re()[m];
            }
            sums[row % 2 * 2] += weights[row / 2] * re;
            sums[row % 2 * 2 + 1] += weights[row / 2] * im;
        }
        return new FieldVector(new Complex(sums[0], sums[1]), new Complex(sums[2], sums[3]));
    }

    private int harmonics() {
        return 2 * order + 1;
    }

    private double theta(int node) {
        return Math.PI / 2 * (1 - rule.point(node) * rule.point(node));
    }

    /** exp(jmφ) for each harmonic m. */
    private ComplexVector waves(double phi) {
        ComplexVector waves = new ComplexVector(harmonics());
        double cos = Math.cos(phi);
        double sin = Math.sin(phi);
        waves.re()[order] = 1;
        for (int m = order + 1; m < harmonics(); m++) {
            waves.re()[m] = waves.re()[m - 1] * cos - waves.im()[m - 1] * sin;
            waves.im()[m] = waves.re()[m - 1] * sin + waves.im()[m - 1] * cos;
            waves.re()[2 * order - m] = waves.re()[m];
            waves.im()[2 * order - m] = -waves.im()[m];
        }
        return waves;
    }
}

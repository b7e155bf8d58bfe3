package org.patchbench.fullwave.green;

import java.util.Collections;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.Physics;

/**
 * One plane wave in a stack, from the weak form of Maxwell's equations with no transmission lines. The horizontal field
 * is linear in each cell; the vertical one is constant there, and is eliminated.
 */
final class FiniteElements {

    private static final int CELLS = 200;

    private final LayeredMedium medium;
    private final double radial;
    private final Complex air;
    private final Complex[] diagonal;
    private final Complex[] beside;
    /** For each cell: one over the vertical field's own term, and its share in the slope of the horizontal field. */
    private final Complex[] inverse;

    private final Complex[] slope;

    FiniteElements(LayeredMedium medium, double frequency, double radial, boolean tm) {
        this.medium = medium;
        this.radial = radial;
        double k = Physics.wavenumber(frequency);
        Complex overMu = new Complex(0, -1 / (k * Physics.ETA0));
        Complex epsilon = new Complex(0, k / Physics.ETA0);
        Complex gamma = new Complex(radial * radial - k * k, 0).sqrt();
        air = tm ? epsilon.divide(gamma) : overMu.multiply(gamma);
        int cells = CELLS * medium.layers().size();
        diagonal = new Complex[cells];
        beside = new Complex[cells];
        inverse = new Complex[cells];
        slope = new Complex[cells];
        for (int i = 0; i < cells; i++) {
            LayeredMedium.Stratum layer = medium.layers().get(i / CELLS);
            double h = layer.thickness() / CELLS;
            Complex curl = overMu.multiply(radial * radial);
            inverse[i] =
                    tm ? curl.add(epsilon.multiply(layer.alongZ())).multiply(h).reciprocal() : Complex.ZERO;
            slope[i] = overMu.multiply(radial).multiply(inverse[i]);
            Complex stiffness =
                    overMu.divide(h).subtract(slope[i].multiply(overMu).multiply(radial));
            Complex mass = epsilon.multiply(layer.inPlane())
                    .add(tm ? Complex.ZERO : curl)
                    .multiply(h);
            diagonal[i] = mass.divide(3).add(stiffness);
            beside[i] = mass.divide(6).subtract(stiffness);
        }
    }

    /** Of two currents of unit divergence, or of unit strength if they are vertical. */
    Complex reaction(SourceType test, SourceType source) {
        Complex sum = dot(load(test), solve(load(source), -1));
        for (int i = 0; i < inverse.length; i++) {
            sum = sum.add(inverse[i].multiply(moment(test, i) * moment(source, i)));
        }
        return sum;
    }

    /** Of a current with a unit field that is forced on a plane. */
    Complex coupling(int plane, SourceType source) {
        return dot(load(source), solve(zeros(), plane));
    }

    /** The current in one plane for a unit field on another that has a layer on each side, or on the same. */
    Complex admittance(int forced, int plane, boolean upperSideOnly) {
        Complex[] field = solve(zeros(), forced);
        int at = CELLS * plane;
        Complex below = diagonal[at - 1].multiply(field[at]).add(beside[at - 1].multiply(field[at - 1]));
        if (plane != forced) {
            return below;
        }
        return diagonal[at].add(beside[at].multiply(field[at + 1])).add(upperSideOnly ? Complex.ZERO : below);
    }

    private double moment(SourceType type, int cell) {
        int layer = cell / CELLS;
        return type instanceof SourceType.Vertical current && current.crosses(layer)
                ? (current.at(layer) + current.rise(layer) * (cell % CELLS + 0.5) / CELLS)
                        * medium.layers().get(layer).thickness()
                        / CELLS
                : 0;
    }

    /** A vertical current runs on as a horizontal one, unless an infinite plane takes it. */
    private Complex[] load(SourceType type) {
        Complex[] load = zeros();
        if (type instanceof SourceType.Horizontal(int node)) {
            load[CELLS * node] = new Complex(1 / radial);
        } else if (type instanceof SourceType.Vertical current) {
            for (int end : new int[] {current.low(), current.high()}) {
                double divergence = current.at(end) * (end == current.low() ? -1 : 1);
                load[CELLS * end] = new Complex(medium.hasInfinitePlane(end) ? 0 : divergence / radial);
            }
        }
        for (int i = 0; i < slope.length; i++) {
            load[i] = load[i].add(slope[i].multiply(moment(type, i)));
            load[i + 1] = load[i + 1].subtract(slope[i].multiply(moment(type, i)));
        }
        return load;
    }

    /** Thomas's algorithm, with the field zero on every plane but the forced one. */
    private Complex[] solve(Complex[] load, int forced) {
        int last = diagonal.length;
        Complex[] ratio = zeros();
        Complex[] field = zeros();
        for (int i = 0; i <= last; i++) {
            if (i % CELLS == 0 && medium.hasInfinitePlane(i / CELLS)) {
                field[i] = i == CELLS * forced ? Complex.ONE : Complex.ZERO;
                continue;
            }
            Complex pivot = (i < last ? diagonal[i] : air)
                    .add(i > 0 ? diagonal[i - 1].subtract(beside[i - 1].multiply(ratio[i - 1])) : air);
            ratio[i] = i < last ? beside[i].divide(pivot) : Complex.ZERO;
            field[i] = load[i].subtract(i > 0 ? beside[i - 1].multiply(field[i - 1]) : Complex.ZERO)
                    .divide(pivot);
        }
        for (int i = last - 1; i >= 0; i--) {
            field[i] = field[i].subtract(ratio[i].multiply(field[i + 1]));
        }
        return field;
    }

    private Complex[] zeros() {
        return Collections.nCopies(diagonal.length + 1, Complex.ZERO).toArray(Complex[]::new);
    }

    private static Complex dot(Complex[] first, Complex... second) {
        return IntStream.range(0, first.length)
                .mapToObj(i -> first[i].multiply(second[i]))
                .reduce(Complex.ZERO, Complex::add);
    }
}

package org.patchbench.core.math;

import java.util.List;
import org.hipparchus.complex.Complex;

/** A mutable vector with its real and imaginary parts in arrays of their own. */
public record ComplexVector(double[] re, double[] im) {
    public ComplexVector(int size) {
        this(new double[size], new double[size]);
    }

    public static ComplexVector of(List<Complex> values) {
        ComplexVector vector = new ComplexVector(values.size());
        for (int i = 0; i < values.size(); i++) {
            vector.set(i, values.get(i));
        }
        return vector;
    }

    public int size() {
        return re.length;
    }

    public Complex get(int index) {
        return new Complex(re[index], im[index]);
    }

    public void set(int index, Complex value) {
        re[index] = value.getReal();
        im[index] = value.getImaginary();
    }

    public ComplexVector copy() {
        return new ComplexVector(re.clone(), im.clone());
    }

    public void add(Complex factor, ComplexVector other) {
        ComplexRows.addScaled(re, im, 0, re.length, factor.getReal(), factor.getImaginary(), other.re, other.im);
    }

    public void scale(double factor) {
        for (int i = 0; i < re.length; i++) {
            re[i] *= factor;
            im[i] *= factor;
        }
    }

    /** Without conjugation. */
    public Complex dot(ComplexVector other) {
        return product(other, 1);
    }

    /** With this vector conjugated. */
    public Complex inner(ComplexVector other) {
        return product(other, -1);
    }

    public double norm() {
        return Math.sqrt(inner(this).getReal());
    }

    /** The sum of the first vectors, as many as there are weights. */
    public static ComplexVector combine(List<ComplexVector> vectors, ComplexVector weights) {
        ComplexVector sum = new ComplexVector(vectors.get(0).size());
        for (int i = 0; i < weights.size(); i++) {
            if (weights.re[i] != 0 || weights.im[i] != 0) {
                sum.add(weights.get(i), vectors.get(i));
            }
        }
        return sum;
    }

    private Complex product(ComplexVector other, double sign) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < re.length; i++) {
            real += re[i] * other.re[i] - sign * im[i] * other.im[i];
            imaginary += re[i] * other.im[i] + sign * im[i] * other.re[i];
        }
        return new Complex(real, imaginary);
    }
}

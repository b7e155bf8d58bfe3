package org.patchbench.fullwave.algebra;

/** Inner loops. Every array in one is indexed alike, which lets the JIT compiler vectorise it. */
final class Rows {
    private Rows() {}

    /** Adds to y what a row of a lower triangle, and the column that mirrors it, make of x. */
    static void multiplySymmetric(double[] re, double[] im, int row, ComplexVector x, ComplexVector y) {
        addDot(re, im, row + 1, x, 1, y, row);
        addScaled(y.re(), y.im(), 0, row, x.re()[row], x.im()[row], re, im);
    }

    /** y[at] += sign × the product of the first entries of a row and x. */
    static void addDot(double[] re, double[] im, int count, ComplexVector x, double sign, ComplexVector y, int at) {
        double[] xRe = x.re();
        double[] xIm = x.im();
        double real = 0;
        double imaginary = 0;
        for (int j = 0; j < count; j++) {
            real += re[j] * xRe[j] - im[j] * xIm[j];
            imaginary += re[j] * xIm[j] + im[j] * xRe[j];
        }
        y.re()[at] += sign * real;
        y.im()[at] += sign * imaginary;
    }

    /** target += (a + jb) × source. */
    static void addScaled(
            double[] re, double[] im, int from, int to, double a, double b, double[] sourceRe, double[] sourceIm) {
        for (int j = from; j < to; j++) {
            double x = sourceRe[j];
            double y = sourceIm[j];
            re[j] += a * x - b * y;
            im[j] += a * y + b * x;
        }
    }

    /** target −= Σ factor[offset + k] × panel[k], over four rows of the panel from {@code first} on. */
    static void subtractFour(
            double[] re,
            double[] im,
            int from,
            int to,
            double[] factorRe,
            double[] factorIm,
            int offset,
            double[][] panelRe,
            double[][] panelIm,
            int first) {
        int k = offset + first;
        double a0 = factorRe[k];
        double b0 = factorIm[k];
        double a1 = factorRe[k + 1];
        double b1 = factorIm[k + 1];
        double a2 = factorRe[k + 2];
        double b2 = factorIm[k + 2];
        double a3 = factorRe[k + 3];
        double b3 = factorIm[k + 3];
        double[] x0 = panelRe[first];
        double[] y0 = panelIm[first];
        double[] x1 = panelRe[first + 1];
        double[] y1 = panelIm[first + 1];
        double[] x2 = panelRe[first + 2];
        double[] y2 = panelIm[first + 2];
        double[] x3 = panelRe[first + 3];
        double[] y3 = panelIm[first + 3];
        for (int j = from; j < to; j++) {
            re[j] -= a0 * x0[j]
                    - b0 * y0[j]
                    + (a1 * x1[j] - b1 * y1[j])
                    + (a2 * x2[j] - b2 * y2[j] + (a3 * x3[j] - b3 * y3[j]));
        }
        for (int j = from; j < to; j++) {
            im[j] -= a0 * y0[j]
                    + b0 * x0[j]
                    + (a1 * y1[j] + b1 * x1[j])
                    + (a2 * y2[j] + b2 * x2[j] + (a3 * y3[j] + b3 * x3[j]));
        }
    }
}

package org.patchbench.fullwave.field;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.math.Physics;
import org.patchbench.fullwave.algebra.Lagrange;
import org.patchbench.fullwave.moments.Cell;
import org.patchbench.fullwave.moments.Structure;
import org.patchbench.fullwave.moments.Support;

/**
 * Replaces the currents of a structure by point sources on a small Chebyshev grid with the same far field, so that a
 * direction costs a few hundred products whatever the mesh. A set of sources is one vector: an x and a y plane for
 * each source type, of which one with no direction uses only the first.
 */
public final class SourceGrid {
    private final Structure structure;
    private final List<Source> points = new ArrayList<>();
    private final Box bounds;
    private final Lagrange alongX;
    private final Lagrange alongY;

    /** A point of a cell's quadrature, with the moment that each of its unknowns has there. */
    private record Source(Point at, int type, int[] unknowns, double[] x, double[] y) {}

    /** @param frequency the highest at which it is used */
    public SourceGrid(Structure structure, double frequency) {
        this.structure = structure;
        structure.allCells().forEach(this::add);
        bounds = structure.bounds();
        alongX = nodes(frequency, bounds.length());
        alongY = nodes(frequency, bounds.width());
    }

    /** Enough to interpolate a plane wave to about 1e-4: its Chebyshev series, Jn(phase), falls away within a few cube roots of n = phase. */
    private static Lagrange nodes(double frequency, double size) {
        double phase = Physics.wavenumber(frequency) * size / 2;
        return Lagrange.chebyshev((int) Math.ceil(phase + 3.5 * Math.cbrt(phase) + 1.5));
    }

    private void add(Cell cell) {
        for (Support.Sample sample : cell.forCurrent().samples(Double.POSITIVE_INFINITY)) {
            for (Cell.Group group : cell.groups()) {
                points.add(source(sample, sample.at().minus(cell.forCurrent().centre()), group));
            }
        }
    }

    private Source source(Support.Sample sample, Point offset, Cell.Group group) {
        int count = group.terms().size();
        Source source = new Source(sample.at(), group.type(), new int[count], new double[count], new double[count]);
        for (int i = 0; i < count; i++) {
            Cell.Term term = group.terms().get(i);
            Point current = isHorizontal(group.type()) ? term.current(offset) : new Point(term.divergence(), 0);
            source.unknowns[i] = term.unknown();
            source.x[i] = sample.weight() * current.x();
            source.y[i] = sample.weight() * current.y();
        }
        return source;
    }

    public ComplexVector sources(ComplexVector solution) {
        Spreader spreader = new Spreader(solution);
        points.forEach(spreader::add);
        return spreader.sources;
    }

    Structure structure() {
        return structure;
    }

    /** From the middle to the farthest source, in metres. */
    double radius() {
        return bounds.diagonal() / 2;
    }

    /** ∫ J exp(+j k·r) dS of each plane. */
    ComplexVector transform(ComplexVector sources, double kx, double ky) {
        ComplexVector x = phases(alongX, kx, bounds.minX(), bounds.maxX());
        ComplexVector y = phases(alongY, ky, bounds.minY(), bounds.maxY());
        ComplexVector planes = new ComplexVector(sources.size() / planeSize());
        for (int plane = 0; plane < planes.size(); plane++) {
            if (plane % 2 == 0 || isHorizontal(plane / 2)) {
                planes.set(plane, sum(sources, plane * planeSize(), x, y));
            }
        }
        return planes;
    }

    private static Complex sum(ComplexVector sources, int start, ComplexVector x, ComplexVector y) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0, at = start; i < x.size(); i++, at += y.size()) {
            double re = 0;
            double im = 0;
            for (int j = 0; j < y.size(); j++) {
                re += sources.re()[at + j] * y.re()[j] - sources.im()[at + j] * y.im()[j];
                im += sources.re()[at + j] * y.im()[j] + sources.im()[at + j] * y.re()[j];
            }
            real += re * x.re()[i] - im * x.im()[i];
            imaginary += re * x.im()[i] + im * x.re()[i];
        }
        return new Complex(real, imaginary);
    }

    private boolean isHorizontal(int type) {
        return structure.types().get(type).isHorizontal();
    }

    private int planeSize() {
        return alongX.size() * alongY.size();
    }

    /** The nodes lie in pairs about the middle. */
    private static ComplexVector phases(Lagrange nodes, double wavenumber, double low, double high) {
        ComplexVector phases = new ComplexVector(nodes.size());
        double re = Math.cos(wavenumber * (low + high) / 2);
        double im = Math.sin(wavenumber * (low + high) / 2);
        for (int i = 0, j = nodes.size() - 1; i <= j; i++, j--) {
            double phase = wavenumber * nodes.node(i) * (high - low) / 2;
            double cos = Math.cos(phase);
            double sin = Math.sin(phase);
            phases.re()[i] = re * cos - im * sin;
            phases.im()[i] = im * cos + re * sin;
            phases.re()[j] = re * cos + im * sin;
            phases.im()[j] = im * cos - re * sin;
        }
        return phases;
    }

    /** Shares point sources between the nodes. */
    private final class Spreader {
        private final ComplexVector solution;
        private final ComplexVector sources =
                new ComplexVector(2 * structure.types().size() * planeSize());
        private final double[] x = new double[alongX.size()];
        private final double[] y = new double[alongY.size()];

        Spreader(ComplexVector solution) {
            this.solution = solution;
        }

        void add(Source source) {
            alongX.weights(2 * (source.at.x() - bounds.minX()) / bounds.length() - 1, x);
            alongY.weights(2 * (source.at.y() - bounds.minY()) / bounds.width() - 1, y);
            double xRe = 0;
            double xIm = 0;
            double yRe = 0;
            double yIm = 0;
            for (int i = 0; i < source.unknowns.length; i++) {
                xRe += source.x[i] * solution.re()[source.unknowns[i]];
                xIm += source.x[i] * solution.im()[source.unknowns[i]];
                yRe += source.y[i] * solution.re()[source.unknowns[i]];
                yIm += source.y[i] * solution.im()[source.unknowns[i]];
            }
            spread(2 * source.type, xRe, xIm);
            if (isHorizontal(source.type)) {
                spread(2 * source.type + 1, yRe, yIm);
            }
        }

        private void spread(int plane, double real, double imaginary) {
            double[] re = sources.re();
            double[] im = sources.im();
            int at = plane * planeSize();
            for (double ofColumn : x) {
                double a = ofColumn * real;
                double b = ofColumn * imaginary;
                for (int j = 0; j < y.length; j++) {
                    re[at + j] += a * y[j];
                    im[at + j] += b * y[j];
                }
                at += y.length;
            }
        }
    }
}

package org.patchbench.fullwave.moments;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.solver.Currents;
import org.patchbench.fullwave.mesh.MeshFace;

/**
 * A triangle with the basis functions on it.
 *
 * @param type index into the structure's source types
 */
public record Facet(int type, MeshFace face, TriangleSupport forCurrent, TriangleSupport forCharge, HalfRwg[] halves) {
    static Facet of(int type, MeshFace face, List<HalfRwg> halves) {
        TriangleSupport forCurrent = new TriangleSupport(
                face.a().forCurrent(), face.b().forCurrent(), face.c().forCurrent());
        boolean grown = IntStream.range(0, 3)
                .mapToObj(face::corner)
                .anyMatch(it -> !it.forCharge().equals(it.forCurrent()));
        TriangleSupport forCharge = grown
                ? new TriangleSupport(
                        face.a().forCharge(), face.b().forCharge(), face.c().forCharge())
                : forCurrent;
        return new Facet(type, face, forCurrent, forCharge, halves.toArray(HalfRwg[]::new));
    }

    /** Whether the foil's thickness gives it one shape for its current and another for its charge. */
    boolean isGrown() {
        return !forCharge.equals(forCurrent);
    }

    /** The current density at a point, in A/m. */
    public Currents.Density density(ComplexVector solution, Point point) {
        double[] sums = new double[4];
        for (HalfRwg half : halves) {
            Point shape = point.minus(forCurrent.corner(half.corner())).times(half.sign() / (2 * forCurrent.area));
            sums[0] += shape.x() * solution.re()[half.unknown()];
            sums[1] += shape.x() * solution.im()[half.unknown()];
            sums[2] += shape.y() * solution.re()[half.unknown()];
            sums[3] += shape.y() * solution.im()[half.unknown()];
        }
        return new Currents.Density(new Complex(sums[0], sums[1]), new Complex(sums[2], sums[3]));
    }

    /** The image in y = 0; an axial current such as a slot's has parity −1. */
    Facet mirrored(double parity) {
        HalfRwg[] images = Arrays.stream(halves)
                .map(half -> new HalfRwg(half.unknown(), half.corner(), parity * half.sign()))
                .toArray(HalfRwg[]::new);
        TriangleSupport image = forCurrent.mirrored();
        return new Facet(type, face, image, isGrown() ? forCharge.mirrored() : image, images);
    }

    /** With the same face, which is then no longer where it lies. */
    Facet moved(UnaryOperator<Point> move) {
        TriangleSupport moved = forCurrent.moved(move);
        return new Facet(type, face, moved, isGrown() ? forCharge.moved(move) : moved, halves);
    }

    Facet with(HalfRwg... others) {
        return new Facet(type, face, forCurrent, forCharge, others);
    }
}

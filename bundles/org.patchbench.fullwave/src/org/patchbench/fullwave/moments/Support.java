package org.patchbench.fullwave.moments;

import java.util.List;
import org.patchbench.core.geometry.Point;
import org.patchbench.fullwave.green.SourceQuadrature;

/** What a cell of the mesh covers of the plan: a triangle, or the line on which a wall stands. */
public sealed interface Support permits TriangleSupport, LineSupport {
    /** A point of a quadrature; the weights of one add up to 1. */
    record Sample(Point at, double weight) {}

    Point centre();

    /** From the centre to the farthest corner. */
    double radius();

    /** The least that is known to lie between it and a point. */
    double clearance(Point point);

    /** A quadrature for a function that is smooth over the given length; for a quadratic, if that is infinite. */
    List<Sample> samples(double smoothness);

    /** Sets the points for a kernel's integrals over it, which take out the kernel's peak at the observer. */
    void seenFrom(double x, double y, LineRule line, SourceQuadrature points);

    /** The same for a kernel with no peak near it. */
    void seenFromAfar(double x, double y, SourceQuadrature points);
}

package org.patchbench.antennas.shapes.ring;

import java.util.Optional;
import org.patchbench.antennas.declared.Ruler;
import org.patchbench.antennas.patch.Footprint;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.patch.Shape;
import org.patchbench.antennas.patch.Start;
import org.patchbench.antennas.sketch.SketchPen;
import org.patchbench.core.design.Findings;
import org.patchbench.core.design.Limits;
import org.patchbench.core.design.Trimming;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.quantity.Declared;
import org.patchbench.core.quantity.Range;

/** A disc with a round hole at its centre. Its lowest mode, TM11, is about one wavelength round its mean circle. */
public record AnnularRing(
        @Declared(value = "Outer radius", symbol = "R", range = Range.SIZE)
        double radius,

        @Declared(value = "Inner radius", symbol = "Ri", range = Range.SIZE)
        double innerRadius)
        implements Shape {
    /** Of the outer radius. Small, since the resistance rises steeply with the size of the hole. */
    private static final double USUAL_HOLE = 0.2;

    public static AnnularRing guess(Start start) {
        double radius = 2 * start.length() / (Math.PI * (1 + USUAL_HOLE));
        return new AnnularRing(radius, USUAL_HOLE * radius);
    }

    @Override
    public String description() {
        return "an annular ring";
    }

    @Override
    public void check(Findings findings) {
        findings.below(
                "shape.innerRadius",
                "inner radius",
                innerRadius,
                radius - Limits.MIN_LENGTH,
                "to leave a ring of copper");
    }

    @Override
    public Region outline() {
        return Region.circle(Point.ORIGIN, radius).minus(Region.circle(Point.ORIGIN, innerRadius));
    }

    @Override
    public Footprint footprint() {
        return new Footprint(
                Box.centred(2 * radius, 2 * radius),
                false,
                point -> Math.min(radius - point.length(), point.length() - innerRadius));
    }

    @Override
    public Shape etched(double depth) {
        return new AnnularRing(radius - depth, innerRadius + depth);
    }

    @Override
    public void dimension(Ruler ruler) {
        ruler.alongX("radius", 0, radius, -Double.MIN_NORMAL, 1);
        ruler.alongY("innerRadius", 0, innerRadius, 0, 1);
    }

    @Override
    public void sketch(SketchPen pen) {
        pen.circle(PatchDesign.PATCH, false, "radius");
        pen.circle(PatchDesign.PATCH, true, "innerRadius");
    }

    @Override
    public String edge(SketchPen pen) {
        return pen.text("-radius");
    }

    @Override
    public double halfWave() {
        return Math.PI * (radius + innerRadius) / 2;
    }

    /** The voltage is least at the inner edge. */
    @Override
    public Tap tap() {
        double width = radius - innerRadius;
        return new Tap(-innerRadius - width / 6, 2 * width / 3);
    }

    @Override
    public Optional<Trimming> trimming(PatchDesign design, Trimming.Mode mode) {
        double size = radius + innerRadius;
        return Optional.of(new Trimming(
                "the outer rim", size, k -> design.withShape(new AnnularRing(radius - (1 - k) * size, innerRadius))));
    }
}

package org.patchbench.antennas.shapes.circle;

import java.util.Optional;
import org.patchbench.antennas.declared.Ruler;
import org.patchbench.antennas.patch.Footprint;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.patch.Shape;
import org.patchbench.antennas.patch.Start;
import org.patchbench.antennas.sketch.SketchPen;
import org.patchbench.core.design.Trimming;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.math.Bessel;
import org.patchbench.core.quantity.Declared;
import org.patchbench.core.quantity.Range;

/** A disc. */
public record Circle(
        @Declared(value = "Patch radius", symbol = "R", range = Range.SIZE)
        double radius) implements Shape {
    /** The length of a rectangle over the radius of a disc of the same frequency. */
    private static final double LENGTH_PER_RADIUS = Math.PI / Bessel.J1_PEAK;

    public static Circle guess(Start start) {
        return new Circle(start.length() / LENGTH_PER_RADIUS);
    }

    @Override
    public String description() {
        return "a circular patch";
    }

    @Override
    public Region outline() {
        return Region.circle(Point.ORIGIN, radius);
    }

    @Override
    public Footprint footprint() {
        return new Footprint(Box.centred(2 * radius, 2 * radius), true, point -> radius - point.length());
    }

    @Override
    public Shape etched(double depth) {
        return new Circle(radius - depth);
    }

    @Override
    public void dimension(Ruler ruler) {
        // Just under the axis, which puts the line on that side of the patch.
        ruler.alongX("radius", 0, radius, -Double.MIN_NORMAL, 1);
    }

    @Override
    public void sketch(SketchPen pen) {
        pen.circle(PatchDesign.PATCH, false, "radius");
    }

    @Override
    public String edge(SketchPen pen) {
        return pen.text("-radius");
    }

    @Override
    public double halfWave() {
        return LENGTH_PER_RADIUS * radius;
    }

    @Override
    public Optional<Trimming> trimming(PatchDesign design, Trimming.Mode mode) {
        return Optional.of(new Trimming("the whole rim", radius, k -> design.withShape(scaled(k))));
    }
}

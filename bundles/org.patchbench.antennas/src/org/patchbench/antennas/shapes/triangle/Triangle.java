package org.patchbench.antennas.shapes.triangle;

import java.util.List;
import java.util.Optional;
import org.patchbench.antennas.declared.Ruler;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.patch.Shape;
import org.patchbench.antennas.patch.Start;
import org.patchbench.antennas.sketch.SketchPen;
import org.patchbench.antennas.sketch.SketchPoint;
import org.patchbench.core.design.Trimming;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.quantity.Declared;
import org.patchbench.core.quantity.Range;

/** An equilateral triangle that points towards +x, with its centroid at the origin. */
public record Triangle(
        @Declared(value = "Patch side", symbol = "a", range = Range.SIZE)
        double side) implements Shape {
    /** The side over the radius of the inscribed circle. */
    private static final double SIDE_PER_INRADIUS = 2 * Math.sqrt(3);

    /** Its lowest mode, TM10, has the wavenumber 4π / 3a, as has a rectangle of length 3a / 4. */
    private static final double LENGTH_PER_SIDE = 0.75;

    public static Triangle guess(Start start) {
        return new Triangle(start.length() / LENGTH_PER_SIDE);
    }

    @Override
    public String description() {
        return "a triangular patch";
    }

    @Override
    public Region outline() {
        return Region.polygon(List.of(
                new Point(-inradius(), -side / 2), new Point(2 * inradius(), 0), new Point(-inradius(), side / 2)));
    }

    @Override
    public Shape etched(double depth) {
        return new Triangle(side - SIDE_PER_INRADIUS * depth);
    }

    @Override
    public void dimension(Ruler ruler) {
        ruler.alongY("side", -side / 2, side / 2, -inradius(), 2);
    }

    @Override
    public void sketch(SketchPen pen) {
        List<SketchPoint> corners = List.of(
                pen.spot("-side / sqrt(12)", "-side / 2"),
                pen.spot("side / sqrt(3)", "0 mm"),
                pen.spot("-side / sqrt(12)", "side / 2"));
        pen.sketch().polygon(PatchDesign.PATCH, false, corners);
    }

    @Override
    public String edge(SketchPen pen) {
        return pen.text("-side / sqrt(12)");
    }

    @Override
    public double node() {
        return 0;
    }

    @Override
    public double halfWave() {
        return LENGTH_PER_SIDE * side;
    }

    @Override
    public Optional<Trimming> trimming(PatchDesign design, Trimming.Mode mode) {
        return Optional.of(new Trimming("each of the three edges", inradius(), k -> design.withShape(scaled(k))));
    }

    private double inradius() {
        return side / SIDE_PER_INRADIUS;
    }
}

package org.patchbench.antennas.shapes.shorted;

import java.util.List;
import java.util.Optional;
import org.patchbench.antennas.declared.Ruler;
import org.patchbench.antennas.patch.Footprint;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.patch.Reshaping;
import org.patchbench.antennas.patch.Shape;
import org.patchbench.antennas.patch.Start;
import org.patchbench.antennas.sketch.SketchPen;
import org.patchbench.core.design.Trimming;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.quantity.Declared;
import org.patchbench.core.quantity.Range;

/** A quarter-wave patch: a rectangle whose whole +x edge is joined to the ground by a wall. */
public record Shorted(
        @Declared(value = "Patch length", symbol = "L", range = Range.SIZE)
        double length,

        @Declared(value = "Patch width", symbol = "W", range = Range.SIZE)
        double width)
        implements Shape {
    public static Shorted guess(Start start) {
        return new Shorted(start.length() / 2, start.width());
    }

    public Segment wall() {
        return new Segment(new Point(length / 2, -width / 2), new Point(length / 2, width / 2));
    }

    @Override
    public String description() {
        return "a shorted patch";
    }

    @Override
    public Region outline() {
        return Region.of(Box.centred(length, width));
    }

    @Override
    public List<Segment> walls() {
        return List.of(wall());
    }

    @Override
    public Footprint footprint() {
        return Footprint.centred(length, width);
    }

    @Override
    public Shape etched(double depth) {
        return new Shorted(length - depth, width - 2 * depth);
    }

    /** The wall stays, so the centre moves towards it. */
    @Override
    public double etchDrift() {
        return 0.5;
    }

    @Override
    public void dimension(Ruler ruler) {
        ruler.sides(length, width);
    }

    @Override
    public void sketch(SketchPen pen) {
        pen.rectangle(PatchDesign.PATCH, false, "length", "width");
        pen.sketch()
                .wall(
                        pen.spot("length / 2", "-width / 2"),
                        pen.spot("length / 2", "width / 2"),
                        PatchDesign.GROUND,
                        PatchDesign.PATCH);
    }

    @Override
    public String edge(SketchPen pen) {
        return pen.text("-length / 2");
    }

    @Override
    public double node() {
        return length / 2;
    }

    @Override
    public double halfWave() {
        return 2 * length;
    }

    @Override
    public Tap tap() {
        return new Tap(length / 4, 0.6 * length);
    }

    @Override
    public Optional<Trimming> trimming(PatchDesign design, Trimming.Mode mode) {
        return Optional.of(new Trimming(
                "the open edge at −x",
                length,
                k -> Reshaping.trimmed(design, new Shorted(k * length, width), (k - 1) * length / 2)));
    }
}

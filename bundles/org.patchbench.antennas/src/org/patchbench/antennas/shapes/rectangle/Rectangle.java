package org.patchbench.antennas.shapes.rectangle;

import java.util.List;
import java.util.Optional;
import org.patchbench.antennas.declared.Ruler;
import org.patchbench.antennas.patch.Footprint;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.patch.Reshaping;
import org.patchbench.antennas.patch.Shape;
import org.patchbench.antennas.patch.Start;
import org.patchbench.antennas.sketch.SketchPen;
import org.patchbench.antennas.sketch.SketchPoint;
import org.patchbench.core.design.Findings;
import org.patchbench.core.design.Trimming;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.quantity.Declared;
import org.patchbench.core.quantity.Range;

/**
 * A rectangle, perhaps with two opposite corners cut off.
 *
 * @param cornerCut leg of the triangles cut from the (+x, +y) and (−x, −y) corners; negative for the other pair
 */
public record Rectangle(
        @Declared(value = "Patch length", symbol = "L", range = Range.SIZE)
        double length,

        @Declared(value = "Patch width", symbol = "W", range = Range.SIZE)
        double width,

        @Declared(value = "Corner cut", symbol = "c", range = Range.SIGNED_SIZE)
        double cornerCut)
        implements Shape {
    public Rectangle(double length, double width) {
        this(length, width, 0);
    }

    public static Rectangle guess(Start start) {
        return new Rectangle(start.length(), start.width());
    }

    @Override
    public String description() {
        return "a rectangular patch";
    }

    @Override
    public void check(Findings findings) {
        double side = Math.min(length, width);
        findings.below(
                "shape.cornerCut", "corner cut's size", Math.abs(cornerCut), side, "the shorter side of the patch");
    }

    @Override
    public Region outline() {
        if (cornerCut == 0) {
            return Region.of(Box.centred(length, width));
        }
        double x = length / 2;
        double y = width / 2;
        double cut = Math.abs(cornerCut);
        Region outline = Region.polygon(List.of(
                new Point(x, -y),
                new Point(x, y - cut),
                new Point(x - cut, y),
                new Point(-x, y),
                new Point(-x, cut - y),
                new Point(cut - x, -y)));
        return cornerCut > 0 ? outline : outline.mirrored();
    }

    @Override
    public Footprint footprint() {
        Footprint whole = Footprint.centred(length, width);
        return new Footprint(whole.bounds(), Math.abs(cornerCut) < length / 2, point -> {
            double along = Math.abs(point.x() + Math.copySign(1, cornerCut) * point.y());
            return Math.min(
                    whole.clearance(point), (length / 2 + width / 2 - Math.abs(cornerCut) - along) / Math.sqrt(2));
        });
    }

    @Override
    public Shape etched(double depth) {
        return new Rectangle(
                length - 2 * depth,
                width - 2 * depth,
                Math.signum(cornerCut) * Math.max(0, Math.abs(cornerCut) - (2 - Math.sqrt(2)) * depth));
    }

    @Override
    public void dimension(Ruler ruler) {
        ruler.sides(length, width);
        if (cornerCut != 0) {
            Point corner = new Point(Math.signum(cornerCut) * length / 2, width / 2);
            Point down = corner.minus(new Point(0, Math.abs(cornerCut)));
            ruler.between("cornerCut", true, down, corner.minus(new Point(cornerCut, 0)), -1);
        }
    }

    @Override
    public void sketch(SketchPen pen) {
        if (cornerCut == 0) {
            pen.rectangle(PatchDesign.PATCH, false, "length", "width");
        } else {
            String near = cornerCut > 0 ? "length / 2" : "-length / 2";
            String far = cornerCut > 0 ? "-length / 2" : "length / 2";
            List<SketchPoint> corners = List.of(
                    pen.spot(near, "-width / 2"),
                    pen.spot(near, cornerCut > 0 ? "width / 2 - cornerCut" : "width / 2 + cornerCut"),
                    pen.spot(near + " - cornerCut", "width / 2"),
                    pen.spot(far, "width / 2"),
                    pen.spot(far, cornerCut > 0 ? "-width / 2 + cornerCut" : "-width / 2 - cornerCut"),
                    pen.spot(far + " + cornerCut", "-width / 2"));
            pen.sketch().polygon(PatchDesign.PATCH, false, corners);
        }
    }

    @Override
    public String edge(SketchPen pen) {
        return pen.text("-length / 2");
    }

    @Override
    public List<String> polarisers() {
        return cornerCut == 0 ? List.of() : List.of("width", "cornerCut");
    }

    @Override
    public Optional<Trimming> trimming(PatchDesign design, Trimming.Mode mode) {
        return Optional.of(
                switch (mode) {
                    case CIRCULAR ->
                        new Trimming(
                                "each of the four edges",
                                length / 2,
                                k -> design.etched((1 - k) * length / 2).withFeed(design.feed()));
                    case ALONG_X ->
                        new Trimming(
                                "the radiating edge at +x",
                                length,
                                k -> Reshaping.trimmed(
                                        design, new Rectangle(k * length, width, cornerCut), (1 - k) * length / 2));
                    case ALONG_Y ->
                        new Trimming(
                                "each of the two edges at ±y",
                                width / 2,
                                k -> design.withShape(new Rectangle(length, k * width, cornerCut)));
                });
    }

    @Override
    public Optional<Shape> inSeries(Box bounds) {
        return cornerCut == 0 ? Optional.of(new Rectangle(bounds.length(), bounds.width())) : Optional.empty();
    }
}

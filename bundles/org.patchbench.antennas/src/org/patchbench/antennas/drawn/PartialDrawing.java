package org.patchbench.antennas.drawn;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.patchbench.core.design.Findings;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;

/** Makes as much of one drawing as is sound, so that it can be shown and mended while it has errors. */
public final class PartialDrawing {
    private final Findings findings = new Findings();
    private final ShapeChecks checks = new ShapeChecks(findings);
    private double vias;

    /** Whether its region can be made. Each call counts towards the limits of the drawing. */
    public boolean isSound(ShapeSpec shape) {
        return findings.passes(() -> checks.shapes("", List.of(shape), true))
                && !checks.isOverLimit()
                && findings.passes(() -> AreaChecks.outlines(findings, "", List.of(shape)));
    }

    /** Of sound shapes: the copper, or the openings of a plane. Empty if they are too intricate to join. */
    public static Region copper(List<ShapeSpec> shapes, boolean plane) {
        return affordable(
                () -> plane ? Overlay.of(shapes).openings() : Overlay.of(shapes).added());
    }

    /** Of a board or a block, with its sound shapes. */
    public static Region area(Contour contour, List<ShapeSpec> shapes) {
        boolean sized = contour.length().orElse(0) > 0 && contour.width().orElse(0) > 0;
        OptionalDouble none = OptionalDouble.empty();
        return affordable(new Contour(sized ? contour.length() : none, sized ? contour.width() : none, shapes)::region);
    }

    /** Of a sound shape. */
    public static Region region(ShapeSpec shape) {
        return affordable(shape::region);
    }

    /** Through those points that have a place. An impossible arc is drawn straight. */
    public static List<Point> line(List<Corner> points, boolean closed) {
        List<Corner> placed = points.stream()
                .filter(it -> Double.isFinite(it.x() + it.y()))
                .map(it -> Math.abs(it.arc()) <= DrawnLimits.MAX_ARC ? it : new Corner(it.x(), it.y(), 0))
                .toList();
        List<Stretch> sides = Stretch.through(placed, closed);
        boolean affordable = sides.stream().mapToLong(Stretch::steps).sum() <= DrawnLimits.MAX_CORNERS;
        List<Point> line = new ArrayList<>();
        sides.forEach(side -> line.addAll(affordable ? side.flattened() : List.of(side.from())));
        if (!placed.isEmpty()) {
            line.add((closed ? placed.getFirst() : placed.getLast()).point());
        }
        return line;
    }

    /** None if the fence has an error in its numbers, or the drawing too many vias. */
    public List<Point> vias(Fence fence) {
        if (!(fence.pitch() > 0) || !ShapeChecks.points(findings, "", "fence", fence.points())) {
            return List.of();
        }
        vias += fence.count();
        return vias > DrawnLimits.MAX_VIAS
                ? List.of()
                : fence.vias().stream().map(ViaSpec::centre).toList();
    }

    private static Region affordable(Supplier<Region> maker) {
        try {
            return maker.get();
        } catch (Overlay.TooIntricateException reportedByTheChecks) {
            return Region.EMPTY;
        }
    }
}

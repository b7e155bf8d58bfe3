package org.patchbench.antennas.sketch;

import org.patchbench.core.geometry.Point;

/** A place whose coordinates are expressions. */
public record SketchPoint(String x, String y) {
    public static final SketchPoint ORIGIN = of(Point.ORIGIN);

    public static SketchPoint of(Point point) {
        return new SketchPoint(SketchPen.length(point.x()), SketchPen.length(point.y()));
    }
}

package org.patchbench.antennas.drawn;

import org.patchbench.core.geometry.Point;
import org.patchbench.core.quantity.Declared;

/** A round conductor between two named copper layers: a via, or a probe's pin. In metres. */
public record ViaSpec(
        @Declared("x") double x,
        @Declared("y") double y,
        @Declared("Diameter") double diameter,
        String from,
        String to) {
    public Point centre() {
        return new Point(x, y);
    }

    ViaSpec moved(Point offset) {
        return new ViaSpec(x + offset.x(), y + offset.y(), diameter, from, to);
    }
}

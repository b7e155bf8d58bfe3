package org.patchbench.antennas.drawn;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.quantity.Declared;
import org.patchbench.core.quantity.Nested;

/**
 * Vias at each point of a line, and evenly between them. In metres.
 *
 * @param pitch the greatest distance from one to the next, along the line
 */
public record Fence(
        @Declared("Diameter") double diameter,
        @Declared("Pitch") double pitch,
        String from,
        String to,
        boolean closed,
        @Nested("Point") List<Corner> points) {
    public Fence {
        points = List.copyOf(points);
    }

    /** Without making them. */
    double count() {
        return Stretch.through(points, closed).stream()
                        .mapToDouble(this::spaces)
                        .sum()
                + (closed ? 0 : 1);
    }

    public List<ViaSpec> vias() {
        List<Point> centres = new ArrayList<>();
        for (Stretch side : Stretch.through(points, closed)) {
            double spaces = spaces(side);
            centres.add(side.from());
            for (int i = 1; i < spaces; i++) {
                centres.add(side.at(i / spaces));
            }
        }
        if (!closed) {
            centres.add(points.getLast().point());
        }
        return centres.stream()
                .map(at -> new ViaSpec(at.x(), at.y(), diameter, from, to))
                .toList();
    }

    private double spaces(Stretch side) {
        return Math.max(1, Math.ceil(side.length() / pitch - 1e-9));
    }
}

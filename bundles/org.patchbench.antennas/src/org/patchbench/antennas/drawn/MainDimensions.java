package org.patchbench.antennas.drawn;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.core.design.DimensionLine;
import org.patchbench.core.design.Findings;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;

/** The few dimensions that a drawing shows unasked: of the first shape on each layer, of the probes, and of the board. */
final class MainDimensions {
    private static final int MOST_PROBES = 2;

    private final List<DimensionLine> lines = new ArrayList<>();

    private MainDimensions() {}

    static List<DimensionLine> of(DrawnDesign design) {
        MainDimensions found = new MainDimensions();
        Findings.each("layers", design.layers(), (path, sheet) -> {
            if (sheet instanceof LayerSpec.Copper copper && !copper.shapes().isEmpty()) {
                found.shape(path + ".shapes[0]", copper.shapes().getFirst());
            }
        });
        if (design.ports().size() <= MOST_PROBES) {
            Findings.each("ports", design.ports(), (path, port) -> {
                if (port instanceof PortSpec.Probe probe) {
                    found.offset(path, probe.pin().centre());
                }
            });
        }
        design.board()
                .filter(board -> board.length().isPresent())
                .ifPresent(board -> found.size(
                        "board",
                        "g",
                        Point.ORIGIN,
                        board.length().getAsDouble(),
                        board.width().getAsDouble()));
        return List.copyOf(found.lines);
    }

    private void shape(String path, ShapeSpec shape) {
        Point centre = new Point(shape.pose().x(), shape.pose().y());
        if (shape instanceof ShapeSpec.Circle it) {
            lines.add(new DimensionLine(
                    path + ".radius", "R", it.radius(), true, centre, centre.plus(new Point(it.radius(), 0)), 1));
        } else if (shape instanceof ShapeSpec.Rectangle it && it.pose().rotation() == 0) {
            size(path, "", centre, it.length(), it.width());
        } else if (shape instanceof ShapeSpec.Ellipse it && it.pose().rotation() == 0) {
            size(path, "", centre, it.length(), it.width());
        }
    }

    private void size(String path, String suffix, Point centre, double length, double width) {
        List<Point> corners =
                Box.centred(length, width).corners().stream().map(centre::plus).toList();
        lines.add(new DimensionLine(path + ".length", "L" + suffix, length, true, corners.get(0), corners.get(1), 2));
        lines.add(new DimensionLine(path + ".width", "W" + suffix, width, false, corners.get(1), corners.get(2), 2));
    }

    private void offset(String path, Point place) {
        if (place.x() != 0) {
            lines.add(new DimensionLine(path + ".x", "x", place.x(), true, Point.ORIGIN, place, 1));
        }
        if (place.y() != 0) {
            lines.add(new DimensionLine(path + ".y", "y", place.y(), false, Point.ORIGIN, place, 1));
        }
    }
}

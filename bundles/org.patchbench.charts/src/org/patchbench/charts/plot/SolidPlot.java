package org.patchbench.charts.plot;

import java.util.List;

/**
 * A coloured skin in space, to be seen from any side.
 *
 * @param columns of the skin's grid, whose nodes come row by row
 * @param first what the nodes' first coordinate means, for read-outs and tables
 * @param plates flat parts, all beneath the skin, listed upwards
 */
public record SolidPlot(
        Caption caption,
        Axis first,
        Axis second,
        Axis value,
        int columns,
        List<Node> nodes,
        List<Plate> plates,
        List<Wire> wires,
        List<Label> labels)
        implements Plot {

    /** A corner of the skin: where it is drawn, and what it stands for. */
    public record Node(Vector place, double first, double second, double value) {}

    /** A flat part of the board. */
    public record Plate(boolean copper, List<List<Vector>> rings) {
        public Plate {
            rings = rings.stream().map(List::copyOf).toList();
        }
    }

    /** A line, hidden where the skin is in front of it. */
    public record Wire(Role role, List<Vector> points) {
        public Wire {
            points = List.copyOf(points);
        }
    }

    /** What a wire is. */
    public enum Role {
        AXIS,
        GRID,
        /** Lies on the skin, to show its shape. */
        RIB
    }

    /** Text in space. */
    public record Label(Vector place, String text) {}

    public SolidPlot {
        nodes = List.copyOf(nodes);
        plates = List.copyOf(plates);
        wires = List.copyOf(wires);
        labels = List.copyOf(labels);
    }
}

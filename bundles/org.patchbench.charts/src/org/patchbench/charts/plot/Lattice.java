package org.patchbench.charts.plot;

import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;

/** Equal cells over a part of the board, numbered in rows from the one of greatest y. */
public record Lattice(Box box, int columns, int rows) {

    /** With nearly square cells, about as many as asked for. */
    public static Lattice over(Box box, int cells) {
        double side = Math.sqrt(box.length() * box.width() / cells);
        return new Lattice(
                box,
                Math.clamp(Math.round(box.length() / side), 2, cells),
                Math.clamp(Math.round(box.width() / side), 2, cells));
    }

    public int size() {
        return columns * rows;
    }

    public Point centre(int cell) {
        int row = cell / columns;
        return new Point(
                box.minX() + box.length() * (cell % columns + 0.5) / columns,
                box.maxY() - box.width() * (row + 0.5) / rows);
    }

    /** The cell that holds a point, or −1. */
    public int cellAt(Point point) {
        double column = Math.floor((point.x() - box.minX()) / box.length() * columns);
        double row = Math.floor((box.maxY() - point.y()) / box.width() * rows);
        return column >= 0 && column < columns && row >= 0 && row < rows ? (int) (row * columns + column) : -1;
    }
}

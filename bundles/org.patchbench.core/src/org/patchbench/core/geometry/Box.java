package org.patchbench.core.geometry;

/** A rectangle with sides along the axes, in metres. */
public record Box(double minX, double minY, double maxX, double maxY) {
    /** Centred on the origin, with its length along x. */
    public static Box centred(double length, double width) {
        return new Box(-length / 2, -width / 2, length / 2, width / 2);
    }

    public double length() {
        return maxX - minX;
    }

    public double width() {
        return maxY - minY;
    }

    public double diagonal() {
        return Math.hypot(length(), width());
    }
}

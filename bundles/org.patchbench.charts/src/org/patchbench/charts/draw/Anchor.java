package org.patchbench.charts.draw;

/** The point of a text's box that is put at the given place. */
public enum Anchor {
    TOP_LEFT(0, 0),
    TOP(0.5, 0),
    TOP_RIGHT(1, 0),
    LEFT(0, 0.5),
    CENTRE(0.5, 0.5),
    RIGHT(1, 0.5),
    BOTTOM_LEFT(0, 1),
    BOTTOM(0.5, 1);

    private final double across;
    private final double down;

    Anchor(double across, double down) {
        this.across = across;
        this.down = down;
    }

    public Rect place(Spot spot, double width, double height) {
        return new Rect(spot.x() - across * width, spot.y() - down * height, width, height);
    }
}

package org.patchbench.charts.draw;

/** Pixels as 0xAARRGGBB, not premultiplied, in rows from the top. The array is shared, not copied. */
public record Raster(int width, int height, int[] pixels) {
    public static final int OPAQUE = 0xFF000000;

    /** Transparent. */
    public Raster(int width, int height) {
        this(width, height, new int[width * height]);
    }
}

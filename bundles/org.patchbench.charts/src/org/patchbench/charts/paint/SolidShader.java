package org.patchbench.charts.paint;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.charts.draw.ColourScale;
import org.patchbench.charts.draw.Raster;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.plot.SolidPlot;
import org.patchbench.charts.plot.Vector;

/** Shades the skin of a solid plot pixel by pixel with a depth buffer: quicker than filling thousands of paths. */
final class SolidShader {
    /** Past this many pixels the edges are left unsmoothed, to keep turning fluid. */
    private static final double SMOOTHED_PIXELS = 300_000;

    /** Bands of rows are shaded at once, since the UI thread waits for them. */
    private static final int BANDS = Math.min(4, Runtime.getRuntime().availableProcessors());

    private static final double AMBIENT = 0.66;

    /** Up and to the left of the eye. */
    private static final Vector LIGHT = new Vector(-0.33, -0.48, 0.81);

    private final Rect area;
    private final double density;
    private final int smoothing;
    private final int width;
    private final int height;
    private final int[] pixels;
    private final float[] depths;

    private record Corner(double x, double y, double z, double level, double light) {}

    /** @param places of the nodes: x and y on the surface, and z towards the eye, all in points */
    SolidShader(SolidPlot plot, List<Vector> places, Rect area, double pixelRatio) {
        this.area = area;
        int columns = Math.max(1, (int) Math.round(area.width() * pixelRatio));
        int rows = Math.max(1, (int) Math.round(area.height() * pixelRatio));
        smoothing = (double) columns * rows < SMOOTHED_PIXELS ? 2 : 1;
        density = pixelRatio * smoothing;
        width = columns * smoothing;
        height = rows * smoothing;
        pixels = new int[width * height];
        depths = new float[width * height];
        Arrays.fill(depths, Float.NEGATIVE_INFINITY);
        Corner[] corners = new Corner[places.size()];
        Arrays.setAll(
                corners,
                node -> new Corner(
                        (places.get(node).x() - area.left()) * density,
                        (places.get(node).y() - area.top()) * density,
                        places.get(node).z(),
                        plot.value().range().fraction(plot.nodes().get(node).value()),
                        light(places, node, plot.columns())));
        IntStream.range(0, BANDS)
                .parallel()
                .forEach(band -> fillRows(corners, plot.columns(), height * band / BANDS, height * (band + 1) / BANDS));
    }

    private void fillRows(Corner[] corners, int columns, int from, int to) {
        for (int node = 0; node + columns + 1 < corners.length; node++) {
            if ((node + 1) % columns != 0) {
                int below = node + columns;
                fill(corners[node], corners[node + 1], corners[below], from, to);
                fill(corners[node + 1], corners[below + 1], corners[below], from, to);
            }
        }
    }

    /** Whether the skin is in front of a place by more than a tolerance. */
    boolean hides(Vector place, double tolerance) {
        int x = (int) Math.floor((place.x() - area.left()) * density);
        int y = (int) Math.floor((place.y() - area.top()) * density);
        return x >= 0 && x < width && y >= 0 && y < height && depths[y * width + x] > place.z() + tolerance;
    }

    Raster raster() {
        if (smoothing == 1) {
            return new Raster(width, height, pixels);
        }
        Raster raster = new Raster(width / 2, height / 2);
        int[] out = raster.pixels();
        int next = 0;
        for (int y = 0; y < height; y += 2) {
            for (int i = y * width; i < (y + 1) * width; i += 2) {
                out[next++] = average(pixels[i], pixels[i + 1], pixels[i + width], pixels[i + width + 1]);
            }
        }
        return raster;
    }

    /** Of pixels that are each opaque or zero. */
    private static int average(int a, int b, int c, int d) {
        int count = (a >>> 31) + (b >>> 31) + (c >>> 31) + (d >>> 31);
        if (count == 0) {
            return 0;
        }
        int redBlue = (a & 0xFF00FF) + (b & 0xFF00FF) + (c & 0xFF00FF) + (d & 0xFF00FF);
        int green = (a & 0xFF00) + (b & 0xFF00) + (c & 0xFF00) + (d & 0xFF00);
        if (count == 4) {
            return Raster.OPAQUE | redBlue >> 2 & 0xFF00FF | green >> 2 & 0xFF00;
        }
        return 64 * count << 24 | (redBlue >> 16) / count << 16 | green / count & 0xFF00 | (redBlue & 0xFFFF) / count;
    }

    /** From the normal between a node's neighbours. The first row may be one point, so it borrows the second's. */
    private static double light(List<Vector> places, int node, int columns) {
        int row = Math.clamp(node / columns, 1, places.size() / columns - 2) * columns;
        int column = node % columns;
        Vector left = places.get(row + (column == 0 ? columns - 2 : column - 1));
        Vector right = places.get(row + (column == columns - 1 ? 1 : column + 1));
        Vector normal =
                right.minus(left).cross(places.get(row + columns + column).minus(places.get(row - columns + column)));
        double size = Math.sqrt(normal.dot(normal));
        return size > 0 ? AMBIENT + (1 - AMBIENT) * Math.min(1, Math.abs(normal.dot(LIGHT)) / size) : 1;
    }

    private void fill(Corner a, Corner b, Corner c, int from, int to) {
        int top = Math.max(from, (int) Math.ceil(Math.min(a.y, Math.min(b.y, c.y)) - 0.5));
        int bottom = Math.min(to - 1, (int) Math.floor(Math.max(a.y, Math.max(b.y, c.y)) - 0.5));
        double twiceArea = (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
        if (top > bottom || !(Math.abs(twiceArea) > 1e-9)) {
            return;
        }
        int left = Math.max(0, (int) Math.ceil(Math.min(a.x, Math.min(b.x, c.x)) - 0.5));
        int right = Math.min(width - 1, (int) Math.floor(Math.max(a.x, Math.max(b.x, c.x)) - 0.5));
        // u and v are the weights of b and c.
        double uPerX = (c.y - a.y) / twiceArea;
        double uPerY = (a.x - c.x) / twiceArea;
        double vPerX = (a.y - b.y) / twiceArea;
        double vPerY = (b.x - a.x) / twiceArea;
        for (int y = top; y <= bottom; y++) {
            double u = (left + 0.5 - a.x) * uPerX + (y + 0.5 - a.y) * uPerY;
            double v = (left + 0.5 - a.x) * vPerX + (y + 0.5 - a.y) * vPerY;
            for (int i = y * width + left; i <= y * width + right; i++) {
                if (u >= -1e-9 && v >= -1e-9 && u + v <= 1 + 1e-9) {
                    float depth = (float) (a.z + u * (b.z - a.z) + v * (c.z - a.z));
                    if (depth > depths[i]) {
                        depths[i] = depth;
                        int rgb = ColourScale.SPECTRUM.rgb(a.level + u * (b.level - a.level) + v * (c.level - a.level));
                        int light = (int) (256 * (a.light + u * (b.light - a.light) + v * (c.light - a.light)));
                        pixels[i] = Raster.OPAQUE
                                | (rgb & 0xFF00FF) * light >>> 8 & 0xFF00FF
                                | (rgb & 0xFF00) * light >>> 8 & 0xFF00;
                    }
                }
                u += uPerX;
                v += vPerX;
            }
        }
    }
}

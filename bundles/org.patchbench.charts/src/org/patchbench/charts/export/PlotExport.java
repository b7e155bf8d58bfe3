package org.patchbench.charts.export;

import java.io.IOException;
import org.patchbench.charts.draw.ImageSurface;
import org.patchbench.charts.draw.Palette;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Surface;
import org.patchbench.charts.draw.SvgSurface;
import org.patchbench.charts.paint.Markers;
import org.patchbench.charts.paint.Picture;
import org.patchbench.charts.paint.Scene;
import org.patchbench.charts.paint.View;
import org.patchbench.charts.plot.Plot;

/** A plot at one size, in points, as it is seen in a view. */
public record PlotExport(Plot plot, View view, Palette palette, int width, int height) {
    public static final int DEFAULT_WIDTH = 640;
    public static final int DEFAULT_HEIGHT = 420;

    /** Pixels to a point in a bitmap, so that it stays sharp in print. */
    public static final int PIXEL_RATIO = 2;

    /** On white, with no markers and nothing zoomed. */
    public PlotExport(Plot plot, int width, int height) {
        this(plot, new View(new Markers()), Palette.LIGHT, width, height);
    }

    public String toSvg() {
        SvgSurface surface = new SvgSurface(width, height, plot.caption().title());
        paint(surface);
        return surface.toSvg();
    }

    /** @throws IOException if the system has no fonts */
    public byte[] toPng(int pixelRatio) throws IOException {
        try (ImageSurface surface = new ImageSurface(width, height, pixelRatio)) {
            paint(surface);
            return surface.toPng();
        }
    }

    public void paint(Surface surface) {
        Picture.of(plot, new Scene(view, palette, new Rect(0, 0, width, height), true), surface)
                .paint(surface);
    }
}

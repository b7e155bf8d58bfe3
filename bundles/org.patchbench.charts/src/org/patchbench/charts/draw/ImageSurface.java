package org.patchbench.charts.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;

/** Paints into an image with Java 2D, which needs fonts but no display. */
public final class ImageSurface implements Surface, AutoCloseable {
    private final BufferedImage image;
    private final Graphics2D graphics;
    private final FontMetrics metrics;
    private final int pixelRatio;

    /** @throws IOException if the system has no fonts */
    public ImageSurface(int width, int height, int pixelRatio) throws IOException {
        this.pixelRatio = pixelRatio;
        image = new BufferedImage(width * pixelRatio, height * pixelRatio, BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.scale(pixelRatio, pixelRatio);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, SvgSurface.FONT_SIZE));
        try {
            metrics = graphics.getFontMetrics();
        } catch (RuntimeException | LinkageError | InternalError e) {
            // Which of these is thrown depends on what is missing, and on the JDK.
            graphics.dispose();
            throw new IOException(
                    "A PNG needs a font: install fontconfig and one, or export SVG, which needs none.", e);
        }
    }

    public byte[] toPng() {
        return Png.encode(image);
    }

    @Override
    public double width(String text) {
        return metrics.getStringBounds(text, graphics).getWidth();
    }

    @Override
    public double lineHeight() {
        return SvgSurface.LINE_HEIGHT;
    }

    @Override
    public double pixelRatio() {
        return pixelRatio;
    }

    @Override
    public void lines(Stroke stroke, List<double[]> lines) {
        float[] dashes = stroke.dash().pattern();
        graphics.setStroke(new BasicStroke(
                (float) stroke.width(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                dashes.length > 0 ? dashes : null,
                0));
        use(stroke.colour());
        graphics.draw(path(lines));
    }

    @Override
    public void fill(Colour colour, List<double[]> rings) {
        use(colour);
        graphics.fill(path(rings));
    }

    @Override
    public void write(String text, Spot corner, boolean turned, Colour colour) {
        AffineTransform before = graphics.getTransform();
        graphics.translate(corner.x(), corner.y());
        graphics.rotate(turned ? -Math.PI / 2 : 0);
        use(colour);
        graphics.drawString(text, 0, SvgSurface.BASELINE);
        graphics.setTransform(before);
    }

    @Override
    public void image(Raster raster, Rect area) {
        AffineTransform place = new AffineTransform(
                area.width() / raster.width(), 0, 0, area.height() / raster.height(), area.left(), area.top());
        graphics.drawImage(Png.image(raster), place, null);
    }

    @Override
    public void clipped(Rect area, Runnable painting) {
        Shape before = graphics.getClip();
        graphics.clip(new Rectangle2D.Double(area.left(), area.top(), area.width(), area.height()));
        painting.run();
        graphics.setClip(before);
    }

    @Override
    public void close() {
        graphics.dispose();
    }

    private void use(Colour colour) {
        graphics.setColor(new Color(colour.red(), colour.green(), colour.blue(), colour.alpha()));
    }

    private static Path2D path(List<double[]> lines) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (double[] line : lines) {
            path.moveTo(line[0], line[1]);
            for (int i = 2; i < line.length; i += 2) {
                path.lineTo(line[i], line[i + 1]);
            }
        }
        return path;
    }
}

package org.patchbench.charts.swt;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.patchbench.charts.draw.Colour;
import org.patchbench.charts.draw.Palette;
import org.patchbench.charts.draw.Surface;

/** The font, the palette and the surfaces with which a control paints as a plot. */
public final class Surfaces {
    /** Of the surrounding font's height. */
    private static final double FONT_SCALE = 0.88;

    private final Control control;
    private final Font font;
    private Optional<Screen> screen = Optional.empty();

    /** Kept until the control is resized or zoomed, since asking waits for the display server. */
    private record Screen(double pixelRatio, TextSizes sizes) {}

    /** Lives as long as the control does. */
    public Surfaces(Control control) {
        this.control = control;
        FontData data = control.getFont().getFontData()[0];
        data.setHeight((int) Math.round(data.getHeight() * FONT_SCALE));
        font = new Font(control.getDisplay(), data);
        control.addListener(SWT.Dispose, event -> font.dispose());
        control.addListener(SWT.Resize, event -> screen = Optional.empty());
        control.addListener(SWT.ZoomChanged, event -> screen = Optional.empty());
    }

    public Surface of(GC gc) {
        return onScreen(gc);
    }

    /** Light or dark, to suit the control's background. */
    public Palette palette() {
        Color background = control.getBackground();
        return Palette.on(Colour.of(background.getRed() << 16 | background.getGreen() << 8 | background.getBlue()));
    }

    Font font() {
        return font;
    }

    SwtSurface onScreen(GC gc) {
        gc.setFont(font);
        Screen known = screen.orElseGet(
                () -> new Screen(Math.max(1, control.getMonitor().getZoom() / 100.0), new TextSizes(gc)));
        screen = Optional.of(known);
        return new SwtSurface(gc, known.pixelRatio, known.sizes);
    }

    SwtSurface onImage(GC gc, double pixelRatio) {
        gc.setFont(font);
        return new SwtSurface(gc, pixelRatio, new TextSizes(gc));
    }
}

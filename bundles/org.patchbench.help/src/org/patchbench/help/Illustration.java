package org.patchbench.help;

import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** A PNG or SVG picture, scaled down if the page is narrower. */
final class Illustration extends Canvas {
    private final Image image;

    Illustration(Composite parent, Path file, String description) {
        super(parent, SWT.DOUBLE_BUFFERED);
        image = new Image(getDisplay(), file.toString());
        addDisposeListener(event -> image.dispose());
        setToolTipText(description);
        addPaintListener(event -> {
            Rectangle whole = image.getBounds();
            Point size = computeSize(getSize().x, SWT.DEFAULT, false);
            event.gc.setInterpolation(SWT.HIGH);
            event.gc.drawImage(image, 0, 0, whole.width, whole.height, 0, 0, size.x, size.y);
        });
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        Rectangle whole = image.getBounds();
        int width = widthHint == SWT.DEFAULT ? whole.width : Math.min(widthHint, whole.width);
        return new Point(width, whole.height * width / whole.width);
    }
}

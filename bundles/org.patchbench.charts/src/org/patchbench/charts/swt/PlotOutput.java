package org.patchbench.charts.swt;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.MessageBox;
import org.patchbench.charts.draw.Palette;
import org.patchbench.charts.export.PlotCsv;
import org.patchbench.charts.export.PlotExport;

/** Takes a widget's picture to the clipboard or a file: on white, zoomed and marked as it is on screen. */
final class PlotOutput {
    private static final List<String> ENDINGS = List.of(".png", ".svg", ".csv");

    private final PlotWidget widget;
    private final PlotExport export;

    PlotOutput(PlotWidget widget) {
        this.widget = widget;
        widget.view().setPointer(Optional.empty());
        export = new PlotExport(
                widget.plot(),
                widget.view(),
                Palette.LIGHT,
                Math.max(widget.getSize().x, PlotExport.DEFAULT_WIDTH),
                Math.max(widget.getSize().y, PlotExport.DEFAULT_HEIGHT));
    }

    void copy() {
        Clipboard clipboard = new Clipboard(widget.getDisplay());
        try {
            clipboard.setContents(
                    new Object[] {image(), PlotCsv.of(export.plot())},
                    new Transfer[] {ImageTransfer.getInstance(), TextTransfer.getInstance()});
        } finally {
            clipboard.dispose();
        }
    }

    void save() {
        FileDialog dialog = new FileDialog(widget.getShell(), SWT.SAVE);
        dialog.setText("Save Plot");
        dialog.setFilterNames(new String[] {"PNG image", "SVG drawing", "CSV table"});
        dialog.setFilterExtensions(ENDINGS.stream().map(ending -> "*" + ending).toArray(String[]::new));
        dialog.setFileName(export.plot().caption().title().replaceAll("[^\\p{L}\\p{N}]+", "-"));
        dialog.setOverwrite(true);
        String name = dialog.open();
        if (name == null) {
            return;
        }
        Optional<String> typed =
                ENDINGS.stream().filter(name.toLowerCase(Locale.ROOT)::endsWith).findFirst();
        String ending = typed.orElse(ENDINGS.get(Math.max(0, dialog.getFilterIndex())));
        try {
            Path file = Path.of(typed.isPresent() ? name : name + ending);
            // The dialog has asked only about the name that was typed.
            if (typed.isPresent()
                    || !Files.exists(file)
                    || ask(SWT.ICON_QUESTION | SWT.YES | SWT.NO, "Replace " + file + "?") == SWT.YES) {
                Files.write(file, bytes(ending));
            }
        } catch (IOException | InvalidPathException e) {
            ask(SWT.ICON_ERROR | SWT.OK, "The plot could not be saved: " + e.getMessage());
        }
    }

    private byte[] bytes(String ending) {
        if (!".png".equals(ending)) {
            return (".svg".equals(ending) ? export.toSvg() : PlotCsv.of(export.plot()))
                    .getBytes(StandardCharsets.UTF_8);
        }
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {image()};
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        return bytes.toByteArray();
    }

    /** Painted by SWT, because starting Java 2D beside it can hang on macOS. */
    private ImageData image() {
        int ratio = PlotExport.PIXEL_RATIO;
        Image image = new Image(widget.getDisplay(), export.width() * ratio, export.height() * ratio);
        try {
            GC gc = new GC(image);
            try {
                SwtSurface surface = widget.surfaces().onImage(gc, ratio);
                surface.transformed(transform -> transform.scale(ratio, ratio), () -> export.paint(surface));
            } finally {
                gc.dispose();
            }
            return image.getImageData();
        } finally {
            image.dispose();
        }
    }

    private int ask(int style, String message) {
        MessageBox box = new MessageBox(widget.getShell(), style);
        box.setText("Save Plot");
        box.setMessage(message);
        return box.open();
    }
}

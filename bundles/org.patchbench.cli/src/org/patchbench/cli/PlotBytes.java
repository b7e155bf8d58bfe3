package org.patchbench.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.patchbench.charts.export.PlotCsv;
import org.patchbench.charts.export.PlotExport;

/** A plot as the content of a file. */
final class PlotBytes {
    static final List<String> FORMATS = List.of("svg", "png", "csv");

    private PlotBytes() {}

    /**
     * @param format one of {@link #FORMATS}
     * @param path named if it fails
     */
    static byte[] of(PlotExport export, String format, int pixelRatio, Path path) {
        if (!"png".equals(format)) {
            return ("svg".equals(format) ? export.toSvg() : PlotCsv.of(export.plot())).getBytes(StandardCharsets.UTF_8);
        }
        // Java 2D would otherwise connect to any display that the environment names.
        System.setProperty("java.awt.headless", "true");
        try {
            return export.toPng(pixelRatio);
        } catch (IOException e) {
            throw Failure.of(path + ": Not written. " + e.getMessage(), e);
        }
    }
}

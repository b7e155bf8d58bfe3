package org.patchbench.benchmarks.scaling;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.patchbench.charts.catalog.DesignDrawing;
import org.patchbench.charts.export.PlotExport;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.quantity.Unit;
import org.patchbench.exchange.Export;
import org.patchbench.exchange.ExportFormat;
import org.patchbench.exchange.ExportSource;
import org.patchbench.exchange.board.Rules;
import org.patchbench.exchange.imports.CadFiles;
import org.patchbench.exchange.imports.Choices;
import org.patchbench.model.draw.TopView;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.Project;

/** All that is done with a layout, short of solving it. */
public final class LayoutWork {
    private LayoutWork() {}

    /** By their titles. They are to be run in order, since each import reads the export before it. */
    public static Map<String, Callable<?>> steps(int tiles, Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve(tiles + ".patchbench"), TiledBoard.project(tiles));
        Project project = ProjectFiles.read(file);
        DrawnLayout layout = project.getLayouts().getFirst();
        Design design = Designs.of(layout);
        Map<String, Callable<?>> steps = new LinkedHashMap<>();
        steps.put("Read and save", () -> ProjectFiles.toBytes(ProjectFiles.read(file)));
        steps.put("Check", () -> ModelChecks.of(project));
        steps.put(
                "Set a variable",
                () -> Parameters.find(design, "w0")
                        .orElseThrow()
                        .set(design, 0.013)
                        .layout());
        steps.put("Draw on the canvas", () -> new TopView(layout, Unit.MILLIMETRE, Optional.empty()));
        steps.put("Draw as SVG", () -> new PlotExport(DesignDrawing.of(design, Unit.MILLIMETRE), 900, 700).toSvg());
        for (ExportFormat format : List.of(ExportFormat.GERBER, ExportFormat.KICAD_BOARD, ExportFormat.DXF)) {
            Path board = folder.resolve(format.fileName("tiles" + tiles, 1));
            steps.put("Export " + format.title(), () -> export(design, format, board));
            steps.put(
                    "Import " + format.title(),
                    () -> CadFiles.read(List.of(board), OptionalDouble.empty()).layout(Choices.NONE));
        }
        steps.put(
                "Export the whole assembly",
                () -> export(design, ExportFormat.ASSEMBLY, folder.resolve("assembly.zip")));
        return steps;
    }

    private static Export export(Design design, ExportFormat format, Path output) throws IOException {
        ExportSource unsolved = new ExportSource(design, () -> {
            throw new IllegalStateException("A board needs no result.");
        });
        Export export = Export.of(format, unsolved, Rules.DEFAULT, output);
        export.write(Files::write);
        return export;
    }
}

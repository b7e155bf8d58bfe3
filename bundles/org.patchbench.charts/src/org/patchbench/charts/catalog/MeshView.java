package org.patchbench.charts.catalog;

import java.util.List;
import java.util.Optional;
import org.patchbench.charts.plot.Caption;
import org.patchbench.charts.plot.Look;
import org.patchbench.charts.plot.MeshPlot;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.plot.Plot;
import org.patchbench.charts.plot.PlotArtwork;
import org.patchbench.core.design.Design;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.solver.MeshCell;
import org.patchbench.core.solver.Result;

/** The picture of a mesh. */
public final class MeshView {
    private MeshView() {}

    /** Of a design that has been meshed but not solved. */
    public static MeshPlot of(Design design, List<MeshCell> cells, Unit unit) {
        return of(
                new Caption(design.name() + ": " + PlotKind.MESH.title(), List.of(count(cells)), false),
                design,
                cells,
                unit);
    }

    static Plot of(PlotInput input) {
        Optional<Source> meshed = input.sources().stream()
                .filter(source ->
                        source.age() != Look.Age.HELD && !source.result().mesh().isEmpty())
                .findFirst();
        if (meshed.isEmpty()) {
            return new MessagePlot("Only the full-wave solver has a mesh.");
        }
        Result result = meshed.get().result();
        return of(
                input.caption(PlotKind.MESH, meshed.get(), count(result.mesh())),
                result.design(),
                result.mesh(),
                input.unit());
    }

    private static MeshPlot of(Caption caption, Design design, List<MeshCell> cells, Unit unit) {
        PlotArtwork artwork = PlotArtwork.of(design.layout());
        return new MeshPlot(caption, artwork, DesignDrawing.lengthAxis(unit, artwork.bounds()), cells);
    }

    private static String count(List<MeshCell> cells) {
        return cells.size() + " triangles";
    }
}

package org.patchbench.charts.paint;

import java.util.List;
import java.util.function.Predicate;
import org.patchbench.charts.draw.Colour;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.draw.Surface;
import org.patchbench.charts.draw.TextMetrics;
import org.patchbench.charts.plot.MeshPlot;
import org.patchbench.core.solver.MeshCell;

/** The triangles of each layer in a colour of its own, the top copper's uppermost. */
final class MeshPicture extends BoardPicture {
    private final MeshPlot plot;
    private final AxesFrame frame;

    MeshPicture(MeshPlot plot, Scene scene, TextMetrics metrics) {
        super(scene, metrics, plot.caption(), plot.artwork(), 1.8);
        this.plot = plot;
        frame = frame(metrics, key.rest(), plot.length());
    }

    @Override
    Mapping mapping() {
        return frame.mapping();
    }

    @Override
    Window whole() {
        return Window.around(artwork.bounds(), 0.03);
    }

    @Override
    void paintPlot(Surface surface) {
        frame.paintAxes(surface, palette);
        surface.clipped(mapping().area(), () -> {
            paintLayers(surface, MeshCell::plane, palette.frame().withOpacity(0.6));
            artwork.inSight()
                    .forEach(sheet -> surface.fill(
                            palette.copper().withOpacity(0.6), mapping().rings(sheet.rings())));
            List<String> layers = plot.cells().stream()
                    .filter(cell -> !cell.plane())
                    .map(MeshCell::layer)
                    .distinct()
                    .toList();
            for (int i = layers.size() - 1; i >= 0; i--) {
                String layer = layers.get(i);
                Colour colour = i == 0 ? palette.text() : palette.trace(2 + i);
                paintLayers(surface, cell -> cell.layer().equals(layer), colour.withOpacity(0.7));
            }
            paintDetails(surface);
        });
    }

    private void paintLayers(Surface surface, Predicate<MeshCell> chosen, Colour colour) {
        List<double[]> triangles = plot.cells().stream()
                .filter(chosen)
                .map(cell -> mapping().line(List.of(cell.a(), cell.b(), cell.c())))
                .toList();
        surface.outline(new Stroke(colour, 0.6, Stroke.Dash.SOLID), triangles);
    }
}

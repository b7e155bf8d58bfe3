package org.patchbench.editor.canvas;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.charts.draw.Anchor;
import org.patchbench.charts.draw.Colour;
import org.patchbench.charts.draw.Palette;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.draw.Surface;
import org.patchbench.model.draw.LayerStates;
import org.patchbench.model.draw.PartOutline;
import org.patchbench.model.draw.Section;
import org.patchbench.model.draw.TopView;
import org.patchbench.model.draw.tools.DraftingState;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.project.AirLayer;
import org.patchbench.model.project.CopperLayer;
import org.patchbench.model.project.CoverLayer;
import org.patchbench.model.project.ProbePort;
import org.patchbench.model.project.StackLayer;

/**
 * Paints the stack as it is cut along x through its first port, with a row for each layer. Heights are not to scale, but
 * a thicker layer has the higher row.
 */
final class CrossSection {
    private static final double FOIL = 4;
    private static final double MARGIN = 8;
    private static final double HIGHEST_ROW = 110;

    private final Map<StackLayer, Rect> rows = new LinkedHashMap<>();

    Optional<StackLayer> at(Spot spot) {
        return rows.entrySet().stream()
                .filter(it -> it.getValue().contains(spot))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    void paint(Surface surface, Palette palette, Rect bounds, DraftingState drafting, List<ModelProblem> problems) {
        TopView view = drafting.view();
        List<StackLayer> layers = view.layout().getLayers().reversed();
        Set<EObject> selected = drafting.selection().parts().stream()
                .flatMap(part -> LayerStates.layersOf(part).stream())
                .collect(Collectors.toSet());
        Set<EObject> faulty = problems.stream()
                .filter(ModelProblem::isError)
                .map(ModelProblem::object)
                .collect(Collectors.toSet());
        Rect room = bounds.inset(MARGIN, MARGIN, MARGIN, MARGIN + surface.lineHeight());
        layOut(layers, room, surface.lineHeight() + 4, selected);
        Section section = new Section(view);
        Rect picture = room.inset(0, 0, room.width() * 0.62, 0);
        DoubleUnaryOperator x = at -> picture.left() + picture.width() * section.share(at);
        surface.fill(palette.background(), bounds);
        surface.clipped(room.grown(MARGIN / 2), () -> {
            rows.forEach((layer, row) -> {
                if (selected.contains(layer)) {
                    surface.fill(palette.accent().withOpacity(0.18), row.inset(picture.width() + MARGIN / 2, 0, 0, 0));
                }
                String text = surface.fitted(StackWords.of(layer, drafting), row.width() - picture.width() - MARGIN);
                surface.text(
                        text,
                        new Spot(picture.right() + MARGIN, row.centre().y()),
                        Anchor.LEFT,
                        faulty.contains(layer) ? palette.alarm() : palette.text());
            });
            layers.stream()
                    .sorted(Comparator.comparing(CopperLayer.class::isInstance))
                    .forEach(layer -> paintLayer(surface, palette, layer, section.spans(layer), x));
            paintPosts(surface, palette, view, x);
        });
        surface.text(
                surface.fitted(StackWords.summary(drafting, section.y()), room.width()),
                new Spot(room.left(), bounds.bottom() - 3),
                Anchor.BOTTOM_LEFT,
                palette.muted());
    }

    /** If they do not all fit, the selected one is in the middle. */
    private void layOut(List<StackLayer> layers, Rect room, double line, Set<EObject> selected) {
        rows.clear();
        double spare = Math.max(0, room.height() - layers.size() * line);
        double[] weights = layers.stream()
                .mapToDouble(layer -> StackWords.thickness(layer) > 0 ? Math.sqrt(StackWords.thickness(layer)) : 0)
                .toArray();
        double perWeight = Math.min(
                spare / Arrays.stream(weights).sum(),
                HIGHEST_ROW / Arrays.stream(weights).max().orElse(1));
        int chosen = IntStream.range(0, layers.size())
                .filter(i -> selected.contains(layers.get(i)))
                .findFirst()
                .orElse(0);
        double top = room.top()
                - Math.clamp(
                        (chosen + 0.5) * line - room.height() / 2,
                        0,
                        Math.max(0, layers.size() * line - room.height()));
        for (int i = 0; i < layers.size(); i++) {
            double height = Math.floor(line + (weights[i] > 0 ? weights[i] * perWeight : 0));
            rows.put(layers.get(i), new Rect(room.left(), top, room.width(), height));
            top += height;
        }
    }

    /** Copper takes up no height, so a dielectric reaches to the middle of its row. */
    private void paintLayer(Surface surface, Palette palette, StackLayer layer, double[] spans, DoubleUnaryOperator x) {
        List<StackLayer> layers = List.copyOf(rows.keySet());
        int index = layers.indexOf(layer);
        Rect row = row(layer);
        boolean copper = layer instanceof CopperLayer;
        double top = copper
                ? row.centre().y() - FOIL / 2
                : index > 0 && layers.get(index - 1) instanceof CopperLayer over
                        ? row(over).centre().y()
                        : row.top();
        double bottom = copper
                ? top + FOIL
                : index + 1 < layers.size() && layers.get(index + 1) instanceof CopperLayer under
                        ? row(under).centre().y()
                        : row.bottom();
        Colour colour = switch (layer) {
            case CopperLayer it -> Easel.colourOf(it, palette);
            case AirLayer it -> palette.background();
            case CoverLayer it -> palette.substrate().towards(palette.trace(2), 0.3);
            default -> palette.substrate();
        };
        for (int i = 0; i + 1 < spans.length; i += 2) {
            Rect part = Rect.between(
                            new Spot(x.applyAsDouble(spans[i]), top), new Spot(x.applyAsDouble(spans[i + 1]), bottom))
                    .rounded();
            surface.fill(colour, part);
            surface.border(
                    layer instanceof AirLayer ? palette.grid() : colour.towards(palette.text(), 0.35), part.grown(-1));
        }
    }

    /** All of them, also those beside the cut. */
    private void paintPosts(Surface surface, Palette palette, TopView view, DoubleUnaryOperator x) {
        for (PartOutline outline : view.outlines()) {
            List<EObject> ends = LayerStates.layersOf(outline.part());
            if (ends.size() == 2) {
                double from = row(ends.getFirst()).centre().y();
                double to = row(ends.getLast()).centre().y();
                boolean probe = outline.part() instanceof ProbePort;
                double beyond = probe ? Math.copySign(8, from - to) : 0;
                surface.lines(
                        Stroke.thick(probe ? palette.alarm() : palette.muted()),
                        (outline.vias().isEmpty() ? List.of(outline.centre()) : outline.vias())
                                .stream()
                                        .map(at -> new double[] {
                                            x.applyAsDouble(at.x()), from + beyond, x.applyAsDouble(at.x()), to
                                        })
                                        .toList());
            }
        }
    }

    private Rect row(EObject layer) {
        return Objects.requireNonNull(rows.get(layer));
    }
}

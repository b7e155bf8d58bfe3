package org.patchbench.editor.canvas;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.charts.draw.Anchor;
import org.patchbench.charts.draw.Colour;
import org.patchbench.charts.draw.Glyphs;
import org.patchbench.charts.draw.Palette;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.draw.Surface;
import org.patchbench.editor.document.Elements;
import org.patchbench.model.draw.LayerStates;
import org.patchbench.model.draw.tools.DraftingState;
import org.patchbench.model.project.CopperLayer;
import org.patchbench.model.project.DrawnBoard;

/** The layers in the corner of the plan: an eye shows each, a padlock locks it, and its name chooses it for drawing. */
final class LayerList {
    private static final double ICON = 18;
    private static final double LONGEST_NAME = 90;
    private static final double MARGIN = 4;

    private final Map<Rect, EObject> rows = new LinkedHashMap<>();

    boolean covers(Spot spot) {
        return rows.keySet().stream().anyMatch(row -> row.contains(spot));
    }

    void click(Spot spot, LayerStates states) {
        rows.entrySet().stream()
                .filter(it -> it.getKey().contains(spot))
                .findFirst()
                .ifPresent(row -> {
                    switch ((int) ((spot.x() - row.getKey().left()) / ICON)) {
                        case 0 -> states.toggleHidden(row.getValue());
                        case 1 -> states.toggleLocked(row.getValue());
                        default -> states.activate(row.getValue());
                    }
                });
    }

    /** Of more than half the height can hold, those round the active one. */
    void paint(Easel easel, DraftingState drafting) {
        rows.clear();
        Surface surface = easel.surface();
        Palette palette = easel.palette();
        LayerStates states = drafting.states();
        List<EObject> layers = states.layers(drafting.view().layout());
        int active =
                states.active(drafting.view().layout()).map(layers::indexOf).orElse(0);
        double height = surface.lineHeight() + 3;
        int count = Math.min(layers.size(), (int) Math.max(1, easel.bounds().height() / 2 / height));
        int first = Math.clamp(active - count / 2L, 0, layers.size() - count);
        double names = Math.min(
                LONGEST_NAME,
                layers.stream().mapToDouble(it -> surface.width(name(it))).max().orElse(0));
        for (int i = first; i < first + count; i++) {
            EObject layer = layers.get(i);
            Rect row = new Rect(MARGIN, MARGIN + (i - first) * height, 2 * ICON + 20 + names, height);
            surface.fill(
                    palette.background()
                            .towards(palette.accent(), i == active ? 0.2 : 0)
                            .withOpacity(0.92),
                    row);
            Spot eye = new Spot(row.left() + ICON / 2, row.centre().y());
            paintEye(surface, eye, states.isHidden(layer), palette);
            paintLock(surface, eye.moved(ICON, 0), states.isLocked(layer), palette);
            surface.fill(Easel.colourOf(layer, palette), new Rect(row.left() + 2 * ICON + 1, eye.y() - 5, 10, 10));
            surface.text(
                    surface.fitted(name(layer), names),
                    eye.moved(1.5 * ICON + 15, 0),
                    Anchor.LEFT,
                    states.isHidden(layer) ? palette.frame() : palette.text());
            rows.put(row, layer);
        }
    }

    static String name(EObject layer) {
        return layer instanceof CopperLayer ? Elements.name(layer) : layer instanceof DrawnBoard ? "board" : "block";
    }

    private static void paintEye(Surface surface, Spot at, boolean hidden, Palette palette) {
        Stroke stroke = Stroke.thin(hidden ? palette.frame() : palette.text());
        double x = at.x();
        double y = at.y();
        surface.line(
                stroke, x - 6, y, x - 3, y - 3, x, y - 4, x + 3, y - 3, x + 6, y, x + 3, y + 3, x, y + 4, x - 3, y + 3,
                x - 6, y);
        if (hidden) {
            surface.line(stroke, x - 5, y + 5, x + 5, y - 5);
        } else {
            surface.fill(palette.text(), List.of(Glyphs.circle(at, 2)));
        }
    }

    private static void paintLock(Surface surface, Spot at, boolean locked, Palette palette) {
        Colour colour = locked ? palette.text() : palette.frame();
        double x = Surface.crisp(at.x());
        double y = Surface.crisp(at.y());
        double open = locked ? 0 : 4;
        surface.line(
                Stroke.thin(colour),
                x - 2 + open,
                y,
                x - 2 + open,
                y - 4,
                x - 1 + open,
                y - 5,
                x + 1 + open,
                y - 5,
                x + 2 + open,
                y - 4,
                x + 2 + open,
                y - open / 2);
        surface.fill(colour, new Rect(x - 4.5, y - 0.5, 9, 6));
    }
}

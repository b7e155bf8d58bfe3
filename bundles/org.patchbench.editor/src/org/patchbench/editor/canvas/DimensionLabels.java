package org.patchbench.editor.canvas;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.charts.draw.Anchor;
import org.patchbench.charts.draw.Colour;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.model.draw.Axes;
import org.patchbench.model.draw.Measures;
import org.patchbench.model.draw.NumberCell;
import org.patchbench.model.draw.tools.DraftingState;
import org.patchbench.model.draw.tools.ToolKind;
import org.patchbench.model.project.DrawnCircle;

/** The sizes of the selected part, written beside it. A click on one goes to its field. */
final class DimensionLabels {
    /** In points, from the part to its dimension line. */
    private static final double OFFSET = 13;

    private final Map<Rect, NumberCell> placed = new LinkedHashMap<>();

    Optional<NumberCell> at(Spot spot) {
        return placed.entrySet().stream()
                .filter(it -> it.getKey().contains(spot))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    void paint(Easel easel, DraftingState drafting) {
        placed.clear();
        List<EObject> parts = drafting.selection().editable();
        if (parts.size() != 1 || drafting.kind() != ToolKind.SELECT) {
            return;
        }
        EObject part = parts.getFirst();
        Measures measures = drafting.measures();
        if (part instanceof DrawnCircle) {
            double radius = measures.si(part, "radius");
            paint(
                    easel,
                    drafting,
                    NumberCell.of(part, "radius"),
                    new Segment(new Point(0, -radius), new Point(radius, -radius)));
        } else if (NumberCell.exists(part, "length") && NumberCell.exists(part, "width")) {
            List<Point> corners = Box.centred(measures.si(part, "length"), measures.si(part, "width"))
                    .corners();
            paint(easel, drafting, NumberCell.of(part, "length"), new Segment(corners.get(0), corners.get(1)));
            paint(easel, drafting, NumberCell.of(part, "width"), new Segment(corners.get(1), corners.get(2)));
        }
    }

    /** @param own in the part's coordinates, with the part on its left */
    private void paint(Easel easel, DraftingState drafting, NumberCell cell, Segment own) {
        Axes axes = drafting.measures().posed(cell.object());
        Point out = own.from().minus(own.to()).turned().times(easel.viewport().metres(OFFSET) / own.length());
        Segment line = own.translate(out);
        Spot middle = easel.spot(axes.of(line.middle()));
        if (!easel.bounds().contains(middle)) {
            return;
        }
        Colour colour = easel.palette().accent();
        Point tick = out.times(0.25);
        easel.stroke(
                Stroke.thin(colour),
                List.of(
                        axes.of(List.of(line.from(), line.to())),
                        axes.of(List.of(line.from().minus(tick), line.from().plus(tick))),
                        axes.of(List.of(line.to().minus(tick), line.to().plus(tick)))));
        String value = drafting.text(drafting.measures().si(cell));
        List<String> words = drafting.measures().isFormula(cell)
                ? List.of(easel.surface().fitted(drafting.measures().held(cell).toString(), 110), "= " + value)
                : List.of(value);
        Spot inner = easel.spot(axes.of(own.middle()));
        double right = middle.x() - inner.x();
        Anchor anchor = Math.abs(right) < OFFSET / 2 ? Anchor.CENTRE : right > 0 ? Anchor.LEFT : Anchor.RIGHT;
        String whole = String.join(" ", words);
        boolean fits = anchor != Anchor.RIGHT
                && middle.x() + easel.surface().width(whole) + OFFSET
                        < easel.bounds().right();
        placed.put(
                easel.label(
                        fits || anchor == Anchor.CENTRE ? List.of(whole) : words,
                        middle.moved(right / 5, (middle.y() - inner.y()) / 5),
                        anchor,
                        colour),
                cell);
    }
}

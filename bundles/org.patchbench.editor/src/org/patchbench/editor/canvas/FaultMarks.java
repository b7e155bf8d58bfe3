package org.patchbench.editor.canvas;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patchbench.charts.draw.Anchor;
import org.patchbench.charts.draw.Colour;
import org.patchbench.charts.draw.Glyphs;
import org.patchbench.charts.draw.Palette;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.model.draw.Rings;
import org.patchbench.model.draw.tools.DraftingState;
import org.patchbench.model.mapping.ModelProblem;

/** Draws each problem at its part, or at the place that it names. The one under the pointer, or selected, is spelled out. */
final class FaultMarks {
    private static final double BADGE = 7;
    private static final double TEXT_WIDTH = 260;
    private static final int MOST = 200;

    private final Map<ModelProblem, Spot> badges = new LinkedHashMap<>();

    Optional<ModelProblem> at(Spot spot) {
        return badges.entrySet().stream()
                .filter(it -> it.getValue().distance(spot) <= BADGE)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    void paint(Easel easel, DraftingState drafting, List<ModelProblem> problems, Optional<Spot> pointer) {
        badges.clear();
        for (ModelProblem problem : problems.stream().limit(MOST).toList()) {
            Optional<Box> box = problem.where().or(() -> drafting.view().bounds(List.of(problem.object())));
            if (box.isEmpty() || !easel.shows(box.get())) {
                continue;
            }
            Colour colour = colour(problem, easel.palette());
            Box marked = box.get().grown(easel.viewport().metres(4));
            List<List<Point>> ring = List.of(Rings.closed(marked.corners()));
            easel.fill(colour.withOpacity(0.15), ring);
            easel.stroke(new Stroke(colour, 2, Stroke.Dash.DASHED), ring);
            Rect rect = easel.rect(marked);
            Spot corner = new Spot(rect.left() - BADGE, rect.top() - BADGE);
            Spot badge = Rect.between(corner, corner)
                    .grown(BADGE)
                    .keptIn(easel.bounds())
                    .centre();
            easel.surface().fill(colour, List.of(Glyphs.circle(badge, BADGE)));
            easel.surface().text("!", badge, Anchor.CENTRE, easel.palette().background());
            badges.put(problem, badge);
        }
        pointer.flatMap(this::at)
                .ifPresent(problem -> easel.label(
                        easel.surface().wrapped(problem.message(), TEXT_WIDTH),
                        pointer.orElseThrow().moved(0, -2 * BADGE),
                        Anchor.BOTTOM,
                        colour(problem, easel.palette())));
    }

    private static Colour colour(ModelProblem problem, Palette palette) {
        return problem.isError() ? palette.alarm() : palette.trace(1);
    }
}

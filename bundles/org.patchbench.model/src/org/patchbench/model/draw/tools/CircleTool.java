package org.patchbench.model.draw.tools;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patchbench.core.design.Limits;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.quantity.Expression;
import org.patchbench.model.draw.NewParts;
import org.patchbench.model.draw.Rings;
import org.patchbench.model.project.ProjectPackage.Literals;

/** A disc, from its centre outwards. */
final class CircleTool implements Tool {
    private final DraftingState drafting;
    private Optional<Point> centre = Optional.empty();

    CircleTool(DraftingState drafting) {
        this.drafting = drafting;
    }

    @Override
    public String hint() {
        return centre.isEmpty()
                ? "Click the centre, or type the radius and the centre"
                : "Click on the rim, or type the radius";
    }

    @Override
    public List<Prompt> prompts() {
        return centre.isPresent()
                ? List.of(drafting.prompt("Radius", radius()))
                : List.of(
                        drafting.prompt("Radius", drafting.usualSize() / 2),
                        drafting.prompt("x", 0),
                        drafting.prompt("y", 0));
    }

    @Override
    public void enter(Entries entries) {
        add(
                entries.size(0),
                centre.map(at -> Placed.of(at, drafting.measures()))
                        .orElseGet(() -> Placed.typed(entries, 1, Optional.empty())));
    }

    @Override
    public void press(Pointer pointer) {
        if (centre.isEmpty()) {
            centre = Optional.of(drafting.cursor().at());
        } else {
            release(pointer);
        }
    }

    @Override
    public void release(Pointer pointer) {
        if (radius() > Math.max(Limits.MIN_LENGTH, drafting.reach() / 2)) {
            add(drafting.measures().length(radius()), Placed.of(centre.orElseThrow(), drafting.measures()));
        }
    }

    @Override
    public boolean back() {
        boolean begun = centre.isPresent();
        centre = Optional.empty();
        return begun;
    }

    @Override
    public List<List<Point>> ghost() {
        return centre.stream()
                .map(at -> Rings.ellipse(at, 2 * radius(), 2 * radius()))
                .toList();
    }

    @Override
    public String caption() {
        return centre.map(any -> "R " + drafting.text(radius())).orElse("");
    }

    /** A whole number of grid steps, unless the rim is on something that is drawn. */
    private double radius() {
        double distance = centre.map(drafting.cursor().at()::distance).orElse(0.0);
        return drafting.cursor().isOnPart()
                ? distance
                : Math.rint(distance / drafting.cursor().step())
                        * drafting.cursor().step();
    }

    private void add(Expression radius, Placed at) {
        drafting.add(NewParts.create(Literals.DRAWN_CIRCLE, Map.of("radius", radius, "x", at.x(), "y", at.y())));
    }
}

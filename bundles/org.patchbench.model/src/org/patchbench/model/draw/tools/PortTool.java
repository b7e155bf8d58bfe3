package org.patchbench.model.draw.tools;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.core.geometry.Point;
import org.patchbench.model.project.ProjectPackage.Literals;

/** A line port, a gap port or a lumped part, which takes its width and its direction from the copper. */
record PortTool(DraftingState drafting, EClass type) implements Tool {
    @Override
    public String hint() {
        return type == Literals.LINE_PORT
                ? "Click at the end of a line, or type a place near it"
                : "Click on a track or in a slot, or type the place";
    }

    @Override
    public List<Prompt> prompts() {
        return drafting.placePrompts();
    }

    @Override
    public void enter(Entries entries) {
        drafting.add(fitted(Placed.typed(entries, 0, Optional.empty()).at()));
    }

    @Override
    public void press(Pointer pointer) {
        drafting.add(fitted(place()));
    }

    @Override
    public List<List<Point>> ghost() {
        try {
            return List.of(drafting.fitting().span(fitted(place())));
        } catch (IllegalArgumentException saidOnTheClick) {
            return List.of();
        }
    }

    /** A corner would belong to two edges, and the grid may miss a narrow track; so only the place along a track snaps. */
    private Point place() {
        Point raw = drafting.cursor().pointer().at();
        return type == Literals.LINE_PORT
                ? raw
                : drafting.fitting().alongEdge(raw, drafting.cursor().at());
    }

    private EObject fitted(Point at) {
        return type == Literals.LINE_PORT
                ? drafting.fitting().linePort(at)
                : drafting.fitting().gap(type, at);
    }
}

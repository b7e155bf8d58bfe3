package org.patchbench.model.draw.tools;

import java.util.function.Function;
import org.patchbench.model.project.ProjectPackage.Literals;

/** The tools of the canvas. */
public enum ToolKind {
    SELECT("Select", SelectTool::new),
    RECTANGLE("Rectangle", drafting -> new BoxTool(drafting, Literals.DRAWN_RECTANGLE)),
    CIRCLE("Circle", CircleTool::new),
    ELLIPSE("Ellipse", drafting -> new BoxTool(drafting, Literals.DRAWN_ELLIPSE)),
    POLYGON("Polygon", drafting -> new LineTool(drafting, Literals.DRAWN_POLYGON)),
    PATH("Path", drafting -> new LineTool(drafting, Literals.DRAWN_PATH)),
    VIA("Via", drafting -> new PostTool(drafting, Literals.DRAWN_VIA)),
    FENCE("Via Fence", drafting -> new LineTool(drafting, Literals.VIA_FENCE)),
    WALL("Wall", drafting -> new LineTool(drafting, Literals.DRAWN_WALL)),
    PROBE("Probe", drafting -> new PostTool(drafting, Literals.PROBE_PORT)),
    LINE_PORT("Line Port", drafting -> new PortTool(drafting, Literals.LINE_PORT)),
    GAP_PORT("Gap Port", drafting -> new PortTool(drafting, Literals.GAP_PORT)),
    LUMPED_PART("Lumped Part", drafting -> new PortTool(drafting, Literals.DRAWN_PART)),
    HOLE("Mounting Hole", drafting -> new PostTool(drafting, Literals.MOUNTING_HOLE)),
    BOARD("Board Outline", drafting -> new BoxTool(drafting, Literals.DRAWN_BOARD)),
    MEASURE("Measure", MeasureTool::new);

    private final String label;
    private final Function<DraftingState, Tool> maker;

    ToolKind(String label, Function<DraftingState, Tool> maker) {
        this.label = label;
        this.maker = maker;
    }

    public String label() {
        return label;
    }

    Tool start(DraftingState drafting) {
        return maker.apply(drafting);
    }
}

package org.patchbench.antennas.patch;

import java.util.List;
import org.patchbench.antennas.declared.Ruler;
import org.patchbench.antennas.sketch.Sketch;
import org.patchbench.antennas.sketch.SketchPen;
import org.patchbench.antennas.sketch.SketchPoint;
import org.patchbench.core.design.DimensionLine;
import org.patchbench.core.geometry.Point;

/** The dimension lines of a patch with its feed, and its form as a drawn layout. */
public final class PatchDrawing {
    private PatchDrawing() {}

    static List<DimensionLine> dimensionLines(PatchDesign design) {
        Ruler ruler = new Ruler(design);
        design.shape().dimension(ruler.part("shape", design.shape()));
        design.feed()
                .dimension(ruler.part("feed", design.feed()), design.shape().bounds());
        for (int i = 0; i < design.pins().size(); i++) {
            Pin pin = design.pins().get(i);
            ruler.part("pins[" + i + "]", pin).offset(pin.centre());
        }
        for (int i = 0; i < design.neighbours().size(); i++) {
            Point offset = design.neighbours().get(i);
            ruler.part("neighbours[" + i + "]", offset).offset(offset);
        }
        design.board().ifPresent(board -> ruler.part("board", board).sides(board.length(), board.width()));
        return ruler.lines();
    }

    static void sketch(PatchDesign design, Sketch sketch) {
        SketchPen root = new SketchPen(sketch, design);
        SketchPen pen = design.board()
                .map(board -> {
                    SketchPen own = root.part("board", board);
                    sketch.board(SketchPoint.ORIGIN, own.text("length"), own.text("width"));
                    return root.with("boardLength", own.text("length"));
                })
                .orElse(root);
        design.feed().sketchPort(copper(design, pen), design);
        for (int i = 0; i < design.neighbours().size(); i++) {
            SketchPoint place = pen.part(
                            "neighbours[" + i + "]", design.neighbours().get(i))
                    .spot("x", "y");
            design.feed().sketchPort(copper(design, pen.at(place, 0)), design);
        }
    }

    /** Draws one antenna without its port, and returns the pen of its feed. */
    public static SketchPen copper(PatchDesign design, SketchPen pen) {
        design.shape().sketch(pen.part("shape", design.shape()));
        SketchPen feed = feedPen(design, pen);
        design.feed().sketch(feed, design);
        for (int i = 0; i < design.pins().size(); i++) {
            SketchPen pin = pen.part("pins[" + i + "]", design.pins().get(i));
            pen.sketch().via(pin.spot("x", "y"), pin.text("diameter"), PatchDesign.GROUND, PatchDesign.PATCH);
        }
        return feed;
    }

    public static SketchPen feedPen(PatchDesign design, SketchPen pen) {
        return pen.part("feed", design.feed()).with("edge", design.shape().edge(pen.part("shape", design.shape())));
    }
}

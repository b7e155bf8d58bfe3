package org.patchbench.antennas.feeds.line;

import org.patchbench.antennas.declared.Ruler;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.patch.Strips;
import org.patchbench.antennas.sketch.SketchPen;
import org.patchbench.antennas.sketch.SketchPoint;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;

/** The dimension lines of a microstrip feed, and its form as a drawn layout. */
final class LineDrawing {
    /** A strip reaches this far into wider copper, in metres: edges that only touch can part when they are turned. */
    private static final double OVERLAP = 1e-6;

    private LineDrawing() {}

    static void dimension(Line line, Ruler ruler, Box patch) {
        double y = line.y();
        double edge = patch.minX();
        double contact = line.contactWidth() / 2;
        double step = edge - line.sectionLength();
        double port = step - line.length();
        ruler.alongY("width", y - line.width() / 2, y + line.width() / 2, port, 2);
        ruler.alongX("length", step, port, y - line.width() / 2, -1);
        line.transformer().map(section -> ruler.part("transformer", section)).ifPresent(section -> {
            section.alongY("width", y - contact, y + contact, (step + edge) / 2, 2);
            section.alongX("length", edge, step, y + contact, -1);
        });
        if (line.inset() > 0) {
            ruler.alongX("inset", edge, edge + line.inset(), y + contact + line.gap(), 1);
            ruler.alongY("gap", y + contact, y + contact + line.gap(), edge, 1);
        }
        if (y != 0) {
            ruler.between("y", false, Point.ORIGIN, new Point(port, y), 1);
        }
    }

    static void sketch(Line line, SketchPen own, PatchDesign design) {
        SketchPen pen = withPort(line, own, design);
        Region patch = design.shape().outline();
        String depth = "";
        if (line.inset() > 0) {
            // The cut starts outside the patch, so that it leaves no sliver of the edge.
            pen.rectangle(PatchDesign.PATCH, true, "edge + (inset - gap) / 2", "y", "inset + gap", "contact + 2 * gap");
            depth = "inset + ";
        }
        double wedge = LineCopper.fullContact(line, patch) - patch.bounds().minX() - line.inset();
        depth += SketchPen.length(wedge + OVERLAP);
        if (line.transformer().isEmpty()) {
            if (line.length() > 0 || line.inset() > 0 || wedge > Region.RESOLUTION) {
                strip(pen, "port", line.length() > 0 ? "outer + " + depth : depth, "width");
            }
            return;
        }
        String overlap = SketchPen.length(OVERLAP);
        if (line.length() > 0 && line.contactWidth() < line.width()) {
            strip(pen, "port", "outer", "width");
            strip(pen, "step - " + overlap, overlap + " + section + " + depth, "contact");
        } else {
            if (line.length() > 0) {
                strip(pen, "port", "outer + " + overlap, "width");
            }
            strip(pen, "step", "section + " + depth, "contact");
        }
    }

    private static void strip(SketchPen pen, String from, String length, String width) {
        pen.rectangle(PatchDesign.PATCH, false, from + " + (" + length + ") / 2", "y", length, width);
    }

    static void sketchPort(Line line, SketchPen own, PatchDesign design) {
        withPort(line, own, design)
                .linePort(PatchDesign.PATCH, PatchDesign.GROUND, "port", "y", line.length() > 0 ? "width" : "contact");
    }

    /** Where the line meets its transformer, or else the patch's edge. */
    static SketchPoint step(Line line, SketchPen own) {
        SketchPen pen = named(line, own);
        return new SketchPoint(pen.text("step"), pen.text("y"));
    }

    /** Adds the x of the port, and the length of line from there to the step. */
    private static SketchPen withPort(Line line, SketchPen own, PatchDesign design) {
        SketchPen pen = named(line, own);
        if (line.length() == 0) {
            return pen.with("port", pen.text("step"));
        }
        return Strips.sketchedEdge(pen, design, line.port(design, design.shape().bounds()))
                .map(edge -> pen.with("port", edge))
                .map(ended -> ended.with("outer", ended.text("step - port")))
                .orElseGet(() -> pen.with("port", pen.text("step - length")).with("outer", pen.text("length")));
    }

    /** Adds the x of the step, and the width of the strip that touches the patch. A centred line gets no variable y. */
    private static SketchPen named(Line line, SketchPen own) {
        SketchPen pen = line.y() == 0 ? own.with("y", SketchPen.length(0)) : own;
        if (line.transformer().isEmpty()) {
            return pen.with("step", pen.text("edge")).with("contact", pen.text("width"));
        }
        SketchPen section = pen.part("transformer", line.transformer().get());
        return pen.with("step", section.text("edge - length"))
                .with("section", section.text("length"))
                .with("contact", section.text("width"));
    }
}

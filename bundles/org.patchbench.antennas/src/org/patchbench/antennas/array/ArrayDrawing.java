package org.patchbench.antennas.array;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.antennas.array.feed.Wiring;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.antennas.declared.Ruler;
import org.patchbench.antennas.patch.Feed;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.patch.PatchDrawing;
import org.patchbench.antennas.sketch.Sketch;
import org.patchbench.antennas.sketch.SketchPen;
import org.patchbench.antennas.sketch.SketchPoint;
import org.patchbench.core.design.DimensionLine;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Port;

/** The dimension lines of an array, and its form as a drawn layout. */
final class ArrayDrawing {
    private static final String LATTICE = "array.lattice";

    private ArrayDrawing() {}

    /** A spacing lies between the last two centres; the last moves by half a spacing for each gap. */
    static List<DimensionLine> dimensionLines(ArrayDesign design) {
        Ruler whole = new Ruler(design);
        ArrayLattice lattice = design.plan().lattice();
        Ruler ruler = whole.part(LATTICE, lattice);
        if (lattice instanceof ArrayLattice.Ring ring) {
            ruler.alongX("radius", 0, ring.radius(), 0, 1);
        }
        List<DimensionLine> lines = new ArrayList<>();
        lattice.grid().ifPresent(grid -> {
            Point last = grid.sites().getLast().at();
            if (grid.countX() > 1) {
                Point before = last.minus(new Point(grid.spacingX(), 0));
                lines.add(new DimensionLine(
                        LATTICE + "." + spacing(lattice, "X"),
                        "dx",
                        grid.spacingX(),
                        true,
                        before,
                        last,
                        2.0 / (grid.countX() - 1)));
            }
            if (grid.countY() > 1) {
                Point before = last.minus(new Point(0, grid.spacingY()));
                lines.add(new DimensionLine(
                        LATTICE + "." + spacing(lattice, "Y"),
                        "dy",
                        grid.spacingY(),
                        false,
                        before,
                        last,
                        2.0 / (grid.countY() - 1)));
            }
        });
        whole.overall(design.layout().board().orElseThrow().bounds(), "Lg", "Wg");
        lines.addAll(whole.lines());
        return lines;
    }

    /** A network's lines are computed, so they become fixed outlines, and so does what they tie down. */
    static void sketch(ArrayDesign design, Sketch sketch) {
        SketchPen pen = new SketchPen(sketch, design.patch());
        ArrayParts parts = ArrayParts.of(design);
        Layout layout = design.layout();
        Box board = layout.board().orElseThrow().bounds();
        Point centre = board.corners().get(0).towards(board.corners().get(2), 0.5);
        sketch.board(SketchPoint.of(centre), SketchPen.length(board.length()), SketchPen.length(board.width()));
        for (int i = 0; i < parts.sites().size(); i++) {
            Site site = parts.sites().get(i);
            PatchDesign element = (PatchDesign) parts.members().get(i);
            if (parts.wiring().isEmpty()) {
                SketchPoint place = place(pen, design.plan().lattice(), i);
                element.feed().sketchPort(PatchDrawing.copper(element, pen.at(place, site.turn())), element);
            } else if (design.plan().isFed(FeedNetwork.Style.SERIES)) {
                outline(
                        sketch,
                        PatchDesign.PATCH,
                        site.placement().of(element.shape().outline()));
            } else {
                PatchDrawing.copper(element, onTerminal(pen, element, site));
            }
        }
        parts.wiring()
                .ifPresent(wiring ->
                        network(sketch, wiring, (Port.Line) layout.ports().getFirst()));
    }

    private static void network(Sketch sketch, Wiring wiring, Port.Line input) {
        wiring.tracks().forEach(track -> outline(sketch, input.layer(), track.copper()));
        double direction = Math.atan2(input.direction().y(), input.direction().x());
        sketch.linePort(
                input.layer(),
                input.reference(),
                SketchPoint.of(input.end().middle()),
                SketchPen.length(input.end().length()),
                direction);
    }

    private static void outline(Sketch sketch, String layer, Region copper) {
        sketch.polygon(
                layer,
                false,
                copper.rings().getFirst().stream().map(SketchPoint::of).toList());
    }

    /** Shifted so that the element stays joined to the network, whatever values its variables take. */
    private static SketchPen onTerminal(SketchPen pen, PatchDesign element, Site site) {
        Feed.Terminal terminal =
                element.feed().terminal(element.shape().bounds()).orElseThrow();

        SketchPoint moving = terminal.spot().apply(PatchDrawing.feedPen(element, pen));
        SketchPen joint = pen.at(SketchPoint.of(site.place(terminal.at())), site.turn());
        return joint.at(
                joint.placed(new SketchPoint(SketchPen.times(-1, moving.x()), SketchPen.times(-1, moving.y()))), 0);
    }

    private static SketchPoint place(SketchPen whole, ArrayLattice lattice, int index) {
        SketchPen pen = whole.part(LATTICE, lattice);
        Point at = lattice.sites().get(index).at();
        if (lattice instanceof ArrayLattice.Ring ring) {
            return pen.spot(
                    SketchPen.times(at.x() / ring.radius(), "radius"),
                    SketchPen.times(at.y() / ring.radius(), "radius"));
        }
        return lattice.grid()
                .map(grid -> pen.spot(
                        SketchPen.times(at.x() / grid.spacingX(), spacing(lattice, "X")),
                        SketchPen.times(at.y() / grid.spacingY(), spacing(lattice, "Y"))))
                .orElseGet(() -> pen.corner("positions[" + index + "]", at));
    }

    private static String spacing(ArrayLattice lattice, String axis) {
        return lattice instanceof ArrayLattice.Linear ? "spacing" : "spacing" + axis;
    }
}

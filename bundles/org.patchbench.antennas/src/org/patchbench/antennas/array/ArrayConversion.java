package org.patchbench.antennas.array;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.antennas.array.feed.Wiring;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.antennas.drawn.Tracing;
import org.patchbench.antennas.patch.Feed;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.patch.PatchDrawing;
import org.patchbench.antennas.sketch.Sketch;
import org.patchbench.antennas.sketch.SketchPen;
import org.patchbench.antennas.sketch.SketchPoint;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Port;

/** Turns an array, which must be free of errors, into a drawn layout. */
public final class ArrayConversion {
    private ArrayConversion() {}

    /** Whether {@link #sketch} can give it in variables. */
    public static boolean hasSketch(ArrayDesign design) {
        return design.isTemplate()
                && design.baseboard().backing().isEmpty()
                && design.baseboard().portPitch() == 0
                && design.plan()
                        .network()
                        .filter(it -> it.wilkinson() || it.style() == FeedNetwork.Style.COMB)
                        .isEmpty();
    }

    /** With fixed outlines throughout. */
    public static DrawnDesign traced(ArrayDesign design) {
        // Unlike substrates(), this visits the laminates that go with the main one too.
        List<Substrate> laminates = new ArrayList<>();
        design.withSubstrates(laminate -> {
            laminates.add(laminate);
            return laminate;
        });
        return Tracing.of(design.setup(), design.layout(), laminates);
    }

    /** A network's lines are computed, so they become fixed outlines, and so does what they tie down. */
    public static void sketch(ArrayDesign design, Sketch sketch) {
        SketchPen pen = new SketchPen(sketch, design.patch());
        ArrayParts parts = ArrayParts.of(design);
        Layout layout = design.layout();
        Box board = layout.board().orElseThrow().bounds();
        Point centre = board.centre();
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
        SketchPen pen = whole.part(ArrayDimensions.LATTICE, lattice);
        Point at = lattice.sites().get(index).at();
        if (lattice instanceof ArrayLattice.Ring ring) {
            return pen.spot(
                    SketchPen.times(at.x() / ring.radius(), "radius"),
                    SketchPen.times(at.y() / ring.radius(), "radius"));
        }
        return lattice.grid()
                .map(grid -> pen.spot(
                        SketchPen.times(at.x() / grid.spacingX(), ArrayDimensions.spacing(lattice, "X")),
                        SketchPen.times(at.y() / grid.spacingY(), ArrayDimensions.spacing(lattice, "Y"))))
                .orElseGet(() -> pen.corner("positions[" + index + "]", at));
    }
}

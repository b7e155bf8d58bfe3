package org.patchbench.exchange.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.exchange.board.Prism;

/**
 * The chips on one face, enlarged and seen from the side on which they are soldered.
 *
 * @param copper of that face
 */
record PartsView(Prism copper, List<Prism> chips, boolean below) {
    /** Round the chips, in metres. */
    private static final double RIM = 4e-3;

    /** In pixels: the most for a metre, and the room. */
    private static final double ENLARGEMENT = 30e3;

    private static final double WIDEST = 720;
    private static final double TALLEST = 380;

    /** Heights that agree to this are one, in metres. */
    private static final double LEVEL = 1e-9;

    /** One for each face that has chips. */
    static List<PartsView> of(List<Prism> bodies) {
        List<PartsView> views = new ArrayList<>();
        for (Prism face : bodies) {
            if (face.material() == Prism.Material.FOIL && face.top() - face.bottom() < LEVEL) {
                for (boolean below : new boolean[] {false, true}) {
                    List<Prism> chips = bodies.stream()
                            .filter(it -> it.material() == Prism.Material.CHIP
                                    && Math.abs((below ? it.top() : it.bottom()) - face.top()) < LEVEL)
                            .toList();
                    if (!chips.isEmpty()) {
                        views.add(new PartsView(face, chips, below));
                    }
                }
            }
        }
        return views;
    }

    /** Returns the y below it. */
    double draw(DrawingSheet sheet, double top) {
        sheet.text(
                below ? "The parts, from below: left and right are swapped" : "The parts, from the top",
                new Point(DrawingSheet.MARGIN, top),
                "start",
                true);
        Box box = PlanView.bounds(chips).grown(RIM);
        double pixels = Math.min(ENLARGEMENT, Math.min(WIDEST / box.length(), TALLEST / box.width()));
        double first = top + 3 * DrawingSheet.LINE;
        UnaryOperator<Point> spot = point -> new Point(
                DrawingSheet.WIDTH / 2
                        + (below ? -1 : 1) * (point.x() - box.centre().x()) * pixels,
                first + (box.maxY() - point.y()) * pixels);
        Region window = Region.of(box);
        PlanView.paint(sheet, new Prism(Prism.Material.LAMINATE, window, 0, 0, ""), spot, 1);
        PlanView.paint(sheet, new Prism(Prism.Material.FOIL, copper.plan().intersection(window), 0, 0, ""), spot, 1);
        Labels labels = new Labels();
        for (Prism chip : chips) {
            PlanView.paint(sheet, chip, spot, 0.6);
            labels.add(chip.reference(), spot.apply(PlanView.middle(chip)));
        }
        labels.row(sheet, top + 1.5 * DrawingSheet.LINE);
        return first + box.width() * pixels + 2 * DrawingSheet.LINE;
    }
}

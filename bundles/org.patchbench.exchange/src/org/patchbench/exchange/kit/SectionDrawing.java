package org.patchbench.exchange.kit;

import java.util.Comparator;
import java.util.List;
import org.patchbench.core.design.Problem;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.layout.Placement;
import org.patchbench.exchange.board.Fabrication;
import org.patchbench.exchange.board.Item;
import org.patchbench.exchange.board.Prism;
import org.patchbench.exchange.text.Text;

/** How an antenna goes together: a section through its first port, over a plan to the same scale. */
public final class SectionDrawing {
    /** The room for the plan, in pixels. */
    private static final double WIDEST = 720;

    private static final double TALLEST = 620;

    private final Fabrication fabrication;
    private final DrawingSheet sheet = new DrawingSheet();
    private double y = DrawingSheet.MARGIN;

    private SectionDrawing(Fabrication fabrication) {
        this.fabrication = fabrication;
    }

    /** The views alone, as SVG. */
    public static String picture(Fabrication fabrication) {
        SectionDrawing drawing = new SectionDrawing(fabrication);
        drawing.views();
        return drawing.svg();
    }

    /** With the parts list and the notes. */
    public static String sheet(Fabrication fabrication) {
        SectionDrawing drawing = new SectionDrawing(fabrication);
        drawing.heading(fabrication.name());
        drawing.views();
        drawing.parts();
        drawing.list("Notes", fabrication.notes());
        drawing.list(
                "Warnings",
                fabrication.problems().stream().map(Problem::message).toList());
        return drawing.svg();
    }

    private String svg() {
        return sheet.svg(fabrication.name(), y + DrawingSheet.MARGIN);
    }

    /** Both are turned so that the cut runs from left to right. */
    private void views() {
        Placement feed = fabrication.kit().feed();
        double turn = feed.turn() - Math.PI * Math.ceil(feed.turn() / Math.PI - 0.5 - 1e-9);
        Placement cut = new Placement(feed.shift(), turn);
        List<Prism> bodies = fabrication.kit().bodies().stream()
                .filter(body -> !body.plan().isEmpty())
                .map(body -> new Prism(
                        body.material(), body.plan().moved(cut::own), body.bottom(), body.top(), body.reference()))
                .sorted(Comparator.comparing(Prism::material).thenComparingDouble(Prism::bottom))
                .toList();
        Box box = PlanView.bounds(bodies);
        double pixels = Math.min(WIDEST / box.length(), TALLEST / box.width());
        SideView.Scale scale =
                new SideView.Scale(DrawingSheet.WIDTH / 2 - box.centre().x() * pixels, pixels);
        double column = scale.x(box.maxX()) + 50;
        y = new SideView(bodies, scale, fabrication.layout().stack()).draw(sheet, y, column);
        y = new PlanView(bodies, scale).draw(sheet, y);
        for (PartsView view : PartsView.of(bodies)) {
            y = view.draw(sheet, y);
        }
        if (Math.abs(turn) > 1e-9) {
            y = sheet.paragraph(
                            "The views are turned by " + Text.number(Math.toDegrees(Math.abs(turn)), 4)
                                    + (turn > 0 ? "° clockwise." : "° anticlockwise."),
                            DrawingSheet.MARGIN,
                            DrawingSheet.WIDTH,
                            y)
                    + DrawingSheet.LINE;
        }
    }

    private void parts() {
        heading("Parts");
        for (Item item : fabrication.kit().items()) {
            String bought = (item.maker() + " " + item.number()).strip();
            double below = sheet.paragraph(item.reference(), DrawingSheet.MARGIN, DrawingSheet.MARGIN + 80, y);
            sheet.text(item.quantity() + " ×", new Point(DrawingSheet.MARGIN + 115, y), "end", false);
            y = Math.max(
                    below,
                    sheet.paragraph(
                            item.part() + (bought.isEmpty() ? "" : ", " + bought) + ". " + item.description(),
                            DrawingSheet.MARGIN + 125,
                            DrawingSheet.WIDTH - DrawingSheet.MARGIN,
                            y));
        }
        y += DrawingSheet.LINE;
    }

    private void list(String title, List<String> sentences) {
        if (!sentences.isEmpty()) {
            heading(title);
            for (int i = 0; i < sentences.size(); i++) {
                sheet.text(i + 1 + ".", new Point(DrawingSheet.MARGIN, y), "start", false);
                y = sheet.paragraph(
                        sentences.get(i), DrawingSheet.MARGIN + 24, DrawingSheet.WIDTH - DrawingSheet.MARGIN, y);
            }
            y += DrawingSheet.LINE;
        }
    }

    private void heading(String text) {
        sheet.text(text, new Point(DrawingSheet.MARGIN, y), "start", true);
        y += 1.3 * DrawingSheet.LINE;
    }
}

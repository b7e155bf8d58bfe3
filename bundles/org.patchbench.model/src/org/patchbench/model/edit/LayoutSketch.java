package org.patchbench.model.edit;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.patchbench.antennas.sketch.Sketch;
import org.patchbench.antennas.sketch.SketchPoint;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.DrawnBoard;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.DrawnPoint;
import org.patchbench.model.project.DrawnPolygon;
import org.patchbench.model.project.DrawnPort;
import org.patchbench.model.project.DrawnShape;
import org.patchbench.model.project.DrawnVia;
import org.patchbench.model.project.DrawnWall;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.ProjectPackage.Literals;

/**
 * Writes what a template draws into the model of a layout.
 *
 * @param shapes the list that takes the shapes of each layer
 */
record LayoutSketch(DrawnLayout layout, Takeover fields, Function<String, List<DrawnShape>> shapes) implements Sketch {
    @Override
    public String variable(String symbol, String field, double metres) {
        return fields.variable(symbol, field, metres);
    }

    @Override
    public String expression(String field, double metres) {
        return fields.length(field, metres).toString();
    }

    @Override
    public void rectangle(String layer, boolean cut, SketchPoint centre, String length, String width, double turn) {
        add(
                layer,
                cut,
                at(
                        centre,
                        Literals.DRAWN_RECTANGLE,
                        Map.of("length", length, "width", width, "rotation", degrees(turn))));
    }

    @Override
    public void circle(String layer, boolean cut, SketchPoint centre, String radius) {
        add(layer, cut, at(centre, Literals.DRAWN_CIRCLE, Map.of("radius", radius)));
    }

    @Override
    public void polygon(String layer, boolean cut, List<SketchPoint> corners) {
        DrawnPolygon polygon = ProjectFactory.eINSTANCE.createDrawnPolygon();
        corners.forEach(corner -> polygon.getPoints().add((DrawnPoint) at(corner, Literals.DRAWN_POINT, Map.of())));
        add(layer, cut, polygon);
    }

    @Override
    public void via(SketchPoint centre, String diameter, String from, String to) {
        layout.getVias()
                .add((DrawnVia) at(centre, Literals.DRAWN_VIA, Map.of("diameter", diameter, "from", from, "to", to)));
    }

    @Override
    public void wall(SketchPoint start, SketchPoint end, String from, String to) {
        layout.getWalls().add((DrawnWall) fill(
                EcoreUtil.create(Literals.DRAWN_WALL),
                Map.of("x1", start.x(), "y1", start.y(), "x2", end.x(), "y2", end.y(), "from", from, "to", to)));
    }

    @Override
    public void probe(SketchPoint centre, String diameter, String from, String to) {
        layout.getPorts()
                .add((DrawnPort) at(centre, Literals.PROBE_PORT, Map.of("diameter", diameter, "from", from, "to", to)));
    }

    @Override
    public void linePort(String layer, String reference, SketchPoint end, String width, double direction) {
        layout.getPorts().add((DrawnPort) at(
                end,
                Literals.LINE_PORT,
                Map.of("layer", layer, "reference", reference, "width", width, "direction", degrees(direction))));
    }

    @Override
    public void board(SketchPoint centre, String length, String width) {
        DrawnBoard board = ProjectFactory.eINSTANCE.createDrawnBoard();
        Map<String, String> size = Map.of("length", length, "width", width);
        if (centre.equals(SketchPoint.ORIGIN)) {
            fill(board, size);
        } else {
            board.getShapes().add((DrawnShape) at(centre, Literals.DRAWN_RECTANGLE, size));
        }
        layout.setBoard(board);
    }

    /** Sets attributes as a file would, and leaves out those at their default. */
    static EObject fill(EObject element, Map<String, String> texts) {
        texts.forEach((name, text) -> new Field(element.eClass().getEStructuralFeature(name)).set(element, text));
        return element;
    }

    private void add(String layer, boolean cut, EObject shape) {
        shapes.apply(layer).add((DrawnShape) fill(shape, Map.of("cut", Boolean.toString(cut))));
    }

    private static EObject at(SketchPoint place, EClass type, Map<String, String> texts) {
        return fill(fill(EcoreUtil.create(type), texts), Map.of("x", place.x(), "y", place.y()));
    }

    private static String degrees(double angle) {
        return Quantity.precise(angle, Unit.DEGREE).toString();
    }
}

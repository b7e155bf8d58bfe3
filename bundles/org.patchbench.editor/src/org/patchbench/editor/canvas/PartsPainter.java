package org.patchbench.editor.canvas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.charts.draw.Anchor;
import org.patchbench.charts.draw.Colour;
import org.patchbench.charts.draw.Glyphs;
import org.patchbench.charts.draw.Palette;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.draw.Surface;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.model.draw.Axes;
import org.patchbench.model.draw.PartOutline;
import org.patchbench.model.draw.Rings;
import org.patchbench.model.draw.tools.DraftingState;
import org.patchbench.model.draw.tools.Viewport;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.CopperLayer;
import org.patchbench.model.project.DrawnBoard;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.DrawnPort;
import org.patchbench.model.project.DrawnShape;
import org.patchbench.model.project.DrawnVia;
import org.patchbench.model.project.DrawnWall;
import org.patchbench.model.project.LinePort;
import org.patchbench.model.project.MountingHole;
import org.patchbench.model.project.ProbePort;
import org.patchbench.model.project.ViaFence;

/** Paints the board, the grid, the copper with the active layer uppermost, and what stands in the layers. */
record PartsPainter(Easel easel, DraftingState drafting) {
    /** In points. */
    private static final double LEAST_LINE_PITCH = 14;

    void paintLayers() {
        DrawnLayout layout = drafting.view().layout();
        Palette palette = easel.palette();
        easel.surface().fill(palette.background(), easel.bounds());
        Colour ground = palette.background().towards(palette.substrate(), 0.6);
        easel.fill(ground, board());
        List<EObject> layers = drafting.states().layers(layout).reversed().stream()
                .filter(layer -> !drafting.states().isHidden(layer))
                .toList();
        Optional<EObject> active = drafting.states().active(layout);
        layers.stream()
                .sorted(Comparator.comparing(
                        layer -> layer instanceof CopperLayer && active.equals(Optional.of(layer))))
                .forEach(layer -> paintLayer(layer, active.equals(Optional.of(layer))));
        paintGrid();
        layers.forEach(layer -> paintEdge(layer, active.equals(Optional.of(layer))));
    }

    void paintItems() {
        drafting.view().outlines().stream()
                .filter(it -> easel.shows(it.bounds()) && !drafting.states().isHidden(it.part()))
                .forEach(this::paintPart);
    }

    private List<List<Point>> board() {
        DrawnBoard board = drafting.view().layout().getBoard();
        return board == null ? List.of(easel.everywhere()) : drafting.view().area(board);
    }

    private void paintLayer(EObject layer, boolean active) {
        List<List<Point>> rings = drafting.view().area(layer);
        Colour colour = Easel.colourOf(layer, easel.palette());
        if (layer instanceof CopperLayer copper && copper.isPlane()) {
            // Its openings are what there is to see, unless it is being drawn on.
            easel.fill(
                    colour.withOpacity(0.35),
                    active ? Stream.concat(board().stream(), rings.stream()).toList() : rings);
        } else if (!(layer instanceof DrawnBoard)) {
            easel.fill(colour.withOpacity(active && layer instanceof CopperLayer ? 0.8 : 0.45), rings);
        }
    }

    /** Over all fills, so that copper under other copper is seen. That of the other layers is dashed. */
    private void paintEdge(EObject layer, boolean active) {
        Colour edge =
                Easel.colourOf(layer, easel.palette()).towards(easel.palette().text(), 0.5);
        easel.stroke(
                active || !(layer instanceof CopperLayer) ? Stroke.thin(edge) : Stroke.dashed(edge),
                drafting.view().area(layer));
    }

    private void paintGrid() {
        Viewport viewport = easel.viewport();
        double step = drafting.cursor().grid();
        for (int i = 0; step < viewport.metres(LEAST_LINE_PITCH); i++) {
            step = drafting.cursor().grid() * Math.pow(10, Math.floorDiv(i, 2)) * (i % 2 == 0 ? 5 : 10);
        }
        Box window = viewport.window();
        List<double[]> lines = new ArrayList<>();
        for (long i = (long) Math.ceil(window.minX() / step); i * step < window.maxX(); i++) {
            lines.add(upright(i * step));
        }
        for (long i = (long) Math.ceil(window.minY() / step); i * step < window.maxY(); i++) {
            lines.add(level(i * step));
        }
        easel.surface().lines(Stroke.thin(easel.palette().text().withOpacity(0.07)), lines);
        easel.surface().lines(Stroke.thin(easel.palette().text().withOpacity(0.25)), List.of(upright(0), level(0)));
    }

    private double[] upright(double x) {
        double at = Surface.crisp(Math.clamp(
                easel.viewport().x(new Point(x, 0)), -2, easel.bounds().right() + 2));
        return new double[] {at, 0, at, easel.bounds().bottom()};
    }

    private double[] level(double y) {
        double at = Surface.crisp(Math.clamp(
                easel.viewport().y(new Point(0, y)), -2, easel.bounds().bottom() + 2));
        return new double[] {0, at, easel.bounds().right(), at};
    }

    private void paintPart(PartOutline outline) {
        Palette palette = easel.palette();
        EObject part = outline.part();
        Colour ink = part instanceof DrawnPort ? palette.alarm() : palette.text();
        switch (part) {
            case DrawnShape shape -> {
                if (shape.isCut()) {
                    easel.stroke(new Stroke(palette.muted(), 1, Stroke.Dash.DOTTED), outline.lines());
                }
            }
            case ViaFence fence -> {
                easel.stroke(new Stroke(palette.muted(), 1, Stroke.Dash.DOTTED), outline.lines());
                paintDiscs(outline.vias(), drafting.measures().si(fence, "diameter"), ink);
            }
            case DrawnWall wall -> easel.stroke(new Stroke(ink, 3, Stroke.Dash.SOLID), outline.lines());
            case LinePort port -> paintLinePort(outline);
            case MountingHole hole -> {
                double clear =
                        outline.bounds().length() + 2 * drafting.measures().si(hole, "clearance");
                paintDiscs(List.of(outline.centre()), clear, palette.substrate());
                easel.fill(palette.background(), outline.lines());
                easel.stroke(Stroke.thin(palette.muted()), outline.lines());
            }
            case DrawnVia via ->
                paintDiscs(List.of(outline.centre()), outline.bounds().length(), ink);
            case ProbePort probe ->
                paintDiscs(List.of(outline.centre()), outline.bounds().length(), ink);
            default -> {
                if (outline.filled()) {
                    easel.fill(ink, outline.lines());
                    easel.stroke(Stroke.thin(ink), outline.lines());
                }
            }
        }
        if (part instanceof DrawnPort port) {
            int number = drafting.view().layout().getPorts().indexOf(port) + 1;
            Rect box = easel.rect(outline.bounds());
            easel.surface()
                    .text(
                            (number + " " + Field.nameOf(port)).strip(),
                            new Spot(box.right() + 4, box.top() - 1),
                            Anchor.BOTTOM_LEFT,
                            palette.text());
        }
    }

    /** With an arrow the way that its line runs. */
    private void paintLinePort(PartOutline outline) {
        Colour ink = easel.palette().alarm();
        Axes axes = drafting.measures().posed(outline.part());
        easel.stroke(new Stroke(ink, 3, Stroke.Dash.SOLID), outline.lines());
        Spot tip = easel.spot(axes.origin());
        Spot tail = easel.spot(axes.of(new Point(-easel.viewport().metres(10), 0)));
        easel.surface().fill(ink, List.of(Glyphs.arrowhead(tail, tip, 9, 4)));
    }

    private void paintDiscs(List<Point> centres, double diameter, Colour colour) {
        double size = diameter > easel.viewport().metres(5)
                ? diameter
                : easel.viewport().metres(5);
        easel.fill(
                colour,
                centres.stream().map(at -> Rings.ellipse(at, size, size)).toList());
    }
}

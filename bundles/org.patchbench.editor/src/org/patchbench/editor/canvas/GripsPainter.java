package org.patchbench.editor.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.patchbench.charts.draw.Anchor;
import org.patchbench.charts.draw.Colour;
import org.patchbench.charts.draw.Glyphs;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.draw.Surface;
import org.patchbench.core.geometry.Point;
import org.patchbench.model.draw.Handle;
import org.patchbench.model.draw.Vertices;
import org.patchbench.model.draw.tools.DraftingState;
import org.patchbench.model.draw.tools.Grips;
import org.patchbench.model.draw.tools.ToolKind;
import org.patchbench.model.project.DrawnPoint;

/** Paints the selection with its handles, and what the tool is about to do. */
record GripsPainter(Easel easel, DraftingState drafting) {
    /** In points. Of closer vertices only some show a mark. */
    private static final double LEAST_VERTEX_PITCH = 10;

    /** @param pointing whether there is a cursor to show */
    void paint(boolean pointing) {
        Colour accent = easel.palette().accent();
        List<EObject> selection = drafting.selection().parts();
        selection.stream()
                .flatMap(part -> drafting.view().outline(part).stream())
                .forEach(outline -> easel.stroke(Stroke.thick(accent), outline.lines()));
        if (drafting.kind() == ToolKind.SELECT) {
            Grips grips = new Grips(drafting);
            grips.bent().ifPresent(owner -> paintVertices(owner, Set.copyOf(selection)));
            grips.turner().ifPresent(this::paintTurner);
            grips.scaler().ifPresent(this::paintScaler);
            paintMarks(grips.handles().stream().map(Handle::at).toList(), 3, false);
            paintMarks(drafting.selection().handle().map(Handle::at).stream().toList(), 4, true);
        }
        easel.stroke(new Stroke(accent, 1.5, Stroke.Dash.DASHED), drafting.ghost());
        boolean aiming = drafting.kind() != ToolKind.SELECT && pointing;
        if (aiming || drafting.isHeld() && !drafting.caption().isEmpty()) {
            paintCursor(aiming);
        }
        if (!drafting.caption().isEmpty()) {
            Point at = drafting.kind() == ToolKind.MEASURE
                    ? drafting.ghost().getFirst().getLast()
                    : drafting.cursor().pointer().at();
            easel.label(drafting.caption().lines().toList(), easel.spot(at).moved(14, 14), Anchor.TOP_LEFT, accent);
        }
    }

    private void paintVertices(EObject owner, Set<EObject> selection) {
        List<Point> plain = new ArrayList<>();
        List<Point> chosen = new ArrayList<>();
        List<List<Point>> sides = new ArrayList<>();
        List<DrawnPoint> vertices = Vertices.of(owner);
        DrawnPoint previous = vertices.getLast();
        for (DrawnPoint vertex : vertices) {
            Point at = drafting.measures().place(vertex);
            if (selection.contains(vertex)) {
                addApart(chosen, at, LEAST_VERTEX_PITCH / 3);
                if (selection.contains(previous)
                        && drafting.measures().place(previous).distance(at)
                                > easel.viewport().metres(LEAST_VERTEX_PITCH)
                        && drafting.measures().si(previous, "arc") == 0
                        && (Vertices.isClosed(owner) || !vertex.equals(vertices.getFirst()))) {
                    sides.add(List.of(drafting.measures().place(previous), at));
                }
            } else {
                addApart(plain, at, LEAST_VERTEX_PITCH);
            }
            previous = vertex;
        }
        drafting.view()
                .outline(owner)
                .ifPresent(outline -> easel.stroke(Stroke.thin(easel.palette().accent()), outline.lines()));
        easel.stroke(new Stroke(easel.palette().accent(), 3, Stroke.Dash.SOLID), sides);
        paintMarks(plain, 2.5, false);
        paintMarks(chosen, 3.5, true);
    }

    private void addApart(List<Point> marks, Point at, double pitch) {
        if (marks.isEmpty() || marks.getLast().distance(at) > easel.viewport().metres(pitch)) {
            marks.add(at);
        }
    }

    /** A corner that points away from the selection. */
    private void paintScaler(Point at) {
        Spot spot = easel.spot(at);
        if (easel.bounds().contains(spot)) {
            easel.surface()
                    .fill(
                            easel.palette().accent(),
                            List.of(Glyphs.arrowhead(spot.moved(-1, -1), spot.moved(4, 4), 7, 7)));
        }
    }

    private void paintTurner(Point at) {
        Spot spot = easel.spot(at);
        if (easel.bounds().contains(spot)) {
            List<double[]> knob = List.of(Glyphs.circle(spot, 4));
            easel.surface().line(Stroke.thin(easel.palette().accent()), spot.x(), spot.y(), spot.x(), spot.y() + 14);
            easel.surface().fill(easel.palette().background(), knob);
            easel.surface().outline(Stroke.thin(easel.palette().accent()), knob);
        }
    }

    private void paintMarks(List<Point> places, double half, boolean filled) {
        Colour accent = easel.palette().accent();
        places.stream().map(easel::spot).filter(easel.bounds()::contains).forEach(spot -> {
            Rect mark = Rect.between(spot, spot).grown(half).rounded();
            easel.surface().fill(accent, mark.grown(1));
            if (!filled) {
                easel.surface().fill(easel.palette().background(), mark);
            }
        });
    }

    /** A ring and a word tell that it has snapped to a part. */
    private void paintCursor(boolean crossed) {
        Spot spot = easel.spot(drafting.cursor().snap().at());
        if (!easel.bounds().contains(spot)) {
            return;
        }
        Stroke stroke = Stroke.thin(easel.palette().accent());
        double x = Surface.crisp(spot.x());
        double y = Surface.crisp(spot.y());
        if (crossed) {
            easel.surface().lines(stroke, List.of(new double[] {x - 10, y, x + 10, y}, new double[] {
                x, y - 10, x, y + 10
            }));
        }
        if (drafting.cursor().isOnPart()) {
            easel.surface().outline(Stroke.thick(easel.palette().accent()), List.of(Glyphs.circle(spot, 6)));
            easel.label(
                    List.of(drafting.cursor().snap().target().name().toLowerCase(Locale.ROOT)),
                    spot.moved(9, -9),
                    Anchor.BOTTOM_LEFT,
                    easel.palette().accent());
        }
    }
}

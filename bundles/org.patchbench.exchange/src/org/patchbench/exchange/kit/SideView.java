package org.patchbench.exchange.kit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Slab;
import org.patchbench.core.layout.Stack;
import org.patchbench.exchange.board.Prism;
import org.patchbench.exchange.text.Text;

/** The layers as they are cut along x at y = 0, with all that stands in them seen from the side. */
final class SideView {
    /** In pixels: the least for a laminate, the most for the stack, and that of a foil and of a sheet. */
    private static final double THINNEST = 12;

    private static final double TALLEST = 260;
    private static final double FOIL = 2;
    private static final double METAL = 3.5;

    /** The most that anything stands out of the stack. */
    private static final double OVERHANG = 60;

    /** Half the thickness of the slice, in metres. */
    private static final double SLICE = 1e-6;

    private final List<Prism> bodies;
    private final Scale scale;
    private final List<Double> levels;
    private final double height;
    private final int stretch;

    /** From metres along x to pixels. */
    record Scale(double left, double pixels) {
        double x(double metres) {
            return left + metres * pixels;
        }
    }

    SideView(List<Prism> bodies, Scale scale, Stack stack) {
        this.bodies = bodies;
        this.scale = scale;
        height = stack.thickness();
        List<Double> heights = new ArrayList<>(List.of(0.0));
        stack.slabs().stream()
                .filter(slab -> slab.thickness() > 0)
                .forEach(slab -> heights.add(heights.getLast() + slab.thickness()));
        levels = List.copyOf(heights);
        double thinnest = stack.slabs().stream()
                .filter(slab -> slab.thickness() > 0 && !slab.isMask())
                .mapToDouble(Slab::thickness)
                .min()
                .orElse(1);
        stretch = (int) Math.max(
                1, Math.min(Math.ceil(THINNEST / (thinnest * scale.pixels)), TALLEST / (height * scale.pixels)));
    }

    /** Returns the y below it. */
    double draw(DrawingSheet sheet, double top, double labelColumn) {
        sheet.text(
                "Section A–A, in mm" + (stretch > 1 ? "; the layers are drawn " + stretch + " times as thick" : ""),
                new Point(DrawingSheet.MARGIN, top),
                "start",
                true);
        double above =
                bodies.stream().mapToDouble(body -> rise(body.top())).max().orElse(0);
        double below =
                bodies.stream().mapToDouble(body -> rise(body.bottom())).min().orElse(0);
        double base = top + 3 * DrawingSheet.LINE + above;
        Labels layers = new Labels();
        Labels upper = new Labels();
        Labels lower = new Labels();
        for (Prism body : bodies) {
            List<Box> spans = spans(body);
            for (Box span : spans) {
                double least = body.material() == Prism.Material.SHEET ? METAL : FOIL;
                double middle = base - (rise(body.top()) + rise(body.bottom())) / 2;
                double half = Math.max(least, rise(body.top()) - rise(body.bottom())) / 2;
                double x = scale.x(span.centre().x());
                double wide = Math.max(1.5, span.length() * scale.pixels) / 2;
                sheet.shape(
                        List.of(new Box(x - wide, middle - half, x + wide, middle + half).corners()),
                        DrawingSheet.colour(body.material()),
                        body.material() != Prism.Material.FOIL,
                        1);
                if (body.material().isLayer()) {
                    layers.add(
                            body.reference(), new Point(scale.x(spans.getLast().maxX()), middle));
                } else {
                    (body.top() + body.bottom() > 0.99 * height ? upper : lower)
                            .add(body.reference(), new Point(x, middle));
                }
            }
        }
        upper.row(sheet, top + 1.5 * DrawingSheet.LINE);
        lower.row(sheet, base - below + 1.5 * DrawingSheet.LINE);
        dimensions(sheet, base);
        return Math.max(
                layers.column(sheet, labelColumn, top + DrawingSheet.LINE), base - below + 3 * DrawingSheet.LINE);
    }

    /** A layer that the cut misses is seen from the side too. */
    private static List<Box> spans(Prism body) {
        if (body.plan().isEmpty()) {
            return List.of();
        }
        Box box = body.plan().bounds();
        boolean cut = body.material().isLayer() && box.minY() < SLICE && box.maxY() > -SLICE;
        if (!cut) {
            return body.material() == Prism.Material.FOIL ? List.of() : List.of(box);
        }
        return body
                .plan()
                .intersection(Region.of(new Box(box.minX() - 1, -SLICE, box.maxX() + 1, SLICE)))
                .separated()
                .stream()
                .map(Region::bounds)
                .sorted(Comparator.comparingDouble(Box::minX))
                .toList();
    }

    private void dimensions(DrawingSheet sheet, double base) {
        double x = DrawingSheet.MARGIN + 60;
        sheet.line(new Point(x, base), new Point(x, base - rise(height)), false);
        double free = Double.POSITIVE_INFINITY;
        for (int i = 0; i < levels.size(); i++) {
            double y = base - rise(levels.get(i));
            sheet.line(new Point(x - 4, y), new Point(x + 14, y), false);
            if (i > 0) {
                free = Math.min(free - 12, (y + base - rise(levels.get(i - 1))) / 2);
                sheet.text(
                        Text.number((levels.get(i) - levels.get(i - 1)) * 1e3, 4),
                        new Point(x - 8, free),
                        "end",
                        false);
            }
        }
    }

    /** In pixels over the bottom of the stack. Only the stack is stretched. */
    private double rise(double z) {
        double inside = Math.clamp(z, 0, height);
        return inside * stretch * scale.pixels + Math.clamp((z - inside) * scale.pixels, -OVERHANG, OVERHANG);
    }
}

package org.patchbench.charts.paint;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.patchbench.charts.draw.Anchor;
import org.patchbench.charts.draw.Colour;
import org.patchbench.charts.draw.Glyphs;
import org.patchbench.charts.draw.Rect;
import org.patchbench.charts.draw.Spot;
import org.patchbench.charts.draw.Stroke;
import org.patchbench.charts.draw.Surface;
import org.patchbench.charts.draw.TextMetrics;
import org.patchbench.charts.plot.AxisRange;
import org.patchbench.charts.plot.DrawingPlot;
import org.patchbench.charts.plot.Numbers;
import org.patchbench.charts.plot.PlotArtwork;
import org.patchbench.core.design.DimensionLine;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;

/** The dimensioned drawing. */
public final class DrawingPicture extends BoardPicture {
    private static final double GRIP = 5;

    /** With fewer lines of room than this, labels are shorter. */
    private static final int ROOMY_LINES = 17;

    /** In less room, a stack of several layers keeps its side view if this many lines remain for the rest. */
    private static final int PLAN_LINES = 8;

    private final DrawingPlot plot;
    private final double pitch;
    private final Mapping mapping;
    private final DimensionLanes lanes;
    private final Optional<StackView> stack;
    private final Rect planRoom;

    DrawingPicture(DrawingPlot plot, Scene scene, TextMetrics metrics) {
        super(scene, metrics, plot.caption(), plot.artwork(), Double.POSITIVE_INFINITY);
        this.plot = plot;
        pitch = metrics.lineHeight() + 4;
        Rect room = key.rest();
        boolean roomy = room.height() >= ROOMY_LINES * metrics.lineHeight();
        Function<DimensionLine, String> text = dimension -> label(dimension, roomy);
        boolean sideView = roomy
                || room.height() - StackView.height(plot, metrics) >= PLAN_LINES * metrics.lineHeight()
                        && plot.layers().size() > 1
                        && !isCrowded(room.inset(0, 0, 0, StackView.height(plot, metrics)), text, metrics);
        double stackHeight = sideView ? StackView.height(plot, metrics) : 0;
        planRoom = room.inset(0, 0, 0, stackHeight);
        Mapping fitted = fitted(planRoom, text, metrics);
        // The window is that of the whole room, so that a held one does not move when the lanes change.
        Point low = fitted.point(new Spot(planRoom.left(), planRoom.bottom()));
        Point high = fitted.point(new Spot(planRoom.right(), planRoom.top()));
        Window window = new Window(new AxisRange(low.x(), high.x()), new AxisRange(low.y(), high.y()));
        mapping = Mapping.toScale(planRoom, scene.view().window(window));
        lanes = new DimensionLanes(plot.dimensions(), text, mapping, planRoom, metrics);
        Rect below = room.inset(0, room.height() - stackHeight, 0, 0);
        stack = sideView ? Optional.of(new StackView(plot, scene, below, mapping, metrics)) : Optional.empty();
    }

    /** The board as large as a room allows, with its dimensions round it. */
    private Mapping fitted(Rect room, Function<DimensionLine, String> text, TextMetrics metrics) {
        // Lanes and scale depend on each other; the counts only grow, so this settles.
        int[] counts = new int[DimensionLanes.Edge.values().length];
        Mapping fitted;
        DimensionLanes set;
        boolean grew;
        do {
            Rect area = room.inset(
                    counts[2] * pitch + 4, counts[0] * pitch + 4, counts[3] * pitch + 4, counts[1] * pitch + 6);
            fitted = Mapping.toScale(area, whole());
            set = new DimensionLanes(plot.dimensions(), text, fitted, room, metrics);
            grew = false;
            for (DimensionLanes.Edge edge : DimensionLanes.Edge.values()) {
                grew |= set.count(edge) > counts[edge.ordinal()];
                counts[edge.ordinal()] = Math.max(counts[edge.ordinal()], set.count(edge));
            }
        } while (grew);
        return fitted;
    }

    /** Whether the board would be so small in a room that dimensions meet beyond its corners. */
    private boolean isCrowded(Rect room, Function<DimensionLine, String> text, TextMetrics metrics) {
        Mapping fitted = fitted(room, text, metrics);
        List<Rect> boxes = new DimensionLanes(plot.dimensions(), text, fitted, room, metrics)
                .placed().stream().map(placed -> box(fitted, placed)).toList();
        return boxes.stream()
                .anyMatch(box -> boxes.stream().filter(box::overlaps).count() > 1);
    }

    /** The field whose dimension or layer is at a place. */
    public Optional<String> fieldAt(Spot spot) {
        return lanes.placed().stream()
                .filter(placed -> box(placed).contains(spot))
                .map(placed -> placed.dimension().field())
                .filter(field -> !field.isEmpty())
                .findFirst()
                .or(() -> stack.flatMap(side -> side.fieldAt(spot)));
    }

    /** The dimension whose handle is at a place. */
    public Optional<DimensionLine> handleAt(Spot spot) {
        return lanes.placed().stream()
                .filter(placed ->
                        placed.dimension().rate() != 0 && handle(placed).distance(spot) <= GRIP + 1)
                .min(Comparator.comparingDouble(placed -> handle(placed).distance(spot)))
                .map(DimensionLanes.Placed::dimension);
    }

    /** Where a field's dimension is dragged. */
    public Optional<Spot> handle(String field) {
        return lanes.placed().stream()
                .filter(placed -> placed.dimension().field().equals(field))
                .findFirst()
                .map(this::handle);
    }

    /**
     * The value of a dimension after the pointer has moved, in round steps of about one point.
     *
     * @param gearing how far the handle moves for each point
     */
    public double dragged(DimensionLine dimension, double right, double down, double gearing) {
        double perPoint = gearing * dimension.rate() / mapping.scale();
        double step = plot.length().step(Math.abs(perPoint) / 2);
        double value = dimension.value() + perPoint * (dimension.alongX() ? right : -down);
        return Math.rint(value / step) * step;
    }

    /** What the line and label of each dimension cover. */
    List<Rect> dimensionBoxes() {
        return lanes.placed().stream().map(this::box).toList();
    }

    @Override
    Mapping mapping() {
        return mapping;
    }

    @Override
    Window whole() {
        return Window.around(outline(), 0);
    }

    @Override
    void paintPlot(Surface surface) {
        surface.clipped(planRoom, () -> {
            paintBoard(surface);
            paintOrigin(surface);
            paintDetails(surface);
            lanes.placed().forEach(placed -> paintExtensions(surface, placed));
            lanes.placed().forEach(placed -> paintDimension(surface, placed));
            plot.faults().forEach(fault -> paintFault(surface, fault));
        });
        stack.ifPresent(side -> side.paint(surface));
    }

    private void paintFault(Surface surface, DrawingPlot.Fault fault) {
        Colour colour = fault.error() ? palette.alarm() : palette.trace(1);
        Rect mark = mapping.rect(fault.where()).grown(GRIP);
        surface.fill(colour.withOpacity(0.2), mark);
        surface.outline(new Stroke(palette.background(), 4, Stroke.Dash.SOLID), List.of(mark.ring()));
        surface.outline(Stroke.thick(colour), List.of(mark.ring()));
    }

    private void paintBoard(Surface surface) {
        boolean finite = !artwork.board().isEmpty();
        List<double[]> board = finite
                ? mapping.rings(artwork.board())
                : List.of(mapping.rect(outline()).ring());
        List<Region> blocks = artwork.layout().stack().slabs().stream()
                .flatMap(slab -> slab.block().stream())
                .toList();
        // Where the dielectrics end short of the board, the ground itself is seen.
        boolean bare = !blocks.isEmpty()
                && plot.layers().stream()
                        .noneMatch(layer -> layer.material() == DrawingPlot.Material.LAMINATE
                                && layer.height().low() >= ground()
                                && layer.extent().equals(plot.length().range()));
        surface.fill(bare ? palette.background().towards(palette.copper(), 0.3) : palette.substrate(), board);
        surface.outline(finite ? Stroke.thin(palette.frame()) : Stroke.dashed(palette.frame()), board);
        for (Region block : blocks) {
            surface.fill(palette.substrate(), mapping.rings(block.rings()));
            surface.outline(Stroke.thin(palette.frame()), mapping.rings(block.rings()));
        }
        // Upper layers let the lower ones show through.
        double opacity = artwork.inSight().size() > 1 ? 0.65 : 1;
        artwork.inSight()
                .forEach(sheet -> surface.fill(palette.copper().withOpacity(opacity), mapping.rings(sheet.rings())));
    }

    /** The height of the uppermost plane. */
    private double ground() {
        return artwork.sheets().stream()
                .map(PlotArtwork.Sheet::copper)
                .filter(Copper::plane)
                .mapToDouble(plane -> artwork.layout().stack().height(plane.name()))
                .max()
                .orElse(0);
    }

    /** The board, or a patch of the infinite one. */
    private Box outline() {
        Box bounds = artwork.bounds();
        double margin = plot.length().range().high() - bounds.maxX();
        return new Box(
                plot.length().range().low(),
                bounds.minY() - margin,
                plot.length().range().high(),
                bounds.maxY() + margin);
    }

    private String label(DimensionLine dimension, boolean roomy) {
        String number = Numbers.fixed(
                dimension.value() / plot.length().unitSize(), plot.length().decimals());
        return roomy || dimension.symbol().length() == 1 ? dimension.symbol() + " " + number : number;
    }

    private void paintOrigin(Surface surface) {
        double x = Surface.crisp(mapping.x(0));
        double y = Surface.crisp(mapping.y(0));
        surface.lines(
                Stroke.thin(palette.muted()),
                List.of(new double[] {x - 5, y, x + 5, y}, new double[] {x, y - 5, x, y + 5}));
    }

    private void paintExtensions(Surface surface, DimensionLanes.Placed placed) {
        double beyond = placed.edge() == DimensionLanes.Edge.TOP || placed.edge() == DimensionLanes.Edge.LEFT ? -3 : 3;
        List<double[]> lines = List.of(
                Glyphs.segment(mapping.spot(placed.dimension().from()), spot(placed, placed.from(), beyond)),
                Glyphs.segment(mapping.spot(placed.dimension().to()), spot(placed, placed.to(), beyond)));
        surface.lines(
                Stroke.thin(isChosen(placed) ? palette.accent() : palette.text().withOpacity(0.28)), lines);
    }

    private void paintDimension(Surface surface, DimensionLanes.Placed placed) {
        Colour colour = isChosen(placed) ? palette.accent() : palette.muted();
        double low = Math.min(placed.from(), placed.to());
        double high = Math.max(placed.from(), placed.to());
        double inwards = high - low < 2 * DimensionLanes.TAIL ? -1 : 1;
        Spot middle = spot(placed, placed.label().at(0.5), 1 - pitch / 2);
        surface.fill(
                palette.background().withOpacity(0.85),
                Rect.between(
                        spot(placed, placed.label().low(), -2),
                        spot(placed, placed.label().high(), 5 - pitch)));
        surface.line(
                new Stroke(colour, isChosen(placed) ? 2 : 1, Stroke.Dash.SOLID),
                Glyphs.segment(
                        spot(placed, placed.taken().low(), 0),
                        spot(placed, placed.taken().high(), 0)));
        surface.fill(
                colour,
                List.of(
                        Glyphs.arrowhead(spot(placed, low + inwards, 0), spot(placed, low, 0), 6, 2.3),
                        Glyphs.arrowhead(spot(placed, high - inwards, 0), spot(placed, high, 0), 6, 2.3)));
        Colour ink = isChosen(placed) ? palette.accent() : palette.text();
        if (placed.dimension().alongX()) {
            surface.text(placed.text(), middle, Anchor.CENTRE, ink);
        } else {
            surface.turnedText(placed.text(), middle, ink);
        }
        if (scene.view().showsHandles() && placed.dimension().rate() != 0) {
            List<double[]> grip = List.of(Glyphs.circle(handle(placed), 3.5));
            surface.fill(isChosen(placed) ? palette.accent() : palette.background(), grip);
            surface.outline(Stroke.thin(palette.accent()), grip);
        }
    }

    private boolean isChosen(DimensionLanes.Placed placed) {
        return !scene.view().highlight().isEmpty()
                && placed.dimension().field().equals(scene.view().highlight());
    }

    private Spot handle(DimensionLanes.Placed placed) {
        return spot(placed, placed.to(), 0);
    }

    private Rect box(DimensionLanes.Placed placed) {
        return box(mapping, placed);
    }

    private Rect box(Mapping scale, DimensionLanes.Placed placed) {
        return Rect.between(
                spot(scale, placed, placed.taken().low() + 0.5, 2),
                spot(scale, placed, placed.taken().high() - 0.5, 3 - pitch));
    }

    /** A place along a dimension's lane, and off its line; the label is on the negative side. */
    private Spot spot(DimensionLanes.Placed placed, double along, double off) {
        return spot(mapping, placed, along, off);
    }

    private Spot spot(Mapping scale, DimensionLanes.Placed placed, double along, double off) {
        Rect board = scale.rect(outline());
        double line = Surface.crisp(
                switch (placed.edge()) {
                    case TOP -> board.top() - 6 - placed.lane() * pitch;
                    case BOTTOM -> board.bottom() + (placed.lane() + 1) * pitch;
                    case LEFT -> board.left() - 6 - placed.lane() * pitch;
                    case RIGHT -> board.right() + (placed.lane() + 1) * pitch;
                });
        return placed.dimension().alongX() ? new Spot(along, line + off) : new Spot(line + off, along);
    }
}

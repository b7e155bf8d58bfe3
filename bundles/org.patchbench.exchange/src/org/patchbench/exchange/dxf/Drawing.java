package org.patchbench.exchange.dxf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.Budget;
import org.patchbench.exchange.artwork.Chords;
import org.patchbench.exchange.artwork.Refusal;
import org.patchbench.exchange.artwork.SourceFile;
import org.patchbench.exchange.artwork.UnreadableBoardException;

/** Collects what a DXF file draws on each layer and at each height, with its blocks put in place. */
final class Drawing {
    private static final int MAX_NESTING = 16;

    /** These are given in the drawing's own axes; the others in those of their plane. */
    private static final Set<String> IN_SPACE = Set.of("LINE", "ELLIPSE", "SPLINE", "3DFACE");

    /** @param height in micrometres */
    record Level(String layer, long height) {}

    final Map<Level, List<Geometry>> shapes = new LinkedHashMap<>();

    /** How many entities of each kind draw nothing that can be used. */
    final Map<String, Integer> dropped = new TreeMap<>();

    private final Map<String, List<Entity>> blocks = new HashMap<>();
    private final Budget budget;
    private final double unit;
    private int line;

    /** @param layer that of the insert, which entities on layer 0 take */
    private record Place(AffineTransformation move, double height, double stretch, String layer, int depth) {}

    /** @param unit of the drawing, in millimetres */
    Drawing(SourceFile source, Map<String, List<Entity>> sections, double unit, Budget budget)
            throws UnreadableBoardException {
        this.unit = unit;
        this.budget = budget;
        List<Entity> block = new ArrayList<>();
        for (Entity entity : sections.getOrDefault("BLOCKS", List.of())) {
            if ("BLOCK".equals(entity.type())) {
                block = new ArrayList<>();
                blocks.put(entity.text(2, "").toUpperCase(Locale.ROOT), block);
            }
            block.add(entity);
        }
        try {
            draw(sections.getOrDefault("ENTITIES", List.of()), new Place(new AffineTransformation(), 0, 1, "0", 0));
        } catch (Refusal refusal) {
            throw new UnreadableBoardException(source.path(), line, refusal);
        }
    }

    Envelope bounds() {
        return Areas.bounds(shapes.values().stream().flatMap(List::stream));
    }

    private void draw(List<Entity> entities, Place place) {
        for (int i = 0; i < entities.size(); i++) {
            Entity entity = entities.get(i);
            line = entity.line();
            budget.spend(0.25);
            if (!entity.type().matches("SECTION|BLOCK|ENDBLK|VERTEX|SEQEND|VIEWPORT|ATTDEF")
                    && entity.number(67, 0) == 0) {
                List<Entity> vertices = "POLYLINE".equals(entity.type())
                        ? entities.subList(i + 1, entities.size()).stream()
                                .takeWhile(it -> "VERTEX".equals(it.type()))
                                .toList()
                        : List.of();
                draw(entity, vertices, place);
            }
        }
    }

    private void draw(Entity entity, List<Entity> vertices, Place place) {
        String own = entity.text(8, "0");
        String layer = "0".equals(own) ? place.layer : own;
        boolean inSpace = IN_SPACE.contains(entity.type()) || "POLYLINE".equals(entity.type()) && entity.flag(8 | 64);
        // A plane that faces down has its x axis the other way; CAD programs write mirrored entities so.
        double facing = !inSpace && entity.number(230, 1) < 0 ? -1 : 1;
        double[] heights = heights(entity, vertices);
        if (Math.hypot(entity.number(210, 0), entity.number(220, 0)) > 1e-6 && !"LINE".equals(entity.type())
                || heights[1] - heights[0] > Chords.SAG) {
            dropped.merge("tilted " + entity.type(), 1, Integer::sum);
            return;
        }
        AffineTransformation move =
                AffineTransformation.scaleInstance(facing, 1).compose(place.move);
        double height = place.height + place.stretch * facing * heights[0];
        if ("INSERT".equals(entity.type())) {
            insert(
                    entity,
                    new Place(move, height, place.stretch * facing * entity.number(43, 1), layer, place.depth + 1));
            return;
        }
        List<Geometry> drawn = new Shapes(unit).of(entity, vertices);
        if (drawn.isEmpty()) {
            dropped.merge(entity.type(), 1, Integer::sum);
        }
        for (Geometry shape : drawn) {
            budget.spend(1 + shape.getNumPoints());
            shapes.computeIfAbsent(new Level(layer, Math.round(height * 1e3)), key -> new ArrayList<>())
                    .add(Areas.moved(shape, move));
        }
    }

    /** The lowest and the highest. */
    private double[] heights(Entity entity, List<Entity> vertices) {
        Stream<Double> all = "POLYLINE".equals(entity.type()) && entity.flag(8 | 64)
                ? vertices.stream()
                        .filter(vertex -> vertex.flag(64) || !vertex.flag(128))
                        .map(vertex -> vertex.number(30, 0))
                : IntStream.of(entity.type().matches("LINE|3DFACE") ? new int[] {30, 31, 32, 33} : new int[] {30, 38})
                        .mapToObj(entity::numbers)
                        .flatMap(List::stream);
        double[] sorted = all.mapToDouble(height -> unit * height).sorted().toArray();
        return sorted.length == 0 ? new double[2] : new double[] {sorted[0], sorted[sorted.length - 1]};
    }

    private void insert(Entity insert, Place place) {
        List<Entity> block = blocks.get(insert.text(2, "").toUpperCase(Locale.ROOT));
        if (block == null) {
            throw new Refusal("The block " + Refusal.quote(insert.text(2, "")) + " is not defined.");
        }
        if (place.depth > MAX_NESTING) {
            throw new Refusal(
                    "Blocks are nested more than " + MAX_NESTING + " deep, which is the limit. One may hold itself.");
        }
        int columns = Math.max(1, (int) insert.number(70, 1));
        int rows = Math.max(1, (int) insert.number(71, 1));
        budget.spend((double) columns * rows);
        Coordinate at = insert.point(10, unit);
        for (int i = 0; i < columns * rows; i++) {
            int row = i / columns;
            AffineTransformation move = AffineTransformation.translationInstance(
                            -unit * block.getFirst().number(10, 0),
                            -unit * block.getFirst().number(20, 0))
                    .scale(insert.number(41, 1), insert.number(42, 1))
                    .translate(unit * insert.number(44, 0) * (i % columns), unit * insert.number(45, 0) * row)
                    .rotate(Math.toRadians(insert.number(50, 0)))
                    .translate(at.x, at.y)
                    .compose(place.move);
            draw(block, new Place(move, place.height, place.stretch, place.layer, place.depth));
        }
    }
}

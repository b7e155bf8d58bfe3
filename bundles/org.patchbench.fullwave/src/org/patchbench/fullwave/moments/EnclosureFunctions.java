package org.patchbench.fullwave.moments;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.fullwave.green.SourceType;
import org.patchbench.fullwave.mesh.Enclosure;
import org.patchbench.fullwave.mesh.Mesh;

/**
 * The electric and magnetic currents on one enclosure: rooftops on its wall, and RWG functions on its caps. Each
 * radiates inside, and its negative outside. Testing with the same makes the tangential fields meet, which is the
 * formulation of Poggio, Miller, Chang, Harrington, Wu and Tsai.
 */
final class EnclosureFunctions {
    private final StructureBuilder builder;
    private final Enclosure enclosure;
    private final int region;
    private final RegionBuilder inside;
    private final RegionBuilder outside;
    private final List<Integer> rows;
    private final Map<SourceType, SheetTopology> caps = new LinkedHashMap<>();

    /** @param rows the nodes between the rows of the wall */
    EnclosureFunctions(StructureBuilder builder, int region, List<Integer> rows) {
        this.builder = builder;
        this.region = region;
        this.rows = rows;
        enclosure = builder.mesh.enclosures().get(region - 1);
        inside = builder.regions.get(region);
        outside = builder.regions.get(builder.mesh.regionRound(region));
    }

    void addWall() {
        for (int i = 0; i < rows.size(); i++) {
            int node = rows.get(i);
            int above = rows.get(Math.min(i + 1, rows.size() - 1));
            SourceType.Vertical rooftop =
                    SourceType.Vertical.rooftop(inside.medium, rows.get(Math.max(i - 1, 0)), node, above);
            if (i == 0 || node == above) {
                addEnd(node, rooftop);
            } else {
                addBetweenRows(node, rooftop, SourceType.Vertical.rooftop(inside.medium, node, node, above));
            }
            if (node < above) {
                addRound(new SourceType.Spread(node, above));
                addRound(new SourceType.Magnetic(new SourceType.Spread(node, above)));
            }
        }
    }

    void addCaps() {
        caps.forEach((type, cap) -> {
            builder.addCrossings(cap, type.isMagnetic(), rims -> true);
            cap.faces.forEach((face, halves) -> {
                if (!inside.medium.hasInfinitePlane(type.low())) {
                    inside.add(type, face, halves);
                }
                outside.add(
                        type,
                        face,
                        halves.stream()
                                .map(half -> new HalfRwg(half.unknown(), half.corner(), -half.sign()))
                                .toList());
            });
        });
    }

    /** A plane takes the electric current, and leaves no field for a magnetic one. A board's is a cap from outside. */
    private void addEnd(int node, SourceType.Vertical half) {
        if (outside.medium.hasInfinitePlane(node)) {
            enclosure.wall().forEach(piece -> add(half, builder.newUnknown(), 1, 1, piece));
            return;
        }
        joinCap(new SourceType.Horizontal(node), half, node == half.low());
        if (!inside.medium.hasInfinitePlane(node)) {
            joinCap(
                    new SourceType.Magnetic(new SourceType.Horizontal(node)),
                    new SourceType.Magnetic(half),
                    node == half.low());
        }
    }

    private void joinCap(SourceType sheet, SourceType half, boolean below) {
        SheetTopology cap = new SheetTopology(enclosure.cap());
        caps.put(sheet, cap);
        for (List<SheetTopology.Rim> rims : cap.sides.values()) {
            List<Segment> pieces = piecesOn(rims.getFirst());
            if (!pieces.isEmpty()) {
                rims.getFirst().add(addShared(half, pieces), below ? 1 : -1);
            }
        }
    }

    /** Where metal passes through the wall, its current is a step in the wall's, and there is no horizontal field. */
    private void addBetweenRows(int node, SourceType.Vertical rooftop, SourceType.Vertical upperHalf) {
        Set<Segment> onMetal = new HashSet<>(inside.medium.hasInfinitePlane(node) ? enclosure.wall() : List.of());
        if (outside.medium.hasInfinitePlane(node)) {
            enclosure.wall().forEach(piece -> add(upperHalf, builder.newUnknown(), 1, 1, piece));
        }
        SheetTopology sheet = builder.copper().get(node);
        for (List<SheetTopology.Rim> rims : sheet == null ? List.<List<SheetTopology.Rim>>of() : sheet.sides.values()) {
            List<Segment> pieces = rims.size() == 2 ? piecesOn(rims.getFirst()) : List.of();
            if (!pieces.isEmpty()) {
                int unknown = addShared(upperHalf, pieces);
                rims.forEach(rim -> rim.add(unknown, builder.regionOf(node, rim.face()) == region ? 1 : -1));
                onMetal.addAll(pieces);
            }
        }
        for (Segment piece : enclosure.wall()) {
            add(rooftop, builder.newUnknown(), 1, 1, piece);
            if (!onMetal.contains(piece)) {
                add(new SourceType.Magnetic(rooftop), builder.newUnknown(), 1, 1, piece);
            }
        }
    }

    /** Rooftops along one row. A magnetic current crosses the mirror line, which an electric current does not. */
    private void addRound(SourceType type) {
        Map<Point, Segment> starting = new LinkedHashMap<>();
        enclosure.wall().forEach(piece -> starting.put(piece.from(), piece));
        for (Segment piece : enclosure.wall()) {
            Segment next = starting.remove(piece.to());
            if (next != null || type.isMagnetic()) {
                int unknown = builder.newUnknown();
                add(type, unknown, 0, 1, piece);
                if (next != null) {
                    add(type, unknown, 1, 0, next);
                }
            }
        }
        if (type.isMagnetic()) {
            starting.values().forEach(piece -> add(type, builder.newUnknown(), 1, 0, piece));
        }
    }

    private List<Segment> piecesOn(SheetTopology.Rim rim) {
        return enclosure.wall().stream()
                .filter(piece -> Mesh.liesOn(piece, rim.side()))
                .toList();
    }

    /** One unknown, spread evenly over some pieces. */
    private int addShared(SourceType type, List<Segment> pieces) {
        int unknown = builder.newUnknown();
        double length = pieces.stream().mapToDouble(Segment::length).sum();
        pieces.forEach(piece -> add(type, unknown, piece.length() / length, piece.length() / length, piece));
        return unknown;
    }

    private void add(SourceType type, int unknown, double start, double end, Segment piece) {
        inside.add(new WallBasis(inside.indexOf(type), unknown, start, end, piece, false));
        outside.add(new WallBasis(outside.indexOf(type), unknown, -start, -end, piece, false));
    }
}

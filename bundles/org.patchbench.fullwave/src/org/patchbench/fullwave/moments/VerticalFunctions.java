package org.patchbench.fullwave.moments;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Via;
import org.patchbench.core.solver.SolveException;
import org.patchbench.fullwave.green.LayeredMedium;
import org.patchbench.fullwave.green.SourceType;
import org.patchbench.fullwave.mesh.VerticalConductor;

/**
 * The basis functions of one vertical conductor. Between two layers that it joins, each side of the mesh has a uniform
 * current that runs on into the triangles there. A current that varies adds a ramp and a rooftop at each node between,
 * all even round the pin, and a probe then has the frill of its coaxial line. An ideal probe has one current for all sides.
 */
final class VerticalFunctions {

    /** A hexagon's geometric mean distance from itself over that from its centre; it keeps one volt between the rings. */
    private static final double HEXAGON = 1.00572;

    private final StructureBuilder builder;
    private final VerticalConductor conductor;
    private final RegionBuilder region;
    private final LayeredMedium medium;
    private final int fed;
    private final int low;
    private final int high;
    /** Of the meshed part. */
    private final double circumference;

    private final List<Driven> driven = new ArrayList<>();
    private final Map<SourceType, Integer> allRound = new HashMap<>();

    /** @param weight of the unknown in the port's current */
    record Driven(int unknown, double weight, Segment foot) {}

    /** @param rims by node, the meshed copper that it meets */
    private record Piece(Segment foot, double length, Map<Integer, SheetTopology.Rim> rims) {}

    VerticalFunctions(StructureBuilder builder, VerticalConductor conductor) {
        this.builder = builder;
        this.conductor = conductor;
        region = builder.regionOf(conductor);
        medium = builder.medium;
        fed = medium.node(conductor.from());
        low = Math.min(fed, medium.node(conductor.to()));
        high = Math.max(fed, medium.node(conductor.to()));
        circumference = conductor.feet().stream().mapToDouble(Segment::length).sum();
    }

    /** @return what a port's voltage along it acts on */
    List<Driven> add() {
        for (Piece piece : pieces()) {
            if (!conductor.varies() && !(joins(piece, low) && joins(piece, high))) {
                throw new SolveException("A port, pin or wall between " + conductor.from() + " and " + conductor.to()
                        + " has no copper to stand on: move it off the opening and onto the board.");
            }
            int bottom = low;
            for (int node = low + 1; node <= high; node++) {
                if (node == high || joins(piece, node)) {
                    addSpan(piece, bottom, node);
                    bottom = node;
                }
            }
            if (conductor.isProbe() && conductor.varies()) {
                addFrill(piece);
            }
        }
        return driven;
    }

    private List<Piece> pieces() {
        Map<Long, Piece> pieces = new LinkedHashMap<>();
        Box near = Box.around(conductor.feet().stream().map(Segment::middle).toList())
                .grown(circumference);
        builder.copper().forEach((node, sheet) -> {
            if (conductor.joined().contains(medium.foil(node).name())) {
                sheet.sides.forEach((key, rims) -> {
                    SheetTopology.Rim rim = rims.getFirst();
                    if (near.contains(rim.face().corner(rim.corner() + 1).at()) && conductor.standsOn(rim.side())) {
                        pieces.computeIfAbsent(
                                        key,
                                        it -> new Piece(
                                                rim.sideForCurrent(), rim.side().length(), new LinkedHashMap<>()))
                                .rims
                                .put(node, rim);
                    }
                });
            }
        });
        return pieces.isEmpty()
                ? conductor.feet().stream()
                        .map(foot -> new Piece(foot, foot.length(), Map.of()))
                        .toList()
                : List.copyOf(pieces.values());
    }

    private boolean joins(Piece piece, int node) {
        return piece.rims.containsKey(node) || medium.hasInfinitePlane(node);
    }

    private void addSpan(Piece piece, int bottom, int top) {
        if (joins(piece, bottom) && joins(piece, top)) {
            int unknown =
                    add(piece, SourceType.Vertical.uniform(bottom, top), conductor.isProbe() && !conductor.varies());
            if (conductor.port() != VerticalConductor.SHORTED && !conductor.varies() && (fed == bottom || fed == top)) {
                double share = conductor.isProbe() ? piece.length / circumference : 1;
                double weight = fed == bottom ? share : -share;
                driven.add(new Driven(unknown, weight, piece.foot));
            }
        }
        if (!conductor.varies()) {
            return;
        }
        if (joins(piece, top) || joins(piece, bottom)) {
            add(piece, SourceType.Vertical.rooftop(medium, bottom, joins(piece, top) ? top : bottom, top), true);
        }
        for (int node = bottom + 1; node < top; node++) {
            add(piece, SourceType.Vertical.rooftop(medium, node - 1, node, node + 1), true);
        }
    }

    private int add(Piece piece, SourceType.Vertical type, boolean even) {
        int unknown = even ? allRound.computeIfAbsent(type, it -> builder.newUnknown()) : builder.newUnknown();
        double current = even ? piece.length / circumference : 1;
        piece.rims.forEach((node, rim) -> {
            if ((node == type.low() || node == type.high()) && type.at(node) != 0) {
                rim.add(unknown, node == type.low() ? current : -current);
            }
        });
        addWall(type, unknown, current, piece.foot);
        return unknown;
    }

    /** Its unknown is the line's voltage, whose field 1 / (ρ ln(b/a)) starts on the pin and ends on the outer ring. */
    private void addFrill(Piece piece) {
        Via pin = conductor.pin().orElseThrow();
        SourceType frill = new SourceType.Frill(fed, fed == low, Port.Probe.COAXIAL_RATIO * pin.diameter() / 2);
        int unknown = allRound.computeIfAbsent(frill, it -> builder.newUnknown());
        double divergence =
                2 * Math.PI / Math.log(Port.Probe.COAXIAL_RATIO) * piece.length / (builder.copies() * circumference);
        Point axis = pin.centre();
        Segment outer = new Segment(
                axis.towards(piece.foot.from(), HEXAGON * Port.Probe.COAXIAL_RATIO),
                axis.towards(piece.foot.to(), HEXAGON * Port.Probe.COAXIAL_RATIO));
        addWall(frill, unknown, divergence, piece.foot);
        addWall(frill, unknown, -divergence, outer);
        builder.drive(conductor.port(), unknown, piece.length / (builder.copies() * circumference), true);
    }

    private void addWall(SourceType type, int unknown, double current, Segment foot) {
        region.add(new WallBasis(region.indexOf(type), unknown, current, current, foot, true));
    }
}

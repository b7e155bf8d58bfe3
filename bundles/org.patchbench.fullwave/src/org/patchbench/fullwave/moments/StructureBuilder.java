package org.patchbench.fullwave.moments;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.geometry.Side;
import org.patchbench.core.solver.MeshCell;
import org.patchbench.core.solver.SolveException;
import org.patchbench.fullwave.algebra.ComplexVector;
import org.patchbench.fullwave.green.Carrier;
import org.patchbench.fullwave.green.Medium;
import org.patchbench.fullwave.mesh.Face;
import org.patchbench.fullwave.mesh.Mesh;
import org.patchbench.fullwave.mesh.Wall;

/** Numbers the basis functions of a mesh: first those that climb a wall, then one across each inner side. */
final class StructureBuilder {
    private final Mesh mesh;
    private final Medium medium;
    private final int portCount;
    private final List<Carrier> carriers = new ArrayList<>();
    private final Map<MeshCell.Layer, Plane> planes = new TreeMap<>();
    private final List<Strip> strips = new ArrayList<>();
    private final List<Wall> stripWalls = new ArrayList<>();
    private final Map<Integer, Integer> probes = new HashMap<>();
    private int unknowns;

    /** A side of one triangle, by the corner opposite it. */
    private record Rim(Face face, int corner, List<Share> shares) {
        void add(int unknown, double sign) {
            shares.add(new Share(unknown, corner, sign));
        }
    }

    /** The triangles of one sheet; each side has one rim on the sheet's edge, and two inside it. */
    private record Plane(Map<Face, List<Share>> faces, Map<Long, List<Rim>> sides) {
        static Plane of(List<Face> faces) {
            Plane plane = new Plane(new LinkedHashMap<>(), new LinkedHashMap<>());
            for (Face face : faces) {
                List<Share> shares = new ArrayList<>();
                plane.faces.put(face, shares);
                for (int corner = 0; corner < 3; corner++) {
                    // Taken out and put back, so that sides are in the order of the last triangle that has them.
                    List<Rim> rims =
                            Objects.requireNonNullElseGet(plane.sides.remove(face.sideKey(corner)), ArrayList::new);
                    rims.add(new Rim(face, corner, shares));
                    plane.sides.put(face.sideKey(corner), rims);
                }
            }
            return plane;
        }
    }

    StructureBuilder(Mesh mesh, Medium medium, int portCount) {
        this.mesh = mesh;
        this.medium = medium;
        this.portCount = portCount;
        mesh.sheets().forEach((layer, faces) -> planes.put(layer, Plane.of(faces)));
    }

    Structure build() {
        planes.forEach((layer, plane) -> {
            if (layer != MeshCell.Layer.GROUND) {
                addStrips(layer == MeshCell.Layer.TOP ? Side.TOP : Side.BOTTOM, plane);
            }
        });
        List<Facet> facets = new ArrayList<>();
        List<Facet> images = new ArrayList<>();
        planes.forEach((layer, plane) -> {
            Carrier carrier = carrierOf(layer);
            boolean slot = carrier instanceof Carrier.Slot;
            addCrossings(plane, slot);
            plane.faces.forEach((face, shares) -> {
                facets.add(facet(indexOf(carrier), face, shares));
                if (mesh.mirrored()) {
                    images.add(facets.getLast().mirrored(slot ? -1 : 1));
                }
            });
        });
        return new Structure(medium, carriers, facets, images, strips, ports(), unknowns, mesh.repeats());
    }

    private void addStrips(Side side, Plane plane) {
        plane.sides.forEach((key, rims) -> {
            Rim rim = rims.getFirst();
            for (Wall wall : mesh.walls()) {
                if (wall.side() == side && wall.standsOn(rim.face.side(rim.corner))) {
                    addStrip(wall, rim, key);
                    break;
                }
            }
        });
    }

    private void addStrip(Wall wall, Rim rim, long key) {
        boolean top = wall.side() == Side.TOP;
        int unknown = wall.isProbe() ? probes.computeIfAbsent(wall.port(), port -> newUnknown()) : newUnknown();
        double current = wall.isProbe() ? rim.face.side(rim.corner).length() / circumference(wall.port()) : 1;
        rim.add(unknown, top ? -current : current);
        if (!medium.infiniteGround()) {
            groundUnder(key).add(unknown, top ? current : -current);
        }
        Carrier riser = top
                ? new Carrier.Riser(medium.ground(), medium.top())
                : new Carrier.Riser(Medium.BOTTOM, medium.ground());
        Segment foot = new Segment(
                rim.face.corner(rim.corner + 1).forCurrent(),
                rim.face.corner(rim.corner + 2).forCurrent());
        strips.add(new Strip(indexOf(riser), unknown, current, foot));
        stripWalls.add(wall);
    }

    /** Of the meshed part of a probe. */
    private double circumference(int port) {
        return mesh.walls().stream()
                .filter(wall -> wall.port() == port)
                .mapToDouble(wall -> wall.foot().length())
                .sum();
    }

    private int newUnknown() {
        unknowns++;
        return unknowns - 1;
    }

    private Rim groundUnder(long side) {
        Plane ground = planes.get(MeshCell.Layer.GROUND);
        List<Rim> rims = ground == null ? null : ground.sides.get(side);
        if (rims == null) {
            throw new SolveException(
                    "A port, pin or wall has no ground to stand on: move it off the slot and onto the board.");
        }
        return rims.getFirst();
    }

    /** A slot's magnetic current crosses the mirror line, which an electric current does not. */
    private void addCrossings(Plane plane, boolean slot) {
        for (List<Rim> rims : plane.sides.values()) {
            Rim first = rims.getFirst();

            if (rims.size() == 2) {
                int unknown = newUnknown();
                first.add(unknown, 1);
                rims.getLast().add(unknown, -1);
            } else if (slot && mesh.mirrored() && Mesh.onMirror(first.face.side(first.corner))) {
                first.add(newUnknown(), 1);
            }
        }
    }

    private List<ComplexVector> ports() {
        List<ComplexVector> ports = new ArrayList<>();
        for (int port = 0; port < portCount; port++) {
            ComplexVector voltages = new ComplexVector(unknowns);
            for (int i = 0; i < strips.size(); i++) {
                if (stripWalls.get(i).port() == port) {
                    voltages.re()[strips.get(i).unknown()] = stripWalls.get(i).side() == Side.TOP ? 1 : -1;
                }
            }
            if (voltages.norm() == 0) {
                throw new SolveException("Port " + (port + 1)
                        + " does not end on an edge of the copper: move it clear of other conductors.");
            }
            ports.add(voltages);
        }
        return ports;
    }

    private Carrier carrierOf(MeshCell.Layer layer) {
        return switch (layer) {
            case TOP -> new Carrier.Sheet(medium.top());
            case BOTTOM -> new Carrier.Sheet(Medium.BOTTOM);
            case GROUND -> medium.infiniteGround() ? new Carrier.Slot() : new Carrier.Sheet(medium.ground());
        };
    }

    private int indexOf(Carrier carrier) {
        if (!carriers.contains(carrier)) {
            carriers.add(carrier);
        }
        return carriers.indexOf(carrier);
    }

    private static Facet facet(int carrier, Face face, List<Share> shares) {
        return new Facet(
                carrier,
                face,
                new Triangle(
                        face.a().forCurrent(), face.b().forCurrent(), face.c().forCurrent()),
                new Triangle(
                        face.a().forCharge(), face.b().forCharge(), face.c().forCharge()),
                shares.toArray(Share[]::new));
    }
}

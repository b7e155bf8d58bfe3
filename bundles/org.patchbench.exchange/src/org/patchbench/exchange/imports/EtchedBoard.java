package org.patchbench.exchange.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.Drill;
import org.patchbench.exchange.artwork.Role;
import org.patchbench.exchange.artwork.Wording;

/** A board while it is imported, about the centre of its whole outline. */
final class EtchedBoard {
    /** Things that are nearer than this touch. */
    static final double TOUCH = 0.01;

    /** From the top down. */
    final List<EtchedLayer> foils = new ArrayList<>();

    final List<Drill> drills = new ArrayList<>();
    final List<Coordinate> connectors = new ArrayList<>();
    final Set<String> notes = new LinkedHashSet<>();

    /** Points of copper whose net the files name. */
    final List<Label> labels = new ArrayList<>();

    /** The openings in each side's solder mask, by the depth of its copper, if the files have it. */
    final Map<Integer, Geometry> unmasked = new HashMap<>();

    /** Without a known edge, a box well clear of all the copper. */
    Geometry outline = Areas.NONE;

    boolean bounded;
    Optional<Boolean> framed = Optional.empty();

    /** A net's name at a place. */
    record Label(Role layer, Coordinate at, String net) {}

    /** A connected area of copper. */
    record Piece(EtchedLayer foil, Polygon area) {
        double size() {
            return area.getArea();
        }

        /** Comparing the outlines themselves would take far longer. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Piece piece && piece.area == area;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(area);
        }
    }

    Stream<Piece> pieces() {
        return foils.stream().flatMap(foil -> foil.pieces().stream().map(area -> new Piece(foil, area)));
    }

    /** From the top down. */
    List<Piece> joinedBy(Drill drill) {
        return foils.stream()
                .flatMap(foil -> foil.joinedBy(drill).map(area -> new Piece(foil, area)).stream())
                .toList();
    }

    /** Such as "3 pieces of copper on top, the largest at (1, 2) mm". */
    static String describe(List<Polygon> pieces, String what, EtchedLayer foil) {
        Polygon largest = pieces.stream()
                .max(Comparator.comparingDouble(Polygon::getArea))
                .orElseThrow();
        return Wording.count(pieces.size(), what) + " on " + foil.name() + (pieces.size() > 1 ? ", the largest " : ", ")
                + Wording.size(largest.getEnvelopeInternal()) + " at "
                + Wording.place(largest.getEnvelopeInternal().centre());
    }

    static Point metres(Coordinate at) {
        return new Point(at.x / 1e3, at.y / 1e3);
    }

    static Box metres(Envelope box) {
        return box.isNull()
                ? Box.centred(0, 0)
                : new Box(box.getMinX() / 1e3, box.getMinY() / 1e3, box.getMaxX() / 1e3, box.getMaxY() / 1e3);
    }

    static List<List<Point>> rings(Geometry area) {
        return Areas.pieces(area).stream()
                .flatMap(piece -> Stream.concat(Stream.of(Areas.shell(piece)), Areas.holes(piece).stream()))
                .map(ring -> Stream.of(ring.getCoordinates())
                        .map(EtchedBoard::metres)
                        .toList())
                .toList();
    }
}

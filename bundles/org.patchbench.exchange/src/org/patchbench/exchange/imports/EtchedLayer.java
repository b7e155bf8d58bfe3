package org.patchbench.exchange.imports;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.patchbench.exchange.artwork.AreaIndex;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.Chords;
import org.patchbench.exchange.artwork.Drill;
import org.patchbench.exchange.artwork.Role;

/** A copper layer while it is imported. */
final class EtchedLayer {
    final Role role;

    /** Whether it is a ground that the files lack. */
    boolean assumed;

    private Geometry copper = Areas.NONE;
    private List<Polygon> pieces = List.of();
    private @Nullable AreaIndex<Polygon> index;
    private final Map<Polygon, AreaIndex<Polygon>> holes = new IdentityHashMap<>();

    EtchedLayer(Role role, Geometry copper) {
        this.role = role;
        set(copper);
    }

    String name() {
        return role.word();
    }

    Geometry copper() {
        return copper;
    }

    /** The largest first. */
    List<Polygon> pieces() {
        return pieces;
    }

    void set(Geometry value) {
        pieces = Areas.pieces(value).stream()
                .map(piece -> Map.entry(piece.getArea(), piece))
                .sorted(Map.Entry.<Double, Polygon>comparingByKey().reversed())
                .map(Map.Entry::getValue)
                .toList();
        copper = Areas.of(pieces);
        index = null;
        holes.clear();
    }

    void add(List<? extends Geometry> areas) {
        if (!areas.isEmpty()) {
            set(Areas.union(copper, Areas.union(areas)));
        }
    }

    /** Gives those that it no longer has. */
    List<Polygon> remove(Predicate<Polygon> unwanted) {
        Map<Boolean, List<Polygon>> parted = pieces().stream().collect(Collectors.partitioningBy(unwanted));
        set(Areas.of(parted.getOrDefault(false, List.of())));
        return parted.getOrDefault(true, List.of());
    }

    Stream<Polygon> meeting(Geometry shape) {
        if (index == null) {
            index = new AreaIndex<>(pieces());
        }
        return index.meeting(shape);
    }

    Optional<Polygon> at(Coordinate point) {
        return meeting(Areas.point(point)).findFirst();
    }

    /** The opening round a point in one of its pieces. */
    Optional<Polygon> holeAt(Polygon piece, Coordinate point) {
        return holes.computeIfAbsent(piece, key -> new AreaIndex<>(Areas.holes(key)))
                .meeting(Areas.point(point))
                .findFirst();
    }

    /** The piece that a hole's plating joins, whether or not the file shows the hole in it. */
    Optional<Polygon> joinedBy(Drill drill) {
        return drill.plating() == Drill.Plating.BARE || role.depth() < drill.first() || role.depth() > drill.last()
                ? Optional.empty()
                : at(drill.at())
                        .or(() -> meeting(Areas.polygon(
                                        Chords.regular(drill.at(), drill.diameter() / 2 + EtchedBoard.TOUCH, 12, 0)))
                                .findFirst());
    }
}

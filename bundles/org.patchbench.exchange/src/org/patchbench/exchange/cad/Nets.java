package org.patchbench.exchange.cad;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Side;
import org.patchbench.exchange.board.Face;
import org.patchbench.exchange.board.Hole;
import org.patchbench.exchange.board.Pcb;

/** Which net each piece of a board's copper is on: that of a port, the ground, or none. */
final class Nets {
    static final int NONE = 0;
    static final int GROUND = -1;

    /** A connected piece of copper on one face that is not the ground plane. */
    record Island(Side side, Region area) {}

    private final Pcb board;
    private final List<Island> islands = new ArrayList<>();

    Nets(Pcb board) {
        this.board = board;
        for (Side side : Side.values()) {
            Face face = board.face(side);
            for (Region.Piece piece : face.copper().minus(face.plane()).pieces()) {
                Region area = Region.polygon(piece.outline());
                for (List<Point> hole : piece.holes()) {
                    area = area.minus(Region.polygon(hole));
                }
                islands.add(new Island(side, area));
            }
        }
    }

    List<Island> islands() {
        return islands;
    }

    /** Copper that a pin joins to the plane is ground, as it is at DC, even if a port drives it. */
    int of(Island island) {
        List<Hole> holes = board.holes().stream()
                .filter(hole -> island.area.contains(hole.centre()))
                .toList();
        if (holes.stream().anyMatch(this::meetsPlane)) {
            return GROUND;
        }
        for (Pcb.Terminal terminal : board.terminals()) {
            if (terminal.side() == island.side && island.area.contains(terminal.place())) {
                return terminal.port();
            }
        }
        return island.side == Side.BOTTOM
                                && !holes.isEmpty()
                                && board.top().plane().isEmpty()
                        || island.side == Side.TOP
                                && !holes.isEmpty()
                                && !board.top().plane().isEmpty()
                ? of(holes.getFirst())
                : NONE;
    }

    /** That of the copper round it on the face that has no plane. */
    int of(Hole hole) {
        if (meetsPlane(hole)) {
            return GROUND;
        }
        Side side = board.top().plane().isEmpty() ? Side.TOP : Side.BOTTOM;
        return islands.stream()
                .filter(island -> island.side == side && island.area.contains(hole.centre()))
                .findFirst()
                .map(this::of)
                .orElse(NONE);
    }

    private boolean meetsPlane(Hole hole) {
        return board.top().plane().contains(hole.centre())
                || board.bottom().plane().contains(hole.centre());
    }
}

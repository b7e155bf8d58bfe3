package org.patchbench.core.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Everything that is made, seen from above.
 *
 * @param top the copper on the substrate
 * @param groundSlots openings in the ground plane, not counting the clearance of a coaxial port
 * @param bottom the copper under the feed layers
 * @param pins shorting pins from the top copper to the ground
 * @param walls shorting walls, each along an edge of the top copper
 * @param board the edge of ground and dielectrics; without it they are infinite
 */
public record Layout(
        Stack stack,
        Region top,
        Region groundSlots,
        Region bottom,
        List<Via> pins,
        List<Segment> walls,
        List<Port> ports,
        Optional<Box> board) {
    public Layout {
        pins = List.copyOf(pins);
        walls = List.copyOf(walls);
        ports = List.copyOf(ports);
    }

    /** On infinite ground. */
    public Layout withoutBoard() {
        return new Layout(stack, top, groundSlots, bottom, pins, walls, ports, Optional.empty());
    }

    public Region copper(Side side) {
        return side == Side.TOP ? top : bottom;
    }

    /** Round all copper and slots, and the board if there is one. */
    public Box bounds() {
        return Stream.concat(
                        Stream.of(top, groundSlots, bottom)
                                .filter(region -> !region.isEmpty())
                                .map(Region::bounds),
                        board.stream())
                .reduce(Box::and)
                .orElseThrow();
    }

    /** Adds copies of all copper, holes and ports at the given offsets, on the same board. */
    public Layout withCopies(List<Point> offsets) {
        Region allTop = top;
        Region allSlots = groundSlots;
        Region allBottom = bottom;
        List<Via> allPins = new ArrayList<>(pins);
        List<Segment> allWalls = new ArrayList<>(walls);
        List<Port> allPorts = new ArrayList<>(ports);
        for (Point offset : offsets) {
            allTop = allTop.union(top.translate(offset));
            allSlots = allSlots.union(groundSlots.translate(offset));
            allBottom = allBottom.union(bottom.translate(offset));
            pins.forEach(pin -> allPins.add(pin.translate(offset)));
            walls.forEach(wall -> allWalls.add(wall.translate(offset)));
            ports.forEach(port -> allPorts.add(port.translate(offset)));
        }
        return new Layout(stack, allTop, allSlots, allBottom, allPins, allWalls, allPorts, board);
    }
}

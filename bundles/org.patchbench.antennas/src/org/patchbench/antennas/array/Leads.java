package org.patchbench.antennas.array;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.core.design.Limits;
import org.patchbench.core.design.StandardSizes;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Port;

/** Takes the lines of an array's ports on to the board's edge, where nothing is in their way. Lengths are in metres. */
final class Leads {
    private static final double SLIGHT = 1e-9;

    private final Layout layout;
    private final Baseboard baseboard;
    private final OptionalDouble width;
    private final List<Port> ports;
    private final Map<String, List<Region>> lines = new HashMap<>();

    /** @param width of the lines, if that is not each port's own */
    Leads(Layout layout, Baseboard baseboard, OptionalDouble width) {
        this.layout = layout;
        this.baseboard = baseboard;
        this.width = width;
        ports = new ArrayList<>(layout.ports());
    }

    static boolean isAlongAxis(Point direction) {
        return Math.abs(direction.x() * direction.y()) < SLIGHT;
    }

    /** With the side that a unit vector points at moved to a distance from the origin. */
    static Box withEdge(Box box, Point outwards, double distance) {
        return new Box(
                outwards.x() < -0.5 ? -distance : box.minX(),
                outwards.y() < -0.5 ? -distance : box.minY(),
                outwards.x() > 0.5 ? distance : box.maxX(),
                outwards.y() > 0.5 ? distance : box.maxY());
    }

    /** The layout on that board, which grows for lines that fan out unless the array states it. */
    Layout toEdgesOf(Box least) {
        Box board = least;
        Map<Point, List<Integer>> sides = new LinkedHashMap<>();
        for (int quarter = 0; quarter < 4; quarter++) {
            Point outwards = new Point(1, 0).rotated(quarter * Math.PI / 2);
            sides.put(outwards, free(outwards, least));
        }
        for (Map.Entry<Point, List<Integer>> side : sides.entrySet()) {
            board = baseboard.board().isEmpty() ? board.and(needed(side.getKey(), side.getValue(), least)) : board;
        }
        for (Map.Entry<Point, List<Integer>> side : sides.entrySet()) {
            lead(side.getKey(), side.getValue(), board);
        }
        return layout.withStack(layout.stack()
                        .withRegions(copper -> lines.containsKey(copper.name())
                                ? copper.plus(Region.unionOf(lines.getOrDefault(copper.name(), List.of())))
                                        .region()
                                : copper.region()))
                .withPorts(ports)
                .withBoard(Optional.of(Region.of(board)));
    }

    /** The ports whose lines can run straight on to one side, in their order along it. */
    private List<Integer> free(Point outwards, Box board) {
        return IntStream.range(0, ports.size())
                .filter(i -> ports.get(i) instanceof Port.Line line
                        && line.direction().dot(outwards) < SLIGHT - 1
                        && isFree(line, outwards, board))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> line(i).end().middle().dot(outwards.turned())))
                .toList();
    }

    private boolean isFree(Port.Line line, Point outwards, Box board) {
        Point from = line.end().middle().plus(outwards.times(Limits.MIN_LENGTH));
        Copper copper = layout.stack().copper(line.layer());
        double length = Math.max(board.extent(outwards) - from.dot(outwards), Limits.MIN_LENGTH);
        Region way = Region.track(
                List.of(from, from.plus(outwards.times(length))), widthOf(line) + 2 * StandardSizes.FINEST_TRACK);
        return !copper.plane()
                && layout.stack().copper(line.reference()).plane()
                && copper.region().distance(way) > 0;
    }

    private Box needed(Point outwards, List<Integer> side, Box board) {
        List<Double> shifts = shifts(outwards, side);
        Box needed = board;
        for (int i = 0; i < side.size() && isFanned(shifts); i++) {
            Point end = fanned(outwards, side, shifts, i).getLast();
            needed = needed.and(Box.around(List.of(
                    end.plus(outwards.turned().times(baseboard.portPitch() / 2)),
                    end.minus(outwards.turned().times(baseboard.portPitch() / 2)))));
        }
        return needed;
    }

    private void lead(Point outwards, List<Integer> side, Box board) {
        List<Double> shifts = shifts(outwards, side);
        List<List<Point>> paths = IntStream.range(0, side.size())
                .mapToObj(i -> isFanned(shifts)
                        ? fanned(outwards, side, shifts, i)
                        : List.of(line(side.get(i)).end().middle()))
                .toList();
        for (int i = 0; i < side.size(); i++) {
            Port.Line line = line(side.get(i));
            List<Point> path = new ArrayList<>(paths.get(i));
            double rest = board.extent(outwards) - path.getLast().dot(outwards);
            if (rest > Limits.MIN_LENGTH) {
                path.add(path.getLast().plus(outwards.times(rest)));
            }
            if (path.size() > 1) {
                Point half = outwards.turned().times(widthOf(line) / 2);
                lines.computeIfAbsent(line.layer(), any -> new ArrayList<>()).add(Region.track(path, widthOf(line)));
                ports.set(
                        side.get(i),
                        new Port.Line(
                                line.name(),
                                line.layer(),
                                line.reference(),
                                new Segment(
                                        path.getLast().plus(half),
                                        path.getLast().minus(half)),
                                List.of()));
            }
        }
    }

    /** Past all copper, aside at 45°, and then straight again for a connector. */
    private List<Point> fanned(Point outwards, List<Integer> side, List<Double> shifts, int index) {
        double wide = side.stream().mapToDouble(i -> widthOf(line(i))).max().orElseThrow();
        double from = layout.bounds().extent(outwards) + wide;
        double most = shifts.stream().mapToDouble(Math::abs).max().orElseThrow();
        double shift = shifts.get(index);
        Point start = line(side.get(index)).end().middle();
        Point bend = start.plus(outwards.times(from - start.dot(outwards)));
        Point aside = bend.plus(outwards.turned().times(shift));
        Point end = aside.plus(outwards.times(most + Math.max(3 * wide, baseboard.portPitch() / 2)));
        return Math.abs(shift) < Limits.MIN_LENGTH
                ? List.of(start, end)
                : List.of(start, bend, aside.plus(outwards.times(Math.abs(shift))), end);
    }

    /** The least moves along the side, by squares, that leave the pitch between all: neighbours are pooled until none is too close. */
    private List<Double> shifts(Point outwards, List<Integer> side) {
        List<Double> places = IntStream.range(0, side.size())
                .mapToObj(i -> line(side.get(i)).end().middle().dot(outwards.turned()) - i * baseboard.portPitch())
                .toList();
        List<Double> shifts = new ArrayList<>();
        while (shifts.size() < places.size()) {
            int first = shifts.size();
            int last = first;
            double least = Double.POSITIVE_INFINITY;
            double sum = 0;
            for (int i = first; i < places.size(); i++) {
                sum += places.get(i);
                if (sum / (i - first + 1) <= least) {
                    least = sum / (i - first + 1);
                    last = i;
                }
            }
            for (double place : places.subList(first, last + 1)) {
                shifts.add(least - place);
            }
        }
        return shifts;
    }

    private static boolean isFanned(List<Double> shifts) {
        return shifts.stream().anyMatch(shift -> Math.abs(shift) >= Limits.MIN_LENGTH);
    }

    private Port.Line line(int port) {
        return (Port.Line) layout.ports().get(port);
    }

    private double widthOf(Port.Line line) {
        return width.orElse(line.end().length());
    }
}

package org.patchbench.exchange.board;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.layout.Copper;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Port;
import org.patchbench.core.layout.Via;

/** The edge of a board: the design's, or a chosen one, and moved out where a connector would lie on the antenna. */
record BoardEdge(Additions made) {
    /** Names the warning that a board was chosen. */
    static final String FIELD = "board";

    static boolean isRectangle(Region area) {
        return area.area() > (1 - 1e-9) * area.bounds().length() * area.bounds().width();
    }

    /** Round all that is drawn, with the vias and holes. */
    static Box extent(Layout layout) {
        Stream<Point> points = Stream.of(
                        layout.vias().stream().map(Via::centre),
                        layout.ports().stream()
                                .flatMap(port -> port instanceof Port.Probe probe
                                        ? Stream.of(probe.pin().centre())
                                        : Stream.empty()))
                .flatMap(Function.identity());
        return Stream.of(
                        layout.stack().coppers().stream().map(Copper::region),
                        layout.stack().slabs().stream().flatMap(slab -> slab.block().stream()),
                        layout.board().stream(),
                        layout.holes().stream().map(hole -> PlatedHole.disc(hole.centre(), hole.diameter())))
                .flatMap(Function.identity())
                .filter(region -> !region.isEmpty())
                .map(Region::bounds)
                .reduce(Box::and)
                .orElseGet(() -> Box.around(points.toList()));
    }

    Region make() {
        Optional<Region> simulated = made.layout.board();
        Region given = simulated.orElseGet(() -> Region.of(chosen()));
        Region outline = given;
        for (Port.Line line : lines()) {
            outline = withRoomFor(LineLaunch.of(line, made.pile), given, outline);
        }
        String size = Additions.size(outline);
        Region solved = made.solved.board().orElse(given);
        if (simulated.isEmpty()) {
            made.warn(
                    FIELD,
                    "The design has no board, so one of " + size + " is made. Give it a board to simulate that size.");
        } else if (outline.area() > (1 + 1e-7) * solved.area()) {
            made.warn(
                    given.area() > (1 + 1e-7) * solved.area()
                            ? "The board is made " + size + ", where " + Additions.size(solved)
                                    + " was simulated, to make room" + " for the drive's parts and their connector."
                            : isRectangle(outline)
                                    ? "The board is made " + size + ", where " + Additions.size(given)
                                            + " was simulated: the"
                                            + " connector would otherwise lie on the antenna or its matching section."
                                    : "The board gets a tab that is not simulated, since an edge connector needs plain line"
                                            + " and an edge that is square to it.");
        }
        return outline;
    }

    private Region withRoomFor(LineLaunch launch, Region given, Region outline) {
        Optional<Region> land = Lands.surfaceMount(launch, made).map(SurfaceLand::extent);
        if (land.isPresent()) {
            return isRectangle(outline)
                    ? Region.of(outline.bounds().and(land.get().bounds()))
                    : outline.union(land.get());
        }
        if (Lands.isThroughHole(launch, given, made)) {
            return (made.layout.board().isEmpty() || made.isOfDrive(launch) && isRectangle(outline))
                            && made.rules.connector() == Connector.THROUGH_HOLE
                    ? Region.of(outline.bounds().and(PinLands.extent(launch, made)))
                    : outline;
        }
        double reach = launch.reach(given, 0);
        if (made.rules.connector() == Connector.NONE || !launch.isFree(reach)) {
            return outline;
        }
        EdgeLand.Size size = EdgeLand.Size.of(made.rules);
        double half = size.outer();
        double needed = size.length() + launch.height();
        boolean cramped =
                reach < needed && !launch.isPlain(needed - reach, half, made) && !EdgeLand.isDrawn(launch, reach, made);
        double length = cramped ? Math.ceil(needed * 1e4) / 1e4 : reach;
        if (isRectangle(outline) && launch.isAlongAnAxis()) {
            return cramped ? Region.of(outline.bounds().and(Box.around(List.of(launch.at(-length, 0))))) : outline;
        }
        length = Math.max(length, Math.max(launch.reach(given, -half), launch.reach(given, half)));
        return outline.union(launch.area(-length, size.length() + 2 * half - reach, -half, half));
    }

    /** Ground a good way beyond the copper, except where a line is to end at the edge. */
    private Box chosen() {
        Box copper = extent(made.layout);
        List<Copper> layers = made.layout.stack().coppers();
        Copper ground = layers.stream().filter(Copper::plane).findFirst().orElse(layers.getFirst());
        double height = Stream.of(layers.getLast(), layers.getFirst())
                .mapToDouble(
                        outer -> Math.abs(made.pile.foil(outer.name()).height - made.pile.foil(ground.name()).height))
                .filter(distance -> distance > 0)
                .findFirst()
                .orElse(0);
        double margin = Math.max(6 * height, Math.clamp(0.4 * Math.min(copper.length(), copper.width()), 5e-3, 30e-3));
        double[] margins = {margin, margin, margin, margin};
        for (Port.Line line : made.rules.connector() == Connector.THROUGH_HOLE ? List.<Port.Line>of() : lines()) {
            LineLaunch launch = LineLaunch.of(line, made.pile);
            Point inward = launch.inward();
            int side = Math.abs(inward.x()) > Math.abs(inward.y()) ? inward.x() > 0 ? 0 : 2 : inward.y() > 0 ? 1 : 3;
            double straight =
                    line.lead().stream().mapToDouble(Port.Section::length).sum();
            if (launch.reach(Region.of(copper), 0) < LineLaunch.TOUCH
                    && Lands.surfaceMount(launch, made).isEmpty()) {
                boolean microstrip =
                        launch.reference().isPlane() && !launch.foil().isPlane();
                margins[side] = microstrip && !made.isOfDrive(launch) ? Math.max(0, margin - straight) : 0;
            }
        }
        return new Box(
                copper.minX() - margins[0],
                copper.minY() - margins[1],
                copper.maxX() + margins[2],
                copper.maxY() + margins[3]);
    }

    private List<Port.Line> lines() {
        return made.layout.ports().stream()
                .filter(Port.Line.class::isInstance)
                .map(Port.Line.class::cast)
                .toList();
    }
}

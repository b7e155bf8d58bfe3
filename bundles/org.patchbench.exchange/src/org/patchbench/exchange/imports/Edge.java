package org.patchbench.exchange.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.ArtworkLayer;
import org.patchbench.exchange.artwork.Drill;
import org.patchbench.exchange.artwork.Exposure;
import org.patchbench.exchange.artwork.Loops;
import org.patchbench.exchange.artwork.Mark;
import org.patchbench.exchange.artwork.Wording;

/** Finds a board's outline among what is drawn on its outline layers. */
final class Edge {
    /** The ends of an outline's lines may be this far apart. */
    private static final double REACH = 0.05;

    /** The largest round cut-out that is a drilled hole. */
    private static final double LARGEST_DRILL = 7;

    /** A loop that holds this share of the most copper in any could be the board. */
    private static final double MOST_COPPER = 0.98;

    private static final int MOST_TRIED = 16;

    private Edge() {}

    /**
     * Empty if nothing is drawn. Round cut-outs become the board's drills.
     *
     * @param copper the boxes round the marks on copper
     */
    static Optional<Geometry> of(List<ArtworkLayer> plots, List<Envelope> copper, EtchedBoard board) {
        List<Mark> marks = plots.stream().flatMap(plot -> plot.marks().stream()).toList();
        Loops chained = Loops.of(
                marks.stream()
                        .flatMap(mark -> mark.shape() instanceof LineString line ? Stream.of(line) : Stream.empty())
                        .toList(),
                REACH);
        List<Geometry> loops = new ArrayList<>(chained.closed());
        marks.stream().filter(mark -> mark.effect() == Mark.Effect.LOOP).forEach(mark -> loops.add(mark.shape()));
        Areas.pieces(Exposure.of(marks.stream()
                        .filter(mark -> !mark.isLine() && mark.effect() != Mark.Effect.LOOP)
                        .toList()))
                .forEach(piece -> loops.addAll(ofFilled(piece)));
        loops.sort(Comparator.comparingDouble(Geometry::getArea).reversed());
        double all = copper.stream().mapToDouble(Envelope::getArea).sum();
        ToDoubleFunction<Geometry> held = loop -> copper.stream()
                .mapToDouble(box -> box.intersection(loop.getEnvelopeInternal()).getArea())
                .sum();
        double most = loops.stream().limit(MOST_TRIED).mapToDouble(held).max().orElse(-1);
        Envelope drawn = Areas.bounds(marks.stream().map(Mark::shape));
        if (most < 0.1 * all) {
            if (drawn.getArea() > 0 && held.applyAsDouble(Areas.box(drawn)) >= all / 2) {
                board.notes.add("The board's outline is not closed. The box round it, " + Wording.size(drawn)
                        + ", is taken instead.");
                return Optional.of(Areas.box(drawn));
            }
            if (!marks.isEmpty()) {
                board.notes.add("What is drawn as the board's outline does not enclose the copper, and is left out.");
            }
            return Optional.empty();
        }
        // The smallest, since a drawing's frame or a panel lies round the board.
        Geometry outline = loops.stream()
                .limit(MOST_TRIED)
                .filter(loop -> held.applyAsDouble(loop) >= MOST_COPPER * most)
                .reduce((larger, smaller) -> smaller)
                .orElseThrow();
        if (chained.widestGap() > 0) {
            board.notes.add("The board's outline is open by " + Wording.length(chained.widestGap())
                    + ". It is closed by a straight line.");
        }
        return Optional.of(withCutOuts(outline, loops, chained.open().size(), board));
    }

    /** Whether all of a stroke lies on a line, from which the distance is given. */
    static boolean runsAlong(Mark stroke, ToDoubleFunction<Geometry> distance) {
        Coordinate[] points = stroke.shape().getCoordinates();
        return IntStream.range(0, 2 * points.length - 1)
                .allMatch(i -> distance.applyAsDouble(
                                Areas.point(new LineSegment(points[i / 2], points[(i + 1) / 2]).midPoint()))
                        < EtchedBoard.TOUCH);
    }

    /** An outline that a square pen drew is a thin ring, whose middle is the edge. */
    private static List<Geometry> ofFilled(Polygon piece) {
        Polygon shell = Areas.shell(piece);
        double width = 2 * piece.getArea() / piece.getLength();
        if (piece.getArea() < 0.2 * shell.getArea()) {
            return List.of(Areas.grown(shell, -width / 2));
        }
        return Stream.<Geometry>concat(Stream.of(shell), Areas.holes(piece).stream())
                .toList();
    }

    private static Geometry withCutOuts(Geometry outline, List<Geometry> loops, int open, EtchedBoard board) {
        List<Geometry> cuts = new ArrayList<>();
        int strays = open;
        PreparedGeometry inside = PreparedGeometryFactory.prepare(outline);
        for (Geometry loop : loops) {
            if (Math.abs(loop.getArea() / outline.getArea() - 1) < 0.01 && inside.intersects(loop)) {
                continue;
            }
            Coordinate centre = loop.getEnvelopeInternal().centre();
            if (!inside.containsProperly(loop)
                    || loop.getArea() > outline.getArea() / 2
                    || loop.getEnvelopeInternal().minExtent() < 0.3) {
                strays++;
            } else if (Areas.isRound(loop) && Areas.size(loop) <= LARGEST_DRILL) {
                board.drills.add(Drill.through(centre, centre, Areas.size(loop), Drill.Plating.BARE));
            } else {
                cuts.add(loop);
            }
        }
        if (strays > 0) {
            board.notes.add("Left out: " + Wording.count(strays, "stray piece") + " on the outline's layer.");
        }
        return Areas.minus(outline, Areas.union(cuts));
    }
}

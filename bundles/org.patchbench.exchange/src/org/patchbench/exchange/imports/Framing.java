package org.patchbench.exchange.imports;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.ArtworkLayer;
import org.patchbench.exchange.artwork.Exposure;
import org.patchbench.exchange.artwork.Loops;
import org.patchbench.exchange.artwork.Mark;
import org.patchbench.exchange.artwork.Role;
import org.patchbench.exchange.artwork.Wording;

/** Finds a substrate's outline among the top copper, where field solvers and sketches draw it. */
final class Framing {
    /** A stroke up to this wide is an outline, and not a track. */
    private static final double THIN = 0.3;

    /** Shares of the frame that the rest must cover, to be an antenna on it and not a pad or a pour in it. */
    private static final double LEAST = 0.03;

    private static final double MOST = 0.75;

    private Framing() {}

    /** With the frame as an outline, if it is one. */
    static List<ArtworkLayer> apart(List<ArtworkLayer> plots, Optional<Boolean> wanted, EtchedBoard board) {
        List<ArtworkLayer> tops = plots.stream()
                .filter(plot -> plot.role().equals(Role.TOP) && !plot.negative())
                .toList();
        List<Mark> marks = tops.stream().flatMap(plot -> plot.marks().stream()).toList();
        Optional<Geometry> frame = frame(marks);
        if (frame.isEmpty()) {
            return plots;
        }
        Predicate<Mark> isFrame = mark -> isFrame(mark, frame.get());
        List<Mark> rest = marks.stream().filter(isFrame.negate()).toList();
        Envelope inner = Areas.bounds(rest.stream().map(Mark::shape));
        Envelope outer = frame.get().getEnvelopeInternal().copy();
        outer.expandBy(THIN);
        if (inner.getArea() == 0
                || !outer.covers(inner)
                || rest.stream().anyMatch(mark -> mark.effect() == Mark.Effect.CLEAR) && wanted.isEmpty()) {
            return plots;
        }
        Geometry antenna = Exposure.of(rest);
        double share = antenna.getArea() / frame.get().getArea();
        boolean alone = plots.stream()
                .noneMatch(plot -> plot.role().kind() == Role.Kind.COPPER
                        && !plot.role().equals(Role.TOP)
                        && !plot.marks().isEmpty());
        boolean outlined = plots.stream().anyMatch(plot -> plot.role().equals(Role.OUTLINE));
        boolean stroked = marks.stream().filter(isFrame).allMatch(Mark::isLine);
        boolean holes = tops.stream()
                .anyMatch(plot -> plot.marks().stream().anyMatch(isFrame)
                        && plot.marks().stream()
                                .anyMatch(mark -> mark.effect() == Mark.Effect.LOOP && !isFrame.test(mark)));
        boolean telling = !holes
                || antenna.distance(frame.get().getBoundary()) < EtchedBoard.TOUCH
                || plots.stream()
                        .anyMatch(plot -> plot.role().equals(Role.OUTLINE)
                                && isAlike(plot.bounds(), frame.get().getEnvelopeInternal()));
        // A pour has openings for the rest, where a substrate lies under it.
        boolean sized = share > LEAST
                && share < MOST
                && Areas.minus(antenna, frame.get()).getArea() < LEAST * antenna.getArea();
        boolean likely =
                sized && (stroked ? !outlined : alone && tops.stream().allMatch(ArtworkLayer::guessed) && telling);
        boolean framed = wanted.orElse(likely);
        board.framed = Optional.of(framed).filter(it -> it || sized && (holes || alone));
        if (!framed) {
            if (sized && holes && alone && wanted.isEmpty()) {
                board.notes.add("The outlines inside the outermost one, of "
                        + Wording.size(frame.get().getEnvelopeInternal())
                        + ", are taken as holes in it. If it is the board's edge instead, say so.");
            }
            return plots;
        }
        board.notes.add("An outline of " + Wording.size(frame.get().getEnvelopeInternal())
                + " lies round all the other top copper. It is taken as the board's edge, and not as copper.");
        return Stream.concat(
                        plots.stream()
                                .map(plot -> plot.role().equals(Role.TOP)
                                        ? plot.with(plot.marks().stream()
                                                .filter(isFrame.negate())
                                                .toList())
                                        : plot),
                        Stream.of(ArtworkLayer.of("", Role.OUTLINE, List.of(Mark.of(frame.get())))))
                .toList();
    }

    /** The largest area, or loop of thin strokes, that spans all the marks. */
    private static Optional<Geometry> frame(List<Mark> marks) {
        Envelope all = Areas.bounds(marks.stream().map(Mark::shape));
        Envelope inside = all.copy();
        inside.expandBy(-EtchedBoard.TOUCH);
        List<LineString> strokes = marks.stream()
                .filter(mark -> mark.width() > 0
                        && mark.width() <= THIN
                        && !inside.covers(mark.shape().getEnvelopeInternal()))
                .flatMap(mark -> mark.shape() instanceof LineString line ? Stream.of(line) : Stream.empty())
                .toList();
        return Stream.concat(
                        marks.stream()
                                .filter(mark -> mark.effect() != Mark.Effect.CLEAR)
                                .map(Mark::shape),
                        Loops.of(strokes, EtchedBoard.TOUCH).closed().stream())
                .filter(shape -> shape.getArea() > MOST * all.getArea() && isAlike(shape.getEnvelopeInternal(), all))
                .max(Comparator.comparingDouble(Geometry::getArea));
    }

    private static boolean isFrame(Mark mark, Geometry frame) {
        return mark.isLine()
                ? mark.width() <= THIN && Edge.runsAlong(mark, frame.getBoundary()::distance)
                : Math.abs(mark.shape().getArea() / frame.getArea() - 1) < 1e-3;
    }

    private static boolean isAlike(Envelope first, Envelope second) {
        return Math.abs(first.getMinX() - second.getMinX())
                        + Math.abs(first.getMaxX() - second.getMaxX())
                        + Math.abs(first.getMinY() - second.getMinY())
                        + Math.abs(first.getMaxY() - second.getMaxY())
                < 4 * EtchedBoard.TOUCH;
    }
}

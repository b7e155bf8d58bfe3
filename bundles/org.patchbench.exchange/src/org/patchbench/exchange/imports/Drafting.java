package org.patchbench.exchange.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.patchbench.antennas.drawn.Contour;
import org.patchbench.antennas.drawn.Corner;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.antennas.drawn.HoleSpec;
import org.patchbench.antennas.drawn.LayerSpec;
import org.patchbench.antennas.drawn.PortSpec;
import org.patchbench.antennas.drawn.Pose;
import org.patchbench.antennas.drawn.ShapeSpec;
import org.patchbench.antennas.drawn.ViaSpec;
import org.patchbench.core.design.Setup;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.Chords;
import org.patchbench.exchange.artwork.Role;

/** Writes a board that is ready as a drawn design. */
final class Drafting {
    /** How far an opening at the board's edge runs on past it, so that no sliver of the plane is left. */
    private static final double OVERRUN = 0.1;

    private final EtchedBoard board;
    private final FigureFitter figures;
    private final boolean infinite;
    private final List<ShapeSpec> edge;
    private final Geometry outline;
    private final Map<EtchedLayer, LayerSpec.Copper> coppers = new HashMap<>();

    Drafting(EtchedBoard board, List<FeedSite> feeds, Choices choices, boolean arcs) {
        this.board = board;
        infinite = !board.bounded || choices.has(Choices.Option.INFINITE);
        figures = new FigureFitter(board.outline.getEnvelopeInternal().centre(), 1e3 * choices.tolerance(), arcs);
        edge = figures.of(board.outline, false);
        outline = figures.area(edge);
        for (EtchedLayer foil : board.foils) {
            boolean fed = feeds.stream().anyMatch(feed -> feed instanceof FeedSite.Tip tip && tip.layer() == foil);
            coppers.put(
                    foil,
                    !fed && isPlane(foil)
                            ? plane(foil)
                            : new LayerSpec.Copper(foil.name(), false, Optional.empty(), onBoard(foil.copper())));
        }
    }

    /** @param corners with one for each degree of an arc */
    record Size(long shapes, long points, long corners) {}

    Size size() {
        List<ShapeSpec> all = Stream.concat(
                        edge.stream(), coppers.values().stream().flatMap(copper -> copper.shapes().stream()))
                .toList();
        long points = 0;
        long corners = 0;
        for (ShapeSpec figure : all) {
            if (figure instanceof ShapeSpec.Polygon polygon) {
                points += polygon.points().size();
                corners += polygon.points().stream()
                        .mapToLong(corner -> 1 + (long) Math.ceil(Math.abs(Math.toDegrees(corner.arc()))))
                        .sum();
            } else {
                corners += figure instanceof ShapeSpec.Circle ? 360 : 4;
            }
        }
        return new Size(all.size(), points, corners);
    }

    DrawnDesign design(
            String name,
            List<List<Substrate>> gaps,
            Map<EtchedLayer, LayerSpec> masks,
            List<FeedSite> feeds,
            Holes holes) {
        List<LayerSpec> downwards = new ArrayList<>();
        boolean hanging = board.foils.size() == 1 && board.foils.getFirst().role.equals(Role.BOTTOM);
        for (int i = 0; i < board.foils.size(); i++) {
            EtchedLayer foil = board.foils.get(i);
            List<LayerSpec> mask = Stream.ofNullable(masks.get(foil)).toList();
            downwards.addAll(i == 0 ? mask : List.of());
            downwards.add(Objects.requireNonNull(coppers.get(foil)));
            downwards.addAll(i == 0 ? List.of() : mask);
            (i < gaps.size() ? gaps.get(i) : List.<Substrate>of())
                    .forEach(laminate -> downwards.add(new LayerSpec.Dielectric(laminate, Contour.BLANK)));
        }
        return new DrawnDesign(
                Setup.of(name),
                hanging ? downwards : downwards.reversed(),
                holes.vias.stream()
                        .map(via -> post(new Coordinate(via.x(), via.y()), via.diameter(), via.from(), via.to()))
                        .toList(),
                List.of(),
                List.of(),
                List.of(),
                holes.bores.stream()
                        .filter(bore -> !infinite)
                        .map(bore -> {
                            Point at = figures.point(new Coordinate(bore.x(), bore.y()));
                            return new HoleSpec(at.x(), at.y(), FigureFitter.length(bore.diameter()), 0);
                        })
                        .toList(),
                feeds.stream().map(this::terminal).toList(),
                infinite ? Optional.empty() : Optional.of(contour()),
                0);
    }

    private Contour contour() {
        return !edge.isEmpty()
                        && edge.getFirst() instanceof ShapeSpec.Rectangle it
                        && it.pose().equals(Pose.CENTRED)
                ? new Contour(
                        OptionalDouble.of(it.length()), OptionalDouble.of(it.width()), edge.subList(1, edge.size()))
                : new Contour(OptionalDouble.empty(), OptionalDouble.empty(), edge);
    }

    /** It covers most of the board, and reaches most of its edge; any ground does on an infinite board. */
    private boolean isPlane(EtchedLayer foil) {
        if (foil.copper().getArea() < Grounding.PLANE * board.outline.getArea()) {
            return false;
        }
        Geometry rim = Areas.minus(board.outline, Areas.grown(board.outline, -2.5 * EtchedBoard.TOUCH));
        return infinite || Areas.intersection(foil.copper(), rim).getArea() > 0.4 * rim.getArea();
    }

    private LayerSpec.Copper plane(EtchedLayer foil) {
        Geometry bare = Areas.minus(infinite ? Areas.shell(foil.pieces().getFirst()) : board.outline, foil.copper());
        Geometry openings = Areas.grown(Areas.grown(bare, -figures.tolerance() / 4), figures.tolerance() / 4);
        Geometry beyond = Areas.minus(Areas.grown(openings, OVERRUN), Areas.grown(board.outline, -Chords.SAG / 10));
        return new LayerSpec.Copper(
                foil.name(),
                true,
                Optional.empty(),
                figures.of(infinite ? openings : Areas.union(openings, beyond), true));
    }

    /** Where copper meets a curved or slanted edge, simplifying could take it past that, so it is drawn back. */
    private List<ShapeSpec> onBoard(Geometry copper) {
        List<ShapeSpec> shapes = figures.of(copper, false);
        if (infinite
                || Areas.minus(copper, Areas.grown(outline, -2 * figures.tolerance()))
                        .isEmpty()
                || Areas.minus(figures.area(shapes), Areas.grown(outline, 1e-6)).isEmpty()) {
            return shapes;
        }
        return figures.of(Areas.intersection(copper, Areas.grown(outline, -1.5 * figures.tolerance())), false);
    }

    private PortSpec terminal(FeedSite feed) {
        return switch (feed) {
            case FeedSite.Pin pin ->
                new PortSpec.Probe(
                        "",
                        post(
                                pin.at(),
                                pin.diameter(),
                                pin.from().name(),
                                pin.to().name()));
            case FeedSite.Tip tip -> linePort(tip);
        };
    }

    /** On the side of the simplified copper that its end has become. */
    private PortSpec linePort(FeedSite.Tip tip) {
        Point from = figures.point(tip.end().p0);
        Point to = figures.point(tip.end().p1);
        Segment end = Objects.requireNonNull(coppers.get(tip.layer())).shapes().stream()
                .filter(shape -> !shape.pose().cut())
                .map(shape -> shape instanceof ShapeSpec.Polygon polygon
                        ? polygon.points().stream().map(Corner::point).toList()
                        : shape.region().rings().getFirst())
                .flatMap(ring -> IntStream.range(0, ring.size())
                        .mapToObj(i -> new Segment(ring.get(i), ring.get((i + 1) % ring.size()))))
                .min(Comparator.comparingDouble(
                        side -> side.from().distance(from) + side.to().distance(to)))
                .orElse(new Segment(from, to));
        Point inwards = end.to().minus(end.from()).turned();
        return new PortSpec.LinePort(
                "",
                tip.layer().name(),
                tip.reference().name(),
                FigureFitter.tidy(end.middle().x()),
                FigureFitter.tidy(end.middle().y()),
                FigureFitter.tidy(end.length()),
                Math.atan2(inwards.y() + 0.0, inwards.x()));
    }

    private ViaSpec post(Coordinate at, double diameter, String from, String to) {
        return new ViaSpec(figures.point(at).x(), figures.point(at).y(), FigureFitter.length(diameter), from, to);
    }
}

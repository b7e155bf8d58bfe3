package org.patchbench.exchange.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.Artwork;
import org.patchbench.exchange.artwork.ArtworkLayer;
import org.patchbench.exchange.artwork.Exposure;
import org.patchbench.exchange.artwork.Mark;
import org.patchbench.exchange.artwork.Refusal;
import org.patchbench.exchange.artwork.Role;
import org.patchbench.exchange.artwork.Wording;

/** Turns the marks of each layer into the copper of a board. */
final class Etching {
    /** Gaps and slivers under twice this come from rounding in the files. */
    private static final double HAIRLINE = 1e-3;

    /** Of a stroke that can be the outline, plotted on a copper layer. */
    private static final double WIDEST_OUTLINE = 1;

    /** Of a board, in millimetres. */
    private static final double LARGEST = 2000;

    private final EtchedBoard board = new EtchedBoard();
    private final Map<Role, List<Geometry>> keepOuts = new HashMap<>();
    private final List<ArtworkLayer> plots;

    private Etching(Artwork artwork, Choices choices) {
        board.notes.addAll(artwork.notes());
        board.connectors.addAll(artwork.connectors());
        plots = Framing.apart(
                artwork.plots().stream()
                        .map(plot -> Optional.ofNullable(choices.roles().get(plot.name()))
                                .map(role -> plot.as(role, plot.guessed()))
                                .orElse(plot))
                        .toList(),
                choices.framed(),
                board);
    }

    static EtchedBoard board(Artwork artwork, Choices choices) {
        Etching etching = new Etching(artwork, choices);
        etching.etch();
        Grounding.complete(etching.board, etching.keepOuts.getOrDefault(Role.BOTTOM, List.of()), choices);
        etching.centre();
        return etching.board;
    }

    private List<ArtworkLayer> of(Role.Kind kind) {
        return plots.stream().filter(plot -> plot.role().kind() == kind).toList();
    }

    private void etch() {
        List<String> unused =
                of(Role.Kind.NONE).stream().map(ArtworkLayer::name).toList();
        if (!unused.isEmpty()) {
            board.notes.add("These layers are left out: " + Wording.list(unused) + ".");
        }
        List<ArtworkLayer> coppers = of(Role.Kind.COPPER);
        List<String> guessed = coppers.stream()
                .filter(ArtworkLayer::guessed)
                .map(ArtworkLayer::name)
                .toList();
        if (guessed.size() > 1) {
            board.notes.add(
                    "Nothing says what these layers are, so all are taken as copper: " + Wording.list(guessed) + ".");
        }
        List<Envelope> boxes = coppers.stream()
                .flatMap(plot -> plot.marks().stream())
                .map(mark -> {
                    Envelope box = mark.shape().getEnvelopeInternal().copy();
                    box.expandBy(mark.width() / 2);
                    return box;
                })
                .toList();
        Envelope all = new Envelope();
        boxes.forEach(all::expandToInclude);
        plots.stream()
                .filter(plot -> plot.role().equals(Role.OUTLINE))
                .forEach(plot -> all.expandToInclude(plot.bounds()));
        if (all.maxExtent() > LARGEST) {
            throw new Refusal("The board would be " + Wording.size(all) + "; the limit is " + Wording.length(LARGEST)
                    + ". Check its unit and its number format.");
        }
        of(Role.Kind.DRILL).forEach(plot -> board.drills.addAll(plot.drills()));
        Optional<Geometry> edge = Edge.of(of(Role.Kind.OUTLINE), boxes, board).filter(it -> !it.isEmpty());
        board.bounded = edge.isPresent();
        board.outline = edge.orElseGet(() -> Areas.box(all));
        coppers.stream()
                .map(ArtworkLayer::role)
                .distinct()
                .sorted(Comparator.comparingInt(Role::depth))
                .forEach(this::foil);
        if (board.foils.isEmpty()) {
            throw new Refusal("There is no copper. The layers are "
                    + Wording.list(plots.stream()
                            .map(plot -> plot.name() + " (" + plot.role().word() + ")")
                            .toList()) + ".");
        }
        of(Role.Kind.MASK)
                .forEach(plot -> board.unmasked.merge(plot.role().depth(), Exposure.of(plot.marks()), Areas::union));
    }

    private void foil(Role role) {
        Geometry copper = Areas.NONE;
        for (ArtworkLayer plot :
                plots.stream().filter(it -> it.role().equals(role)).toList()) {
            List<Mark> marks = withoutOutline(plot);
            copper = plot.negative()
                    ? Areas.union(copper, Areas.minus(board.outline, Exposure.of(plot.marks())))
                    : Exposure.over(copper, marks);
            keepOuts.computeIfAbsent(role, key -> new ArrayList<>()).addAll(plot.keepOuts());
            marks.stream()
                    .filter(mark -> !mark.net().isEmpty() && !mark.shape().isEmpty())
                    .forEach(mark -> board.labels.add(new EtchedBoard.Label(
                            role,
                            mark.isLine()
                                    ? mark.shape().getCoordinate()
                                    : mark.shape().getInteriorPoint().getCoordinate(),
                            mark.net())));
            long bare = marks.stream()
                    .filter(mark -> mark.isLine() && mark.width() == 0)
                    .count();
            if (bare > 0) {
                board.notes.add("Left out: " + Wording.count(bare, "line") + " on " + plot.name()
                        + " with no width and no area.");
            }
        }
        EtchedLayer foil =
                new EtchedLayer(role, Areas.grown(Areas.grown(Areas.grown(copper, HAIRLINE), -2 * HAIRLINE), HAIRLINE));
        PreparedGeometry outline = PreparedGeometryFactory.prepare(board.outline);
        List<Polygon> outside = foil.remove(piece -> !outline.intersects(piece));
        if (!outside.isEmpty()) {
            board.notes.add(
                    "Left out, as off the board: " + EtchedBoard.describe(outside, "piece", foil) + " in the file.");
        }
        if (!foil.copper().isEmpty()) {
            board.foils.add(foil);
        }
    }

    private List<Mark> withoutOutline(ArtworkLayer plot) {
        if (!board.bounded) {
            return plot.marks();
        }
        IndexedFacetDistance edge = new IndexedFacetDistance(board.outline);
        List<Mark> marks = plot.marks().stream()
                .filter(mark -> !mark.isLine()
                        || mark.width() > WIDEST_OUTLINE
                        || mark.effect() == Mark.Effect.CLEAR
                        || !Edge.runsAlong(mark, edge::distance))
                .toList();
        if (marks.size() < plot.marks().size()) {
            board.notes.add("The board's outline is drawn on " + plot.name() + " too. It is not taken as copper.");
        }
        return marks;
    }

    private void centre() {
        Coordinate centre = board.outline.getEnvelopeInternal().centre();
        AffineTransformation move = AffineTransformation.translationInstance(-centre.x, -centre.y);
        board.outline = Areas.moved(board.outline, move);
        board.foils.forEach(foil -> foil.set(Areas.moved(foil.copper(), move)));
        board.drills.replaceAll(drill -> drill.moved(move));
        board.connectors.replaceAll(at -> move.transform(at, new Coordinate()));
        board.labels.replaceAll(label ->
                new EtchedBoard.Label(label.layer(), move.transform(label.at(), new Coordinate()), label.net()));
        board.unmasked.replaceAll((side, area) -> Areas.moved(area, move));
    }
}

package org.patchbench.exchange.imports;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.antennas.drawn.DrawnLimits;
import org.patchbench.antennas.drawn.LayerSpec;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Point;
import org.patchbench.exchange.artwork.Areas;
import org.patchbench.exchange.artwork.Artwork;
import org.patchbench.exchange.artwork.Wording;

/** Takes artwork to a layout: etch, choose, tidy, feed, drill, and draft. */
final class Importer {
    /** Of shapes, points and vias. A project file holds 60,000 elements. */
    private static final int MAX_ELEMENTS = 50_000;

    private static final String CROP = "Crop the board or pick the antenna's net";
    private static final Substrate STAND_IN = new Substrate("", 4, 0.01, 1e-3, Metal.COPPER);

    private Importer() {}

    static Imported run(Artwork artwork, Choices choices) {
        EtchedBoard board = Etching.board(artwork, choices);
        List<List<Point>> outline = board.bounded ? EtchedBoard.rings(board.outline) : List.of();
        Map<EtchedLayer, Geometry> whole = copper(board);
        Map<String, List<EtchedBoard.Piece>> nets = new Conductors(board).nets();
        if (!choices.nets().isEmpty()) {
            Cropping.toNets(board, nets, choices.nets());
        }
        choices.crop().ifPresent(box -> Cropping.toBox(board, box));
        Map<EtchedLayer, Geometry> chosen = copper(board);
        Cropping.toEdge(board);
        if (!choices.has(Choices.Option.DETAILS)) {
            Tidying.run(board);
        }
        Stacking stacking = new Stacking(board, artwork.buildup(), choices);
        Conductors conductors = new Conductors(board);
        Map<EtchedLayer, LayerSpec> masks = new HashMap<>();
        board.foils.forEach(foil -> stacking.mask(foil, conductors).ifPresent(mask -> masks.put(foil, mask)));
        FeedSites feeds = FeedSites.of(board, choices);
        feeds.prepare(board);
        Holes holes = new Holes(board, feeds.used(), choices);
        List<List<Substrate>> gaps = stacking.gaps();
        Drafting draft = new Drafting(board, feeds.used(), choices, true);
        if (draft.size().corners() > DrawnLimits.MAX_CORNERS) {
            draft = new Drafting(board, feeds.used(), choices, false);
        }
        DrawnDesign design = draft.design(Wording.name(artwork.name(), "Board"), gaps, masks, feeds.used(), holes);
        Optional<String> obstacle = obstacle(design, draft.size());
        if (obstacle.isEmpty()) {
            design.withSubstrates(it -> Stacking.isIncomplete(it) ? STAND_IN : it).check().stream()
                    .filter(problem -> problem.isError() && !"ports".equals(problem.field()))
                    .limit(3)
                    .forEach(problem -> board.notes.add("The layout has an error to mend: " + problem.message()));
        }
        return new Imported(
                design,
                board.foils.stream()
                        .map(foil -> report(
                                foil, whole.getOrDefault(foil, Areas.NONE), chosen.getOrDefault(foil, Areas.NONE)))
                        .toList(),
                gaps,
                nets.entrySet().stream()
                        .map(net -> new Imported.Net(
                                net.getKey(),
                                EtchedBoard.metres(
                                        Areas.bounds(net.getValue().stream().map(EtchedBoard.Piece::area)))))
                        .toList(),
                feeds.found().stream()
                        .map(feed -> new Imported.Port(
                                feed.description(),
                                EtchedBoard.metres(feed.at()),
                                feeds.used().contains(feed)))
                        .toList(),
                outline,
                holes.vias.stream().map(via -> via.centre().times(1e-3)).toList(),
                List.copyOf(board.notes),
                obstacle,
                board.framed);
    }

    private static Map<EtchedLayer, Geometry> copper(EtchedBoard board) {
        return board.foils.stream().collect(Collectors.toMap(Function.identity(), EtchedLayer::copper));
    }

    private static Imported.Copper report(EtchedLayer foil, Geometry whole, Geometry chosen) {
        return new Imported.Copper(
                foil.name(),
                chosen.getArea() / 1e6,
                EtchedBoard.metres(chosen.getEnvelopeInternal()),
                foil.assumed,
                EtchedBoard.rings(whole),
                EtchedBoard.rings(foil.copper()));
    }

    private static Optional<String> obstacle(DrawnDesign design, Drafting.Size size) {
        long elements = size.shapes() + size.points() + design.vias().size();
        return past(
                        design.layers().size(),
                        DrawnLimits.MAX_LAYERS,
                        "layers of copper and laminate",
                        "Give the role none to copper that the antenna does not see.")
                .or(() -> past(design.vias().size(), DrawnLimits.MAX_VIAS, "vias", CROP + "."))
                .or(() -> past(design.ports().size(), DrawnLimits.MAX_ITEMS, "ports", CROP + ", or choose the ports."))
                .or(() -> past(size.shapes(), DrawnLimits.MAX_SHAPES, "shapes", CROP + "."))
                .or(() -> past(
                        elements, MAX_ELEMENTS, "shapes, points and vias", CROP + ", or allow a wider tolerance."));
    }

    private static Optional<String> past(long count, int limit, String things, String advice) {
        return Optional.of(
                        "The layout would have more than " + limit + " " + things + ", which is the limit. " + advice)
                .filter(any -> count > limit);
    }
}

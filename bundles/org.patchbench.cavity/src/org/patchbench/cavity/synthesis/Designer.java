package org.patchbench.cavity.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.patchbench.antennas.feeds.aperture.Aperture;
import org.patchbench.antennas.feeds.line.Line;
import org.patchbench.antennas.feeds.line.Transformer;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.Board;
import org.patchbench.antennas.patch.Feed;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.circle.Circle;
import org.patchbench.cavity.Textbook;
import org.patchbench.cavity.circuit.CavityTemplates;
import org.patchbench.cavity.fit.Adjustment;
import org.patchbench.cavity.fit.Traits;
import org.patchbench.core.design.StandardSizes;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Rounding;

/** Tries the drafts of one kind of antenna until one can be tuned. */
record Designer(PatchDesign template, Goal goal, Specification.Outline outline, Specification.FeedType feed) {
    /** Width over the length of a half wave, inside the cavity model's range. */
    static final double WIDEST = 1.55;

    private static final double NARROW = 0.8;

    static Designer of(Specification specification) {
        PatchDesign template = PatchDesign.of("Patch", specification.substrate(), new Circle(1), new Probe(0, 0, 0))
                .withReference(specification.reference())
                .withCover(specification.cover())
                .withBoard(specification.board());
        return new Designer(
                template,
                new Goal(specification.frequency(), specification.polarization()),
                specification.outline(),
                specification.feed());
    }

    /** The customary width first. A narrower patch has a higher resistance at its edge, a wider one a lower. */
    Optional<PatchDesign> onInfiniteGround() {
        double permittivity = goal.permittivity(template);
        double customary = outline == Specification.Outline.SHORTED
                ? NARROW
                : Math.min(WIDEST, 1.04 * Textbook.width(goal.frequency(), permittivity) / halfWave());
        double room =
                template.board().map(board -> 0.9 * board.width() / halfWave()).orElse(WIDEST);
        List<Double> aspects = hasFreeWidth()
                ? Stream.of(customary, NARROW, WIDEST)
                        .map(aspect -> Math.min(aspect, Math.max(0.65, room)))
                        .distinct()
                        .toList()
                : List.of(1.0);
        return best(aspects);
    }

    Optional<PatchDesign> onInfiniteGround(double aspect) {
        return best(List.of(aspect));
    }

    /** The first that can be tuned and that any board house etches; failing that, the first that can be tuned. */
    private Optional<PatchDesign> best(List<Double> aspects) {
        Optional<PatchDesign> first = Optional.empty();
        for (double aspect : aspects) {
            for (PatchDesign draft : new FirstGuess(template, goal, outline, aspect).with(feed)) {
                if (first.isPresent() && !isOrdinary(draft)) {
                    continue;
                }
                Optional<PatchDesign> tuned = CavityTuner.tune(draft, goal, Adjustment.NONE)
                        .filter(design -> !Traits.of(design).isChoked());
                if (tuned.filter(Designer::isOrdinary).isPresent()) {
                    return tuned;
                }
                first = first.or(() -> tuned);
            }
        }
        return first;
    }

    private static boolean isOrdinary(PatchDesign design) {
        return LineSizing.finest(design.feed()) >= StandardSizes.FINEST_TRACK;
    }

    boolean hasFreeWidth() {
        return !goal.isCircular() && outline != Specification.Outline.CIRCLE;
    }

    /** On the template's board, if it has one, with the feed line running to its edge. */
    Optional<PatchDesign> placed(PatchDesign design) {
        if (template.board().isEmpty()) {
            return Optional.of(design);
        }
        PatchDesign placed = design.withBoard(template.board());
        Feed extended = switch (design.feed()) {
            case Probe probe -> probe;
            case Line line -> LineSizing.toBoardEdge(placed, line);
            case Aperture slot ->
                new Aperture(
                        slot.substrate(),
                        slot.slotLength(),
                        slot.slotWidth(),
                        slot.width(),
                        template.board().get().length() / 2,
                        slot.stub());
            default -> throw CavityTemplates.refusal(design.feed());
        };
        return CavityTuner.tune(placed.withFeed(extended), goal, Adjustment.NONE);
    }

    /** A board that holds a design with a margin of a few heights. */
    static Board boardFor(PatchDesign design) {
        Traits traits = Traits.of(design);
        double margin = 6 * traits.height() + 0.05 * traits.span();
        double length = switch (design.feed()) {
            case Probe probe -> traits.length();
            case Line line ->
                traits.length()
                        + 2 * line.transformer().map(Transformer::length).orElse(0.0);
            case Aperture slot -> Math.max(traits.length(), 2 * slot.stub());
            default -> throw CavityTemplates.refusal(design.feed());
        };
        return new Board(
                Rounding.toDigits(1.05 * length + margin, 2), Rounding.toDigits(1.05 * traits.width() + margin, 2));
    }

    Designer withFeed(Specification.FeedType value) {
        return new Designer(template, goal, outline, value);
    }

    Designer withThickness(double thickness) {
        Substrate old = template.substrate();
        return new Designer(
                template.withSubstrate(old.with(old.permittivity(), old.lossTangent(), thickness)),
                goal,
                outline,
                feed);
    }

    /** In the substrate, in metres. */
    double halfWave() {
        return Physics.C0 / (2 * goal.frequency() * Math.sqrt(goal.permittivity(template)));
    }
}

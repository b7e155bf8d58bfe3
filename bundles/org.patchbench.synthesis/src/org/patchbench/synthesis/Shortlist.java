package org.patchbench.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.patchbench.core.math.Decibels;
import org.patchbench.studies.Size;
import org.patchbench.synthesis.blueprint.Blueprint;
import org.patchbench.synthesis.blueprint.Prospect;
import org.patchbench.synthesis.families.Family;
import org.patchbench.synthesis.families.Form;
import org.patchbench.synthesis.need.Need;
import org.patchbench.synthesis.need.PhysicalBounds;

/** Chooses, without solving, the blueprints to tune and their order. */
public final class Shortlist {
    /** A blueprint is likely to pass if it expects this much more band than is needed. */
    private static final double LIKELY = 1.1;

    /** A second try of a form has this much more band than the first. */
    private static final double STRONGER = 1.25;

    /** What a second try counts as more effort, so that other simple forms come before it. */
    private static final double SECOND_TRY = 1;

    /** A band that comes of loss is no merit, while something else will do. */
    private static final double LEAST_EFFICIENCY = 0.6;

    /** In dB, by which a ground of a good size raises the gain over an infinite one's. */
    private static final double GROUND_GAIN = 0.3;

    /** In dBi, which no family comes near. */
    private static final double MOST_GAIN = 11.5;

    /** Of one form, how many first guesses are put to the export's checks before it is given up. */
    private static final int MOST_CHECKED = 4;

    private static final int LONG_SHOTS = 3;

    private record Entry(Attempt attempt, double rank) {}

    private Shortlist() {}

    /**
     * Those that are likely to pass, the simplest first; and then those that come nearest.
     *
     * @throws UnmetException if a physical bound is broken, the bands lie too far apart, or no family has a blueprint that fits
     */
    public static List<Attempt> of(Need need, List<Family> families) {
        PhysicalBounds.broken(need).ifPresent(reason -> {
            throw new UnmetException(reason);
        });
        if (need.gain().orElse(0) > MOST_GAIN) {
            throw new UnmetException(
                    "One patch has at most about 10 dBi. Design it for less, and use several in an array.");
        }
        if (need.span().stop() > Need.WIDEST_RATIO * need.span().start()) {
            throw new UnmetException("The bands reach from " + need.span()
                    + ", and no family covers more than an octave. Design an antenna for each band.");
        }
        List<Family> able =
                families.stream().filter(it -> it.objection(need).isEmpty()).toList();
        if (able.isEmpty()) {
            throw new UnmetException(families.getFirst().objection(need).orElseThrow());
        }
        List<Entry> likely = new ArrayList<>();
        List<Attempt> others = new ArrayList<>();
        List<Attempt> all = new ArrayList<>();
        for (Family family : able) {
            for (Form form : family.forms()) {
                List<Attempt> drawn =
                        form.blueprints(need).map(it -> new Attempt(family, it)).toList();
                all.addAll(drawn);
                List<Attempt> fitting =
                        drawn.stream().filter(it -> it.blueprint().fits()).toList();
                Optional<Attempt> first = simplest(fitting, LIKELY);
                first.ifPresent(it -> {
                    likely.add(new Entry(it, it.blueprint().effort()));
                    simplest(fitting, STRONGER * it.blueprint().prospect().reach())
                            .ifPresent(next -> likely.add(new Entry(
                                    next,
                                    Math.max(
                                                    it.blueprint().effort(),
                                                    next.blueprint().effort())
                                            + SECOND_TRY)));
                });
                if (first.isEmpty()) {
                    fitting.stream()
                            .max(Comparator.comparingDouble(Shortlist::promise))
                            .ifPresent(others::add);
                }
            }
        }
        if (likely.isEmpty() && others.isEmpty()) {
            throw new UnmetException(nothingFits(all));
        }
        return Stream.concat(
                        likely.stream()
                                .sorted(Comparator.comparingDouble(Entry::rank))
                                .map(Entry::attempt),
                        others.stream()
                                .sorted(Comparator.comparingDouble(Shortlist::promise)
                                        .reversed())
                                .limit(Math.max(0, LONG_SHOTS - likely.size() / 2)))
                .toList();
    }

    /** Whether it is expected to pass. */
    static boolean isLikely(Attempt attempt) {
        return simplest(List.of(attempt), LIKELY).isPresent();
    }

    private static Optional<Attempt> simplest(List<Attempt> attempts, double reach) {
        return attempts.stream()
                .filter(it -> serves(it.blueprint().prospect(), reach) && lackOfGain(it) == 0)
                .sorted(Comparator.comparingDouble(it -> it.blueprint().effort()))
                .limit(MOST_CHECKED)
                .filter(it -> it.blueprint()
                        .unmakeable(it.blueprint().design(it.blueprint().guess()))
                        .isEmpty())
                .findFirst();
    }

    private static boolean serves(Prospect prospect, double reach) {
        return prospect.reach() >= reach && prospect.efficiency() >= LEAST_EFFICIENCY;
    }

    private static double lackOfGain(Attempt attempt) {
        Blueprint blueprint = attempt.blueprint();
        return Math.max(
                0,
                blueprint.need().gain().orElse(Decibels.FLOOR)
                        - blueprint.prospect().gain()
                        - GROUND_GAIN);
    }

    /** More band than is needed makes up for nothing. */
    private static double promise(Attempt attempt) {
        Prospect prospect = attempt.blueprint().prospect();
        return Math.min(prospect.reach(), STRONGER) * Decibels.toPower(-2 * lackOfGain(attempt))
                + prospect.efficiency() / 100;
    }

    /** Names the smallest that is expected to cover the band efficiently, if there is one. */
    private static String nothingFits(List<Attempt> all) {
        return all.stream()
                .min(Comparator.comparing((Attempt it) -> !serves(it.blueprint().prospect(), 1))
                        .thenComparingDouble(it -> excess(it.blueprint())))
                .map(it -> {
                    Size copper = it.blueprint().copper();
                    return "No family fits. The nearest is " + it.family().id() + ", which needs about "
                            + CandidateWording.size(new Size(
                                    copper.length() / Blueprint.FULLEST,
                                    copper.width() / Blueprint.FULLEST,
                                    copper.height()))
                            + ".";
                })
                .orElse(
                        "The materials that are allowed make no such antenna at this frequency. Allow other laminates, or air.");
    }

    private static double excess(Blueprint blueprint) {
        Size copper = blueprint.copper();
        return Math.max(
                Math.max(
                        copper.length() / blueprint.board().length(),
                        copper.width() / blueprint.board().width()),
                blueprint
                        .need()
                        .room()
                        .map(room -> copper.height() / room.height())
                        .orElse(0.0));
    }
}

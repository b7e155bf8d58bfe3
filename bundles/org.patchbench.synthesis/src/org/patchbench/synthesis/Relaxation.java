package org.patchbench.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.network.Network;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Size;
import org.patchbench.synthesis.blueprint.Blueprint;
import org.patchbench.synthesis.families.Family;
import org.patchbench.synthesis.need.Need;
import org.patchbench.synthesis.need.Passband;
import org.patchbench.synthesis.tuning.Confirmed;

/** What would have to give for the nearest miss to pass. Limits and bands are read from its true solve. */
final class Relaxation {
    private Relaxation() {}

    /** In whole sentences. */
    static String of(Candidate nearest) {
        Confirmed confirmed = nearest.confirmed();
        List<String> sentences = new ArrayList<>(List.of("No antenna passes. The nearest is "
                + nearest.family().id() + ", with " + CandidateWording.margins(confirmed.asked()) + "."));
        sentences.addAll(confirmed.unmakeable());
        Map<Criterion, Double> limits = limits(confirmed);
        if (!limits.isEmpty()) {
            String eased = limits.entrySet().stream()
                    .map(it -> String.format(
                            Locale.ROOT,
                            "%s %.1f %s",
                            it.getKey().label().toLowerCase(Locale.ROOT),
                            it.getValue(),
                            it.getKey().unit()))
                    .collect(Collectors.joining(" and "));
            boolean matchAlone = limits.keySet().equals(Set.of(Criterion.RETURN_LOSS))
                    && confirmed.blueprint().coupler() == Blueprint.Coupler.NONE;
            sentences.add("With margin for the solver's error, it would pass with " + eased
                    + (matchAlone
                            ? bands(confirmed)
                                    .map(bands -> ", or over " + bands)
                                    .orElse("")
                            : "") + ".");
        }
        roomier(confirmed.blueprint().need()).ifPresent(sentences::add);
        return String.join(" ", sentences);
    }

    /** The tightest that it meets, in tenths of a dB, of each level that it misses. */
    private static Map<Criterion, Double> limits(Confirmed confirmed) {
        boolean printed = confirmed.blueprint().coupler() == Blueprint.Coupler.PRINTED;
        Map<Criterion, Double> limits = new EnumMap<>(Criterion.class);
        confirmed.guarded().findings().stream()
                .filter(it ->
                        it.isJudged() && !it.passes() && !it.criterion().isSize() && it.criterion() != Criterion.SENSE)
                .forEach(it -> {
                    Criterion asked =
                            printed && it.criterion() == Criterion.ISOLATION ? Criterion.RETURN_LOSS : it.criterion();
                    double limit = 10 * confirmed.margins().allowing(confirmed.blueprint(), asked, it.value());
                    limits.merge(
                            asked,
                            (asked.isMinimum() ? Math.floor(limit) : Math.ceil(limit)) / 10,
                            asked.isMinimum() ? Math::min : Math::max);
                });
        return limits;
    }

    /** The part of each band in which it is matched; empty if one has none. */
    private static Optional<String> bands(Confirmed confirmed) {
        Network network = confirmed.result().network();
        double error = confirmed.margins().error().frequency();
        double most = Decibels.toAmplitude(-confirmed
                .guarded()
                .finding(Criterion.RETURN_LOSS)
                .orElseThrow()
                .limit());
        List<Passband> matched = new ArrayList<>();
        for (Passband band : confirmed.blueprint().need().bands()) {
            double step = band.centre() / 2000;
            List<Passband> parts = new ArrayList<>();
            for (int from = 0, to = 0; to < network.size(); to++) {
                if (network.s11(to).norm() > most) {
                    from = to + 1;
                    continue;
                }
                double start =
                        Math.max(band.start(), Rounding.toStep(network.frequency(from) * (1 + error) + step / 2, step));
                double stop =
                        Math.min(band.stop(), Rounding.toStep(network.frequency(to) * (1 - error) - step / 2, step));
                if (stop >= start) {
                    parts.add(new Passband(start, stop));
                }
            }
            parts.stream().max(Comparator.comparingDouble(Passband::width)).ifPresent(matched::add);
        }
        return matched.size() < confirmed.blueprint().need().bands().size()
                ? Optional.empty()
                : Optional.of(matched.stream().map(Passband::toString).collect(Collectors.joining(" and ")));
    }

    /** The least room in which a blueprint that does not fit now is likely to pass. */
    private static Optional<String> roomier(Need need) {
        return need.room()
                .flatMap(room -> Shortlist.of(need.withoutRoom(), Family.usual()).stream()
                        .filter(Shortlist::isLikely)
                        .map(attempt -> {
                            Size copper = attempt.blueprint().copper();
                            return Map.entry(
                                    attempt.family(),
                                    new Size(
                                            Math.max(room.length(), copper.length() / Blueprint.FULLEST),
                                            Math.max(room.width(), copper.width() / Blueprint.FULLEST),
                                            Math.max(room.height(), copper.height())));
                        })
                        .filter(it -> !it.getValue().equals(room))
                        .min(Comparator.comparingDouble(it -> it.getValue().length()
                                * it.getValue().width()
                                * it.getValue().height()))
                        .map(it -> "By estimate, " + it.getKey().id() + " would meet all limits within "
                                + CandidateWording.size(it.getValue()) + "."));
    }
}

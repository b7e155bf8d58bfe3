package org.patchbench.synthesis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.SolveException;
import org.patchbench.synthesis.families.Family;
import org.patchbench.synthesis.need.Need;
import org.patchbench.synthesis.tuning.BlueprintTuner;
import org.patchbench.synthesis.tuning.Confirmed;

/**
 * The antennas that were tried for a need.
 *
 * @param candidates the best first
 * @param failures whole sentences on those that could not be solved
 */
public record FamilySearch(Need need, List<Candidate> candidates, List<String> failures) {
    /** The most blueprints that are tuned, which bounds the time. */
    private static final int MOST_ATTEMPTS = 5;

    private static final int MOST_OF_ALL = 8;

    /** How far a search goes. */
    public enum Extent {
        /** To the first that passes, without its yield. */
        VERDICT,
        /** To the first that passes. */
        FIRST,
        /** Through all that are likely to pass. */
        ALL
    }

    public FamilySearch {
        candidates = candidates.stream().sorted(Candidate.BEST_FIRST).toList();
        failures = List.copyOf(failures);
    }

    /**
     * Tunes and confirms the shortlist in its order. Repeatable.
     *
     * @param listener hears of each candidate as it arrives, and again with its yield
     * @throws UnmetException if there is nothing to try
     */
    public static FamilySearch search(
            Need need, List<Family> families, Extent extent, Consumer<FamilySearch> listener, Progress progress) {
        List<Attempt> attempts = Shortlist.of(need, families).stream()
                .limit(extent == Extent.ALL ? MOST_OF_ALL : MOST_ATTEMPTS)
                .toList();
        FamilySearch found = new FamilySearch(need, List.of(), List.of());
        for (int i = 0;
                i < attempts.size() && (extent == Extent.ALL || found.best().isEmpty());
                i++) {
            Attempt attempt = attempts.get(i);
            if (found.candidates.stream()
                    .noneMatch(it -> it.passes() && it.family().equals(attempt.family()))) {
                Progress part = progress.part((double) i / attempts.size(), (i + 1.0) / attempts.size());
                Progress titled = part.reportingTo((stage, fraction) ->
                        part.report(attempt.family().id() + ": " + stage.toLowerCase(Locale.ROOT), fraction));
                found = found.after(attempt, extent, listener, titled);
            }
        }
        return found;
    }

    /** The simplest that passes. */
    public Optional<Candidate> best() {
        return candidates.stream().findFirst().filter(Candidate::passes);
    }

    /** Whole sentences on why none passes, and on the least that would have to give. */
    public String shortfall() {
        return candidates.isEmpty()
                ? "No antenna could be solved. " + String.join(" ", failures)
                : Relaxation.of(candidates.getFirst());
    }

    private FamilySearch after(Attempt attempt, Extent extent, Consumer<FamilySearch> listener, Progress progress) {
        BlueprintTuner fitting = new BlueprintTuner(attempt.blueprint());
        FamilySearch next = this;
        try {
            Confirmed confirmed = fitting.run(progress.part(0, 0.7));
            next = with(new Candidate(attempt.family(), confirmed, OptionalDouble.empty()));
            listener.accept(next);
            if (confirmed.passes() && extent != Extent.VERDICT) {
                progress.report("Yield", 0.7);
                double passing = fitting.yieldOf(confirmed, progress.muted()).value();
                next = with(new Candidate(attempt.family(), confirmed, OptionalDouble.of(passing)));
                listener.accept(next);
            }
            return next;
        } catch (SolveException e) {
            String what = next.equals(this) ? " could not be solved: " : " has no yield: ";
            return new FamilySearch(
                    need,
                    next.candidates,
                    Stream.concat(failures.stream(), Stream.of(attempt.family().title() + what + e.getMessage()))
                            .toList());
        }
    }

    private FamilySearch with(Candidate candidate) {
        return new FamilySearch(
                need, Stream.concat(candidates.stream(), Stream.of(candidate)).toList(), failures);
    }
}

package org.patchbench.studies.fit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.cavity.synthesis.MatchRefinement;
import org.patchbench.cavity.synthesis.Proposal;
import org.patchbench.cavity.synthesis.SynthesisException;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.design.Retuning;
import org.patchbench.core.geometry.Region;
import org.patchbench.core.network.Match;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.Polarization;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.BandRequirements;
import org.patchbench.studies.Bench;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Optimisation;
import org.patchbench.studies.Optimiser;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.Span;

/** Match and Refine, for any antenna: by the cavity model where that covers it, and otherwise by the optimiser. */
public final class MatchAndRefine {
    /** How far each dimension may move, as a share. */
    private static final double REACH = 0.4;

    /** An antenna that works further than this share from the frequency is scaled to it first. */
    private static final double NEAR = 0.03;

    /** Of a band with several dips, this share is kept matched. */
    private static final double KEPT = 0.8;

    /** In dB. */
    private static final double RETURN_LOSS = 10;

    private static final double AXIAL_RATIO = 3;
    private static final int TRIALS = 25;

    private MatchAndRefine() {}

    /**
     * The proposal operates at the frequency. A layout with no dimension to tune, such as an imported outline, is only scaled.
     *
     * @param saved the antenna's requirements, which are worked to if one of their bands holds the frequency
     * @throws SynthesisException if no match is found
     */
    public static Proposal<?> to(
            double hertz, Design design, Optional<Requirements> saved, Solver solver, Progress progress) {
        MatchRefinement.obstacle(design).ifPresent(reason -> {
            throw new SynthesisException(reason);
        });
        if (CavitySolver.covers(design)) {
            return MatchRefinement.refine(design, hertz, solver, progress);
        }
        Bench bench = new Bench(solver).modelled();
        Result now = bench.confirming().solve(design, progress);
        Optional<Requirements> stated = saved.filter(
                all -> all.bands().stream().anyMatch(band -> band.start() <= hertz && hertz <= band.stop()));
        Requirements goal = stated.orElseGet(() -> like(now, hertz));
        boolean far =
                Math.abs(middle(now) / hertz - 1) > NEAR || dimensions(design).size() < 2;
        Optional<Proposal<Design>> scaled = far && goal.isOneRange()
                ? Optional.of(FrequencyScaling.to(hertz, design, bench.exact().solver(), progress.part(0, 0.2)))
                : Optional.empty();
        Design start =
                scaled.map(Proposal::design).orElseGet(() -> Retuning.following(design, design.withFrequency(hertz)));
        List<Span> spans = dimensions(start).stream()
                .map(it -> new Span(
                        it, it.value() - REACH * Math.abs(it.value()), it.value() + REACH * Math.abs(it.value()), 2))
                .toList();
        if (spans.isEmpty()) {
            List<String> notes = scaled.orElseThrow(
                            () -> new SynthesisException(
                                    "No dimension of this layout can be tuned. Make variables of those that may change, or use Scale to Frequency."))
                    .notes();
            return new Proposal<>(
                    start,
                    Stream.concat(notes.stream(), Stream.of("To tune the depth of the match too, make variables."))
                            .toList());
        }
        Optimisation.Trial best = new Optimiser(start, spans, goal, bench, state -> {})
                .runNearby(TRIALS, progress.part(0.2, 1))
                .best();
        String outcome = outcome(best.assessment(), stated.isPresent());
        if (!best.assessment().passes()) {
            throw new SynthesisException(outcome + " No nearby dimensions do better; try the optimiser on more.");
        }
        return new Proposal<>(
                best.design().withSweep(start.sweep().map(sweep -> sweep.holding(hertz))), List.of(outcome));
    }

    /** What the antenna does now, at another frequency: its band if that has several dips, and its hand. Other ports may be for other bands. */
    private static Requirements like(Result now, double hertz) {
        double half = now.dips()
                .wideBand(now.match())
                .map(band -> KEPT * band.width() / (band.low() + band.high()))
                .orElse(0.0);
        Map<Criterion, Double> limits = new EnumMap<>(Map.of(Criterion.RETURN_LOSS, RETURN_LOSS));
        boolean circular = Tuning.isCircular(now);
        if (circular) {
            limits.put(Criterion.AXIAL_RATIO, AXIAL_RATIO);
        }
        BandRequirements band = new BandRequirements(
                circular ? hertz : hertz * (1 - half),
                circular ? hertz : hertz * (1 + half),
                limits,
                circular ? now.mostCircular().field().sense() : Polarization.LINEAR,
                0);
        return new Requirements(List.of(band.at(now.design().drive().lonePort())), Map.of());
    }

    private static double middle(Result result) {
        return result.dips()
                .wideBand(result.match())
                .map(Match.Band::centre)
                .orElseGet(() -> Tuning.workingFrequency(result));
    }

    /** Its variables, or else a template's patch and feed; but no thickness, pin or board, which are bought as they are. */
    private static List<Parameter> dimensions(Design design) {
        List<Parameter> all = Parameters.of(design);
        Stream<Parameter> chosen = all.stream().anyMatch(Parameter::isVariable)
                ? all.stream().filter(Parameter::isVariable)
                : design.isTemplate()
                        ? all.stream().filter(it -> it.id().matches("(shape|feed)\\..*"))
                        : design.tuners().stream().flatMap(id -> Parameters.find(design, id).stream());
        return chosen.filter(it -> it.kind() == Kind.LENGTH && it.value() != 0)
                .filter(it -> {
                    Design moved = it.set(design, 0.999 * it.value());
                    return moved.isSound() && bought(moved).equals(bought(design));
                })
                .limit(Optimiser.MAX_PARAMETERS)
                .toList();
    }

    private static List<Object> bought(Design design) {
        return List.of(
                design.layout().stack().slabs(),
                design.layout().board().map(Region::bounds),
                design.layout().pins().stream().map(pin -> pin.diameter()).toList());
    }

    private static String outcome(Assessment assessment, boolean stated) {
        List<String> figures = new ArrayList<>();
        assessment
                .finding(Criterion.RETURN_LOSS)
                .ifPresent(it -> figures.add(String.format(
                        Locale.ROOT, "S%d%<d is at most −%.1f dB", it.port().orElse(0) + 1, it.value())));
        assessment
                .finding(Criterion.AXIAL_RATIO)
                .ifPresent(it -> figures.add(String.format(Locale.ROOT, "the axial ratio %.1f dB", it.value())));
        BandRequirements band = assessment.requirements().bands().getFirst();
        String where = stated
                ? "in the required bands"
                : band.start() == band.stop()
                        ? "at " + Quantity.display(band.start(), Kind.FREQUENCY)
                        : "over " + Math.round(100 * (band.stop() - band.start()) / band.centre()) + " % of bandwidth";
        return (figures.isEmpty()
                        ? ""
                        : "By the full-wave solver, " + String.join(" and ", figures) + " " + where + ".")
                + (!stated
                        ? ""
                        : assessment.passes() ? " The requirements are met." : " The requirements are not met.");
    }
}

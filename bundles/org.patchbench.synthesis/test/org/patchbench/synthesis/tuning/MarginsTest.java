package org.patchbench.synthesis.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.patchbench.core.design.Records;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Curves;
import org.patchbench.core.solver.NPort;
import org.patchbench.core.solver.NPortSolver;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Solver;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.studies.BandRequirements;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Finding;
import org.patchbench.studies.Size;
import org.patchbench.studies.solvers.Solvers;
import org.patchbench.synthesis.Candidate;
import org.patchbench.synthesis.Shortlist;
import org.patchbench.synthesis.blueprint.Blueprint;
import org.patchbench.synthesis.families.Family;
import org.patchbench.synthesis.need.NamedBand;
import org.patchbench.synthesis.need.Need;
import org.patchbench.synthesis.need.Passband;
import org.patchbench.synthesis.need.Polarizing;

class MarginsTest {
    private static final Solver NORMAL = Solvers.fullWave(MeshLevel.NORMAL);

    @Test
    void aDesignThatOnlyJustMeetsItsBandIsNotCalledPassing() {
        Blueprint blueprint = suspended(Need.of(List.of(NamedBand.parse("ism-915"))));
        Confirmed tuned = new BlueprintTuner(blueprint).run(Progress.NONE);
        assertThat(tuned.passes()).isTrue();

        // The same copper, held to all but the whole of its own band.
        Network network = tuned.result().network();
        DoubleSummaryStatistics matched = IntStream.range(0, network.size())
                .filter(i -> network.s11(i).norm() < 0.31)
                .mapToDouble(network::frequency)
                .summaryStatistics();
        Need exacting = Need.of(List.of(new Passband(matched.getMin(), matched.getMax())));
        Confirmed marginal =
                Confirmed.of(Records.with(blueprint, "need", exacting), tuned.values(), NORMAL, Progress.NONE);
        assertThat(marginal.asked().passes()).isTrue();
        assertThat(marginal.passes()).isFalse();
    }

    @Test
    void aHybridDoesNotHideAPatchThatIsOffItsBand() {
        Blueprint blueprint = Shortlist.of(
                        Need.of(List.of(NamedBand.parse("ism-915"))).with(Polarizing.RHCP),
                        List.of(Family.named("hybrid")))
                .getFirst()
                .blueprint();
        Map<String, Double> detuned = new HashMap<>(blueprint.guess());
        detuned.computeIfPresent("L", (name, side) -> 0.95 * side);
        Confirmed confirmed = Confirmed.of(blueprint, detuned, Solvers.fullWave(MeshLevel.DRAFT), Progress.NONE);
        assertThat(confirmed.asked().findings())
                .filteredOn(it -> it.criterion() == Criterion.RETURN_LOSS)
                .extracting(Finding::port, Finding::passes)
                .containsExactly(tuple(OptionalInt.empty(), true), tuple(OptionalInt.of(0), false));
        assertThat(new Candidate(Family.named("hybrid"), confirmed, OptionalDouble.empty()).verdict())
                .isEqualTo("fails");
    }

    @Test
    void onAnOblongBoardBothPortsBehindAHybridAreJudged() {
        Need need = Need.of(List.of(NamedBand.parse("ism-915")))
                .with(Polarizing.RHCP)
                .withRoom(new Size(0.3, 0.2, 0.03));

        assertThat(Shortlist.of(need, List.of(Family.named("hybrid")))
                        .getFirst()
                        .blueprint()
                        .requirements()
                        .bands())
                .extracting(BandRequirements::port)
                .containsExactly(OptionalInt.empty(), OptionalInt.of(0), OptionalInt.of(1));
    }

    /**
     * On infinite layers this antenna fails. On its board, true solves pass for εr from 4.367 to 4.438, which at a standard
     * deviation of 0.073 is 37 % of the boards.
     */
    @Test
    void theYieldIsThatOnTheSmallBoard() {
        Need need = Need.of(List.of(NamedBand.parse("gps-l5"), NamedBand.parse("gps-l1")))
                .with(Polarizing.RHCP)
                .withRoom(new Size(0.08, 0.08, 0.012));
        Blueprint blueprint = Shortlist.of(need, List.of(Family.named("dual-band")))
                .getFirst()
                .blueprint();
        Map<String, Double> values = new HashMap<>(blueprint.guess());
        values.putAll(Map.of("L", 56.11e-3, "upper", 44.19e-3, "offset", 14.98e-3));
        Confirmed confirmed = Confirmed.of(blueprint, values, NORMAL, Progress.NONE);

        assertThat(confirmed.asked().passes()).isTrue();
        assertThat(new BlueprintTuner(blueprint)
                        .yieldOf(confirmed, Progress.NONE)
                        .value())
                .isBetween(0.27, 0.47);
    }

    /** Against a true solve of a design that the correction has not seen. */
    @Test
    void theCorrectedModelForeseesWhatTheBoardDoes() {
        Blueprint blueprint =
                suspended(Need.of(List.of(NamedBand.parse("ism-915"))).withRoom(new Size(0.21, 0.21, 0.02)));
        Map<String, Double> moved = new HashMap<>(blueprint.guess());
        moved.computeIfPresent("L", (name, length) -> 1.01 * length);
        NPortSolver draft = Solvers.fullWave(MeshLevel.DRAFT);
        NPort anchor = NORMAL.solve(blueprint.design(blueprint.guess()), Request.DEFAULT, Progress.NONE)
                .solution()
                .orElseThrow()
                .swept();
        Solver corrected = new SpaceMappedSolver(draft, blueprint.quick(blueprint.guess(), 0), anchor, Progress.NONE);
        BandRequirements band = blueprint.need().requirements().bands().getFirst();
        Curves truth =
                NORMAL.curves(band.over(blueprint.design(moved)), Progress.NONE).orElseThrow();
        ToDoubleFunction<Solver> miss = solver -> {
            Curves curves = solver.curves(band.over(blueprint.quick(moved, 0)), Progress.NONE)
                    .orElseThrow();
            return DoubleStream.of(band.start(), band.centre(), band.stop())
                    .map(hertz -> curves.reflection(hertz)
                            .subtract(truth.reflection(hertz))
                            .norm())
                    .max()
                    .orElseThrow();
        };
        assertThat(miss.applyAsDouble(corrected)).isLessThan(0.03).isLessThan(miss.applyAsDouble(draft) / 3);
    }

    private static Blueprint suspended(Need need) {
        return Shortlist.of(need, List.of(Family.named("suspended"))).getFirst().blueprint();
    }
}

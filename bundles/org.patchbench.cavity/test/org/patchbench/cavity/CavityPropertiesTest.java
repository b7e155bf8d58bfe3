package org.patchbench.cavity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.patchbench.cavity.Patches.solve;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.circle.Circle;
import org.patchbench.antennas.shapes.uslot.USlot;
import org.patchbench.cavity.circuit.Circuit;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Finish;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Physics;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.FieldSolution;
import org.patchbench.core.solver.Mode;
import org.patchbench.core.solver.PowerBudget;
import org.patchbench.core.solver.Resonance;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolveException;

class CavityPropertiesTest {
    static Stream<PatchDesign> designs() {
        return LongStream.range(0, 300).mapToObj(seed -> new RandomPatches(seed).next());
    }

    @ParameterizedTest
    @MethodSource("designs")
    void anyValidDesignIsPassiveAndFinite(PatchDesign design) {
        Result result = solve(design);

        for (int i = 0; i < result.network().size(); i++) {
            assertThat(result.network().s11(i).norm()).as("%s", design).isBetween(0.0, 1 + 1e-9);
            assertThat(result.broadside().get(i).efficiency()).as("%s", design).isBetween(0.0, 1.0);
        }
        assertThat(DoubleStream.of(
                        result.resonance().frequency(),
                        result.resonance().resistance(),
                        result.resonance().q(),
                        result.fields().gain(),
                        result.frequencyError().orElseThrow(),
                        result.match().frequency()))
                .as("%s", design)
                .allMatch(value -> value > 0 && Double.isFinite(value));
        assertThat(result.fields().currents().at(Point.ORIGIN).magnitude()).isFinite();
        assertThat(Circuit.of(design, 0).at(result.resonance().frequency()).powerBalance())
                .isCloseTo(1, within(1e-4));
    }

    /** The pattern is scaled by its own integral, the broadside field by the circuit's radiation conductance. */
    @Test
    void thePatternCarriesThePowerThatTheCircuitRadiates() {
        PatchDesign disc = Patches.thick().withShape(new Circle(0.023));
        for (PatchDesign design :
                List.of(Patches.thick(), disc, Patches.onBoard(Patches.thick(), 90), disc.withSubstrate(Patches.FR4))) {
            FieldSolution fields = solve(design).fieldsAtResonance().get();

            assertThat(Circuit.of(design, 0)
                            .at(fields.frequency())
                            .broadside()
                            .field()
                            .power())
                    .isCloseTo(
                            fields.farField().at(0, 0).power() * fields.budget().efficiency(), withinPercentage(2));
        }
    }

    @Test
    void aModelTenTimesSmallerResonatesTenTimesHigher() {
        PatchDesign small = Patches.design(
                Patches.substrate(2.2, 0.0009, 0.3175), Patches.rectangle(3.9, 4.4), new Probe(-0.85e-3, 0, 0.127e-3));
        Resonance large = solve(Patches.thick()).resonance();

        assertThat(solve(small).resonance().frequency()).isCloseTo(10 * large.frequency(), withinPercentage(1e-3));
        assertThat(solve(small).resonance().resistance()).isCloseTo(large.resistance(), withinPercentage(1e-3));
    }

    /** On a thin board nearly all the field is under the patch, where the losses have closed forms. */
    @Test
    void theLossBudgetOfAThinPatchIsThatOfParallelPlates() {
        Result result = solve(Patches.thick().withSubstrate(new Substrate("thin", 4, 0.01, 0.1e-3, Metal.COPPER)));
        double skinDepth = 1 / Math.sqrt(Math.PI * result.resonance().frequency() * Physics.MU0 * 5.8e7);
        PowerBudget budget = result.fields().budget();

        assertThat(result.resonance().q() / budget.dielectric()).isCloseTo(100, withinPercentage(4));
        assertThat(result.resonance().q() / budget.conductor()).isCloseTo(0.1e-3 / skinDepth, withinPercentage(4));
    }

    @Test
    void roughnessAndPlatingCostEfficiency() {
        List<Double> efficiencies = Stream.of(
                        new Metal(5.8e7, 35e-6, 2e-6, Finish.ENIG),
                        new Metal(5.8e7, 35e-6, 2e-6, Finish.BARE),
                        Metal.COPPER,
                        Metal.PERFECT)
                .map(metal -> solve(Patches.thick().withSubstrate(new Substrate("PTFE", 2.2, 0, 0.8e-3, metal)))
                        .fields()
                        .budget()
                        .efficiency())
                .toList();

        assertThat(efficiencies).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void aWideSweepShowsTheHigherModesThatTheFeedExcites() {
        Result result =
                solve(Patches.design(Patches.substrate(2.2, 0, 0.2), Patches.rectangle(40, 50), Patches.probe(-15))
                        .withSweep(Optional.of(new FrequencyGrid(1e9, 6e9, 11))));
        double halfWave = Physics.C0 / (2 * Math.sqrt(2.2));

        assertThat(result.modes()).extracting(Mode::name).startsWith("TM01", "TM10", "TM11", "TM02");
        assertThat(result.modes().get(2).frequency())
                .isCloseTo(halfWave * Math.hypot(1 / 0.04, 1 / 0.05), withinPercentage(1.5));
        assertThat(result.modes().get(2).resistance()).isLessThan(1e-6);
        assertThat(result.modes().get(3).resistance()).isGreaterThan(20);
    }

    @Test
    void beyondItsRangeItWarnsAndExpectsMoreError() {
        Result inside = solve(Patches.thick());
        Result outside = solve(Patches.thick().withSubstrate(Patches.substrate(2.2, 0, 14)));

        assertThat(inside.warnings()).isEmpty();
        assertThat(outside.warnings()).anyMatch(warning -> warning.message().contains("full-wave"));
        assertThat(outside.frequencyError().orElseThrow())
                .isGreaterThan(2 * inside.frequencyError().orElseThrow());
    }

    @Test
    void anOutlineWithoutModesIsSentToTheFullWaveSolver() {
        PatchDesign slotted = Patches.thick().withShape(new USlot(0.039, 0.044, -0.015, 0.02, 0.012, 0.002));

        assertThatThrownBy(() -> solve(slotted))
                .isInstanceOf(SolveException.class)
                .hasMessageContaining("full-wave");
    }
}

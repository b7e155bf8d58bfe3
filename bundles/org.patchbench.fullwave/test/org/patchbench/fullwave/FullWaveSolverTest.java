package org.patchbench.fullwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.patchbench.fullwave.Antennas.MM;
import static org.patchbench.fullwave.Antennas.design;
import static org.patchbench.fullwave.Antennas.insetPatch;
import static org.patchbench.fullwave.Antennas.onBoard;
import static org.patchbench.fullwave.Antennas.probe;
import static org.patchbench.fullwave.Antennas.rectangle;
import static org.patchbench.fullwave.Antennas.solve;
import static org.patchbench.fullwave.Antennas.substrate;
import static org.patchbench.fullwave.Antennas.thickPatch;
import static org.patchbench.fullwave.Antennas.withMetal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.patch.Pin;
import org.patchbench.antennas.shapes.shorted.Shorted;
import org.patchbench.core.geometry.Finish;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Physics;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Broadside;
import org.patchbench.core.solver.Currents;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolveException;

class FullWaveSolverTest {
    private static Result draft(PatchDesign design) {
        return solve(design, MeshLevel.DRAFT);
    }

    /** Its resistance has a low, broad peak near 10 GHz, and a higher one of the next mode at 12.4 GHz. */
    @Test
    void theBroadModeOfAThickPatchIsFoundBesideASharperOne() {
        PatchDesign thick = PatchDesign.of("test", substrate(2.33, 0.001, 3.175), rectangle(7, 10.5), probe(-2, 1.27));
        Result result = solve(onBoard(withMetal(thick, Metal.COPPER), 100), MeshLevel.NORMAL);

        assertThat(result.resonance().frequency()).isBetween(9e9, 10.5e9);
        assertThat(result.resonance().q()).isBetween(3.0, 10.0);
    }

    @Test
    void finerMeshesConvergeOnTheSpectralDomainResult() {
        // Reference case R03.
        PatchDesign design = design(substrate(7.51, 0, 1.54), rectangle(44.64, 33.39), probe(-7.398, 1.116), 1.22);
        Convergence run = Convergence.run(Antennas::solver, design, Request.DEFAULT, Progress.NONE);
        double[] errors = run.steps().stream()
                .mapToDouble(step -> Math.abs(step.result().resonance().frequency() / 1.22395e9 - 1))
                .toArray();
        // The reference itself is good to about 0.01 %.
        assertThat(errors[0]).isLessThan(1e-3);
        assertThat(errors[1]).isLessThan(3e-4);
        assertThat(errors[2]).isLessThan(1.5e-4);
        assertThat(run.result().frequencyError().orElseThrow()).isBetween(errors[2], 1.5e-3);
    }

    @Test
    void unlikePortsAreReciprocalAndPassive() {
        PatchDesign design = insetPatch().withNeighbours(List.of(new Point(20 * MM, 45 * MM)));
        Network network = draft(design).network();
        for (int i = 0; i < network.size(); i += 20) {
            assertThat(network.s(i, 0, 1).norm()).isGreaterThan(1e-3);
            assertThat(network.s(i, 0, 1).subtract(network.s(i, 1, 0)).norm()).isLessThan(1e-7);
            assertThat(Math.hypot(network.s11(i).norm(), network.s(i, 1, 0).norm()))
                    .isLessThan(1);
        }
    }

    @Test
    void scalingTheAntennaScalesItsFrequency() {
        Result large = draft(design(substrate(2.2, 0, 1.6), rectangle(40, 50), probe(-9, 1), 2.4));
        Result small =
                draft(design(substrate(2.2, 0, 0.05), rectangle(1.25, 1.5625), probe(-9.0 / 32, 1.0 / 32), 2.4 * 32));
        assertThat(small.resonance().frequency())
                .isCloseTo(32 * large.resonance().frequency(), withinPercentage(0.03));
        assertThat(small.resonance().q()).isCloseTo(large.resonance().q(), withinPercentage(0.3));
    }

    @Test
    void conductorLossOfAThinPatchIsThatOfParallelPlates() {
        PatchDesign design = design(substrate(2.2, 0, 0.4), rectangle(41, 55), probe(-9, 1), 2.44);
        Result smooth = draft(withMetal(design, Metal.COPPER));
        double skinDepth = 1 / Math.sqrt(Math.PI * smooth.resonance().frequency() * Physics.MU0 * 5.8e7);
        double smoothQ = smooth.resonance().q() / smooth.fields().budget().conductor();
        assertThat(smoothQ).isCloseTo(0.4 * MM / skinDepth, withinPercentage(8));
        // Roughness of many skin depths doubles the loss of the bonded faces.
        Result rough = draft(withMetal(design, new Metal(5.8e7, 35e-6, 10e-6, Finish.BARE)));
        assertThat(smoothQ
                        * rough.fields().budget().conductor()
                        / rough.resonance().q())
                .isBetween(1.85, 2.0);
    }

    @Test
    void dielectricLossOfAThinPatchIsItsLossTangent() {
        Result result = draft(design(substrate(4.3, 0.02, 0.4), rectangle(29, 38), probe(-6, 1), 2.48));
        assertThat(result.fields().budget().dielectric() / result.resonance().q())
                .isBetween(0.95 * 0.02, 0.02);
    }

    @Test
    void anAirGapUnderAirIsThickerAir() {
        PatchDesign thick = design(substrate(1, 0, 5), rectangle(55, 60), probe(-13, 1.3), 2.42);
        Result split = draft(thick.withSubstrate(substrate(1, 0, 2)).withAirGap(3 * MM));
        Result whole = draft(thick);
        assertThat(split.network().s11(200).subtract(whole.network().s11(200)).norm())
                .isLessThan(1e-3);
        assertThat(split.fields().gain()).isCloseTo(whole.fields().gain(), withinPercentage(0.1));
    }

    @Test
    void aCloseRowOfPinsActsAsAWall() {
        PatchDesign wall = design(substrate(2.2, 0, 1.575), new Shorted(20 * MM, 30 * MM), probe(6, 1), 2.43);
        List<Pin> pins = IntStream.rangeClosed(-7, 7)
                .mapToObj(i -> new Pin(new Point(9.3 * MM, 2 * i * MM), 0.64 * MM))
                .toList();
        // Pins of pitch / π diameter short the field at their centres, here 0.7 mm short of the wall.
        double expected = draft(wall).resonance().frequency() * 20.9 / 20.2;
        assertThat(draft(wall.withShape(rectangle(20, 30)).withPins(pins))
                        .resonance()
                        .frequency())
                .isCloseTo(expected, withinPercentage(1));
    }

    @Test
    void aWideSweepAgreesWithANarrowOne() {
        Result narrow = solve(thickPatch(), MeshLevel.NORMAL);
        Result wide = draft(thickPatch().withSweep(Optional.of(new FrequencyGrid(1e9, 6e9, 11))));
        assertThat(wide.network().size()).isEqualTo(11);
        assertThat(wide.resonance().frequency()).isCloseTo(narrow.resonance().frequency(), withinPercentage(0.3));
        assertThat(wide.resonance().q()).isCloseTo(narrow.resonance().q(), withinPercentage(1));
    }

    @Test
    void aSweepBesideTheResonanceSaysSoAndStillReportsIt() {
        Result result = draft(thickPatch().withSweep(Optional.of(new FrequencyGrid(1.5e9, 1.7e9, 21))));
        assertThat(result.resonance().frequency()).isCloseTo(2.38e9, withinPercentage(1));
        assertThat(result.warnings()).anyMatch(warning -> warning.message().contains("outside the sweep"));
    }

    @Test
    void fieldsComeAtTheFrequencyAskedFor() {
        Result result = Antennas.solver(MeshLevel.DRAFT).solve(thickPatch(), Request.fieldsAt(3.2e9), Progress.NONE);
        assertThat(result.fields().frequency()).isEqualTo(3.2e9);
        assertThat(result.resonance().frequency()).isCloseTo(2.38e9, withinPercentage(1));
    }

    @Test
    void gainOverTheSweepAgreesWithThePattern() {
        Result result = draft(insetPatch());
        Broadside nearest = Collections.min(
                result.broadside(),
                Comparator.comparingDouble(
                        sample -> Math.abs(sample.frequency() - result.fields().frequency())));
        assertThat(nearest.efficiency()).isCloseTo(result.fields().budget().efficiency(), within(0.005));
        assertThat(nearest.field().power()).isCloseTo(result.fields().gain(), withinPercentage(2));
    }

    @Test
    void currentIsHalfASineAlongThePatchWithTheCavitysAmplitude() {
        Result result = draft(design(substrate(2.2, 0, 0.4), rectangle(41, 55), probe(-9, 1), 2.44));
        Currents currents = result.fields().currents();
        Currents.Density centre = currents.at(new Point(0, -8 * MM));
        // One watt keeps Q / ω joules in the cavity, which is μ0 h L W J² / 4.
        double energy =
                result.resonance().q() / (2 * Math.PI * result.resonance().frequency());
        assertThat(centre.x().norm())
                .isCloseTo(Math.sqrt(4 * energy / (Physics.MU0 * 0.4 * 41 * 55 * 1e-9)), withinPercentage(6));
        assertThat(centre.y().norm()).isLessThan(0.05 * centre.x().norm());
        assertThat(currents.at(new Point(41 * MM / 3, 8 * MM)).magnitude())
                .isCloseTo(centre.magnitude() / 2, withinPercentage(10));
        assertThat(currents.at(new Point(30 * MM, 0))).isEqualTo(Currents.Density.ZERO);
    }

    @Test
    void resultsRepeatToTheBit() {
        assertThat(draft(insetPatch()).network().s11(123))
                .isEqualTo(draft(insetPatch()).network().s11(123));
    }

    @Test
    void theEstimateComesBeforeTheWork() {
        Set<String> seen = new CopyOnWriteArraySet<>();
        FullWaveSolver solver = Antennas.solver(MeshLevel.DRAFT);
        solver.solve(thickPatch(), Request.DEFAULT, Progress.of((stage, fraction) -> seen.add(stage), () -> false));

        String estimate = " (" + solver.size(thickPatch(), Progress.NONE).cost() + ")";
        assertThat(seen).startsWith("Meshing", "Starting" + estimate).contains("Filling the matrix" + estimate);
    }

    @Test
    void cancellingStopsEveryStage() {
        for (String stage : List.of("Meshing", "Filling the matrix", "Solving", "Sweeping", "Far field")) {
            Set<String> seen = new CopyOnWriteArraySet<>();
            Progress progress =
                    Progress.of((name, fraction) -> seen.add(name.split(" \\(")[0]), () -> seen.contains(stage));
            assertThatThrownBy(() -> Antennas.solver(MeshLevel.DRAFT).solve(thickPatch(), Request.DEFAULT, progress))
                    .isInstanceOf(CancellationException.class);
            assertThat(seen).last().isEqualTo(stage);
        }
    }

    @Test
    void aBoardPastTheLimitIsRefusedWithAdvice() {
        assertThatThrownBy(() -> draft(onBoard(thickPatch(), 4000)))
                .isInstanceOf(SolveException.class)
                .hasMessageContaining("the limit is 30000")
                .hasMessageContaining("board smaller");
    }

    @Test
    void theOperatingFrequencyChoosesTheModeAndTheSweepDoesNot() {
        PatchDesign wide = Antennas.design(
                Antennas.substrate(2.2, 0, 1.6), Antennas.rectangle(39, 70), new Probe(-0.01, 0.018, 0.001), 2.45);

        assertThat(draft(wide).resonance().frequency()).isBetween(1.35e9, 1.5e9);
        assertThat(draft(wide.withFrequency(2.45e9)).resonance().frequency()).isBetween(2.35e9, 2.55e9);
    }

    @Test
    void aModeBeyondBothTheSweepAndTheCavityModelsEstimateIsFound() {
        PatchDesign notched = Antennas.design(
                Antennas.substrate(7.44, 0, 3.33),
                Antennas.rectangle(20, 11.3),
                Antennas.line(3.39, 8.76, 1.47, 11),
                2.2);

        assertThat(Antennas.solve(notched, MeshLevel.DRAFT).resonance().frequency())
                .isBetween(2.7e9, 3.1e9);
    }
}

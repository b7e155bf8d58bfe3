package org.patchbench.cavity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.circuit.Circuit;
import org.patchbench.cavity.ideal.IdealSolver;
import org.patchbench.cavity.synthesis.Specification;
import org.patchbench.cavity.synthesis.Synthesis;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Dispersion;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.math.Physics;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;

/** The cavity model on uniaxial and dispersive laminates. */
class LaminatesTest {
    private static final Substrate EPOXY = Patches.FR4.with(Dispersion.wideband(1e6));

    private static PatchDesign dense(double inPlane) {
        return Patches.design(
                new Substrate("dense", 10.2, 0.002, 2.54e-3, Metal.PERFECT, OptionalDouble.of(inPlane)),
                Patches.rectangle(18, 24),
                new Probe(-2.5e-3, 0, 1e-3));
    }

    /** openEMS, extrapolated over four meshes to ±0.2 %, has the dip at 2373.6 MHz and a band of 30.4 MHz. */
    @Test
    void aUniaxialPatchIsMatchedWhereOpenEmsHasIt() {
        Result result = Patches.solve(dense(13));
        assertThat(result.match().frequency()).isCloseTo(2373.6e6, withinPercentage(0.3));
        assertThat(result.match().bandwidth()).isCloseTo(30.4e6, withinPercentage(5));
        assertThat(result.warnings()).isEmpty();
        assertThat(result.frequencyError().orElseThrow())
                .isGreaterThan(Patches.solve(dense(10.2)).frequencyError().orElseThrow());
    }

    @Test
    void aStrongerAnisotropyThanWasCheckedIsWarnedOf() {
        assertThat(Patches.solve(dense(20)).warnings())
                .extracting(Problem::field)
                .contains("substrate.permittivityXY");
    }

    @ParameterizedTest
    @EnumSource(Specification.FeedType.class)
    void aDesignIsMatchedOnTheValuesOfItsFrequency(Specification.FeedType feed) {
        PatchDesign design = Synthesis.design(Specification.of(2.45e9, EPOXY, Specification.Outline.RECTANGLE, feed))
                .design();
        Result constant = Patches.solve(design.withSubstrates(it -> it.at(2.45e9)));
        assertThat(design.substrate()).isEqualTo(EPOXY);
        assertThat(constant.match().frequency()).isCloseTo(2.45e9, withinPercentage(0.03));
        assertThat(constant.match().decibels()).isLessThan(-30);
    }

    @ParameterizedTest
    @EnumSource(Specification.FeedType.class)
    void aWideSweepHasTheValuesOfEachFrequency(Specification.FeedType feed) {
        FrequencyGrid sweep = new FrequencyGrid(1e9, 7e9, 61);
        Design design = Synthesis.design(Specification.of(2.45e9, EPOXY, Specification.Outline.RECTANGLE, feed))
                .design()
                .withSweep(Optional.of(sweep));
        Result dispersive = Patches.solve(design);
        Result frozen = Patches.solve(design.withSubstrates(it -> it.at(2.45e9)));
        double missed = 0;
        double mattered = 0;
        for (int i = 0; i < sweep.points(); i++) {
            double frequency = sweep.at(i);
            Complex wanted = Patches.solve(design.withSubstrates(it -> it.at(frequency)))
                    .network()
                    .s11(i);
            missed = Math.max(
                    missed, dispersive.network().s11(i).subtract(wanted).norm());
            mattered =
                    Math.max(mattered, frozen.network().s11(i).subtract(wanted).norm());
        }
        assertThat(missed).isLessThan(0.02).isLessThan(mattered / 5);
    }

    @Test
    void randomPatchesOnSuchLaminatesStayPassiveAndConserveEnergy() {
        Random random = new Random(1);
        for (int seed = 0; seed < 60; seed++) {
            PatchDesign design = new RandomPatches(seed)
                    .next()
                    .withSubstrates(it -> new Substrate(
                            it.name(),
                            it.permittivity(),
                            it.lossTangent(),
                            it.thickness(),
                            it.metal(),
                            OptionalDouble.of(Math.max(1, it.permittivity() * Math.pow(4, random.nextDouble(-1, 1)))),
                            Dispersion.wideband(Math.pow(10, random.nextDouble(6, 11)))));
            Circuit circuit = Circuit.of(design, 0);
            for (double share : List.of(0.5, 1.0, 1.5)) {
                double frequency = share * circuit.frequency(0);
                assertThat(circuit.reflection(frequency).norm())
                        .as("%s", design)
                        .isLessThanOrEqualTo(1);
                assertThat(circuit.at(frequency).powerBalance())
                        .as("%s", design)
                        .isCloseTo(1, within(1e-6));
            }
        }
    }

    @Test
    void theIdealModelAndTheTextbookReadTheLaminateAtTheirOwnResonance() {
        PatchDesign design = Patches.design(EPOXY, Patches.rectangle(30, 38), Patches.probe(-7));
        double ideal = new IdealSolver()
                .solve(design, Request.DEFAULT, Progress.NONE)
                .resonance()
                .frequency();
        assertThat(ideal)
                .isCloseTo(Physics.C0 / (0.06 * Math.sqrt(EPOXY.at(ideal).permittivity())), withinPercentage(1e-6));
        double textbook = Textbook.resonance(design).orElseThrow();
        assertThat(Textbook.resonance(design.withSubstrate(EPOXY.at(textbook))).orElseThrow())
                .isCloseTo(textbook, withinPercentage(0.001));
    }
}

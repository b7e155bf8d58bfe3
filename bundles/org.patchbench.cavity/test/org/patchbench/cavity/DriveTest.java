package org.patchbench.cavity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Set;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Steering;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.cavity.synthesis.MatchRefinement;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.drive.Component;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.drive.Matching;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.network.Reflection;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;

class DriveTest {
    private static final double FREQUENCY = 2.45e9;
    private static final double OMEGA = 2 * Math.PI * FREQUENCY;
    private static final Solver SOLVER = new CavitySolver();

    /** Fed near its edge, at about 150 Ω. */
    private static final PatchDesign PATCH = PatchDesign.of(
                    "patch",
                    new Substrate("PTFE", 2.2, 0.001, 1.6e-3, Metal.COPPER),
                    new Rectangle(40e-3, 48e-3),
                    new Probe(-16e-3, 0, 1e-3))
            .withFrequency(FREQUENCY);

    private static Result solve(Design design) {
        return SOLVER.solve(design, Request.DEFAULT, Progress.NONE);
    }

    private static Result again(Result earlier, Design design) {
        return SOLVER.again(earlier, design, Request.DEFAULT, Progress.NONE);
    }

    /** A capacitor across the antenna leaves 50 Ω and this reactance, which an inductor in series takes away. */
    private static double seriesReactance(Complex admittance) {
        return 50 * Math.sqrt(1 / (50 * admittance.getReal()) - 1);
    }

    private static Design matched(Complex admittance, double inductorQ) {
        double reactance = seriesReactance(admittance);
        double susceptance = reactance * admittance.getReal() / 50 - admittance.getImaginary();
        return PATCH.withDrive(Drive.FIRST_PORT.with(new Matching(
                0,
                List.of(
                        new Matching.Part(true, Component.capacitor(susceptance / OMEGA, Double.POSITIVE_INFINITY)),
                        new Matching.Part(false, Component.inductor(reactance / OMEGA, inductorQ))))));
    }

    @Test
    void anLSectionMatchesThePatchAndItsLossLowersTheGain() {
        Result bare = solve(PATCH);
        Complex admittance =
                Reflection.impedance(bare.operating().reflection(), 50).reciprocal();
        Result ideal = again(bare, matched(admittance, Double.POSITIVE_INFINITY));
        Result lossy = again(bare, matched(admittance, 20));
        double kept = 50 / (50 + seriesReactance(admittance) / 20);

        assertThat(bare.operating().decibels()).isGreaterThan(-8);
        assertThat(ideal.operating().decibels()).isLessThan(-100);
        assertThat(ideal.match().frequency()).isCloseTo(FREQUENCY, withinPercentage(1e-3));
        assertThat(ideal.fields().gain()).isCloseTo(bare.fields().gain(), within(1e-9));
        assertThat(kept).isLessThan(0.95);
        assertThat(lossy.fields().gain()).isCloseTo(kept * bare.fields().gain(), within(1e-9));
        assertThat(lossy.operating().broadside().field().power())
                .isCloseTo(kept * bare.operating().broadside().field().power(), within(1e-9));
        assertThat(lossy.fields().budget().matching()).isCloseTo(1 - kept, within(1e-9));
        assertThat(lossy.scattering().s11(77)).isEqualTo(bare.network().s11(77));
        assertThat(lossy.solution().orElseThrow()).isSameAs(bare.solution().orElseThrow());
    }

    @Test
    void steeringAnArraySolvesNothingAgain() {
        ArrayDesign array = ArrayDesign.of(PATCH, ArrayPlan.of(FREQUENCY, new ArrayLattice.Linear(6, 0.062, false)));
        Design steered = array.withPlan(
                array.plan().withSteering(new Steering(0.4, Math.PI / 2, 0)).withOff(Set.of(2)));
        Result first = solve(array);
        Result second = again(first, steered);
        Result fresh = solve(steered);

        assertThat(second.solution().orElseThrow()).isSameAs(first.solution().orElseThrow());
        assertThat(second.fields().array().orElseThrow().theta()).isCloseTo(0.4, within(0.04));
        assertThat(second.fields().gain()).isEqualTo(fresh.fields().gain());
        assertThat(second.network().s11(100)).isEqualTo(fresh.network().s11(100));
        assertThat(second.ports().sweep().get().orElseThrow().ports()).isEqualTo(6);
    }

    @Test
    void otherCopperOrAFarPatternIsSolvedAgain() {
        Result first = solve(PATCH);
        assertThat(again(first, PATCH.withShape(new Rectangle(39e-3, 48e-3)))
                        .resonance()
                        .frequency())
                .isGreaterThan(1.02 * first.resonance().frequency());
        assertThat(SOLVER.again(first, PATCH, Request.fieldsAt(2.5e9), Progress.NONE)
                        .solution()
                        .orElseThrow())
                .isSameAs(first.solution().orElseThrow());
        assertThat(SOLVER.again(first, PATCH, Request.fieldsAt(9e9), Progress.NONE)
                        .fields()
                        .gain())
                .isEqualTo(SOLVER.solve(PATCH, Request.fieldsAt(9e9), Progress.NONE)
                        .fields()
                        .gain());
    }

    @Test
    void matchRefusesAnAntennaBehindAMatchingNetwork() {
        Design design = matched(new Complex(0.005), 50);
        assertThatThrownBy(() -> MatchRefinement.refine(design, FREQUENCY, SOLVER, Progress.NONE))
                .hasMessageContaining("has a matching network");
    }
}

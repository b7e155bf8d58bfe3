package org.patchbench.studies.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.antennas.array.plan.Steering;
import org.patchbench.antennas.array.plan.Taper;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.cavity.synthesis.Specification;
import org.patchbench.cavity.synthesis.Synthesis;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Radar;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.math.Physics;
import org.patchbench.core.solver.Embedded;
import org.patchbench.core.solver.FieldSolution;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;
import org.patchbench.core.solver.VirtualArray;
import org.patchbench.fullwave.MeshLevel;

/** Three probe-fed patches in their H-plane, half a wave apart on infinite ground. */
class EmbeddedPatternsTest {
    private static final double FREQUENCY = 5.8e9;
    private static final double SPACING = 0.026;
    private static final PatchDesign PATCH = Synthesis.design(Specification.of(
                    FREQUENCY,
                    new Substrate("RO4003C", 3.55, 0.0027, 0.813e-3, Metal.COPPER),
                    Specification.Outline.RECTANGLE,
                    Specification.FeedType.PROBE))
            .design();
    private static final ArrayPlan PLAN = ArrayPlan.of(FREQUENCY, new ArrayLattice.Linear(3, SPACING, false));
    private static final Solver FULL_WAVE = Solvers.fullWave(MeshLevel.DRAFT);
    private static final Result FULL = FULL_WAVE.solve(array(PLAN), Request.DEFAULT, Progress.NONE);
    private static final Result LIVE = new CavitySolver().solve(FULL.design(), Request.DEFAULT, Progress.NONE);

    private static Design array(ArrayPlan plan) {
        return ArrayDesign.of(PATCH, plan).withBaseboard(Baseboard.PLAIN.withGround(Baseboard.Ground.INFINITE));
    }

    private static Result again(Result earlier, Design design) {
        Result result = (earlier == FULL ? FULL_WAVE : new CavitySolver())
                .again(earlier, design, Request.DEFAULT, Progress.NONE);
        assertThat(result.solution().orElseThrow()).isSameAs(earlier.solution().orElseThrow());
        return result;
    }

    private static Complex coPolar(Embedded pattern, double theta, double phi) {
        return pattern.inCut(theta, phi).coPolar(phi);
    }

    private static VirtualArray radar(Result earlier, Radar.Centres centres) {
        Radar radar = new Radar(List.of(1), List.of(0, 1, 2), Math.toRadians(50), OptionalDouble.empty(), centres);
        return again(earlier, earlier.design().withRadar(Optional.of(radar)))
                .ports()
                .radar()
                .orElseThrow();
    }

    @Test
    void theyAddUpToThePatternOfAnySteeringAndTaperWithNothingSolvedAgain() {
        Random random = new Random(18);
        for (Result solved : List.of(FULL, LIVE, FULL, LIVE)) {
            Design steered =
                    array(PLAN.withSteering(new Steering(random.nextDouble(-0.7, 0.7), Math.PI / 2, random.nextInt(6)))
                            .withTaper(new Taper.Chebyshev(random.nextDouble(15, 30))));
            FieldSolution whole = again(solved, steered).fields();
            Embedded expected = new Embedded(whole, whole.array().orElseThrow().accepted());
            List<Complex> waves = steered.drive().waves(3);
            List<Embedded> ports = IntStream.range(0, 3)
                    .mapToObj(i -> Embedded.of(solved, i, Progress.NONE))
                    .toList();
            for (int trial = 0; trial < 10; trial++) {
                double theta = random.nextDouble(-1.4, 1.4);
                double phi = random.nextDouble(Math.PI);
                Complex sum = IntStream.range(0, 3)
                        .mapToObj(i -> coPolar(ports.get(i), theta, phi).multiply(waves.get(i)))
                        .reduce(Complex.ZERO, Complex::add);
                assertThat(sum.subtract(coPolar(expected, theta, phi)).norm()).isLessThan(2e-3);
            }
        }
    }

    @Test
    void bothSolversGiveThemOneStrengthAndPhase() {
        for (int port = 0; port < 2; port++) {
            Embedded full = Embedded.of(FULL, port, Progress.NONE);
            Embedded live = Embedded.of(LIVE, port, Progress.NONE);
            for (double theta = -1; theta <= 1; theta += 0.5) {
                Complex ratio = coPolar(live, theta, 1).divide(coPolar(full, theta, 1));
                assertThat(ratio.norm()).isCloseTo(1, within(0.06));
                assertThat(ratio.getArgument()).isCloseTo(0, within(0.2));
            }
        }
    }

    @Test
    void bothSolversGiveARadarTheSameErrors() {
        VirtualArray full = radar(FULL, Radar.Centres.PORTS);
        VirtualArray live = radar(LIVE, Radar.Centres.PORTS);
        assertThat(full.span()).isCloseTo(2 * SPACING * FREQUENCY / Physics.C0, within(1e-9));
        assertThat(Math.toDegrees(full.worstPhaseError())).isGreaterThan(8);
        full.angles()
                .forEach(degrees -> assertThat(
                                Math.toDegrees(live.phaseError(live.channels().get(1), degrees)))
                        .isCloseTo(
                                Math.toDegrees(full.phaseError(full.channels().get(1), degrees)), within(2.0)));
        assertThat(radar(FULL, Radar.Centres.PATTERNS).worstPhaseError()).isLessThan(full.worstPhaseError());
    }
}

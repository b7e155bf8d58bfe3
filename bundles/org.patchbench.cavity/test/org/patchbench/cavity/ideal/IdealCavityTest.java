package org.patchbench.cavity.ideal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.Patches;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.math.Physics;
import org.patchbench.core.solver.Beam;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;

/** The tabulated values are those of the paper's corrected equations, for W = L = 0.3371 λ. */
class IdealCavityTest {
    private static final double SIDE = 0.3371;
    private static final IdealCavity SQUARE = new IdealCavity(SIDE, SIDE);

    @ParameterizedTest
    @CsvSource({
        "0, 0, 1, 0, 1",
        "30, 0, 0.744859, 0, 0.744859",
        "60, 0, 0.369770, 0, 0.369770",
        "90, 0, 0.239823, 0, 0.239823",
        "30, 90, 0.682472, 0, 0.682472",
        "60, 90, 0.187310, 0, 0.187310",
        "30, 45, 0.723193, 0.002624, 0.713370",
        "60, 45, 0.344358, 0.014539, 0.273987",
        "90, 45, 0.221717, 0.019180, 0.110475"
    })
    void theGainsAreTheTabulatedOnes(double theta, double phi, double g13, double g24, double all) {
        ToDoubleFunction<Sides> gain = sides -> SQUARE.gain(sides, Math.toRadians(theta), Math.toRadians(phi));
        assertThat(gain.applyAsDouble(Sides.RADIATING)).isCloseTo(g13, within(6e-7));
        assertThat(gain.applyAsDouble(Sides.NON_RADIATING)).isCloseTo(g24, within(6e-7));
        assertThat(gain.applyAsDouble(Sides.ALL)).isCloseTo(all, within(6e-7));
    }

    @ParameterizedTest
    @CsvSource({"0.3, -18.28", "0.3371, -16.56", "1, -7.21"})
    void theSidesPeakAtTheTabulatedLevel(double side, double decibels) {
        IdealCavity cavity = new IdealCavity(side, side);
        double peak = 0;
        for (int theta = 0; theta <= 360; theta++) {
            for (int phi = 0; phi <= 360; phi++) {
                peak = Math.max(
                        peak, cavity.gain(Sides.NON_RADIATING, Math.toRadians(theta / 4.0), Math.toRadians(phi / 4.0)));
            }
        }
        assertThat(Decibels.ofPower(peak)).isCloseTo(decibels, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"1, 7.014, 7.375", "1.5, 7.434, 7.755"})
    void directivityIsAsTabulated(double aspect, double ends, double all) {
        IdealCavity cavity = new IdealCavity(SIDE, aspect * SIDE);

        assertThat(Decibels.ofPower(cavity.directivity(Sides.RADIATING))).isCloseTo(ends, within(0.0005));
        assertThat(Decibels.ofPower(cavity.directivity(Sides.ALL))).isCloseTo(all, within(0.0005));
    }

    @Test
    void theSolverGivesTheTabulatedResonanceAndBeam() {
        PatchDesign design =
                Patches.design(Patches.substrate(2.2, 0, 1.575), Patches.rectangle(40, 40), Patches.probe(-6));
        IdealSolver solver = new IdealSolver();
        Beam beam = solver.solve(design, Request.fieldsAt(SIDE * Physics.C0 / 0.04), Progress.NONE)
                .fields()
                .beam();

        assertThat(solver.solve(design, Request.DEFAULT, Progress.NONE)
                        .resonance()
                        .frequency())
                .isCloseTo(299_792_458 / (0.08 * Math.sqrt(2.2)), within(1.0));
        assertThat(Math.toDegrees(beam.ePlaneWidth())).isCloseTo(95.74, within(0.005));
        assertThat(Math.toDegrees(beam.hPlaneWidth())).isCloseTo(80.18, within(0.005));
        assertThat(Decibels.ofPower(beam.directivity())).isCloseTo(7.375, within(0.0005));
    }

    @Test
    void theSideFactorHasNoGapAtHalfAWavelength() {
        IdealCavity cavity = new IdealCavity(1, 1);

        // There νx is 1/2.
        double angle = Math.PI / 4;
        assertThat(cavity.gain(Sides.NON_RADIATING, angle, angle))
                .isCloseTo(cavity.gain(Sides.NON_RADIATING, angle + 1e-7, angle), within(1e-6))
                .isGreaterThan(0.1);
    }

    /** Sums the voltage round the rim point by point, which settles the sign between the two pairs of sides. */
    @Test
    void theClosedFormIsTheIntegralRoundTheEdge() {
        Random random = new Random(1);
        int steps = 2000;
        for (int i = 0; i < 50; i++) {
            double length = random.nextDouble(0.1, 1);
            double width = random.nextDouble(0.1, 1);
            double theta = random.nextDouble(Math.PI / 2);
            double phi = random.nextDouble(2 * Math.PI);
            double u = 2 * Math.PI * Math.sin(theta) * Math.cos(phi);
            double v = 2 * Math.PI * Math.sin(theta) * Math.sin(phi);
            Complex x = Complex.ZERO;
            Complex y = Complex.ZERO;
            for (int step = 0; step < 2 * steps; step++) {
                double along = (step / 2 + 0.5) / steps - 0.5;
                int side = step % 2 * 2 - 1;
                x = x.add(new Complex(0, u * side * length / 2 + v * along * width)
                        .exp()
                        .divide(2 * steps));
                y = y.add(new Complex(0, u * along * length + v * side * width / 2)
                        .exp()
                        .multiply(side * Math.sin(Math.PI * along) * length / (2 * steps * width)));
            }
            double power = Math.pow(
                            x.multiply(Math.cos(phi))
                                    .add(y.multiply(Math.sin(phi)))
                                    .norm(),
                            2)
                    + Math.pow(
                            Math.cos(theta)
                                    * y.multiply(Math.cos(phi))
                                            .subtract(x.multiply(Math.sin(phi)))
                                            .norm(),
                            2);

            assertThat(new IdealCavity(length, width).gain(Sides.ALL, theta, phi))
                    .isCloseTo(power, within(1e-4));
        }
    }
}

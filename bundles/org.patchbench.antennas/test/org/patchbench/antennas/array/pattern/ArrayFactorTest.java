package org.patchbench.antennas.array.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.antennas.array.plan.Steering;
import org.patchbench.antennas.array.plan.Taper;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.math.Physics;

/** Point sources against the closed forms in Balanis, Antenna Theory, chapter 6. */
class ArrayFactorTest {
    /** So that a wavelength is a metre. */
    private static final double FREQUENCY = Physics.C0;

    private static ArrayPlan row(int count, double spacing) {
        return ArrayPlan.of(FREQUENCY, new ArrayLattice.Linear(count, spacing, true));
    }

    private static HalfSpacePattern sky(ArrayPlan plan) {
        List<Site> sites = plan.sites();
        ArrayFactor factor = new ArrayFactor(
                sites.stream().map(Site::at).toList(),
                sites.stream().map(Site::weight).toList(),
                2 * Math.PI);
        return HalfSpacePattern.of((u, v) -> Math.pow(factor.at(u, v).norm(), 2), sites, FREQUENCY);
    }

    private static Lobes lobes(ArrayPlan plan) {
        return Lobes.of(sky(plan), plan.steering().direction());
    }

    private static double sideLobe(ArrayPlan plan) {
        return Decibels.ofPower(lobes(plan).sideLobe().orElseThrow());
    }

    @Test
    void aLongUniformRowHasTheSideLobesWidthAndDirectivityOfALineSource() {
        ArrayPlan plan = row(128, 0.5);

        assertThat(sideLobe(plan)).isCloseTo(-13.26, within(0.01));
        assertThat(lobes(plan).widthX()).isCloseTo(0.886 / 64, withinPercentage(0.1));
        // Twice the count, since only the upper half-space has power.
        assertThat(4 * Math.PI * lobes(plan).peak() / sky(plan).integral()).isCloseTo(256, withinPercentage(0.1));
    }

    @Property(tries = 40, seed = "7")
    void chebyshevSideLobesLieAtTheAskedLevel(
            @ForAll @IntRange(min = 4, max = 40) int count, @ForAll @DoubleRange(min = 15, max = 50) double level) {
        assertThat(sideLobe(row(count, 0.5).withTaper(new Taper.Chebyshev(level))))
                .isCloseTo(-level, within(0.05));
    }

    @Test
    void taylorSideLobesLieJustBelowTheAskedLevel() {
        assertThat(sideLobe(row(64, 0.5).withTaper(new Taper.Taylor(30, 5)))).isBetween(-30.5, -30.0);
    }

    @Property(tries = 25, seed = "11")
    void theBeamGoesWhereItIsAimed(
            @ForAll @IntRange(min = 1, max = 60) int theta, @ForAll @IntRange(min = -180, max = 180) int phi) {
        Steering aim = new Steering(Math.toRadians(theta), Math.toRadians(phi), 0);
        ArrayPlan plan = ArrayPlan.of(FREQUENCY, new ArrayLattice.Grid(8, 6, 0.5, 0.5, false))
                .withSteering(aim);

        // The search starts at broadside, so that it cannot merely return the aim.
        assertThat(Lobes.of(sky(plan), Point.ORIGIN).direction().distance(aim.direction()))
                .isLessThan(1e-3);
    }

    @Test
    void threeBitPhaseShiftersCostTheirClassicalLoss() {
        ArrayPlan plan = row(200, 0.5).withSteering(new Steering(0.37, 0, 3));

        assertThat(Decibels.ofPower(lobes(plan).peak() / (200 * 200))).isCloseTo(-0.224, within(0.02));
    }

    @Test
    void aGratingLobeRisesWhereTheSpacingPassesItsLimit() {
        for (double degrees : new double[] {0, 20, 45}) {
            Steering aim = new Steering(Math.toRadians(degrees), 0, 0);
            double limit = 1 / (1 + Math.sin(aim.theta()));
            ArrayPlan below = row(64, 0.98 * limit).withSteering(aim);
            ArrayPlan above = row(64, 1.005 * limit).withSteering(aim);

            assertThat(sideLobe(below)).isLessThan(-13);
            assertThat(BeamWarnings.of(below, lobes(below), FREQUENCY)).isEmpty();
            assertThat(sideLobe(above)).isCloseTo(0, within(0.05));
            assertThat(BeamWarnings.of(above, lobes(above), FREQUENCY))
                    .singleElement()
                    .asString()
                    .contains("grating lobe");
        }
    }

    /** A quadratic error of phase fills the first null, and raises the lobe behind it. */
    @Test
    void aSideLobeStillCountsWhenItsNullHasFilled() {
        double before = -14;
        for (int degrees = 0; degrees <= 110; degrees += 10) {
            double atEnds = Math.toRadians(degrees);
            List<Site> sites = row(16, 0.5).sites().stream()
                    .map(site -> new Site(
                            site.at(), 0, 1, atEnds * Math.pow(site.at().x() / 4, 2)))
                    .toList();
            double level = sideLobe(ArrayPlan.of(FREQUENCY, new ArrayLattice.Table(sites)));
            assertThat(level).as("at %d°", degrees).isBetween(before, before + 1.5);
            before = level;
        }
    }
}

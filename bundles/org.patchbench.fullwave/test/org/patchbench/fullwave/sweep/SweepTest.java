package org.patchbench.fullwave.sweep;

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
import static org.patchbench.fullwave.Antennas.substrate;
import static org.patchbench.fullwave.Antennas.thickPatch;
import static org.patchbench.fullwave.Antennas.withMetal;

import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.antennas.feeds.aperture.Aperture;
import org.patchbench.antennas.patch.Feed;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.circle.Circle;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.layout.Port;
import org.patchbench.core.math.Physics;
import org.patchbench.core.microstrip.Microstrip;
import org.patchbench.core.network.Reflection;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.SolveException;
import org.patchbench.fullwave.mesh.Density;

class SweepTest {
    private static final Density DENSITY = new Density(5 * MM, 10 * MM, 2, 0.8, false);

    private static Sweep sweep(Layout layout, double centre, boolean useSymmetry) {
        return new Sweep(
                SolvePlan.of(layout, DENSITY, 0.97 * centre, 1.03 * centre, useSymmetry, Progress.NONE),
                50,
                Progress.NONE);
    }

    private static double balance(PatchDesign design, double frequency) {
        return new SweepFields(sweep(design.layout(), frequency, true))
                .solve(frequency, Progress.NONE)
                .balance();
    }

    private static LineStandard.CrossSection section(PatchDesign design) {
        return LineStandard.CrossSection.of(
                design.layout(), (Port.Line) design.layout().ports().getFirst(), 1e9);
    }

    private static PatchDesign apertureInAir() {
        Substrate air = substrate(1, 0, 3);
        return design(air, rectangle(52, 50), new Aperture(air, 26 * MM, 2 * MM, 12 * MM, 40 * MM, 20 * MM), 2.4);
    }

    /** The integral equation and the spectral model of a line share no code. */
    @ParameterizedTest
    @CsvSource({"1, 0", "0, 1.5", "2, 0.5"})
    void aLineInUnequalLayersIsAsSlowAsItsModel(double airGap, double cover) {
        PatchDesign design = insetPatch()
                .withAirGap(airGap * MM)
                .withCover(Optional.of(new Dielectric(5, 0, cover * MM)).filter(it -> cover > 0));
        LineStandard line = LineStandard.measure(section(design), 3 * MM, DENSITY, Progress.NONE);

        assertThat(new Microstrip(design.layers(), 3 * MM).staticSlowness())
                .isCloseTo(Math.sqrt(line.inductance() * line.capacitance()), withinPercentage(0.4));
    }

    @Test
    void inAirThePatternCarriesAllThePower() {
        PatchDesign probeFed = design(substrate(1, 0, 5), rectangle(55, 60), probe(-13, 1.3), 2.4);
        assertThat(balance(probeFed, 2.4e9)).isCloseTo(1, within(0.003));
        assertThat(balance(withMetal(probeFed, Metal.COPPER), 2.4e9)).isCloseTo(1, within(0.003));
        assertThat(balance(onBoard(probeFed, 90), 2.4e9)).isCloseTo(1, within(0.003));
        assertThat(balance(apertureInAir(), 2.4e9)).isCloseTo(1, within(0.01));
    }

    @Test
    void aFiniteBoardBalancesWithinTwoPerCent() {
        assertThat(balance(onBoard(thickPatch(), 75), 2.38e9)).isCloseTo(1, within(0.02));
        assertThat(balance(onBoard(insetPatch(), 59), 2.45e9)).isCloseTo(1, within(0.02));
    }

    @Test
    void halfTheMeshGivesWhatTheWholeDoes() {
        for (PatchDesign design : List.of(thickPatch(), apertureInAir())) {
            Complex half = sweep(design.layout(), 2.4e9, true).s11(2.4e9);
            assertThat(half.subtract(sweep(design.layout(), 2.4e9, false).s11(2.4e9))
                            .norm())
                    .isLessThan(0.02);
        }
    }

    @Test
    void aSlotInAMeshedGroundActsAsOneInAnInfiniteGround() {
        Complex infinite = sweep(apertureInAir().layout(), 2.4e9, true).s11(2.4e9);
        assertThat(infinite.subtract(sweep(onBoard(apertureInAir(), 160).layout(), 2.4e9, true)
                                .s11(2.4e9))
                        .norm())
                .isLessThan(0.08);
    }

    @Test
    void aSlotMakesNoFalseResonanceFarBelowThePatchs() {
        Feed feed = new Aperture(substrate(3, 0, 0.8), 14 * MM, 1.56 * MM, 3.2 * MM, 29 * MM, 15.6 * MM);
        PatchDesign design = design(substrate(7.6, 0.02, 1.6), new Rectangle(39 * MM, 39 * MM, 6.8 * MM), feed, 1.4);
        SolvePlan plan = SolvePlan.of(
                design.layout(), new Density(6.5 * MM, 6.5 * MM, 1, 1, false), 0.2e9, 0.9e9, true, Progress.NONE);
        assertThat(new Resonances(new Sweep(plan, 50, Progress.NONE), Double.POSITIVE_INFINITY).nearest(0))
                .isEmpty();
    }

    @Test
    void aTopLoadedMonopoleHasTheResistanceOfAUniformCurrent() {
        double height = 4 * MM;
        PatchDesign monopole = design(substrate(1, 0, height / MM), new Circle(6 * MM), probe(0, 1), 1);
        Complex impedance = Reflection.impedance(
                sweep(monopole.layout().withIdealProbes(), 1e9, true).s11(1e9), 50);
        assertThat(impedance.getReal())
                .isCloseTo(160 * Math.pow(Math.PI * height * 1e9 / Physics.C0, 2), withinPercentage(1));
    }

    @Test
    void aLineHasHammerstadAndJensensStaticValues() {
        // Their closed forms give 3.2713 and 49.65 Ω for w/h = 1.97 on εr = 4.3.
        LineStandard line = LineStandard.measure(section(insetPatch()), 1.97 * 1.6 * MM, DENSITY, Progress.NONE);
        assertThat(line.inductance() * line.capacitance() * Physics.C0 * Physics.C0)
                .isCloseTo(3.2713, withinPercentage(0.5));
        assertThat(Math.sqrt(line.inductance() / line.capacitance())).isCloseTo(49.65, withinPercentage(0.7));
    }

    @Test
    void aThroughLineIsMatchedAndHasKirschningAndJansensPhase() {
        double length = 60 * MM;
        double frequency = 3e9;

        Layout line =
                section(insetPatch().withSubstrate(substrate(4.3, 0, 1.6))).line(3.1 * MM, length);
        Density density = new Density(2.5 * MM, 2.5 * MM, 2, 0.8, false);
        PortResponse response = new Sweep(
                        SolvePlan.of(line, density, frequency, frequency, true, Progress.NONE), 50, Progress.NONE)
                .at(frequency);
        double phase = 2 * Math.PI - response.s(1, 0).getArgument();
        assertThat(response.s(0, 0).norm()).isLessThan(0.02);
        // Their dispersion formula gives 3.3308 here, against 3.2666 at rest.
        assertThat(Math.pow(phase / (Physics.wavenumber(frequency) * length), 2))
                .isCloseTo(3.3308, withinPercentage(0.7));
    }

    @Test
    void whatWillNotFitInMemoryIsRefusedWithAdvice() {
        SolvePlan plan = SolvePlan.of(thickPatch().layout(), DENSITY, 2.3e9, 2.5e9, true, Progress.NONE);
        assertThatThrownBy(() -> plan.requireMemory(plan.size(), plan.cost().bytes() - 1))
                .isInstanceOf(SolveException.class)
                .hasMessageContaining(" MB")
                .hasMessageContaining("coarser mesh");
    }
}

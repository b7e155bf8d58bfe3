package org.patchbench.studies.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexField;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Solver;
import org.patchbench.studies.Tanks;

class LayersAndPortsTest {
    private static final FrequencyGrid BOTH = new FrequencyGrid(2.2e9, 5.6e9, 1701);
    private static final Design STACK = Tanks.stack(1).withFrequency(Tanks.LOW).withSweep(Optional.of(BOTH));

    /** The lower laminate is 3 % denser, and the upper one 4 % less so. */
    private static final UnaryOperator<Substrate> LOT =
            it -> it.equals(Tanks.LOWER) ? it.with(4.12, 0.003, it.thickness()) : it.with(2.16, 0.004, it.thickness());

    private static Measurement sweep(Design made, Solver solver) {
        return new Measurement(
                solver.solve(made, Request.DEFAULT, Progress.NONE).network(), true);
    }

    private static FitOutcome fit(Design built, Measurement sweep, Solver solver, String... layers) {
        return FitOutcome.of(
                built,
                "board",
                sweep,
                new FitOptions(false, false, false, false, Map.of(), List.of(layers)),
                OptionalDouble.empty(),
                solver,
                Progress.NONE);
    }

    @Test
    void twoLaminatesAreFoundFromTheTwoResonancesThatTheyHold() {
        FitOutcome outcome = fit(
                STACK,
                sweep(STACK.withSubstrates(LOT), Tanks.CROSSED).extended(-0.7e-9),
                Tanks.CROSSED,
                "upper",
                "Lower");
        assertThat(outcome.fit().quality()).isEqualTo(Fit.Quality.GOOD);
        for (FittedLayer found : outcome.fit().layers()) {
            Substrate truth = LOT.apply(found.layer().material());
            assertThat(found.value().value()).isCloseTo(truth.permittivity(), withinPercentage(0.05));
            assertThat(found.lossTangent().orElseThrow().value()).isCloseTo(truth.lossTangent(), within(2e-4));
        }
        assertThat(outcome.correction().orElseThrow().design().substrates())
                .extracting(Substrate::name)
                .containsExactly("Lower (fitted to board)", "Upper (fitted to board)");
    }

    @Test
    void aLaminateThatHoldsAnotherBandIsFittedThereAndCorrectsNothing() {
        FitOutcome outcome = fit(STACK, sweep(STACK.withSubstrates(LOT), Tanks.CROSSED), Tanks.CROSSED, "Upper");
        assertThat(outcome.fit().first().value().value()).isCloseTo(2.16, withinPercentage(0.05));
        assertThat(outcome.obstacle()).contains("operating mode");
    }

    @Test
    void aLayerThatTheSweepCannotTellIsRefusedAloneAndHeldBesideAnother() {
        Measurement sweep = sweep(STACK.withSubstrates(LOT), Tanks.CROSSED);
        assertThatThrownBy(() -> fit(STACK, sweep, Tanks.CROSSED, "cover 1"))
                .hasMessageContaining("\"cover 1\" has no hold");
        assertThatThrownBy(() -> fit(STACK, sweep, Tanks.CROSSED, "lid"))
                .hasMessageContainingAll("no layer \"lid\"", "\"air 1\"");
        FitOutcome outcome = fit(STACK, sweep, Tanks.CROSSED, "cover 1", "Lower");
        assertThat(outcome.fit().layers().getLast().value().value()).isCloseTo(3, within(1e-3));
        assertThat(outcome.warnings()).anyMatch(text -> text.contains("hardly tells the permittivity of \"cover 1\""));
    }

    @Test
    void theHeightOfAirIsFoundUnderAKnownLaminate() {
        Solver solver = new CavitySolver();
        PatchDesign built = PatchDesign.of(
                        "Suspended",
                        new Substrate("FR-4", 4.3, 0.02, 1.6e-3, Metal.COPPER),
                        new Rectangle(44e-3, 52e-3),
                        new Probe(-10e-3, 0, 1.27e-3))
                .withAirGap(2e-3);
        FitOutcome outcome = fit(
                built,
                sweep(built.withAirGap(2.2e-3).withSweep(Optional.of(new FrequencyGrid(2e9, 3e9, 401))), solver),
                solver,
                "air 1");
        assertThat(outcome.fit().layers())
                .singleElement()
                .satisfies(it -> assertThat(it.value().value()).isCloseTo(2.2e-3, withinPercentage(0.2)));
        Design next = outcome.correction().orElseThrow().design();
        assertThat(next.airGap()).isCloseTo(2.2e-3, withinPercentage(0.2));
        assertThat(next.substrates()).isEqualTo(built.substrates());
    }

    /** The delays are written out here, so that their signs do not come from the code that is tested. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void twoPortDataGivesTheLaminateAndBothDelaysEvenWithoutItsSecondColumn(boolean whole) {
        Design built = Tanks.stack(2).withFrequency(Tanks.LOW).withDrive(Drive.of(new Drive.Hybrid(0, 1, Math.PI / 2)));
        Network own = sweep(
                        built.withSubstrates(LOT).withSweep(Optional.of(FrequencyGrid.around(Tanks.LOW, 0.1))),
                        Tanks.CROSSED)
                .network();
        double[] delays = {0.43e-9, 1.27e-9};
        Network seen = new Network(
                new Measurement(own, true).frequencies(),
                2,
                50,
                (i, row, column) -> column == 1 && !whole
                        ? Complex.ZERO
                        : own.s(i, row, column)
                                .multiply(
                                        new Complex(0, -2 * Math.PI * own.frequency(i) * (delays[row] + delays[column]))
                                                .exp()));
        FitOutcome outcome = fit(built, new Measurement(seen, true), Tanks.CROSSED);
        assertThat(outcome.fit().rmsError()).isLessThan(1e-3);
        assertThat(outcome.fit().first().value().value()).isCloseTo(4.12, withinPercentage(0.02));
        assertThat(outcome.fit().delay().orElseThrow().value()).isCloseTo(delays[0], within(1e-12));
        assertThat(outcome.fit().secondDelay().orElseThrow().value()).isCloseTo(delays[1], within(1e-12));
        assertThat(outcome.correction().orElseThrow().design().drive()).isEqualTo(built.drive());
    }

    /** Against the impedance matrix: the inductance adds to its diagonal, and the capacitance to that of its inverse. */
    @Test
    void aLaunchAtBothPortsFollowsFromTheImpedances() {
        FieldMatrix<Complex> one = MatrixUtils.createFieldIdentityMatrix(ComplexField.getInstance(), 2);
        FieldMatrix<Complex> s = MatrixUtils.createFieldMatrix(new Complex[][] {
            {new Complex(0.3, -0.2), new Complex(0.1, 0.4)}, {new Complex(0.1, 0.4), new Complex(-0.5, 0.1)}
        });
        UnaryOperator<FieldMatrix<Complex>> inverse =
                matrix -> new FieldLUDecomposition<>(matrix).getSolver().getInverse();
        FieldMatrix<Complex> z =
                one.add(s).multiply(inverse.apply(one.subtract(s))).add(one.scalarMultiply(new Complex(0, 0.4)));
        FieldMatrix<Complex> y = inverse.apply(z).add(one.scalarMultiply(new Complex(0, 0.25)));
        FieldMatrix<Complex> expected = one.subtract(y).multiply(inverse.apply(one.add(y)));
        Network seen = ConnectorParasitics.before(
                new Network(new double[] {1}, 2, 50, (i, row, column) -> s.getEntry(row, column)), 0.4, 0.25);
        for (int entry = 0; entry < 4; entry++) {
            assertThat(seen.s(0, entry / 2, entry % 2)
                            .subtract(expected.getEntry(entry / 2, entry % 2))
                            .norm())
                    .isLessThan(1e-12);
        }
    }
}

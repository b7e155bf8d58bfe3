package org.patchbench.charts.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.patchbench.charts.catalog.KnownResult;
import org.patchbench.core.design.PermittivityTolerance;
import org.patchbench.core.solver.Result;

class ResultTableTest {
    private final Result result = KnownResult.of(KnownResult.FREQUENCY, 55, Complex.ONE, Complex.ZERO);

    @Test
    void theLaminatesToleranceStandsBesideTheSolversError() {
        ResultTable table =
                ResultTable.of(result, Optional.empty(), Optional.of(new PermittivityTolerance(0.05, false)));

        assertThat(table.toText())
                .containsPattern("Laminate, frequency +±\\d+ MHz \\([\\d.]+ %\\) for εr ±0.050?, assumed");
    }

    @Test
    void figuresMatchThoseWorkedOutByHand() {
        Map<String, String> values = values(result);
        assertThat(values)
                .containsEntry("Best match", "2.4505 GHz")
                .containsEntry("S11", "−26.4 dB")
                .containsEntry("Impedance", "55.0 + j0.0 Ω")
                .containsEntry("Solver, frequency", "±12 MHz (0.50 %)")
                .containsEntry("Solver, resistance", "±4.4 Ω (8.0 %)")
                .containsEntry("Directivity", "1.76 dBi")
                .containsEntry("Gain", "−1.25 dBi")
                .containsEntry("E-plane beamwidth", "90.0°")
                .containsEntry("Front to back", "0.0 dB")
                .containsEntry("Dielectric", "40.0 % (Q 62.5)")
                .containsEntry("Surface wave", "0.0 %")
                .containsEntry("Sense", "linear")
                .doesNotContainKeys("Axial ratio", "Strongest coupling");
    }

    @Test
    void aBandWithTwoDipsIsJudgedByItsMiddleWhicheverIsDeeper() {
        Result lower = twoDips(2.45e9, 0.01);
        Result upper = twoDips(2.452e9, -0.01);

        assertThat(upper.match().frequency() - lower.match().frequency()).isGreaterThan(40e6);
        assertThat(lower.offsetTo(upper.match())).isCloseTo(2e6, within(0.5e6));
        assertThat(lower.centre()).isCloseTo(2.45e9, within(0.3e6));
    }

    /** 25 MHz to each side, and the lower one the deeper for a positive tilt. */
    private Result twoDips(double middle, double tilt) {
        return result.seenAs(result.network(), hertz -> {
            double x = (hertz - middle) / 25e6;
            return new Complex(0.1 * (x * x - 1), 0.03 + tilt * x);
        });
    }

    @Test
    void theEPlaneOfAnAntennaFedAlongYIsAtNinetyDegrees() {
        assertThat(values(KnownResult.of(2.45e9, 50, Complex.ZERO, Complex.ONE)))
                .containsEntry("E-plane beamwidth", "90.0°");
    }

    @Test
    void aMatchBeyondTheSweepIsGivenWhereItLies() {
        assertThat(values(KnownResult.of(2.2e9, 50, Complex.ONE, Complex.ZERO)))
                .containsEntry("Best match", "2.2000 GHz")
                .extractingByKey("S11")
                .asString()
                .endsWith("dB (outside the sweep)");
    }

    @Test
    void aCircularAntennaHasAHandAndNoEPlane() {
        assertThat(values(KnownResult.of(2.45e9, 50, Complex.ONE, new Complex(0, 0.9))))
                .containsEntry("Sense", "LHCP")
                .containsEntry("Axial ratio", "0.92 dB")
                .containsEntry("3 dB band", "2.300–2.600 GHz (over 300 MHz)")
                .doesNotContainKey("E-plane beamwidth");
    }

    @Test
    void aSecondResultCarriesItsDifferenceAndWarnings() {
        Result other =
                KnownResult.asFullWave(KnownResult.of(KnownResult.FREQUENCY + 3e6, 55, Complex.ONE, Complex.ZERO));
        String text = ResultTable.of(result, Optional.of(other)).toText();
        assertThat(text)
                .containsPattern("Cavity +Full wave\n")
                .containsPattern("Resonance +2.4505 GHz +2.4535 GHz \\(\\+3.00 MHz\\)\n")
                .containsPattern("Strongest coupling +−20.0 dB\n")
                .endsWith("Warning: The mesh is coarse.\n");
    }

    private static Map<String, String> values(Result result) {
        return ResultTable.of(result, Optional.empty()).rows().stream()
                .collect(Collectors.toMap(ResultTable.Row::label, ResultTable.Row::value));
    }
}

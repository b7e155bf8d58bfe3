package org.patchbench.api;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.design.Problem;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Result;

/**
 * What a solver found, with the meanings of {@code analyze --json}. The pattern is that at resonance, or at an array's
 * design frequency. The cavity model gives an array the resonance, resistance and Q of its element. Immutable.
 */
public final class Solution {
    private final Result result;

    Solution(Result result) {
        this.result = result;
    }

    /** Sentences on what to distrust, such as a design outside the solver's range. */
    public List<String> warnings() {
        return result.warnings().stream().map(Problem::message).toList();
    }

    /** The antenna's own, or else the middle of its required band, or else {@link #operatingMatchFrequency()}. */
    public double operatingFrequency() {
        return result.operating().frequency();
    }

    /** At the operating frequency. */
    public double operatingS11Db() {
        return result.operating().decibels();
    }

    /** At the operating frequency, at the peak of the pattern; mismatch is not counted. */
    public double operatingGainDbi() {
        return Decibels.ofPower(result.fields().gain());
    }

    /** Where the operating mode is matched, whatever the sweep. */
    public double operatingMatchFrequency() {
        return result.match().frequency();
    }

    /** Where the input resistance peaks. For a layout with no resonance, this and the next two are NaN. */
    public double resonance() {
        return result.resonance().frequency();
    }

    /** That peak; a line's is taken where it meets the patch. */
    public double resistance() {
        return result.resonance().resistance();
    }

    /** Unloaded. */
    public double q() {
        return result.resonance().q();
    }

    /** Where S11 is least in the sweep, in whatever mode. */
    public double matchFrequency() {
        return result.dips().deepest().frequency();
    }

    public double matchDb() {
        return result.dips().deepest().decibels();
    }

    /** Of the −10 dB band round the match; zero if there is none. */
    public double bandwidth() {
        return result.dips().deepest().bandwidth();
    }

    public double directivityDbi() {
        return Decibels.ofPower(result.fieldsAtResonance().get().beam().directivity());
    }

    /** At the peak; mismatch is not counted. */
    public double gainDbi() {
        return Decibels.ofPower(result.fieldsAtResonance().get().gain());
    }

    /** @param theta from +z, 0 to π; φ runs from +x towards +y */
    public double gainDbi(double theta, double phi) {
        if (!(theta >= 0 && theta <= Math.PI && Double.isFinite(phi))) {
            throw new IllegalArgumentException(
                    "θ must be from 0 to π and φ finite, not " + theta + " and " + phi + ".");
        }
        return Decibels.ofPower(
                result.fieldsAtResonance().get().farField().at(theta, phi).power() * efficiency());
    }

    /** Space-wave power over accepted power. */
    public double efficiency() {
        return result.fieldsAtResonance().get().budget().efficiency();
    }

    /** The least at broadside, in the operating mode; 60 for linear polarisation. */
    public double axialRatioDb() {
        return result.mostCircular().field().axialRatio();
    }

    /** The frequencies of the sweep. */
    public double[] frequencies() {
        return result.network().frequencies();
    }

    /** At the input of the drive, one value for each of {@link #frequencies()}. Time goes as exp(+jωt). */
    public double[] s11Real() {
        return swept(i -> result.network().s11(i).getReal());
    }

    public double[] s11Imaginary() {
        return swept(i -> result.network().s11(i).getImaginary());
    }

    /** In the order of the S matrix; empty for a port that goes by its number. */
    public List<String> portNames() {
        return result.ports().names();
    }

    /**
     * The real part of one entry of the antenna's own S matrix, without its drive, at each of {@link #frequencies()}.
     *
     * @param to the port that the wave leaves, counted from 1: S21 is {@code (2, 1)}
     * @throws AntennaException for an array whose elements are taken as uncoupled
     */
    public double[] scatteringReal(int to, int from) {
        return scattering(to, from, Complex::getReal);
    }

    public double[] scatteringImaginary(int to, int from) {
        return scattering(to, from, Complex::getImaginary);
    }

    private double[] scattering(int to, int from, ToDoubleFunction<Complex> part) {
        int ports = result.ports().count();
        if (Math.min(to, from) < 1 || Math.max(to, from) > ports) {
            throw new IllegalArgumentException(
                    "Ports must be from 1 to " + ports + ", not " + to + " and " + from + ".");
        }
        Network matrix = result.ports()
                .sweep()
                .get()
                .orElseThrow(
                        () -> new AntennaException("The array has no S matrix, since its coupling is not counted."));
        return swept(i -> part.applyAsDouble(matrix.s(i, to - 1, from - 1)));
    }

    private double[] swept(IntToDoubleFunction value) {
        return IntStream.range(0, result.network().size()).mapToDouble(value).toArray();
    }
}

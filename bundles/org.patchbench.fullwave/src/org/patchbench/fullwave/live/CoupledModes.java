package org.patchbench.fullwave.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.ComplexSystem;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.algebra.Lagrange;
import org.patchbench.fullwave.sweep.ExtendedSweep;
import org.patchbench.fullwave.sweep.Sweep;

/**
 * An antenna as a few coupled modes, whose amplitudes a are the responses of its virtual ports:
 *
 * <pre>
 * reflected = S0 incident + C a        0 = U incident + K a        pattern = F0 incident + F a
 * </pre>
 *
 * This is the moment matrix condensed to those ports. Like that matrix, and unlike S, each of these is smooth in the
 * frequency and in the dimensions, also where two modes cross.
 *
 * @param matrix for each power of the place in the band, the columns of S0 over U and then of C over K
 * @param patterns for each power, those of F0 and then of F
 */
public record CoupledModes(ModelFrame frame, ComplexVector matrix, List<ComplexVector> patterns) {
    /** @param sweep with the frame's virtual ports */
    public static CoupledModes of(ModelFrame frame, Sweep sweep, Progress progress) {
        ExtendedSweep extended = new ExtendedSweep(sweep);
        int size = frame.size();
        Lagrange nodes = Lagrange.chebyshev(frame.terms());
        ComplexVector matrix = new ComplexVector(nodes.size() * size * size);
        for (int node = 0; node < nodes.size(); node++) {
            List<ComplexVector> columns = extended.columns(frame.frequency(nodes.node(node)));
            List<ComplexVector> inputs = inputs(columns, frame.ports());
            double[] powers = nodes.powers(node);
            for (int column = 0; column < size; column++) {
                ComplexVector outputs = ComplexVector.combine(columns, inputs.get(column));
                for (int at = column * size, term = 0; term < powers.length; term++, at += size * size) {
                    for (int row = 0; row < size; row++) {
                        ComplexVector from = row < frame.ports() ? outputs : inputs.get(column);
                        matrix.re()[at + row] += powers[term] * from.re()[row];
                        matrix.im()[at + row] += powers[term] * from.im()[row];
                    }
                }
            }
        }
        return new CoupledModes(frame, matrix, patterns(frame, extended, progress));
    }

    /** A weighted sum of some that share a frame. */
    public static CoupledModes mixed(List<CoupledModes> all, double... weights) {
        ComplexVector shares = new ComplexVector(weights, new double[weights.length]);
        List<ComplexVector> patterns = IntStream.range(
                        0, all.getFirst().patterns.size())
                .mapToObj(i -> ComplexVector.combine(
                        all.stream().map(modes -> modes.patterns.get(i)).toList(), shares))
                .toList();
        return new CoupledModes(
                all.getFirst().frame,
                ComplexVector.combine(all.stream().map(CoupledModes::matrix).toList(), shares),
                patterns);
    }

    public CoupledModes withoutPatterns() {
        return new CoupledModes(frame, matrix, List.of());
    }

    /**
     * For a wave on each real port: the reflected waves, and then the amplitudes of the modes.
     *
     * @param frequency a complex one continues the band
     */
    public List<ComplexVector> at(Complex frequency) {
        int size = frame.size();
        int ports = frame.ports();
        Complex place = frame.place(frequency);
        double[] re = new double[size * size];
        double[] im = new double[re.length];
        for (int at = matrix.size() - re.length; at >= 0; at -= re.length) {
            for (int i = 0; i < re.length; i++) {
                double real = re[i] * place.getReal() - im[i] * place.getImaginary() + matrix.re()[at + i];
                im[i] = re[i] * place.getImaginary() + im[i] * place.getReal() + matrix.im()[at + i];
                re[i] = real;
            }
        }
        ComplexVector values = new ComplexVector(re, im);
        ComplexSystem coupling = new ComplexSystem(size - ports);
        List<ComplexVector> drives = new ArrayList<>();
        for (int column = 0; column < size; column++) {
            ComplexVector lower = part(values, column * size + ports, size - ports);
            if (column < ports) {
                lower.scale(-1);
                drives.add(lower);
            } else {
                for (int row = 0; row < lower.size(); row++) {
                    coupling.row(row).set(column - ports, lower.get(row));
                }
            }
        }
        List<ComplexVector> answers = new ArrayList<>();
        for (ComplexVector amplitudes : coupling.solve(drives)) {
            ComplexVector answer = new ComplexVector(size);
            for (int row = 0; row < size; row++) {
                Complex sum = row < ports ? values.get(answers.size() * size + row) : amplitudes.get(row - ports);
                for (int mode = ports; mode < size && row < ports; mode++) {
                    sum = sum.add(values.get(mode * size + row).multiply(amplitudes.get(mode - ports)));
                }
                answer.set(row, sum);
            }
            answers.add(answer);
        }
        return answers;
    }

    /** For each column: what all ports are given so that only its wave comes in, or only its mode responds. */
    private static List<ComplexVector> inputs(List<ComplexVector> columns, int ports) {
        int size = columns.size();
        ComplexSystem system = new ComplexSystem(size);
        List<ComplexVector> units = new ArrayList<>();
        for (int row = 0; row < size; row++) {
            units.add(new ComplexVector(size));
            units.get(row).re()[row] = 1;
            for (int column = 0; column < size; column++) {
                system.row(row)
                        .set(
                                column,
                                row < ports
                                        ? units.get(row).get(column)
                                        : columns.get(column).get(row));
            }
        }
        return system.solve(units);
    }

    private static List<ComplexVector> patterns(ModelFrame frame, ExtendedSweep extended, Progress progress) {
        Lagrange nodes = Lagrange.chebyshev(frame.patternTerms());
        List<ComplexVector> patterns = Stream.generate(
                        () -> new ComplexVector(frame.rings().size()))
                .limit((long) nodes.size() * frame.size())
                .toList();
        for (int node = 0; node < nodes.size(); node++) {
            progress.checkCancelled();
            double frequency = frame.frequency(nodes.node(node));
            List<ComplexVector> found = frame.rings()
                    .of(inputs(extended.columns(frequency), frame.ports()).stream()
                            .map(input -> extended.radiation(frequency, input))
                            .toList());
            double[] powers = nodes.powers(node);
            for (int i = 0; i < patterns.size(); i++) {
                patterns.get(i).add(new Complex(powers[i / frame.size()]), found.get(i % frame.size()));
            }
        }
        return patterns;
    }

    static ComplexVector part(ComplexVector vector, int from, int length) {
        return new ComplexVector(
                Arrays.copyOfRange(vector.re(), from, from + length),
                Arrays.copyOfRange(vector.im(), from, from + length));
    }
}

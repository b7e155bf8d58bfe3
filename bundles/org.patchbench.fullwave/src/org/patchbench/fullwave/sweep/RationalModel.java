package org.patchbench.fullwave.sweep;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.ComplexSystem;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.SolveException;
import org.patchbench.fullwave.algebra.ComplexProduct;
import org.patchbench.fullwave.algebra.PlainNumbers;
import org.patchbench.fullwave.moments.Band;
import org.patchbench.fullwave.moments.Equations;
import org.patchbench.fullwave.moments.ProblemSize;
import org.patchbench.fullwave.moments.UnitDrives;

/**
 * Many ports, whose reduced model would itself be large: S and the currents are rational functions of frequency with one
 * denominator, through a few solutions. The denominator is that which leaves the least residual, and the next solution
 * is taken where it is smallest (Pradovera, SIAM J. Numer. Anal. 58(4), 2020). Matched ports damp the poles.
 */
final class RationalModel implements BandModel {
    /** By which two new solutions in turn may miss the waves that come back for any one port. Both then count too. */
    private static final double TOLERANCE = 2e-3;

    private static final int QUIET_SAMPLES = 2;
    private static final int MAX_SAMPLES = 60;
    private static final int CANDIDATES = 1000;

    /** Keeps the weights finite where solutions are alike to rounding. */
    private static final double DAMPING = 1e-13;

    private final Equations equations;
    private final double reference;
    private final List<Sample> samples;
    private final ComplexVector weights;

    /** Each list has an item for each port, with a wave of one volt on it and the others matched. */
    private record Sample(double frequency, List<ComplexVector> columns, List<ComplexVector> solutions) {
        Complex inner(Sample other) {
            return IntStream.range(0, solutions.size())
                    .mapToObj(port -> solutions.get(port).inner(other.solutions.get(port)))
                    .reduce(Complex.ZERO, Complex::add);
        }
    }

    private RationalModel(Equations equations, double reference, List<Sample> samples, ComplexVector weights) {
        this.equations = equations;
        this.reference = reference;
        this.samples = List.copyOf(samples);
        this.weights = weights;
    }

    /** @param solver whose weights are those of the unknowns */
    static RationalModel of(
            Equations equations, Band band, Terminals terminals, DoubleFunction<UnitDrives> solver, Progress progress) {
        int ports = equations.structure().ports().size();
        List<Sample> samples = new ArrayList<>();
        List<List<Complex>> products = new ArrayList<>();
        RationalModel model = new RationalModel(equations, terminals.reference(), samples, new ComplexVector(0));
        for (int quiet = 0; quiet < QUIET_SAMPLES; ) {
            if (samples.size() == MAX_SAMPLES) {
                throw new SolveException("The full-wave sweep did not converge. Narrow the sweep.");
            }
            progress.report("Sweeping", 1 - Math.exp(-2.0 * samples.size() / ProblemSize.SAMPLES));
            double frequency = samples.size() < 2
                    ? band.centre() + (2 * samples.size() - 1) * band.halfSpan()
                    : model.leastKnown(band);
            UnitDrives units = solver.apply(frequency);
            Terminals.Matched matched = terminals.match(units, new Complex(frequency), ports);
            Sample sample =
                    new Sample(frequency, matched.columns(), ComplexProduct.of(matched.drives(), units.weights()));
            quiet = samples.size() > 1 && model.miss(sample) < TOLERANCE ? quiet + 1 : 0;
            samples.add(sample);
            products.add(samples.stream().map(sample::inner).toList());
            model = new RationalModel(equations, terminals.reference(), samples, weights(products));
        }
        return model;
    }

    /** From the numbers that {@link #write} gave after the equations. */
    static RationalModel read(Equations equations, double reference, DoubleBuffer in) {
        int ports = equations.structure().ports().size();
        ComplexVector weights = PlainNumbers.read(in, (int) in.get());
        List<Sample> samples = Stream.generate(() -> new Sample(
                        in.get(), PlainNumbers.read(in, ports, ports), PlainNumbers.read(in, ports, equations.size())))
                .limit(weights.size())
                .toList();
        return new RationalModel(equations, reference, samples, weights);
    }

    @Override
    public void write(DoubleStream.Builder out) {
        equations.write(out);
        PlainNumbers.write(out.add(samples.size()), List.of(weights));
        for (Sample sample : samples) {
            PlainNumbers.write(out.add(sample.frequency), sample.columns);
            PlainNumbers.write(out, sample.solutions);
        }
    }

    @Override
    public Equations equations() {
        return equations;
    }

    @Override
    public PortResponse at(Complex frequency, int ports) {
        ComplexVector shares = shares(frequency);
        List<ComplexVector> columns = IntStream.range(0, ports)
                .mapToObj(port -> mixed(sample -> sample.columns.get(port), shares))
                .map(column -> new ComplexVector(Arrays.copyOf(column.re(), ports), Arrays.copyOf(column.im(), ports)))
                .toList();
        return new PortResponse(
                columns, waves -> mixed(sample -> ComplexVector.combine(sample.solutions, waves), shares), reference);
    }

    @Override
    public ComplexVector solution(ComplexVector ofUnknowns) {
        return ofUnknowns;
    }

    private ComplexVector mixed(Function<Sample, ComplexVector> part, ComplexVector shares) {
        return ComplexVector.combine(samples.stream().map(part).toList(), shares);
    }

    /** Of each sample, by the barycentric formula. */
    private ComplexVector shares(Complex frequency) {
        List<Complex> terms = terms(frequency);
        Complex sum = terms.stream().reduce(Complex.ZERO, Complex::add);
        return ComplexVector.of(terms.stream().map(term -> term.divide(sum)).toList());
    }

    private List<Complex> terms(Complex frequency) {
        return IntStream.range(0, samples.size())
                .mapToObj(i -> {
                    Complex apart = frequency.subtract(samples.get(i).frequency);
                    return weights.get(i).divide(apart.isZero() ? new Complex(Math.ulp(frequency.getReal())) : apart);
                })
                .toList();
    }

    private double leastKnown(Band band) {
        return IntStream.range(1, CANDIDATES)
                .mapToObj(i -> band.centre() + band.halfSpan() * (2.0 * i / CANDIDATES - 1))
                .min(Comparator.comparingDouble(hertz -> terms(new Complex(hertz)).stream()
                        .reduce(Complex.ZERO, Complex::add)
                        .norm()))
                .orElseThrow();
    }

    private double miss(Sample truth) {
        List<ComplexVector> guess =
                at(new Complex(truth.frequency), truth.columns.size()).columns();
        double worst = 0;
        for (int port = 0; port < guess.size(); port++) {
            guess.get(port).add(Complex.MINUS_ONE, truth.columns.get(port));
            worst = Math.max(worst, guess.get(port).norm());
        }
        return worst;
    }

    /** @param products of each sample with itself and the earlier ones */
    private static ComplexVector weights(List<List<Complex>> products) {
        ComplexSystem gram = new ComplexSystem(products.size());
        for (int i = 0; i < products.size(); i++) {
            for (int j = 0; j <= i; j++) {
                Complex product = products.get(i).get(j).multiply(i == j ? 1 + DAMPING : 1);
                gram.row(i).set(j, product);
                gram.row(j).set(i, product.conjugate());
            }
        }
        return ComplexVector.of(List.of(
                gram.solve(Collections.nCopies(products.size(), Complex.ONE).toArray(Complex[]::new))));
    }
}

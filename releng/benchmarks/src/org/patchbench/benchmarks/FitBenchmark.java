package org.patchbench.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.hipparchus.complex.Complex;
import org.patchbench.benchmarks.reference.SolvedCase;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.fit.Correction;
import org.patchbench.core.fit.Fit;
import org.patchbench.core.fit.FitOptions;
import org.patchbench.core.fit.FitOutcome;
import org.patchbench.core.fit.Tuning;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;
import org.patchbench.exchange.read.MeasurementFile;
import org.patchbench.exchange.read.ReadOptions;
import org.patchbench.fullwave.FullWaveSolver;
import org.patchbench.fullwave.Solvers;

/**
 * Fits openEMS's sweeps, after adding delay and noise, from a permittivity that is 6 % off; then solves each corrected
 * design with the full-wave solver on the true substrate. Arguments: beginnings of case ids, and "quick" to leave out
 * the full-wave check.
 */
public final class FitBenchmark {
    private static final double OFF = 0.06;
    private static final double NOISE = 0.01;
    private static final double LONGEST_DELAY = 500e-12;

    private FitBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        List<String> wanted =
                Arrays.stream(arguments).filter(word -> !"quick".equals(word)).toList();
        System.out.println("case  start  solver    fit   rms    er, %  (stated)  delay, ps  full wave from target, %");
        for (SolvedCase reference : SolvedCase.read("openems")) {
            Design truth = reference.design();
            if (wanted.isEmpty() || wanted.stream().anyMatch(truth.name()::startsWith)) {
                for (double factor : new double[] {1 - OFF, 1 + OFF}) {
                    if (factor * truth.substrate().permittivity() >= 1) {
                        run(truth, factor, wanted.size() == arguments.length);
                    }
                }
            }
        }
    }

    private static void run(Design truth, double factor, boolean verify) throws IOException {
        Random random = new Random(Objects.hash(truth.name(), factor));
        double delay = random.nextDouble(LONGEST_DELAY);
        Substrate real = truth.substrate();
        Design start = truth.withSubstrate(new Substrate(
                real.name(), factor * real.permittivity(), real.lossTangent(), real.thickness(), real.metal()));
        Solver solver = Solvers.named("automatic", start);
        FitOutcome outcome = FitOutcome.of(
                start,
                "sweep",
                spoilt(truth.name(), delay, random),
                FitOptions.DEFAULT,
                OptionalDouble.empty(),
                solver,
                Progress.NONE);
        Fit fit = outcome.fit();
        System.out.printf(
                Locale.ROOT,
                "%-5s %+3.0f %%  %-9s %-5s %.3f %+6.2f  (%5.2f) %+9.1f    %s%n",
                truth.name(),
                100 * (factor - 1),
                solver.name(),
                fit.quality(),
                fit.rmsError(),
                100 * (fit.permittivity().value() / real.permittivity() - 1),
                100 * fit.permittivity().uncertainty() / real.permittivity(),
                1e12 * (fit.delay().orElseThrow().value() - delay),
                outcome.correction()
                        .map(correction -> verify ? miss(correction, real) : "")
                        .orElse(outcome.obstacle()));
    }

    private static String miss(Correction correction, Substrate real) {
        Design next = correction
                .design()
                .withSubstrate(real)
                .withSweep(Optional.of(FrequencyGrid.around(correction.target(), 0.06)));
        Result result = new FullWaveSolver().solve(next, Request.DEFAULT, Progress.NONE);
        return String.format(Locale.ROOT, "%+.2f", 100 * (Tuning.workingFrequency(result) / correction.target() - 1));
    }

    private static Measurement spoilt(String id, double delay, Random random) throws IOException {
        Measurement sweep = MeasurementFile.read(
                        SolvedCase.folder().resolve("reference/sweeps/" + id + ".s1p"), ReadOptions.NONE)
                .measurement()
                .extended(-delay);
        return new Measurement(
                new Network(
                        sweep.frequencies(),
                        1,
                        sweep.network().reference(),
                        (i, row, column) -> sweep.network()
                                .s11(i)
                                .add(new Complex(NOISE * random.nextGaussian(), NOISE * random.nextGaussian()))),
                true);
    }
}

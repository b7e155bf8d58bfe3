package org.patchbench.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.benchmarks.harness.Table;
import org.patchbench.benchmarks.reference.SolvedCase;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;
import org.patchbench.exchange.read.MeasurementFile;
import org.patchbench.exchange.read.ReadOptions;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.studies.fit.Correction;
import org.patchbench.studies.fit.Fit;
import org.patchbench.studies.fit.FitOptions;
import org.patchbench.studies.fit.FitOutcome;
import org.patchbench.studies.fit.Tuning;
import org.patchbench.studies.solvers.Solvers;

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

    /** Relative errors of the fitted permittivity, and of the corrected design's frequency; NaN if it was not checked. */
    private record Miss(String id, double permittivity, double frequency) {}

    public static void main(String[] arguments) throws IOException {
        List<String> wanted =
                Arrays.stream(arguments).filter(word -> !"quick".equals(word)).toList();
        List<Miss> misses = new ArrayList<>();
        System.out.println("case  start  solver    fit   rms    er, %  (stated)  delay, ps  full wave from target, %");
        for (SolvedCase reference : SolvedCase.read("openems")) {
            PatchDesign truth = reference.design();
            if (wanted.isEmpty() || wanted.stream().anyMatch(truth.name()::startsWith)) {
                // One start for each case, low and high in turn; no permittivity is below 1.
                boolean low = misses.size() % 2 == 0 && truth.substrate().permittivity() * (1 - OFF) >= 1;
                misses.add(run(truth, low ? 1 - OFF : 1 + OFF, wanted.size() == arguments.length));
            }
        }
        if (arguments.length == 0) {
            Table table = new Table(List.of("Error, of " + misses.size() + " sweeps", "Median", "Worst"));
            table.add(row("Fitted permittivity", misses, Miss::permittivity));
            table.add(row("Frequency of the corrected design", misses, Miss::frequency));
            table.publish("measurements.md", "fit");
        }
    }

    private static List<String> row(String name, List<Miss> misses, ToDoubleFunction<Miss> error) {
        ToDoubleFunction<Miss> percent = miss -> 100 * Math.abs(error.applyAsDouble(miss));
        List<Miss> sorted =
                misses.stream().sorted(Comparator.comparingDouble(percent)).toList();
        return List.of(
                name,
                Table.cell("%.2f %%", percent.applyAsDouble(sorted.get(sorted.size() / 2))),
                Table.cell("%.2f %%", percent.applyAsDouble(sorted.getLast())) + " (" + sorted.getLast().id + ")");
    }

    private static Miss run(PatchDesign truth, double factor, boolean verify) throws IOException {
        Random random = new Random(Objects.hash(truth.name(), factor));
        double delay = random.nextDouble(LONGEST_DELAY);
        Substrate real = truth.substrate();
        PatchDesign start = truth.withSubstrate(new Substrate(
                real.name(), factor * real.permittivity(), real.lossTangent(), real.thickness(), real.metal()));
        Solver solver = Solvers.forFit("automatic", start);
        FitOutcome outcome = FitOutcome.of(
                start,
                "sweep",
                spoilt(truth.name(), delay, random),
                FitOptions.DEFAULT,
                OptionalDouble.empty(),
                solver,
                Progress.NONE);
        Fit fit = outcome.fit();
        double miss = outcome.correction()
                .filter(correction -> verify)
                .map(correction -> miss(correction, real))
                .orElse(Double.NaN);
        System.out.printf(
                Locale.ROOT,
                "%-5s %+3.0f %%  %-9s %-5s %.3f %+6.2f  (%5.2f) %+9.1f    %s%n",
                truth.name(),
                100 * (factor - 1),
                solver.name(),
                fit.quality(),
                fit.rmsError(),
                100 * (fit.first().value().value() / real.permittivity() - 1),
                100 * fit.first().value().uncertainty() / real.permittivity(),
                1e12 * (fit.delay().orElseThrow().value() - delay),
                Table.cell("%+.2f", 100 * miss) + " " + outcome.obstacle());
        return new Miss(truth.name(), fit.first().value().value() / real.permittivity() - 1, miss);
    }

    private static double miss(Correction correction, Substrate real) {
        Design next = ((PatchDesign) correction.design())
                .withSubstrate(real)
                .withSweep(Optional.of(FrequencyGrid.around(correction.target(), 0.06)));
        Result result = Solvers.fullWave(MeshLevel.NORMAL).solve(next, Request.DEFAULT, Progress.NONE);
        return Tuning.workingFrequency(result) / correction.target() - 1;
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

package org.patchbench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.benchmarks.harness.Repository;
import org.patchbench.benchmarks.harness.Table;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.math.Statistics;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.model.library.Example;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.Subject;
import org.patchbench.studies.fit.FitOptions;
import org.patchbench.studies.fit.FittedLayer;
import org.patchbench.studies.lot.JudgedLot;
import org.patchbench.studies.lot.Lot;
import org.patchbench.studies.lot.Trait;
import org.patchbench.studies.solvers.Solvers;

/**
 * Makes twenty seeded boards of the first example with the full-wave solver, saves their sweeps as the tutorial's lot,
 * and fits them with the cavity model. Further seeds, given as arguments, are fitted and not saved.
 */
public final class LotBenchmark {
    private static final int BOARDS = 20;
    private static final int STRAY = 13;
    private static final long SEED = 1;
    private static final FrequencyGrid SWEEP = new FrequencyGrid(2.2e9, 2.7e9, 201);

    /** In each part of S11. */
    private static final double NOISE = 0.003;

    private LotBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Subject antenna =
                Projects.subjects(Repository.project(Example.standard())).getFirst();
        if (arguments.length == 0) {
            run(Designs.of(antenna), SEED, true).publish("lots.md", "lot");
        }
        for (String seed : arguments) {
            System.out.println(run(Designs.of(antenna), Long.parseLong(seed), false));
        }
    }

    private static Table run(Design drawn, long seed, boolean saved) throws IOException {
        Random random = new Random(seed);
        List<Lot.Sweep> sweeps = new ArrayList<>();
        List<Substrate> ordinary = new ArrayList<>();
        for (int number = 1; number <= BOARDS; number++) {
            Substrate laminate = drawn.mainSubstrate()
                    .orElseThrow()
                    .with(
                            number == STRAY ? 4.6 : random.nextGaussian(4.36, 0.03),
                            random.nextGaussian(0.019, 0.0007),
                            random.nextGaussian(1.6e-3, 15e-6));
            Design made = drawn.withSubstrates(it -> laminate)
                    .etched(random.nextGaussian(0, 5e-6))
                    .withSweep(Optional.of(SWEEP));
            Measurement sweep = measured(made, random);
            String name = String.format(Locale.ROOT, "board-%02d", number);
            sweeps.add(new Lot.Sweep(name, sweep));
            if (number != STRAY) {
                ordinary.add(laminate);
            }
            if (saved) {
                save(name, sweep.network(), laminate);
            }
        }
        JudgedLot lot = JudgedLot.fitted(
                new Lot("lot", drawn, sweeps), Optional.empty(), FitOptions.DEFAULT, new CavitySolver(), Progress.NONE);
        FittedLayer found = lot.mean().orElseThrow().first();
        Table table = new Table(List.of("Of the " + ordinary.size() + " ordinary boards", "True", "Found", "Error"));
        add(
                table,
                "permittivity",
                Statistics.of(
                        ordinary.stream().mapToDouble(Substrate::permittivity).toArray()),
                Objects.requireNonNull(lot.spreads().get(Trait.of(found))),
                "%.4f");
        add(
                table,
                "loss tangent",
                Statistics.of(
                        ordinary.stream().mapToDouble(Substrate::lossTangent).toArray()),
                Objects.requireNonNull(lot.spreads().get(Trait.lossOf(found))),
                "%.5f");
        table.add(List.of(
                "Outliers",
                sweeps.get(STRAY - 1).name(),
                lot.outliers().stream().map(it -> sweeps.get(it.board()).name()).collect(Collectors.joining(", ")),
                ""));
        return table;
    }

    private static void add(Table table, String name, Statistics truth, Statistics found, String format) {
        table.add(row("Mean " + name, truth.mean(), found.mean(), format));
        table.add(row("σ of the " + name, truth.deviation(), found.deviation(), format));
    }

    private static List<String> row(String name, double truth, double found, String format) {
        return List.of(
                name,
                Table.cell(format, truth),
                Table.cell(format, found),
                Table.cell("%+.2f %%", 100 * (found / truth - 1)));
    }

    /** Behind a connector of its own length. */
    private static Measurement measured(Design made, Random random) {
        Network solved = Solvers.fullWave(MeshLevel.NORMAL)
                .solve(made, Request.DEFAULT, Progress.NONE)
                .network();
        Network delayed = new Measurement(solved, true)
                .extended(-random.nextDouble(40e-12, 60e-12))
                .network();
        return new Measurement(
                new Network(
                        SWEEP.toArray(),
                        1,
                        50,
                        (i, row, column) -> delayed.s11(i)
                                .add(new Complex(random.nextGaussian(0, NOISE), random.nextGaussian(0, NOISE)))),
                true);
    }

    private static void save(String name, Network sweep, Substrate laminate) throws IOException {
        Path folder = Repository.folder("docs/lot");
        Files.writeString(
                folder.resolve(name + ".s1p"),
                IntStream.range(0, sweep.size())
                        .mapToObj(i -> String.format(
                                Locale.ROOT,
                                "%.1f %.4f %.4f\n",
                                sweep.frequency(i) / 1e6,
                                sweep.s11(i).getReal(),
                                sweep.s11(i).getImaginary()))
                        .collect(Collectors.joining(
                                "",
                                String.format(
                                        Locale.ROOT,
                                        "! Simulated by Patchbench's full-wave solver, with noise. Permittivity %.4f\n# MHz S RI R 50\n",
                                        laminate.permittivity()),
                                "")));
    }
}

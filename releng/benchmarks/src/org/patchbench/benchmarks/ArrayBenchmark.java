package org.patchbench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Baseboard;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.benchmarks.harness.Repository;
import org.patchbench.benchmarks.harness.Table;
import org.patchbench.benchmarks.reference.SolvedCase;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.cavity.array.circuit.ArrayCircuit;
import org.patchbench.cavity.synthesis.ArrayFirstGuess;
import org.patchbench.cavity.synthesis.Specification;
import org.patchbench.cavity.synthesis.Synthesis;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.math.Physics;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.ArraySolution;
import org.patchbench.core.solver.FarField;
import org.patchbench.core.solver.FieldSolution;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.model.library.Example;
import org.patchbench.model.mapping.Designs;
import org.patchbench.studies.solvers.Solvers;

/** The arrays' speed, their live coupling and the two examples, against the full-wave solver. It rewrites the manual's tables. */
public final class ArrayBenchmark {
    private static final String PAGE = "beams.md";
    private static final List<String> TABLES = List.of("speed", "coupling", "examples", "networks", "corrected");
    private static final double FREQUENCY = 5.8e9;
    private static final double WAVELENGTH = Physics.C0 / FREQUENCY;
    private static final Substrate RO4003C = new Substrate("RO4003C", 3.55, 0.0027, 0.813e-3, Metal.COPPER);
    private static final int WARM_UP_SECONDS = 4;
    private static final int REPEATS = 51;

    private ArrayBenchmark() {}

    /** @param args which tables: speed, coupling, examples, networks or corrected; by default all */
    public static void main(String[] args) throws IOException {
        List<String> wanted = args.length == 0 ? TABLES : List.of(args);
        if (!TABLES.containsAll(wanted)) {
            throw new IllegalArgumentException("The tables are " + TABLES);
        }
        if (wanted.contains("speed")) {
            speed().publish(PAGE, "speed");
        }
        if (wanted.contains("coupling")) {
            coupling().publish(PAGE, "coupling");
            if (Files.exists(SolvedCase.file("openems"))) {
                pairs().publish(PAGE, "pairs");
            }
        }
        if (wanted.contains("examples")) {
            examples().publish(PAGE, "examples");
        }
        if (wanted.contains("networks")) {
            NetworkTables.errors().publish(PAGE, "networks");
        }
        if (wanted.contains("corrected")) {
            NetworkTables.corrected().publish(PAGE, "corrected");
        }
    }

    private static Table speed() {
        Table table = new Table(List.of("Task", "Time (ms)"));
        Design small = square(8);
        Design large = square(32);
        ArrayDesign coupled = square(16).withSweep(Optional.of(new FrequencyGrid(FREQUENCY, 1.0001 * FREQUENCY, 2)));
        table.add(timed("8 × 8 with coupling: 401 frequencies, and the pattern at every 3°", () -> pattern(small, 3)));
        table.add(timed("32 × 32: the same, with the pattern at every 1°", () -> pattern(large, 1)));
        for (int count : List.of(4, 8)) {
            Design tree = ArrayFirstGuess.withFeed(
                    ArrayDesign.of(
                            patch(RO4003C, Specification.FeedType.INSET),
                            ArrayPlan.of(FREQUENCY, new ArrayLattice.Grid(count, count, 0.038, 0.038, false))),
                    FeedNetwork.Style.CORPORATE);
            table.add(timed(
                    count + " × " + count + " with a corporate tree: 401 frequencies, and the pattern at every 3°",
                    () -> pattern(tree, 3)));
        }
        table.add(timed(
                "16 × 16: the S matrix at one frequency",
                () -> new ArrayCircuit(coupled, FREQUENCY)
                        .scattering(FREQUENCY)
                        .orElseThrow()
                        .s(0, 1, 0)
                        .norm()));
        return table;
    }

    private static ArrayDesign square(int count) {
        return ArrayDesign.of(
                patch(RO4003C), ArrayPlan.of(FREQUENCY, new ArrayLattice.Grid(count, count, 0.03, 0.03, false)));
    }

    private static double pattern(Design design, int step) {
        FarField field = solve(new CavitySolver(), design).fields().farField();
        return IntStream.rangeClosed(0, 90 / step)
                .parallel()
                .mapToDouble(row -> IntStream.range(0, 360 / step)
                        .mapToDouble(column -> field.at(Math.toRadians(step * row), Math.toRadians(step * column))
                                .power())
                        .sum())
                .sum();
    }

    private static List<String> timed(String task, DoubleSupplier work) {
        long warm = System.nanoTime() + TimeUnit.SECONDS.toNanos(WARM_UP_SECONDS);
        List<Double> times = new ArrayList<>();
        while (times.size() < REPEATS) {
            long start = System.nanoTime();
            if (!(work.getAsDouble() > 0)) {
                throw new IllegalStateException("No result for " + task);
            }
            if (start > warm) {
                times.add((System.nanoTime() - start) / 1e6);
            }
        }
        return List.of(task, Table.cell("%.0f", times.stream().sorted().toList().get(REPEATS / 2)));
    }

    private static Table coupling() {
        Table table = new Table(List.of("Substrate", "Plane", "0.5 λ0", "0.625 λ0", "0.75 λ0", "0.875 λ0", "1 λ0"));
        for (Substrate substrate : List.of(
                new Substrate("εr 2.2, 0.787 mm", 2.2, 0.0009, 0.787e-3, Metal.COPPER),
                new Substrate("εr 3.55, 0.813 mm", 3.55, 0.0027, 0.813e-3, Metal.COPPER),
                new Substrate("εr 10.2, 0.635 mm", 10.2, 0.002, 0.635e-3, Metal.COPPER))) {
            PatchDesign patch = patch(substrate);
            for (boolean alongX : List.of(true, false)) {
                List<String> row = new ArrayList<>(List.of(substrate.name(), alongX ? "E" : "H"));
                for (int eighths = 4; eighths <= 8; eighths++) {
                    Point offset = (alongX ? new Point(1, 0) : new Point(0, 1)).times(eighths * WAVELENGTH / 8);
                    row.add(Table.cell("%.1f", live(patch, offset, FREQUENCY)) + " / "
                            + Table.cell("%.1f", full(patch, offset, FREQUENCY)));
                }
                table.add(row);
            }
        }
        return table;
    }

    private static Table pairs() throws IOException {
        Table table = new Table(List.of("Case", "Plane", "Live (dB)", "Full wave (dB)", "openEMS (dB)"));
        for (SolvedCase reference : SolvedCase.read("openems")) {
            for (Point offset : reference.design().neighbours()) {
                PatchDesign patch = reference.design().withNeighbours(List.of());
                double match = reference.expected("s11_min_hz");
                table.add(List.of(
                        patch.name(),
                        offset.y() == 0 ? "E" : "H",
                        Table.cell("%.1f", live(patch, offset, match)),
                        Table.cell("%.1f", full(patch, offset, match)),
                        Table.cell("%.1f", reference.expected("s21_db"))));
            }
        }
        return table;
    }

    private static double live(PatchDesign patch, Point offset, double frequency) {
        ArrayDesign pair = ArrayDesign.of(
                patch, ArrayPlan.of(frequency, new ArrayLattice.Linear(2, offset.length(), offset.y() == 0)));
        return Decibels.ofAmplitude(new ArrayCircuit(pair, frequency)
                .scattering(frequency)
                .orElseThrow()
                .s(0, 1, 0)
                .norm());
    }

    private static double full(PatchDesign patch, Point offset, double frequency) {
        Network network = solve(
                        Solvers.fullWave(MeshLevel.NORMAL),
                        patch.withNeighbours(List.of(offset))
                                .withSweep(Optional.of(FrequencyGrid.around(frequency, 0.03))))
                .network();
        return Decibels.ofAmplitude(network.s(network.size() / 2, 1, 0).norm());
    }

    private static Table examples() throws IOException {
        Table table = new Table(List.of("Example", "Solver", "S11 (dB)", "Gain (dBi)", "Side lobes (dB)"));
        for (Example example : Example.all()) {
            for (Design design : Repository.project(example).getArrays().stream()
                    .limit(1)
                    .map(Designs::of)
                    .filter(CavitySolver::covers)
                    .map(array -> array.withBaseboard(array.baseboard().withGround(Baseboard.Ground.INFINITE)))
                    .toList()) {
                table.add(row(example, "Live", new CavitySolver(), design));
                table.add(row(example, "Full wave", Solvers.fullWave(MeshLevel.NORMAL), design));
            }
        }
        return table;
    }

    private static List<String> row(Example example, String name, Solver solver, Design design) {
        FieldSolution fields = solve(solver, design).fields();
        ArraySolution array = fields.array().orElseThrow();
        return List.of(
                example.title(),
                name,
                Table.cell("%.1f", Decibels.ofPower(1 - array.accepted())),
                Table.cell("%.2f", Decibels.ofPower(fields.gain())),
                Table.cell("%.1f", Decibels.ofPower(array.sideLobe().orElseThrow())));
    }

    private static PatchDesign patch(Substrate substrate) {
        return patch(substrate, Specification.FeedType.PROBE);
    }

    private static PatchDesign patch(Substrate substrate, Specification.FeedType feed) {
        return Synthesis.design(Specification.of(FREQUENCY, substrate, Specification.Outline.RECTANGLE, feed))
                .design();
    }

    private static Result solve(Solver solver, Design design) {
        return solver.solve(design, Request.DEFAULT, Progress.NONE);
    }
}

package org.patchbench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.benchmarks.harness.Table;
import org.patchbench.benchmarks.reference.ComparedFigure;
import org.patchbench.benchmarks.reference.PublishedAntenna;
import org.patchbench.benchmarks.reference.SolvedCase;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.cavity.Textbook;
import org.patchbench.core.layout.Port;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.studies.solvers.Solvers;

/** Rewrites the tables of the manual's reference cases from the reference folder. */
public final class AccuracyBenchmark {
    private static final String PAGE = "reference-cases.md";
    private static final String SIGNED = "%+.2f";
    private static final Solver CAVITY = new CavitySolver();
    private static final Solver FULL_WAVE = Solvers.fullWave(MeshLevel.NORMAL);

    private AccuracyBenchmark() {}

    /** One case with what each solver makes of it. */
    private record Row(SolvedCase reference, Optional<Result> cavity, Optional<Result> fullWave) {
        double error(Optional<Result> result, ComparedFigure figure) {
            return result.map(value -> figure.error(value, reference)).orElse(Double.NaN);
        }

        double textbookError(String key) {
            return 100 * (Textbook.resonance(reference.design()).orElse(Double.NaN) / reference.expected(key) - 1);
        }
    }

    public static void main(String[] args) throws IOException {
        if (!Files.exists(SolvedCase.file("openems"))) {
            System.out.println("No reference results in " + SolvedCase.folder());
            return;
        }
        summary(rows("rectangles"), "resonance_hz", ComparedFigure.RESONANCE).publish(PAGE, "rectangles");
        List<Row> rows = rows("openems");
        summary(rows, "s11_min_hz", ComparedFigure.MATCH).publish(PAGE, "openems");
        cases(rows).publish(PAGE, "openems cases");
        published("measured").publish(PAGE, "measured");
        published("published").publish(PAGE, "published");
    }

    /** The references have ideal probes, which a thick patch of ours has not. */
    private static List<Row> rows(String name) throws IOException {
        return SolvedCase.read(name).stream()
                .filter(item -> item.design().layoutToSolve().ports().stream()
                        .allMatch(port -> !(port instanceof Port.Probe probe) || probe.ideal()))
                .map(item -> new Row(item, solve(CAVITY, item.design()), solve(FULL_WAVE, item.design())))
                .toList();
    }

    private static Optional<Result> solve(Solver solver, PatchDesign design) {
        try {
            return Optional.of(solver.solve(design, Request.DEFAULT, Progress.NONE));
        } catch (SolveException e) {
            System.err.println(design.name() + ", " + solver.name() + ": " + e.getMessage());
            return Optional.empty();
        }
    }

    private static Table summary(List<Row> rows, String textbookKey, ComparedFigure textbookFigure) {
        Table table = new Table(List.of("Error: median, worst (case)", "Textbook", "Cavity", "Full wave"));
        for (ComparedFigure figure : ComparedFigure.values()) {
            if (rows.stream().anyMatch(row -> !Double.isNaN(row.error(row.fullWave, figure)))) {
                table.add(List.of(
                        figure.heading(),
                        spread(rows, row -> figure == textbookFigure ? row.textbookError(textbookKey) : Double.NaN),
                        spread(rows, row -> row.error(row.cavity, figure)),
                        spread(rows, row -> row.error(row.fullWave, figure))));
            }
        }
        return table;
    }

    private static String spread(List<Row> rows, ToDoubleFunction<Row> error) {
        List<Row> sorted = rows.stream()
                .filter(row -> !Double.isNaN(error.applyAsDouble(row)))
                .sorted(Comparator.comparingDouble(row -> Math.abs(error.applyAsDouble(row))))
                .toList();
        if (sorted.isEmpty()) {
            return "–";
        }
        return Table.cell("%.2f", Math.abs(error.applyAsDouble(sorted.get(sorted.size() / 2)))) + ", "
                + Table.cell(SIGNED, error.applyAsDouble(sorted.getLast())) + " ("
                + sorted.getLast().reference.design().name() + ")";
    }

    private static Table cases(List<Row> rows) {
        Table table = new Table(
                List.of("Case", "Antenna", "Match (MHz)", "± (%)", "Textbook (%)", "Cavity (%)", "Full wave (%)"));
        for (Row row : rows) {
            table.add(List.of(
                    row.reference.design().name(),
                    describe(row.reference.design()),
                    Table.cell("%.1f", row.reference.expected("s11_min_hz") / 1e6),
                    Table.cell("%.2f", 100 * row.reference.uncertainty()),
                    Table.cell(SIGNED, row.textbookError("s11_min_hz")),
                    Table.cell(SIGNED, row.error(row.cavity, ComparedFigure.MATCH)),
                    Table.cell(SIGNED, row.error(row.fullWave, ComparedFigure.MATCH))));
        }
        return table;
    }

    private static String describe(PatchDesign design) {
        boolean cut = design.shape() instanceof Rectangle rectangle && rectangle.cornerCut() != 0;
        return (cut ? "Cut corners" : design.shape().getClass().getSimpleName()) + ", "
                + design.feed().getClass().getSimpleName().toLowerCase(Locale.ROOT)
                + ", εr " + design.substrate().permittivity()
                + design.board()
                        .map(board -> Table.cell(", %.0f mm board", board.length() * 1000))
                        .orElse("")
                + (design.cover().isPresent() ? ", covered" : "")
                + (design.neighbours().isEmpty() ? "" : ", pair");
    }

    private static Table published(String name) throws IOException {
        Table table = new Table(List.of("Antenna", "Frequency (MHz)", "Textbook (%)", "Cavity (%)", "Full wave (%)"));
        for (PublishedAntenna antenna : PublishedAntenna.read(name)) {
            table.add(List.of(
                    antenna.design().name(),
                    Table.cell("%.0f", antenna.frequency() / 1e6),
                    Table.cell(
                            SIGNED,
                            100
                                    * (Textbook.resonance(antenna.asRectangle()).orElse(Double.NaN)
                                                    / antenna.frequency()
                                            - 1)),
                    miss(CAVITY, antenna),
                    miss(FULL_WAVE, antenna)));
        }
        return table;
    }

    /** Starred if the solver warned of anything but the sweep. */
    private static String miss(Solver solver, PublishedAntenna antenna) {
        return solve(solver, antenna.design())
                .map(result -> {
                    double frequency = antenna.atMatch()
                            ? result.match().frequency()
                            : result.resonance().frequency();
                    boolean warned = result.warnings().stream()
                            .anyMatch(warning -> !warning.field().startsWith("sweep"));
                    return Table.cell(SIGNED, 100 * (frequency / antenna.frequency() - 1)) + (warned ? " *" : "");
                })
                .orElse("–");
    }
}

package org.patchbench.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.patchbench.charts.study.FitReport;
import org.patchbench.core.design.Design;
import org.patchbench.core.measurement.Measurement;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;
import org.patchbench.exchange.read.MeasurementFile;
import org.patchbench.exchange.text.Text;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.measure.MeasuredBoards;
import org.patchbench.model.project.MeasuredBoard;
import org.patchbench.model.project.Subject;
import org.patchbench.studies.fit.Fit;
import org.patchbench.studies.fit.FitException;
import org.patchbench.studies.fit.FitOutcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "fit",
        description = "Fits the substrate to a measured board, and corrects the design.",
        sortOptions = false,
        sortSynopsis = false)
final class FitCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private AnalysisOptions project;

    @Parameters(
            index = "1",
            paramLabel = "MEASUREMENT",
            description = "Of a board made from FILE, in a form that 'inspect' reads.")
    private Path path;

    @Option(names = "--json", description = "Prints one JSON object instead of text.")
    private boolean json;

    @Mixin
    private FitArguments asked;

    @Mixin
    private ProjectOutput output;

    @Mixin
    private MeasurementOptions reading;

    @Override
    public void run() {
        ProjectInput input = project.input();
        output.check(input, path);

        Subject antenna = input.one(project.antenna());
        MeasurementFile file = reading.read(path);
        MeasuredBoard board = board(antenna, file.whole());
        FitOutcome outcome = fit(input, antenna, board, file.whole());
        PrintWriter err = command.commandLine().getErr();
        file.notices().forEach(notice -> Messages.warn(err, path + ": " + notice));
        if (file.traces().size() > 1 && !reading.namesTrace()) {
            Messages.tell(err, "Choose another trace with --trace.");
        }
        if (board.eContainer() != null) {
            Messages.warn(
                    err,
                    path + ": The project holds this sweep as \"" + board.getName()
                            + "\", so it is fitted with the dimensions that are kept there.");
        }
        if (output.isAsked() && outcome.correction().isPresent()) {
            if (board.eContainer() == null) {
                outcome.fit().delay().ifPresent(delay -> board.setExtensionPs(MeasuredBoards.extension(delay.value())));
                antenna.getMeasurements().add(board);
            }
            output.write(input, antenna, outcome.correction().get().inPlaceOf(Designs.of(antenna)));
        }
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            Json.print(FitJson.of(outcome), out);
        } else {
            out.println(Text.oneLine(antenna.getName() + ", fitted to " + path) + " ("
                    + outcome.fit().solver() + " solver)");
            FitReport.of(outcome, Unit.MILLIMETRE).toText().forEach(out::println);
        }
        boolean withheld = outcome.fit().quality() == Fit.Quality.UNLIKELY && !asked.trusts();
        if (withheld && !output.isAsked()) {
            Messages.tell(err, "To correct the design all the same, give --trust.");
        }
        if (output.isAsked() && outcome.correction().isEmpty()) {
            throw Failure.unmet(path + ": No project is written. " + outcome.obstacle()
                    + (withheld ? " To do so, give --trust." : ""));
        }
    }

    /** A sweep that the project holds already belongs to the board of that time, not to a design corrected since. */
    private MeasuredBoard board(Subject antenna, Measurement measurement) {
        MeasuredBoard fresh = MeasuredBoards.create(MeasuredBoards.nameFor(path), measurement, antenna);
        return antenna.getMeasurements().stream()
                .filter(one -> fresh.getData()
                        .strip()
                        .equals(String.valueOf(one.getData()).strip()))
                .findFirst()
                .orElse(fresh);
    }

    private FitOutcome fit(ProjectInput input, Subject antenna, MeasuredBoard board, Measurement measurement) {
        OptionalDouble wanted = asked.target(antenna);
        Design built = built(input, board);
        Solver solver = FitArguments.solver(project, built);
        try (TerminalProgress progress =
                new TerminalProgress(command.commandLine().getErr(), antenna.getName())) {
            return FitOutcome.of(built, board.getName(), measurement, asked.options(built), wanted, solver, progress);
        } catch (FitException e) {
            throw Failure.badInput(path + ": " + e.getMessage(), e);
        } catch (SolveException e) {
            throw Failure.unsolved(input.name(), e, solver);
        }
    }

    private static Design built(ProjectInput input, MeasuredBoard board) {
        try {
            return MeasuredBoards.built(board);
        } catch (IllegalArgumentException e) {
            throw Failure.badInput(input.name() + ": measurement \"" + board.getName() + "\": " + e.getMessage(), e);
        }
    }
}

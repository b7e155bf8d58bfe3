package org.patchbench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.patchbench.charts.study.LotReport;
import org.patchbench.charts.study.StudyReport;
import org.patchbench.core.design.Design;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;
import org.patchbench.exchange.read.SweepFolder;
import org.patchbench.exchange.text.Text;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.measure.Lots;
import org.patchbench.model.measure.MeasuredBoards;
import org.patchbench.model.project.MeasuredBoard;
import org.patchbench.model.project.Subject;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.fit.Fit;
import org.patchbench.studies.fit.FitOptions;
import org.patchbench.studies.lot.JudgedLot;
import org.patchbench.studies.lot.Lot;
import org.patchbench.studies.lot.LotOutcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "lot",
        description = "Judges a lot of measured boards, and fits its substrate and scatter.",
        sortOptions = false,
        sortSynopsis = false,
        footer =
                "%nPlots: s11, centre, permittivity, height.%n-o keeps the boards, gives the antenna the lot's mean layers, and its tolerance study their scatter.")
final class LotCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private AnalysisOptions project;

    @Parameters(
            index = "1..*",
            paramLabel = "SWEEPS",
            description = "Folders or files, with one board in each file. Without any, a lot that the project holds.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "Of the lot; by default its folder's, or the project's last.")
    private @Nullable String name;

    @Option(names = "--json", description = "Prints one JSON object instead of text.")
    private boolean json;

    @Option(names = "--no-fit", description = "Only judges the sweeps, which solves nothing.")
    private boolean noFit;

    @Option(names = "--correct", description = "Also corrects the dimensions for the lot's mean.")
    private boolean correct;

    @Mixin
    private FitArguments asked;

    @Mixin
    private ProjectOutput output;

    @Mixin
    private StudyFiles files;

    @Mixin
    private MeasurementOptions reading;

    private final List<String> unread = new ArrayList<>();

    @Override
    public void run() {
        if (correct && noFit) {
            throw Failure.badInput("--correct needs the fit: leave out --no-fit.");
        }
        if (!correct && command.commandLine().getParseResult().hasMatchedOption("--target")) {
            throw Failure.badInput("--target is that of the correction: add --correct.");
        }
        ProjectInput input = project.input();
        List<Path> sweeps = listed();
        output.check(input, sweeps.toArray(Path[]::new));
        files.check(LotReport.PLOTS);
        Subject antenna = input.one(project.antenna());
        Lots.Kept kept = paths.isEmpty() ? held(input, antenna) : imported(input, antenna, sweeps);
        LotOutcome outcome = judge(kept.lot(), input.requirements(antenna), antenna);
        StudyReport report = LotReport.of(outcome, Unit.MILLIMETRE);
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            Json.print(LotJson.of(outcome, unread, report.warnings()), out);
        } else {
            out.println(Text.oneLine(antenna.getName() + ", lot " + kept.lot().name())
                    + outcome.judged()
                            .mean()
                            .map(fit -> " (" + fit.solver() + " solver)")
                            .orElse(""));
            report.toText().forEach(out::println);
        }
        files.write(report, () -> LotReport.numbers(outcome.judged()));
        if (output.isAsked()) {
            write(input, antenna, kept, outcome);
        }
    }

    private List<Path> listed() {
        try {
            List<Path> sweeps = SweepFolder.files(paths);
            if (sweeps.isEmpty() && !paths.isEmpty() || sweeps.size() > Lot.MOST_BOARDS) {
                throw Failure.badInput(paths.getFirst() + ": There are " + sweeps.size()
                        + " Touchstone, CITIfile, MDIF or CSV files; a lot has from 1 to " + Lot.MOST_BOARDS + ".");
            }
            return sweeps;
        } catch (IOException e) {
            throw Failure.reading(paths.getFirst().toString(), e);
        }
    }

    private Lots.Kept held(ProjectInput input, Subject antenna) {
        List<Lots.Kept> lots = input.lots(antenna, command.commandLine().getErr());
        return lots.reversed().stream()
                .filter(it -> name == null || it.lot().name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Failure.badInput(input.name()
                        + (lots.isEmpty()
                                ? ": The antenna has no measured boards. Name a folder of sweeps."
                                : ": There is no lot \"" + name + "\"; the antenna has "
                                        + lots.stream()
                                                .map(it -> "\"" + it.lot().name() + "\"")
                                                .collect(Collectors.joining(", "))
                                        + ".")));
    }

    /** Sweeps that the project holds already belong to the boards of that time, not to a design corrected since. */
    private Lots.Kept imported(ProjectInput input, Subject antenna, List<Path> sweeps) {
        PrintWriter err = command.commandLine().getErr();
        SweepFolder folder = SweepFolder.read(sweeps, reading.options(), MeasuredBoards.MOST_POINTS, Progress.NONE);
        if (folder.entries().isEmpty()) {
            // With the option that would help, if there is one.
            reading.read(sweeps.getFirst());
            throw Failure.badInput(folder.faults().getFirst());
        }
        unread.addAll(folder.faults());
        folder.faults().forEach(fault -> Messages.warn(err, fault + " It is left out."));
        folder.notices().forEach(notice -> Messages.warn(err, notice));
        List<MeasuredBoard> fresh = Lots.create(
                name == null || name.isBlank()
                        ? Lots.nameFor(paths.getFirst())
                        : Text.oneLine(name).strip(),
                folder.entries().stream()
                        .map(it -> new Lot.Sweep(MeasuredBoards.nameFor(it.file()), it.measurement()))
                        .toList(),
                antenna);
        for (Lots.Kept known : input.lots(antenna, err)) {
            if (data(known.boards()).equals(data(fresh))) {
                Messages.warn(
                        err,
                        "The project holds these sweeps as \"" + known.lot().name()
                                + "\", so they are fitted with the dimensions that are kept there.");
                return known;
            }
            if (!Collections.disjoint(data(known.boards()), data(fresh))) {
                Messages.warn(
                        err,
                        "The project holds some of these sweeps in \""
                                + known.lot().name()
                                + "\". All are now taken as boards of the antenna as it is; if that was corrected since, use the earlier project.");
            }
        }
        if (output.isAsked() && !MeasuredBoards.haveRoom(input.project(), fresh)) {
            throw Failure.badInput(
                    input.name()
                            + ": With these boards the project would be too large to save. Leave out -o, or measure fewer points.");
        }
        antenna.getMeasurements().addAll(fresh);
        return Lots.of(antenna, damaged -> {}).getLast();
    }

    private static Set<String> data(List<MeasuredBoard> boards) {
        return boards.stream().map(it -> String.valueOf(it.getData()).strip()).collect(Collectors.toSet());
    }

    private LotOutcome judge(Lot lot, Optional<Requirements> requirements, Subject antenna) {
        if (noFit) {
            return LotOutcome.uncorrected(JudgedLot.of(lot, requirements));
        }
        Solver solver = FitArguments.solver(project, lot.built());
        FitOptions options = asked.options(lot.built());
        OptionalDouble target = asked.target(antenna);
        try (TerminalProgress progress =
                new TerminalProgress(command.commandLine().getErr(), antenna.getName())) {
            JudgedLot judged =
                    JudgedLot.fitted(lot, requirements, options, solver, progress.part(0, correct ? 0.8 : 1));
            return correct
                    ? LotOutcome.corrected(judged, options, target, solver, progress.part(0.8, 1))
                    : LotOutcome.uncorrected(judged);
        } catch (SolveException e) {
            throw Failure.unsolved(project.input().name(), e, solver);
        }
    }

    private void write(ProjectInput input, Subject antenna, Lots.Kept kept, LotOutcome outcome) {
        JudgedLot judged = outcome.judged();
        if (!noFit && judged.mean().isEmpty() || correct && outcome.correction().isEmpty()) {
            throw Failure.unmet("No project is written. " + judged.obstacle() + outcome.obstacle()
                    + (correct ? "" : " To keep the boards all the same, give --no-fit."));
        }
        for (int i = 0; i < kept.boards().size(); i++) {
            MeasuredBoard board = kept.boards().get(i);
            judged.boards()
                    .get(i)
                    .fit()
                    .flatMap(Fit::delay)
                    .filter(delay -> !board.isSetExtensionPs())
                    .ifPresent(delay -> board.setExtensionPs(MeasuredBoards.extension(delay.value())));
        }
        Design present = Designs.of(antenna);
        Optional<Design> next =
                outcome.correction().map(it -> it.inPlaceOf(present)).or(() -> judged.onMean(present));
        if (next.isPresent() && !judged.tolerances().isEmpty()) {
            Edits.execute(domain -> Lots.scatter(domain, antenna, judged.tolerances()));
        } else if (!noFit) {
            Messages.warn(
                    command.commandLine().getErr(),
                    next.isEmpty()
                            ? "The antenna is now made of other layers than the lot, so it gets neither their mean nor their scatter."
                            : "The tolerance study is left as it is, since a scatter needs " + JudgedLot.FEWEST
                                    + " fitted boards.");
        }
        next.ifPresentOrElse(design -> output.write(input, antenna, design), () -> output.write(input));
    }
}

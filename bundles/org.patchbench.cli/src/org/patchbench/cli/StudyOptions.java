package org.patchbench.cli;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.patchbench.charts.study.StudyReport;
import org.patchbench.core.design.Design;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;
import org.patchbench.core.store.ResultStore;
import org.patchbench.exchange.text.Text;
import org.patchbench.model.project.StudySolver;
import org.patchbench.model.project.Subject;
import org.patchbench.studies.Bench;
import org.patchbench.studies.Ledger;
import org.patchbench.studies.Part;
import org.patchbench.studies.solvers.Solvers;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands of all studies share: the antenna, the solver, and where the results go. */
final class StudyOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Mixin
    private AnalysisOptions analysis;

    @Option(names = "--json", description = "Prints one JSON object instead of text.")
    private boolean json;

    @Option(names = "--mil", description = "Shows lengths in mils instead of millimetres.")
    private boolean mil;

    @Mixin
    private StudyFiles files;

    /** Refuses what would fail only after the run. */
    ProjectInput input(String... plots) {
        offer(plots);
        return input();
    }

    /** For a study whose plots depend on the project. */
    ProjectInput input() {
        analysis.solver().requireOneMesh("a study");
        return analysis.input();
    }

    /** Refuses a request for any plot but these. */
    void offer(String... plots) {
        files.check(List.of(plots));
    }

    Optional<String> antenna() {
        return analysis.antenna();
    }

    Unit unit() {
        return mil ? Unit.MIL : Unit.MILLIMETRE;
    }

    /** That of the options, if they name one. */
    Solver solver(StudySolver saved, Design design) {
        return analysis.solver().isGiven() || saved == StudySolver.AUTOMATIC
                ? analysis.solver().solver(design)
                : Solvers.named(saved.getLiteral(), design);
    }

    /** Runs a study on an antenna that the solver can do. */
    <T> T run(ProjectInput input, Subject antenna, Solver solver, BiFunction<Bench, Progress, T> study) {
        input.requireSolvable(List.of(antenna), solver);
        return run(input, antenna.getName(), solver, progress -> study.apply(new Bench(solver), progress));
    }

    /** @param solver the most demanding that the study uses */
    <T> T run(ProjectInput input, String title, Solver solver, Function<Progress, T> study) {
        try (TerminalProgress progress =
                new TerminalProgress(command.commandLine().getErr(), title)) {
            return study.apply(progress);
        } catch (SolveException e) {
            throw Failure.unsolved(input.name() + ": " + title, e, solver);
        }
    }

    Ledger ledger() {
        return new Ledger(
                ResultStore.shared(),
                note -> Messages.tell(command.commandLine().getErr(), note));
    }

    /** Refuses what a part has no result for. */
    void requireNoFiles(String option) {
        if (files.isAsked()) {
            throw Failure.badInput(option + " gives no tables or plots: ask for them when the same command, without "
                    + option + ", gathers the parts.");
        }
    }

    /** @param items such as "points" */
    void deliver(String study, Design design, Solver solver, Part part, Part.Share share, String items) {
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            JsonObject object = StudyJson.head(design, solver);
            object.addProperty("part", part.number());
            object.addProperty("parts", part.of());
            object.addProperty("stored", share.done());
            object.addProperty("total", share.all());
            Json.print(object, out);
        } else {
            out.println(Text.oneLine(title(study, design, solver)));
            out.println("  Part " + part.number() + " of " + part.of() + " has stored " + share.done() + " of "
                    + share.all() + " " + items + ".");
        }
    }

    /** Prints first, so that a file that cannot be written does not cost the result. */
    void deliver(
            String title, StudyReport report, Supplier<JsonObject> object, Supplier<List<? extends List<?>>> numbers) {
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            JsonObject whole = object.get();
            whole.add("warnings", Json.texts(report.warnings()));
            Json.print(whole, out);
        } else {
            out.println(Text.oneLine(title));
            report.toText().forEach(out::println);
        }
        files.write(report, numbers);
    }

    static String title(String study, Design design, Solver solver) {
        return design.name() + ": " + study + " (" + solver.name() + " solver)";
    }
}

package org.patchbench.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.charts.study.HistoryReport;
import org.patchbench.charts.study.StudyReport;
import org.patchbench.charts.study.TextTable;
import org.patchbench.charts.study.Verdict;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.solver.Result;
import org.patchbench.core.store.ResultStore;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.history.Restoration;
import org.patchbench.model.history.RunHistory;
import org.patchbench.studies.history.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "history",
        description = "Lists a project's runs, or compares, keeps or restores some. Solves nothing.",
        sortOptions = false,
        sortSynopsis = false,
        footer = "%nPlots: s11, gain, smith, polar; axial-ratio if a run is circular.")
final class HistoryCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "FILE", description = "A project (*.patchbench).")
    private Path file;

    @Parameters(
            index = "1..*",
            paramLabel = "RUN",
            description = "A name, or a number of the list; 1 is the newest. These are set side by side.")
    private List<String> wanted = new ArrayList<>();

    @Option(names = "--keep", paramLabel = "NAME", description = "Keeps the RUN beside the project, under this name.")
    private @Nullable String name;

    @Option(names = "--json", description = "Prints one JSON object instead of text.")
    private boolean json;

    @Option(names = "--mil", description = "Shows lengths in mils instead of millimetres.")
    private boolean mil;

    @Mixin
    private ProjectOutput output;

    @Mixin
    private StudyFiles files;

    @Override
    public void run() {
        ProjectInput input = ProjectInput.of(file);
        files.check(List.of("s11", "gain", "axial-ratio", "smith", "polar"));
        output.check(input);
        if ((name != null || output.isAsked()) && wanted.size() != 1) {
            throw Failure.badInput((name != null ? "--keep" : "-o") + " needs one RUN, such as 1 for the newest.");
        }
        RunHistory history = new RunHistory(file, ResultStore.shared());
        List<Run> all =
                history.runs(damaged -> Messages.warn(command.commandLine().getErr(), damaged));
        List<Run> chosen = wanted.isEmpty()
                ? all
                : wanted.stream().map(it -> kept(history, find(it, all))).toList();
        if (chosen.isEmpty() && files.isAsked()) {
            throw Failure.badInput(file + ": There is no run to plot.");
        }
        if (output.isAsked()) {
            Edits.execute(domain -> Restoration.of(domain, input.project(), chosen.getFirst()));
            output.write(input);
        }
        print(chosen);
        if (files.isAsked()) {
            files.write(HistoryReport.compare(chosen, unit()), () -> HistoryReport.numbers(chosen));
        }
    }

    private Run kept(RunHistory history, Run run) {
        if (name == null) {
            return run;
        }
        history.faultOfName(name, run).ifPresent(fault -> {
            throw Failure.badInput("--keep: " + fault);
        });
        try {
            return history.keep(run, name);
        } catch (IOException e) {
            throw Failure.writing(history.folder(), e);
        }
    }

    private Run find(String text, List<Run> all) {
        return IntStream.range(0, all.size())
                .filter(i -> text.strip().equals(Integer.toString(i + 1))
                        || all.get(i).isKept() && all.get(i).name().equalsIgnoreCase(text.strip()))
                .mapToObj(all::get)
                .findFirst()
                .orElseThrow(() -> Failure.badInput(
                        file + ": There is no run \"" + text + "\". 'patchbench history " + file + "' lists them."));
    }

    private void print(List<Run> runs) {
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            JsonObject whole = new JsonObject();
            whole.add("runs", Json.array(runs.stream().map(HistoryCommand::json)));
            whole.add("changed", Json.texts(HistoryReport.changes(runs)));
            Json.print(whole, out);
        } else if (runs.isEmpty()) {
            out.println("There are no runs yet. Each full-wave solve of 'analyze' or of the workbench adds one.");
        } else if (wanted.isEmpty()) {
            numbered(runs).toText().forEach(out::println);
        } else {
            StudyReport report = HistoryReport.compare(runs, unit());
            report.toText().forEach(out::println);
        }
    }

    private TextTable numbered(List<Run> runs) {
        List<TextTable.Line> lines = HistoryReport.lines(runs, unit());
        return new TextTable(
                "",
                Stream.concat(Stream.of("Run"), HistoryReport.HEADINGS.stream()).toList(),
                IntStream.range(0, lines.size())
                        .mapToObj(i -> new TextTable.Line(
                                Stream.concat(Stream.of(Integer.toString(i + 1)), lines.get(i).cells().stream())
                                        .toList(),
                                Verdict.NONE))
                        .toList());
    }

    private static JsonObject json(Run run) {
        Result result = run.result();
        JsonObject object = new JsonObject();
        object.addProperty("name", run.name());
        object.addProperty("date", run.date().toString());
        object.addProperty("antenna", result.design().name());
        object.addProperty("solver", run.solver());
        object.addProperty("mesh", run.mesh());
        if (!run.margins().isEmpty()) {
            object.addProperty("passes", HistoryReport.verdict(run) == Verdict.PASS);
        }
        HistoryReport.figures(result).forEach((key, value) -> Json.put(object, key, value));
        JsonObject values = new JsonObject();
        run.draft().values().forEach(values::addProperty);
        object.add("values", values);
        return object;
    }

    private Unit unit() {
        return mil ? Unit.MIL : Unit.MILLIMETRE;
    }
}

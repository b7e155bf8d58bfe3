package org.patchbench.cli;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.drive.Chip;
import org.patchbench.core.drive.Component;
import org.patchbench.core.drive.Matching;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;
import org.patchbench.model.edit.DriveEdits;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.project.Subject;
import org.patchbench.studies.BandRequirements;
import org.patchbench.studies.Requirements;
import org.patchbench.studies.lumped.LadderTopology;
import org.patchbench.studies.lumped.LumpedMatch;
import org.patchbench.studies.lumped.LumpedMatcher;
import org.patchbench.studies.lumped.PartStock;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "lumped-match",
        description = "Chooses the L or pi network of stock parts that best meets an antenna's required bands.",
        sortOptions = false,
        sortSynopsis = false)
final class LumpedMatchCommand implements Runnable {

    @Spec
    private CommandSpec command;

    @Option(
            names = "--topology",
            paramLabel = "NAME",
            description = "l, pi, or any (the default) for the fewest parts that will do.")
    private LadderTopology topology = LadderTopology.ANY;

    @Option(names = "--series", paramLabel = "NAME", description = "Of the values: e6, e12 or e24 (the default).")
    private PartStock.Series series = PartStock.USUAL.series();

    @Option(names = "--package", paramLabel = "SIZE", description = "0201, 0402 (the default), 0603 or 0805.")
    private String chip = PartStock.USUAL.chip().code();

    @Option(names = "--inductor-q", paramLabel = "Q", description = "In the bands; 40 by default.")
    private @Nullable String inductorQ;

    @Option(names = "--capacitor-q", paramLabel = "Q", description = "In the bands; 200 by default.")
    private @Nullable String capacitorQ;

    @Option(names = "--port", paramLabel = "N", description = "The port to match; by default all that are fed.")
    private @Nullable Integer port;

    @Option(
            names = "--frequency",
            paramLabel = "FREQUENCY",
            description = "Matches there, and not over the required bands. Without those, the operating frequency.")
    private @Nullable String frequency;

    @Option(names = "--json", description = "Prints the parts and the figures as JSON.")
    private boolean json;

    @Mixin
    private ProjectOutput output;

    @Mixin
    private AnalysisOptions analysis;

    @Override
    public void run() {
        PartStock stock = stock();
        analysis.solver().requireOneMesh("a lumped match");
        ProjectInput input = analysis.input();
        output.check(input);
        Subject antenna = input.one(analysis.antenna());
        Design design = Designs.of(antenna);
        LumpedMatcher matcher = new LumpedMatcher(
                bands(input, antenna, design),
                port == null ? OptionalInt.empty() : OptionalInt.of(port - 1),
                topology,
                stock);
        Solver solver = analysis.solver().solver(design);
        input.requireSolvable(List.of(antenna), solver);
        PrintWriter err = command.commandLine().getErr();
        LumpedMatch match;
        try (TerminalProgress progress = new TerminalProgress(err, antenna.getName())) {
            match = matcher.match(design, solver, Optional.empty(), progress);
        } catch (SolveException e) {
            throw Failure.unsolved(input.name(), e, solver);
        }
        Edits.execute(domain -> DriveEdits.match(domain, antenna, match.ladders(), ""));
        output.write(input);
        List<String> warnings = Stream.concat(
                        match.matched().warnings().stream()
                                .filter(it -> !"sweep".equals(it.field()))
                                .map(Problem::message),
                        match.warnings().stream())
                .toList();
        warnings.forEach(warning -> Messages.warn(err, warning));
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            Json.print(json(match, warnings), out);
        } else {
            out.println("Lumped match of \"" + design.name() + "\" (" + solver.title() + " solver)");
            match.lines().forEach(out::println);
        }
    }

    private List<BandRequirements> bands(ProjectInput input, Subject antenna, Design design) {
        if (frequency != null) {
            return LumpedMatcher.at(Converters.frequency("--frequency", frequency));
        }
        return input.requirements(antenna)
                .map(Requirements::bands)
                .orElseGet(() -> LumpedMatcher.at(design.frequency()
                        .orElseThrow(() -> Failure.badInput(input.name() + ": \"" + design.name()
                                + "\" has no required band and no operating frequency. Give --frequency."))));
    }

    private PartStock stock() {
        try {
            return new PartStock(
                    Chip.of(chip),
                    series,
                    q("--inductor-q", inductorQ, PartStock.USUAL.inductorQ()),
                    q("--capacitor-q", capacitorQ, PartStock.USUAL.capacitorQ()));
        } catch (IllegalArgumentException e) {
            throw Failure.badInput("--package: " + e.getMessage(), e);
        }
    }

    private static double q(String option, @Nullable String text, double usual) {
        return text == null
                ? usual
                : Converters.quantity(option, text, Kind.NUMBER, PartStock.LEAST_Q, PartStock.MOST_Q);
    }

    private static JsonObject json(LumpedMatch match, List<String> warnings) {
        JsonObject report = new JsonObject();
        report.addProperty("name", match.bare().design().name());
        report.addProperty("solver", match.bare().solver());
        report.addProperty("passes", match.passes());
        report.add(
                "parts",
                Json.array(match.ladders().stream()
                        .flatMap(ladder -> ladder.parts().stream().map(part -> json(ladder, part)))));
        report.add("bands", Json.array(match.bands().stream().map(LumpedMatchCommand::json)));
        report.add("notes", Json.texts(match.notes()));
        report.add("warnings", Json.texts(warnings));
        return report;
    }

    private static JsonObject json(Matching ladder, Matching.Part part) {
        JsonObject json = new JsonObject();
        Component values = part.component();
        json.addProperty("port", ladder.port() + 1);
        json.addProperty("connection", part.shunt() ? "shunt" : "series");
        if (values.inductance() > 0) {
            Json.put(json, "inductance_h", values.inductance());
        } else {
            Json.put(json, "capacitance_f", values.capacitance());
        }
        Json.put(json, "q", values.q());
        ladder.chip().ifPresent(it -> json.addProperty("package", it.code()));
        return json;
    }

    private static JsonObject json(LumpedMatch.Band band) {
        JsonObject json = new JsonObject();
        Json.put(json, "start_hz", band.start());
        Json.put(json, "stop_hz", band.stop());
        Json.put(json, "wanted_return_loss_db", band.wanted());
        Json.put(json, "bare_return_loss_db", band.before());
        Json.put(json, "return_loss_db", band.after());
        Json.put(json, "worst_return_loss_db", band.worst());
        Json.put(json, "loss_db", band.loss());
        return json;
    }
}

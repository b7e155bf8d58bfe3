package org.patchbench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.Guest;
import org.patchbench.antennas.array.Repeated;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.cavity.synthesis.ArrayFirstGuess;
import org.patchbench.cavity.synthesis.ArraySpecification;
import org.patchbench.cavity.synthesis.ArraySynthesis;
import org.patchbench.cavity.synthesis.ArrayVerdict;
import org.patchbench.cavity.synthesis.MatchRefinement;
import org.patchbench.cavity.synthesis.Proposal;
import org.patchbench.cavity.synthesis.SynthesisException;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Retuning;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.SolveException;
import org.patchbench.exchange.read.PositionsFile;
import org.patchbench.exchange.read.UnreadableException;
import org.patchbench.model.edit.ArrayEdits;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.Array;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.Subject;
import org.patchbench.model.variables.Values;
import org.patchbench.studies.solvers.Solvers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "array",
        description =
                "Makes an array of an antenna, a layout or a column, or changes an array, and prints its figures.",
        sortOptions = false,
        sortSynopsis = false)
final class ArrayCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Option(
            names = "--frequency",
            paramLabel = "F",
            description = "The design frequency. A new array takes the antenna's operating frequency.")
    private @Nullable String frequency;

    @Option(
            names = "--repeat",
            description = "Makes a new array of the array that is named, such as of a series-fed column.")
    private boolean repeat;

    @Option(names = "--name", paramLabel = "TEXT", description = "Of the array.")
    private @Nullable String name;

    @Mixin
    private ArrayOptions stated;

    @Option(
            names = "--gain",
            paramLabel = "DBI",
            description = "The least gain. Any of these four proposes count, spacing and taper.")
    private @Nullable String gain;

    @Option(names = "--beamwidth-x", paramLabel = "DEG", description = "The widest beam in the plane of x.")
    private @Nullable String widthX;

    @Option(names = "--beamwidth-y", paramLabel = "DEG", description = "The same for y.")
    private @Nullable String widthY;

    @Option(names = "--side-lobes", paramLabel = "DB", description = "Their least distance below the beam.")
    private @Nullable String sideLobes;

    @Option(names = "--positions", paramLabel = "CSV", description = "Takes the elements' places from a table.")
    private @Nullable Path positions;

    @Option(names = "--match", description = "Tunes the element and the network's input with the chosen solver.")
    private boolean match;

    @Mixin
    private ProjectOutput output;

    @Mixin
    private AnalysisOptions options;

    @Option(names = "--json", description = "Prints one JSON object instead of text.")
    private boolean json;

    @Override
    public void run() {
        ProjectInput input = options.input();
        Subject chosen = input.one(options.antenna());
        output.check(input, Stream.ofNullable(positions).toArray(Path[]::new));
        PrintWriter err = command.commandLine().getErr();
        Analysis analysis;
        Array array;
        List<Guest> before;
        try (TerminalProgress progress = new TerminalProgress(err, chosen.getName())) {
            array = chosen instanceof Array present && !repeat
                    ? present
                    : ArrayEdits.create(chosen, frequency().orElseGet(() -> operatingFrequency(chosen, progress)));
            if (array.eContainer() == null) {
                input.project().getArrays().add(array);
            }
            rename(input, array);
            before = Designs.of(array).guests();
            if (stated.places()) {
                // Places are in the model, so what they are added to must be there first.
                Edits.assign(array, arranged(array, err));
                stated.place(input, array);
                input.one(Optional.of(array.getName()));
            }
            analysis = finished(stated.places() ? Designs.of(array) : arranged(array, err), progress, err);

        } catch (SynthesisException e) {
            throw Failure.badInput(input.name() + ": " + e.getMessage(), e);
        } catch (SolveException e) {
            throw Failure.unsolved(input.name(), e, options.solver().solver());
        }
        if (!before.isEmpty() && analysis.result().design() instanceof ArrayDesign made) {
            before.stream()
                    .map(guest -> guest.design().name())
                    .filter(guest -> made.guests().stream()
                            .noneMatch(it -> it.design().name().equals(guest)))
                    .forEach(guest -> Messages.warn(
                            err,
                            "The new lattice has no place for \"" + guest
                                    + "\". Put it back on the board with --place."));
        }
        input.warnings(List.of(array.getElement())).forEach(warning -> Messages.warn(err, warning));
        analysis = analysis.withCautions(ProjectInput.cautions(array.getElement()));
        output.write(input, array, analysis.result().design());
        if (json) {
            JsonReport.print(Stream.of(analysis), command.commandLine().getOut());
        } else {
            TextReport.print(Stream.of(analysis), command.commandLine().getOut());
        }
    }

    private void rename(ProjectInput input, Array array) {
        if (name == null || name.equals(array.getName())) {
            return;
        }
        if (name.isBlank()
                || Projects.subjects(input.project()).stream()
                        .map(Subject::getName)
                        .anyMatch(name.strip()::equals)) {
            throw Failure.badInput("--name: \"" + name + "\" is blank or taken. Give the array a name of its own.");
        }
        array.setName(name.strip());
    }

    private ArrayDesign arranged(Array array, PrintWriter err) {
        if (stated.statesLattice() && (positions != null || specification().isPresent())) {
            throw Failure.badInput(
                    "--count and --spacing give the lattice, and so do --positions and a specification: leave one out.");
        }
        ArrayDesign now = Designs.of(array);
        double hertz = frequency().orElse(Values.si(array, Literals.SUBJECT__OPERATING_FREQUENCY));
        return placed(
                stated.changed(Retuning.following(now, now.withPlan(now.plan().withFrequency(hertz)))), err);
    }

    private ArrayDesign placed(ArrayDesign design, PrintWriter err) {
        if (positions == null) {
            return design;
        }
        try {
            PositionsFile.Table table = PositionsFile.table(positions);
            table.notices().forEach(notice -> Messages.warn(err, positions + ": " + notice));
            return design.withGuests("", List.of())
                    .withPlan(design.plan().withLattice(new ArrayLattice.Table(table.sites())));
        } catch (UnreadableException e) {
            throw Failure.badInput(String.valueOf(e.getMessage()), e);
        } catch (IOException e) {
            throw Failure.reading(positions.toString(), e);
        }
    }

    private Optional<ArraySpecification> specification() {
        if (Stream.of(gain, widthX, widthY, sideLobes).allMatch(Objects::isNull)) {
            return Optional.empty();
        }
        if (positions != null) {
            throw Failure.badInput(
                    "--positions gives the lattice that a gain, beamwidth or side-lobe level would propose: leave one out.");
        }
        if (stated.places()) {
            throw Failure.badInput(
                    "A gain, beamwidth or side-lobe level proposes a new lattice, which has no place for other designs. Propose it first, and then use --place.");
        }
        return Optional.of(new ArraySpecification(
                specified("--gain", gain, Kind.LEVEL),
                specified("--beamwidth-x", widthX, Kind.ANGLE),
                specified("--beamwidth-y", widthY, Kind.ANGLE),
                specified("--side-lobes", sideLobes, Kind.LEVEL)));
    }

    /** The specification is held against the finished array, so that the output has one figure for each thing. */
    private Analysis finished(ArrayDesign start, Progress progress, PrintWriter err) {
        Optional<ArraySpecification> specification = specification();
        ArrayDesign design = specification
                .map(it -> match
                        ? ArraySynthesis.proposeForMatching(start, it, progress)
                        : ArraySynthesis.propose(start, it, progress))
                .map(Proposal::design)
                .orElse(start);
        Proposal<?> matched = match
                ? MatchRefinement.refine(
                        design, design.plan().frequency(), options.solver().solver(design), progress)
                : new Proposal<>(design, List.of());
        Analysis analysis = options.solver().solve(matched.design(), progress);
        specification.ifPresent(it -> ArrayVerdict.of(it, analysis.result()).forEach(note -> Messages.tell(err, note)));
        matched.notes().forEach(note -> Messages.tell(err, note));
        return analysis;
    }

    private Optional<Double> frequency() {
        return Optional.ofNullable(frequency).map(text -> Converters.frequency("--frequency", text));
    }

    private static double operatingFrequency(Subject element, Progress progress) {
        Design alone = Repeated.of(Designs.of(element), "").design();
        return alone.frequency()
                .orElseGet(() ->
                        ArrayFirstGuess.frequencyOf(Solvers.automatic(alone).solve(alone, Request.DEFAULT, progress)));
    }

    private static OptionalDouble specified(String option, @Nullable String text, Kind kind) {
        return text == null ? OptionalDouble.empty() : OptionalDouble.of(Converters.quantity(option, text, kind));
    }
}

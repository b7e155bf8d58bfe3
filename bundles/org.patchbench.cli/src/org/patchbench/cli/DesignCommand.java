package org.patchbench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.synthesis.MatchRefinement;
import org.patchbench.cavity.synthesis.Proposal;
import org.patchbench.cavity.synthesis.Specification;
import org.patchbench.cavity.synthesis.Synthesis;
import org.patchbench.cavity.synthesis.SynthesisException;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.SolveException;
import org.patchbench.exchange.board.Fabrication;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.model.field.Field;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.studies.solvers.Solvers;
import org.patchbench.synthesis.Candidate;
import org.patchbench.synthesis.FamilySearch;
import org.patchbench.synthesis.UnmetException;
import org.patchbench.synthesis.families.Family;
import org.patchbench.synthesis.need.Need;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "design",
        description = "Writes a project with one matched antenna.",
        sortOptions = false,
        sortSynopsis = false,
        footer = {
            "%nExamples:",
            "  patchbench design --frequency 2.45GHz --substrate FR-4 --thickness 1.6mm \\",
            "      --feed inset -o wifi.patchbench",
            "  patchbench design --band 2400:2483.5MHz --max-size 80x80x12mm -o wifi.patchbench"
        })
final class DesignCommand implements Runnable {
    private static final String NEED = "need";
    private static final List<String> OF_PLAIN_PATCH =
            List.of("--frequency", "--shape", "--feed", "--bandwidth", "--refine");

    @Spec
    private CommandSpec command;

    @Mixin
    private SpecificationOptions specified;

    @Mixin(name = NEED)
    private NeedOptions needed;

    @Option(names = "--name", paramLabel = "TEXT", description = "Of the antenna; by default, its frequency.")
    private @Nullable String name;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The project to write (*.patchbench).")
    private Path file;

    @Option(names = "--refine", description = "Corrects the design in a few runs of the full-wave solver.")
    private boolean refine;

    @Option(names = OutputFiles.FORCE, description = "Replaces FILE whatever it holds, and keeps no copy.")
    private boolean force;

    @Override
    public void run() {
        if (needed.isAsked()) {
            refuse(OF_PLAIN_PATCH.stream(), " is for one plain patch, and does not go with --band.");
            search();
        } else {
            refuse(
                    Objects.requireNonNull(command.mixins().get(NEED)).options().stream()
                            .map(OptionSpec::longestName),
                    " needs --band.");
            plainPatch();
        }
    }

    private void refuse(Stream<String> options, String reason) {
        options.filter(command.commandLine().getParseResult()::hasMatchedOption)
                .findFirst()
                .ifPresent(option -> {
                    throw Failure.badInput(option + reason);
                });
    }

    private void search() {
        Need need = needed.need(specified);
        List<Family> families = needed.families();
        Optional.ofNullable(name).ifPresent(DesignCommand::requireWritable);
        OutputFiles.requireFolder(file);
        if (!force) {
            protect();
        }
        FamilySearch selection;
        try (TerminalProgress progress =
                new TerminalProgress(command.commandLine().getErr(), "Designing")) {
            selection = FamilySearch.search(need, families, needed.extent(), sofar -> {}, progress);
        } catch (UnmetException e) {
            throw Failure.badInput(file + ": Not written. " + e.getMessage(), e);
        }
        if (selection.best().isEmpty()
                && (!needed.keepsNearest() || selection.candidates().isEmpty())) {
            throw Failure.badInput(file + ": Not written. " + selection.shortfall());
        }
        Candidate chosen = selection.candidates().getFirst();
        Project project = chosen.project(specified.lengthUnit());
        if (name != null) {
            project.getLayouts().getFirst().setName(name.strip());
        }
        write(project);
        CandidateText.print(selection, command.commandLine().getOut());
        chosen.cautions().forEach(caution -> Messages.warn(command.commandLine().getErr(), caution));
        if (!chosen.passes()) {
            throw Failure.unmet(selection.shortfall());
        }
    }

    /** Before the search, which takes a while. */
    private static void requireWritable(String title) {
        Field field = new Field(ProjectPackage.Literals.SUBJECT__NAME);
        field.unwritable(title)
                .or(() -> title.isBlank() ? Optional.of("It is empty.") : Optional.empty())
                .ifPresent(fault -> {
                    throw Failure.badInput("--name: " + fault);
                });
    }

    private void write(Project project) {
        for (ModelProblem problem : ModelChecks.of(project)) {
            if (problem.isError()) {
                throw Failure.badInput(file + ": Not written. " + problem.message());
            }
        }
        boolean exists = Files.exists(file);
        OutputFiles.write(command.commandLine(), file, OutputFiles.bytes(project, file));
        command.commandLine().getOut().println((exists ? "Replaced " : "Wrote ") + file);
    }

    private void plainPatch() {
        Specification specification = specified.specification();
        if (!force) {
            protect();
        }
        Proposal<PatchDesign> proposal = propose(specification);
        String title = Objects.requireNonNullElse(
                name, Quantity.display(specification.frequency(), Kind.FREQUENCY) + " patch");
        Project project = Projects.of(specified.lengthUnit(), proposal.design().withName(title.strip()));
        write(project);
        PrintWriter out = command.commandLine().getOut();
        describe(project.getSubstrates().getFirst(), out);
        project.getAntennas().getFirst().eAllContents().forEachRemaining(part -> describe(part, out));
        proposal.notes().forEach(out::println);
        Fabrication.obstacles(proposal.design())
                .forEach(obstacle -> Messages.warn(command.commandLine().getErr(), obstacle));
    }

    private Proposal<PatchDesign> propose(Specification specification) {
        try {
            Proposal<PatchDesign> proposal = Synthesis.design(specification);
            if (!refine) {
                return proposal;
            }
            Proposal<PatchDesign> refined = MatchRefinement.refine(
                    proposal.design(), specification.frequency(), Solvers.fullWave(MeshLevel.NORMAL), Progress.NONE);
            return new Proposal<>(
                    refined.design(),
                    Stream.concat(proposal.notes().stream(), refined.notes().stream())
                            .toList());
        } catch (SynthesisException e) {
            throw Failure.badInput(file + ": Not written. " + e.getMessage(), e);
        } catch (SolveException e) {
            throw Failure.of(file + ": Not written. " + e.getMessage(), e);
        }
    }

    /** Refuses anything but what an earlier run could have written, with other names or dimensions. */
    private void protect() {
        try {
            if (Files.isRegularFile(file) && Files.size(file) > 0 && !isReplaceable(ProjectFiles.read(file))) {
                throw Failure.inTheWay(
                        file
                                + ": The project has more than one plain antenna: other antennas, arrays, substrates, parts, studies, notes or comments.");
            }
        } catch (IOException e) {
            throw Failure.inTheWay(Failure.reading(file.toString(), e));
        }
    }

    private boolean isReplaceable(Project project) {
        return Projects.isBare(project) || needed.isAsked() && Candidate.isAllOf(project);
    }

    private static void describe(EObject part, PrintWriter out) {
        String values = Field.of(part.eClass()).stream()
                .filter(field -> field.kind().isPresent() && part.eIsSet(field.feature()))
                .map(field -> field.label().toLowerCase(Locale.ROOT) + " " + field.text(part))
                .collect(Collectors.joining(", "));
        out.println("  " + Field.label(part.eClass()) + ": " + values);
    }
}

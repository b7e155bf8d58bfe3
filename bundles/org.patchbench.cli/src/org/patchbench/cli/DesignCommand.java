package org.patchbench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.synthesis.Proposal;
import org.patchbench.core.synthesis.Refinement;
import org.patchbench.core.synthesis.Specification;
import org.patchbench.core.synthesis.Synthesis;
import org.patchbench.core.synthesis.SynthesisException;
import org.patchbench.fullwave.FullWaveSolver;
import org.patchbench.model.field.Field;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.Antenna;
import org.patchbench.model.project.Element;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectPackage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "design",
        description = "Writes a project with one matched antenna.",
        sortOptions = false,
        sortSynopsis = false,
        footer = {
            "%nExample:",
            "  patchbench design --frequency 2.45GHz --substrate FR-4 --thickness 1.6mm \\",
            "      --feed inset -o wifi.patchbench"
        })
final class DesignCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private SpecificationOptions wishes;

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

    @Option(names = "--force", description = "Replaces FILE even if it is damaged or holds more than one bare antenna.")
    private boolean force;

    @Override
    public void run() {
        Specification specification = wishes.specification();
        boolean exists = Files.exists(file);
        if (!force) {
            protect();
        }
        Proposal proposal = propose(specification);
        String title = Objects.requireNonNullElse(
                name, Quantity.display(specification.frequency(), Kind.FREQUENCY) + " patch");
        Project project = Projects.of(wishes.lengthUnit(), proposal.design().withName(title.strip()));
        for (ModelProblem problem : ModelChecks.of(project)) {
            if (problem.isError()) {
                throw Failure.badInput(file + ": Not written. " + problem.message());
            }
        }
        try {
            ProjectFiles.write(project, file);
        } catch (IOException e) {
            throw Failure.writing(file, e);
        }
        PrintWriter out = command.commandLine().getOut();
        out.println((exists ? "Replaced " : "Wrote ") + file);
        describe(project.getSubstrates().getFirst(), out);
        project.getAntennas().getFirst().eAllContents().forEachRemaining(part -> describe(part, out));
        proposal.notes().forEach(out::println);
    }

    private Proposal propose(Specification specification) {
        try {
            Proposal proposal = Synthesis.design(specification);
            if (!refine) {
                return proposal;
            }
            Proposal refined = Refinement.refine(
                    proposal.design(), specification.frequency(), new FullWaveSolver(), Progress.NONE);
            return new Proposal(
                    refined.design(),
                    Stream.concat(proposal.notes().stream(), refined.notes().stream())
                            .toList());
        } catch (SynthesisException e) {
            throw Failure.badInput(file + ": Not written. " + e.getMessage(), e);
        } catch (SolveException e) {
            throw Failure.of(file + ": Not written. " + e.getMessage(), e);
        }
    }

    /** Lets only what an earlier run could have written be replaced. */
    private void protect() {
        String advice = " It is left as it is: choose another name, or add --force.";
        try {
            if (Files.isRegularFile(file) && Files.size(file) > 0 && !isBare(ProjectFiles.read(file))) {
                throw Failure.badInput(
                        file + ": The project has other antennas, substrates, studies, notes or comments." + advice);
            }
        } catch (IOException e) {
            throw Failure.badInput(Failure.reading(file.toString(), e).getMessage() + advice, e);
        }
    }

    private static boolean isBare(Project project) {
        for (Iterator<Element> all = EcoreUtil.getAllContents(List.of(project)); all.hasNext(); ) {
            Element element = all.next();
            if (ProjectPackage.Literals.ELEMENT.getEAttributes().stream().anyMatch(element::eIsSet)
                    || element instanceof Antenna antenna && (antenna.getNotes() != null || carriesMore(antenna))) {
                return false;
            }
        }
        return project.getAntennas().size() <= 1 && project.getSubstrates().size() <= 1;
    }

    /** Such as requirements, studies or measurements. */
    private static boolean carriesMore(Antenna antenna) {
        return Field.inFile(antenna.eClass()).stream()
                .anyMatch(field -> !Field.of(antenna.eClass()).contains(field) && antenna.eIsSet(field.feature()));
    }

    private static void describe(EObject part, PrintWriter out) {
        String values = Field.of(part.eClass()).stream()
                .filter(field -> field.kind().isPresent() && part.eIsSet(field.feature()))
                .map(field -> field.label().toLowerCase(Locale.ROOT) + " " + field.text(part))
                .collect(Collectors.joining(", "));
        out.println("  " + Field.label(part.eClass()) + ": " + values);
    }
}

package org.patchbench.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.measurement.MeasuredCurve;
import org.patchbench.core.measurement.MeasuredPattern;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;
import org.patchbench.core.store.ResultStore;
import org.patchbench.exchange.imports.CadFiles;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.model.history.PendingRun;
import org.patchbench.model.history.RunHistory;
import org.patchbench.model.io.DamagedFileException;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.library.Example;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.Members;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.measure.Lots;
import org.patchbench.model.measure.MeasuredBoards;
import org.patchbench.model.measure.MeasuredPatterns;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.Subject;
import org.patchbench.model.study.Checked;
import org.patchbench.model.study.RequirementPlan;
import org.patchbench.studies.Requirements;

/**
 * A project that has been read, with the name under which its problems are reported.
 *
 * @param asRead the project itself, unless variables have been set in that
 */
record ProjectInput(String name, Project project, Project asRead) {
    private static final int NAMES_LISTED = 12;

    ProjectInput(String name, Project project) {
        this(name, project, project);
    }

    static ProjectInput of(Path file) {
        try {
            return new ProjectInput(file.toString(), ProjectFiles.read(file));
        } catch (IOException e) {
            if (e instanceof DamagedFileException && CadFiles.isOne(file)) {
                throw Failure.badInput(
                        file
                                + ": This is a board or a drawing, and not a project. Make one of it with 'patchbench import "
                                + file + " -o PROJECT'.",
                        e);
            }
            throw Failure.reading(file.toString(), e);
        }
    }

    static ProjectInput of(Example example) {
        try (InputStream stream = example.open()) {
            return new ProjectInput(example.fileName(), ProjectFiles.read(stream, example.fileName()));
        } catch (IOException e) {
            throw Failure.reading(example.fileName(), e);
        }
    }

    /** @param settings of variables, each {@code NAME=VALUE} */
    ProjectInput with(List<String> settings, Optional<String> antenna) {
        if (settings.isEmpty()) {
            return this;
        }
        Project unchanged = EcoreUtil.copy(project);
        VariableSettings.apply(settings, project, antenna.map(this::find));
        return new ProjectInput(name, project, unchanged);
    }

    /** Checks all the chosen antennas first, so that a long run does not end at a typing error. */
    Stream<Analysis> analyses(List<Subject> antennas, SolverOptions options, PrintWriter err) {
        return analyses(antennas, options, UnaryOperator.identity(), err);
    }

    /** @param change of each design, for this run alone */
    Stream<Analysis> analyses(
            List<Subject> antennas, SolverOptions options, UnaryOperator<Design> change, PrintWriter err) {
        requireSolvable(antennas, options.solver());
        warnings(antennas).forEach(warning -> Messages.warn(err, warning));
        return antennas.stream().map(antenna -> solve(antenna, change.apply(Designs.of(antenna)), options, err));
    }

    /** On some antennas that are free of errors and on their substrates, each with its place. */
    List<String> warnings(List<Subject> antennas) {
        return ModelChecks.of(project, antennas).stream().map(this::describe).toList();
    }

    /** The warnings on one antenna and its substrates, without their places. */
    static List<String> cautions(Subject antenna) {
        // Without the project, whose names and variables would be gone through once for each antenna.
        return ModelChecks.of(null, List.of(antenna)).stream()
                .map(ModelProblem::message)
                .toList();
    }

    void requireSolvable(List<Subject> antennas, Solver solver) {
        rejectErrors(antennas.stream()
                .flatMap(antenna ->
                        solver.check(Designs.of(antenna)).stream().map(problem -> ModelChecks.locate(antenna, problem)))
                .toList());
    }

    /** Empty if the antenna has no such settings. */
    <T> Optional<T> sound(Checked<T> plan) {
        rejectErrors(plan.problems());
        return plan.value();
    }

    /** One antenna or all, free of errors. */
    List<Subject> chosen(Optional<String> only) {
        if (Projects.subjects(project).isEmpty()) {
            throw Failure.badInput(name + ": The project has no antenna.");
        }
        rejectErrors(only.isPresent() ? ModelChecks.of(find(only.get())) : ModelChecks.of(project));
        return only.isPresent() ? List.of(find(only.get())) : Projects.subjects(project);
    }

    /** For a command that works on a single antenna. An array goes before its own element. */
    Subject one(Optional<String> only) {
        List<Subject> antennas = chosen(only).stream()
                .filter(antenna -> only.isPresent() || !Members.isMember(antenna))
                .toList();
        if (antennas.size() > 1) {
            throw Failure.badInput(name + ": The project has " + antennas.size() + " antennas: " + names(antennas)
                    + ". Choose one with --antenna.");
        }
        return antennas.getFirst();
    }

    Optional<Requirements> requirements(Subject antenna) {
        return sound(RequirementPlan.of(antenna));
    }

    List<Lots.Kept> lots(Subject antenna, PrintWriter err) {
        return Lots.of(antenna, warning -> Messages.warn(err, describe(warning)));
    }

    List<MeasuredPattern> patterns(Subject antenna, PrintWriter err) {
        return MeasuredPatterns.shown(antenna, warning -> Messages.warn(err, describe(warning)));
    }

    List<MeasuredCurve> measured(Subject antenna, PrintWriter err) {
        return MeasuredBoards.curves(antenna, warning -> Messages.warn(err, describe(warning)));
    }

    private Analysis solve(Subject antenna, Design design, SolverOptions options, PrintWriter err) {
        try (TerminalProgress progress = new TerminalProgress(err, antenna.getName())) {
            Checked<Requirements> plan = RequirementPlan.of(antenna);
            plan.problems().forEach(problem -> Messages.warn(err, describe(problem)));
            Analysis analysis = options.solve(design, progress).withCautions(cautions(antenna));
            analysis.mesh()
                    .filter(any -> ResultStore.shared().isOn())
                    .ifPresent(mesh -> record(antenna, analysis.result(), mesh, progress));
            return plan.value()
                    .map(requirements -> analysis.heldTo(requirements, options.solver(design), progress))
                    .orElse(analysis);
        } catch (SolveException e) {
            throw Failure.unsolved(
                    place(ModelChecks.locate(antenna, Problem.error("", ""))), e, options.solver(design));
        }
    }

    /** Not if the project is a pipe, or if an option has changed the design in a way that its file cannot say. */
    private void record(Subject antenna, Result result, MeshLevel mesh, Progress progress) {
        if (Files.isRegularFile(Path.of(name)) && result.design().equals(Designs.of(antenna))) {
            PendingRun.of(antenna)
                    .ifPresent(run -> new RunHistory(Path.of(name), ResultStore.shared())
                            .add(run.solved(result, mesh.name(), progress.muted())));
        }
    }

    private Subject find(String wanted) {
        List<Subject> similar = Projects.subjects(project).stream()
                .filter(antenna -> wanted.strip().equalsIgnoreCase(antenna.getName()))
                .toList();
        for (Subject antenna : similar) {
            if (similar.size() == 1 || wanted.equals(antenna.getName())) {
                return antenna;
            }
        }
        throw Failure.badInput(name + ": There is no antenna named \"" + wanted + "\"; the project has "
                + names(Projects.subjects(project)) + ".");
    }

    private static String names(List<Subject> antennas) {
        return antennas.stream()
                .limit(NAMES_LISTED)
                .map(antenna -> "\"" + antenna.getName() + "\"")
                .collect(Collectors.joining(", ", "", antennas.size() > NAMES_LISTED ? " and more" : ""));
    }

    private void rejectErrors(List<ModelProblem> problems) {
        List<ModelProblem> errors = problems.stream()
                .filter(ModelProblem::isError)
                .sorted(Comparator.comparingInt(ModelProblem::line))
                .toList();
        if (!errors.isEmpty()) {
            String count = errors.size() > 1 ? " (The first of " + errors.size() + " errors.)" : "";
            throw Failure.badInput(describe(errors.getFirst()) + count);
        }
    }

    private String describe(ModelProblem problem) {
        return place(problem) + ": " + problem.message();
    }

    private String place(ModelProblem problem) {
        return name + (problem.line() > 0 ? ":" + problem.line() : "") + ": " + problem.place();
    }
}

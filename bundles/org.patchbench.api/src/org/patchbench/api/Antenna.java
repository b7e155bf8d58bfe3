package org.patchbench.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.patch.Board;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Formulas;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.quantity.Scope;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.SolveException;
import org.patchbench.core.solver.Solver;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.Project;
import org.patchbench.studies.solvers.Solvers;

/** An antenna that can be solved. Immutable, and safe to share between threads. */
public final class Antenna {
    private final Design design;

    private Antenna(Design design) {
        this.design = design;
    }

    /** On infinite ground, with a 50 Ω port and a sweep round its operating mode. Values are checked when it is solved. */
    public static Antenna of(Laminate laminate, Patch patch, Port port) {
        return new Antenna(PatchDesign.of("Antenna", laminate.substrate(), patch.shape(), port.feed()));
    }

    /**
     * The antennas of a project file, then its drawn layouts, and then its arrays, each in its order.
     *
     * @throws IOException if the file cannot be read or is damaged
     * @throws AntennaException if it holds an impossible value
     */
    public static List<Antenna> read(Path file) throws IOException {
        Project project = ProjectFiles.read(file);
        for (ModelProblem problem : ModelChecks.of(project)) {
            if (problem.isError()) {
                throw new AntennaException(
                        file + ":" + problem.line() + ": " + problem.place() + ": " + problem.message());
            }
        }
        return Projects.subjects(project).stream()
                .map(Designs::of)
                .map(Antenna::new)
                .toList();
    }

    public String name() {
        return design.name();
    }

    /** @throws AntennaException for a drawn layout, which has its own layers */
    public Antenna withLaminate(Laminate laminate) {
        return changed("laminate", one -> one.withSubstrate(laminate.substrate()));
    }

    /**
     * Ground and substrate of this size, centred on the patch.
     *
     * @throws AntennaException for an array, whose margin sets its board, and for a drawn layout
     */
    public Antenna withBoard(double length, double width) {
        if (ArrayDesign.planOf(design).isPresent()) {
            throw new AntennaException("An array takes no board: its margin sets the size.");
        }
        return changed("board", one -> one.withBoard(Optional.of(new Board(length, width))));
    }

    /**
     * A layer on the copper, such as solder mask.
     *
     * @throws AntennaException for a drawn layout, which has its own layers
     */
    public Antenna withCover(double permittivity, double lossTangent, double thickness) {
        return changed(
                "cover", one -> one.withCover(Optional.of(new Dielectric(permittivity, lossTangent, thickness))));
    }

    /** The variables that it uses, by name, with their values in SI. Angles are in radians. */
    public Map<String, Double> variables() {
        Scope scope = design.formulas().scope();
        Map<String, Double> values = new LinkedHashMap<>();
        design.formulas().variables().forEach((name, value) -> values.put(name, scope.si(value)));
        return Collections.unmodifiableMap(values);
    }

    /**
     * With a variable at a value in SI. Every field that depends on it follows.
     *
     * @throws AntennaException if it has no such variable, that is worked out from others or required to stay, or a
     *     formula has no value then
     */
    public Antenna withVariable(String name, double value) {
        Formulas formulas = design.formulas();
        if (!formulas.free().contains(name)) {
            throw new AntennaException(formulas.obstacle(name)
                    .orElse("There is no variable " + name + "; " + name() + " uses "
                            + formulas.variables().keySet() + "."));
        }
        if (!Double.isFinite(value)) {
            throw new AntennaException("The value of " + name + " must be finite.");
        }
        Design changed = formulas.with(name, value).applyTo(design);
        if (!changed.formulas().faults().isEmpty()) {
            throw new AntennaException(changed.formulas().faults().getFirst().message());
        }
        return new Antenna(changed);
    }

    public Antenna withSweep(double start, double stop, int points) {
        return new Antenna(design.withSweep(Optional.of(new FrequencyGrid(start, stop, points))));
    }

    /** The operating frequency. No copper changes with it. */
    public Antenna withFrequency(double hertz) {
        return new Antenna(design.withFrequency(hertz));
    }

    public Antenna withReference(double ohms) {
        return new Antenna(design.withReference(ohms));
    }

    /**
     * With the cavity model, in about a millisecond.
     *
     * @throws AntennaException if a value is impossible, or only the full-wave solver covers the shape
     */
    public Solution solve() {
        return solve(new CavitySolver());
    }

    /**
     * With the method of moments on the Normal mesh, in seconds and on all cores.
     *
     * @throws AntennaException if a value is impossible, or the problem does not fit in memory
     */
    public Solution solveFullWave() {
        return solve(Solvers.fullWave(MeshLevel.NORMAL));
    }

    private Antenna changed(String part, UnaryOperator<PatchDesign> change) {
        if (design instanceof PatchDesign patch) {
            return new Antenna(change.apply(patch));
        }
        if (design instanceof ArrayDesign array && array.isTemplate()) {
            return new Antenna(array.withElement(change.apply(array.patch())));
        }
        throw new AntennaException(
                "A drawn layout takes no " + part + ": it has its own, which its variables can change.");
    }

    private Solution solve(Solver solver) {
        try {
            return new Solution(solver.solve(design, Request.DEFAULT, Progress.NONE));
        } catch (SolveException e) {
            throw new AntennaException(e);
        }
    }
}

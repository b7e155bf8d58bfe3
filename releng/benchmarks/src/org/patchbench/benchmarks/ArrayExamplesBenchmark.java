package org.patchbench.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.patchbench.benchmarks.harness.Repository;
import org.patchbench.benchmarks.harness.Table;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Solver;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.model.library.Example;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.project.Array;
import org.patchbench.model.study.RequirementPlan;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.Finding;
import org.patchbench.studies.solvers.Solvers;

/** Holds every example array to its requirements, by the full-wave solver on its board. It rewrites the manual's table. */
public final class ArrayExamplesBenchmark {
    private ArrayExamplesBenchmark() {}

    public static void main(String[] args) throws IOException {
        Table table = new Table(List.of("Example", "Requirement", "Limit", "Worst in the band"));
        boolean met = true;
        for (Example example : Example.all()) {
            for (Array array : Repository.project(example).getArrays()) {
                for (Finding finding : findings(array)) {
                    met &= finding.passes();
                    table.add(List.of(
                            example.title(),
                            label(finding),
                            Table.cell("%.1f", finding.limit()),
                            Table.cell("%.1f", finding.value())));
                }
            }
        }
        table.publish("arrays.md", "examples");
        System.exit(met ? 0 : 1);
    }

    private static String label(Finding finding) {
        OptionalInt port = finding.port();
        return finding.criterion().label() + (port.isPresent() ? " at port " + (port.getAsInt() + 1) : "") + " ("
                + finding.criterion().unit() + ")";
    }

    private static List<Finding> findings(Array array) {
        Solver solver = Solvers.fullWave(MeshLevel.NORMAL);
        return RequirementPlan.of(array)
                .value()
                .map(requirements -> Assessment.of(
                                requirements,
                                solver.solve(Designs.of(array), Request.DEFAULT, Progress.NONE),
                                solver,
                                Progress.NONE)
                        .findings())
                .orElse(List.of());
    }
}

package org.patchbench.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.patchbench.benchmarks.harness.Table;
import org.patchbench.benchmarks.reference.ComparedFigure;
import org.patchbench.benchmarks.reference.DriverRun;
import org.patchbench.benchmarks.reference.SolvedCase;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.mapping.Projects;
import org.patchbench.studies.solvers.Solvers;

/** Our CPU time beside that of openEMS at equal error. Where openEMS stays the less accurate, a ratio is a lower bound. */
public final class BesideOpenEms {
    public static final List<String> CASES = List.of("A01", "A03", "B01", "B08", "C01", "D03", "D08", "E04");

    /** openEMS is not refined past this, which takes minutes a case. */
    private static final double FINEST_MESH = 2.25;

    /** In a brief run, openEMS is not refined past about these multiples of our CPU time. */
    private static final double BRIEF_OVER_WARM = 60;

    private static final double BRIEF_OVER_WHOLE = 8;

    private BesideOpenEms() {}

    /** @param folder for the cases' projects */
    public static Table table(List<String> names, boolean brief, Path folder) throws IOException, InterruptedException {
        Table table = new Table(List.of(
                "Case",
                "Our error (%)",
                "CPU, warm (s)",
                "CPU, whole process (s)",
                "openEMS mesh",
                "Its error (%)",
                "Its CPU (s)",
                "Over ours, warm",
                "Over ours, whole process"));
        List<SolvedCase> cases = SolvedCase.read("openems").stream()
                .filter(reference -> names.contains(reference.design().name()))
                .toList();
        List<Path> projects = new ArrayList<>();
        for (SolvedCase reference : cases) {
            projects.add(folder.resolve(reference.design().name() + ".patchbench"));
            ProjectFiles.write(Projects.of(reference.design()), projects.getLast());
        }
        Checkout ours = Checkout.current();
        List<Double> warm = ours.warmCpuSeconds(projects);
        for (int i = 0; i < cases.size(); i++) {
            double whole = ours.analyze(projects.get(i), MeshLevel.NORMAL).cpuSeconds();
            table.add(row(cases.get(i), warm.get(i), whole, brief));
        }
        return table;
    }

    private static List<String> row(SolvedCase reference, double warm, double whole, boolean brief)
            throws IOException, InterruptedException {
        double error = ComparedFigure.MATCH.error(
                Solvers.fullWave(MeshLevel.NORMAL).solve(reference.design(), Request.DEFAULT, Progress.NONE),
                reference);
        DriverRun coarse = DriverRun.run(reference, 1);
        double mesh = Math.min(FINEST_MESH, Math.sqrt(Math.abs(coarse.error() / error)));
        if (brief) {
            // Its time goes about as the cube of the refinement.
            double allowed = Math.max(BRIEF_OVER_WARM * warm, BRIEF_OVER_WHOLE * whole);
            mesh = Math.min(mesh, Math.cbrt(allowed / coarse.cpuSeconds()));
        }
        DriverRun rival = mesh > 1 ? DriverRun.run(reference, mesh) : coarse;
        return List.of(
                reference.design().name(),
                Table.cell("%+.2f", error),
                Table.cell("%.2f", warm),
                Table.cell("%.1f", whole),
                Table.cell("%.2f", rival.mesh()),
                Table.cell("%+.2f", rival.error()),
                Table.cell("%.1f", rival.cpuSeconds()),
                Table.cell("%.0f", rival.cpuSeconds() / warm),
                Table.cell("%.1f", rival.cpuSeconds() / whole));
    }
}

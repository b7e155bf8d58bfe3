package org.patchbench.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.patchbench.benchmarks.harness.Repository;
import org.patchbench.benchmarks.harness.Table;
import org.patchbench.benchmarks.reference.ScriptRun;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.core.design.Design;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.Match;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.Projects;
import org.patchbench.studies.solvers.Solvers;

/**
 * Runs the antennas of {@code openems.patchbench} in openEMS on two meshes, and rewrites the accuracy page's comparison
 * of both solvers with it. It needs nothing from outside the repository but openEMS.
 */
public final class OpenEmsBenchmark {

    private static final String PAGE = "accuracy.md";

    /** The script's densities. Its time goes about as their fourth power. */
    private static final double COARSE = 1;

    private static final double FINE = 1.5;

    private OpenEmsBenchmark() {}

    private record Comparison(ScriptRun coarse, ScriptRun fine, Optional<Result> cavity, Result fullWave) {

        static Comparison of(Design design, Path folder) throws IOException, InterruptedException {
            ScriptRun coarse = ScriptRun.of(design, COARSE, folder);
            ScriptRun fine = ScriptRun.of(design, FINE, folder);
            Request request = Request.fieldsAt(fine.match().frequency());
            return new Comparison(
                    coarse,
                    fine,
                    Optional.of(design)
                            .filter(CavitySolver::covers)
                            .map(covered -> new CavitySolver().solve(covered, request, Progress.NONE)),
                    Solvers.fullWave(MeshLevel.NORMAL).solve(design, request, Progress.NONE));
        }

        List<String> frequencies() {
            double limit = extrapolated(centre(coarse.match()), centre(fine.match()));
            ToDoubleFunction<Result> error =
                    result -> 100 * (centre(result.dips().deepest()) / limit - 1);
            return List.of(
                    fullWave.design().name(),
                    Table.cell("%.1f", centre(coarse.match()) / 1e6),
                    Table.cell("%.1f", centre(fine.match()) / 1e6),
                    Table.cell("%.1f", limit / 1e6),
                    Table.cell("%+.2f", ofCavity(error)),
                    Table.cell("%+.2f", error.applyAsDouble(fullWave)));
        }

        /** The name, and then for each figure openEMS's value and the error of each solver. */
        List<String> bandwidthsAndPatterns() {
            double width = fine.match().bandwidth();
            return Stream.of(
                            List.of(fullWave.design().name()),
                            beside(
                                    width / 1e6,
                                    result -> 100 * (result.dips().deepest().bandwidth() / width - 1)),
                            beside(
                                    fine.directivity(),
                                    result -> Decibels.ofPower(
                                                    result.fields().beam().directivity())
                                            - fine.directivity()),
                            beside(
                                    fine.frontToBack(),
                                    result -> Decibels.ofPower(result.fields()
                                                    .beam()
                                                    .frontToBack()
                                                    .orElse(Double.NaN))
                                            - fine.frontToBack()))
                    .flatMap(List::stream)
                    .toList();
        }

        private List<String> beside(double theirs, ToDoubleFunction<Result> error) {
            return List.of(
                    Table.cell("%.1f", theirs),
                    Table.cell("%+.1f", ofCavity(error)),
                    Table.cell("%+.1f", error.applyAsDouble(fullWave)));
        }

        private double ofCavity(ToDoubleFunction<Result> figure) {
            return cavity.map(figure::applyAsDouble).orElse(Double.NaN);
        }
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Repository.folder(".build/openems-benchmark");
        List<Design> designs =
                Projects.subjects(ProjectFiles.read(Repository.ROOT.resolve("releng/benchmarks/openems.patchbench")))
                        .stream()
                        .map(Designs::of)
                        .toList();
        Table frequencies = new Table(List.of(
                "Antenna",
                "openEMS, density 1 (MHz)",
                "Density 1.5 (MHz)",
                "Extrapolated (MHz)",
                "Cavity (%)",
                "Full wave (%)"));
        Table others = new Table(List.of(
                "Antenna",
                "Bandwidth by openEMS (MHz)",
                "Cavity (%)",
                "Full wave (%)",
                "Directivity by openEMS (dBi)",
                "Cavity (dB)",
                "Full wave (dB)",
                "Front to back by openEMS (dB)",
                "Cavity (dB)",
                "Full wave (dB)"));
        for (Design design : designs) {
            System.err.println("Solving: " + design.name());
            Comparison comparison = Comparison.of(design, folder);
            frequencies.add(comparison.frequencies());
            others.add(comparison.bandwidthsAndPatterns());
        }
        frequencies.publish(PAGE, "script frequencies");
        others.publish(PAGE, "script bandwidths");
    }

    /** Of the −10 dB band, in hertz. Unlike the deepest point, it is well defined in a band with two dips. */
    private static double centre(Match match) {
        return match.band().map(Match.Band::centre).orElse(Double.NaN);
    }

    /** Richardson's extrapolation to cells of no size, for an error that goes as the square of the cell. */
    private static double extrapolated(double coarse, double fine) {
        return fine + (fine - coarse) / (Math.pow(FINE / COARSE, 2) - 1);
    }
}

package org.patchbench.benchmarks;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.patchbench.benchmarks.harness.Repository;
import org.patchbench.benchmarks.harness.Table;
import org.patchbench.benchmarks.reference.SmallBoard;
import org.patchbench.benchmarks.speed.StackCase;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.network.Match;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Beam;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.Projects;
import org.patchbench.studies.solvers.Solvers;

/** Rewrites the reference cases' tables of multilayer antennas, and of small boards. */
public final class StacksBenchmark {
    private static final String PAGE = "reference-cases.md";
    private static final Solver FULL_WAVE = Solvers.fullWave(MeshLevel.NORMAL);

    /** By the first letter of a case. */
    private static final Map<Character, String> NAMES = Map.ofEntries(
            Map.entry('S', "Stacked patches with air between"),
            Map.entry('T', "Two bands, probe through a clearance"),
            Map.entry('P', "Proximity feed"),
            Map.entry('K', "E-shaped patch on 12 mm of air"),
            Map.entry('G', "Ceramic block of εr 20 on a plate"),
            Map.entry('V', "Coplanar ring with 20 vias"),
            Map.entry('R', "Radome at a distance"),
            Map.entry('Q', "Two probes on one patch"),
            Map.entry('N', "Uniaxial laminate"),
            Map.entry('F', "Two patches on a board"),
            Map.entry('W', "Aperture-coupled stack"));

    private StacksBenchmark() {}

    public static void main(String[] args) throws IOException {
        boards().publish(PAGE, "boards");
        if (Files.exists(StackCase.file())) {
            stacks().publish(PAGE, "stacks");
        } else {
            System.out.println("No reference results in " + StackCase.file());
        }
    }

    private static Table boards() {
        Table table = new Table(List.of(
                "εr",
                "Height, patch, probe's x, board (mm)",
                "openEMS (MHz), Q",
                "Cavity: frequency, Q (%)",
                "Full wave: frequency, Q (%)"));
        for (SmallBoard board : SmallBoard.ALL) {
            table.add(List.of(
                    String.valueOf(board.permittivity()),
                    board.sizes(),
                    board.megahertz() + ", " + board.q(),
                    errors(new CavitySolver(), board),
                    errors(FULL_WAVE, board)));
        }
        return table;
    }

    private static String errors(Solver solver, SmallBoard board) {
        Result result = solver.solve(board.design(), Request.DEFAULT, Progress.NONE);
        return percent("%+.2f", result.resonance().frequency(), 1e6 * board.megahertz()) + ", "
                + percent("%+.1f", result.resonance().q(), board.q())
                + (result.warnings().isEmpty() ? "" : " *");
    }

    private static Table stacks() throws IOException {
        Path folder = Repository.folder(".build/stacks-benchmark");
        Table table = new Table(List.of(
                "Case", "Antenna", "−10 dB band (MHz)", "± (%)", "Error of its edges (%)", "Other errors (dB)"));
        for (StackCase stack : StackCase.read()) {
            Result result = FULL_WAVE.solve(
                    Designs.of(Projects.subjects(ProjectFiles.read(stack.writeIn(folder)))
                            .getFirst()),
                    Request.DEFAULT,
                    Progress.NONE);
            JsonObject expected = stack.json().getAsJsonObject("expect");
            JsonArray bands = expected.getAsJsonArray("bands");
            List<Match.Band> found = result.dips().bands();
            List<String> spans = new ArrayList<>();
            List<String> edges = new ArrayList<>();
            for (int i = 0; i < bands.size(); i++) {
                double low = bands.get(i).getAsJsonArray().get(0).getAsDouble();
                double high = bands.get(i).getAsJsonArray().get(1).getAsDouble();
                spans.add(Table.cell("%.0f", low / 1e6) + " to " + Table.cell("%.0f", high / 1e6));
                edges.add(
                        found.size() == bands.size()
                                ? percent("%+.2f", found.get(i).low(), low) + ", "
                                        + percent("%+.2f", found.get(i).high(), high)
                                : found.size() + " bands");
            }
            table.add(List.of(
                    stack.id(),
                    NAMES.getOrDefault(stack.id().charAt(0), ""),
                    String.join(", ", spans),
                    Table.cell("%.2f", stack.json().get("uncertainty_pct").getAsDouble()),
                    String.join(", ", edges),
                    others(result, expected)));
        }
        return table;
    }

    private static String others(Result result, JsonObject expected) {
        List<String> errors = new ArrayList<>();
        if (expected.has("s21_max_db")) {
            Network network = result.scattering();
            double strongest = IntStream.range(0, network.size())
                    .mapToDouble(i -> network.s(i, 1, 0).norm())
                    .max()
                    .orElseThrow();
            errors.add(Table.cell(
                    "S21 %+.1f",
                    Decibels.ofAmplitude(strongest) - expected.get("s21_max_db").getAsDouble()));
        }
        if (expected.has("directivity_dbi")) {
            Beam beam = result.fields().beam();
            errors.add(Table.cell(
                    "directivity %+.2f",
                    Decibels.ofPower(beam.directivity())
                            - expected.get("directivity_dbi").getAsDouble()));
            errors.add(Table.cell(
                    "front to back %+.1f",
                    Decibels.ofPower(beam.frontToBack().orElseThrow())
                            - expected.get("front_to_back_db").getAsDouble()));
        }
        return String.join(", ", errors);
    }

    private static String percent(String format, double value, double reference) {
        return Table.cell(format, 100 * (value / reference - 1));
    }
}

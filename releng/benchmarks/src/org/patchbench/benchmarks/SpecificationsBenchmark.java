package org.patchbench.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.patchbench.benchmarks.harness.ProcessorTime;
import org.patchbench.benchmarks.harness.Table;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.studies.Assessment;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Finding;
import org.patchbench.studies.Size;
import org.patchbench.studies.solvers.Solvers;
import org.patchbench.synthesis.Candidate;
import org.patchbench.synthesis.FamilySearch;
import org.patchbench.synthesis.families.Family;
import org.patchbench.synthesis.need.Need;
import org.patchbench.synthesis.need.Passband;
import org.patchbench.synthesis.need.Polarizing;

/** Designs to seeded specifications between 0.4 and 30 GHz, with 1 to 20 % of bandwidth and room enough. */
public final class SpecificationsBenchmark {
    private static final int COUNT = 30;

    /** The families were developed on the specifications of seed 0, so those would flatter them. */
    private static final int SEED = 1000;

    private SpecificationsBenchmark() {}

    /** @param args "fine" to solve each that passes on the Fine mesh too */
    public static void main(String[] args) throws IOException {
        boolean fine = List.of(args).contains("fine");
        Table table = new Table(List.of(
                "Band", "Width (%)", "Polarisation", "Family", "Tried", "Verdict", "Return loss (dB)", "CPU (s)"));
        for (int i = 0; i < COUNT; i++) {
            List<String> row = measure(need(i), fine);
            System.out.println(row);
            table.add(row);
        }
        table.publish("synthesis.md", "specifications");
    }

    /** One in six is circular, and one in ten dual. Every other has a greatest size. */
    private static Need need(int index) {
        Random random = new Random(new Random(SEED + index).nextLong());
        double centre = 0.4e9 * Math.pow(75, (index + random.nextDouble()) / COUNT);
        double width = random.nextDouble(0.01, 0.2);
        Passband band = new Passband(
                Rounding.toDigits(centre * (1 - width / 2), 4), Rounding.toDigits(centre * (1 + width / 2), 4));
        double side = Rounding.toDigits(1.2 * band.wavelength(), 2);
        Need need = Need.of(List.of(band))
                .with(index % 10 == 7 ? Polarizing.DUAL : index % 6 == 4 ? Polarizing.RHCP : Polarizing.LINEAR);
        return index % 2 == 0
                ? need
                : need.withRoom(new Size(side, side, Rounding.toDigits(0.15 * band.wavelength(), 2)));
    }

    private static List<String> measure(Need need, boolean fine) {
        double start = ProcessorTime.seconds();
        FamilySearch found =
                FamilySearch.search(need, Family.usual(), FamilySearch.Extent.VERDICT, sofar -> {}, Progress.NONE);
        double seconds = ProcessorTime.seconds() - start;
        Optional<Candidate> first = found.candidates().stream().findFirst();
        return List.of(
                need.span().toString(),
                Table.cell("%.1f", 100 * need.span().width()),
                need.polarization().name().toLowerCase(Locale.ROOT),
                first.map(it -> it.family().id()).orElse("–"),
                Integer.toString(found.candidates().size() + found.failures().size()),
                first.map(it -> it.verdict() + (fine && it.passes() ? onFineMesh(it) : ""))
                        .orElse("not solved"),
                Table.cell(
                        "%.1f",
                        first.flatMap(it -> it.confirmed().asked().finding(Criterion.RETURN_LOSS))
                                .map(Finding::value)
                                .orElse(Double.NaN)),
                Table.cell("%.0f", seconds));
    }

    private static String onFineMesh(Candidate candidate) {
        Solver solver = Solvers.fullWave(MeshLevel.FINE);
        Result result = solver.solve(candidate.design(), Request.DEFAULT, Progress.NONE);
        return Assessment.of(candidate.confirmed().asked().requirements(), result, solver, Progress.NONE)
                        .passes()
                ? ", also on Fine"
                : ", **but not on Fine**";
    }
}

package org.patchbench.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.benchmarks.harness.Table;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.cavity.CorrectedCavity;
import org.patchbench.cavity.array.circuit.Schematic;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Records;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.math.Decibels;
import org.patchbench.core.math.Physics;
import org.patchbench.core.solver.ArrayError;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.studies.solvers.Solvers;

/** The live model's errors on seeded arrays that had no part in its constants, with and without a full-wave run nearby. */
final class NetworkTables {
    private static final int SEEDS = 2;
    private static final Solver TRUTH = Solvers.fullWave(MeshLevel.NORMAL);

    /** Both tables need some of them. */
    private static final Map<Design, Result> SOLVED = new HashMap<>();

    private NetworkTables() {}

    static Table errors() {
        Table table = new Table(List.of(
                "Array", "Patches", "εr", "h / λ0", "\\|S11\\|", "Gain (dB)", "Side lobes (%)", "Side lobes (dB)"));
        for (SeededArrays kind : SeededArrays.values()) {
            for (int seed = 1; seed <= SEEDS; seed++) {
                ArrayDesign design = kind.draw(seed);
                Result live = solve(new CavitySolver(), design);
                Result real = truth(design);
                ArrayError miss = miss(live, real);
                ArrayError stated = live.error().orElseThrow().array().orElseThrow();
                Substrate substrate = design.mainSubstrate().orElseThrow();
                table.add(List.of(
                        kind.title(),
                        String.valueOf(Schematic.of(design).elements().size()),
                        Table.cell("%.2f", substrate.permittivity()),
                        Table.cell("%.3f", substrate.thickness() * design.plan().frequency() / Physics.C0),
                        pair("%.2f", miss.reflection(), stated.reflection()),
                        pair("%.2f", miss.gain(), stated.gain()),
                        pair("%.1f", 100 * miss.field(), 100 * stated.field()),
                        pair("%.1f", Decibels.ofPower(sideLobe(live)), Decibels.ofPower(sideLobe(real)))));
            }
        }
        return table;
    }

    /** The patches are 1 % larger than those that were solved, on a laminate of 1 % less permittivity. */
    static Table corrected() {
        Table table = new Table(List.of("Array", "\\|S11\\|", "Gain (dB)", "Side lobes (%)"));
        for (SeededArrays kind : List.of(
                SeededArrays.PORTS,
                SeededArrays.INSET_TREE,
                SeededArrays.EDGE_TREE,
                SeededArrays.SERIES,
                SeededArrays.COLUMNS)) {
            ArrayDesign solved = kind.draw(1);
            CorrectedCavity corrected =
                    CorrectedCavity.by(truth(solved), Progress.NONE).orElseThrow();
            Design near = solved.resized(1.01)
                    .orElseThrow()
                    .withSubstrates(it -> Records.with(it, "permittivity", 0.99 * it.permittivity()));
            Result real = truth(near);
            ArrayError before = miss(solve(new CavitySolver(), near), real);
            ArrayError after = miss(solve(corrected, near), real);
            table.add(List.of(
                    kind.title(),
                    pair("%.3f", before.reflection(), after.reflection()),
                    pair("%.2f", before.gain(), after.gain()),
                    pair("%.1f", 100 * before.field(), 100 * after.field())));
        }
        return table;
    }

    private static ArrayError miss(Result live, Result real) {
        return new ArrayError(
                IntStream.range(0, live.network().size())
                        .mapToDouble(i -> Math.abs(live.network().s11(i).norm()
                                - real.network().s11(i).norm()))
                        .max()
                        .orElseThrow(),
                Math.abs(Decibels.ofPower(live.fields().gain() / real.fields().gain())),
                Math.abs(Math.sqrt(sideLobe(live)) - Math.sqrt(sideLobe(real))));
    }

    private static double sideLobe(Result result) {
        return result.fields().array().orElseThrow().sideLobe().orElse(0);
    }

    private static String pair(String format, double first, double second) {
        return Table.cell(format, first) + " / " + Table.cell(format, second);
    }

    private static Result truth(Design design) {
        return SOLVED.computeIfAbsent(design, key -> solve(TRUTH, key));
    }

    private static Result solve(Solver solver, Design design) {
        return solver.solve(design, Request.DEFAULT, Progress.NONE);
    }
}

package org.patchbench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.patchbench.benchmarks.calibration.DesignSet;
import org.patchbench.benchmarks.calibration.HigherModes;
import org.patchbench.benchmarks.calibration.Miss;
import org.patchbench.benchmarks.calibration.Run;
import org.patchbench.benchmarks.harness.Table;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.cavity.circuit.Circuit;
import org.patchbench.cavity.fit.Traits;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.SolverError;

/** Checks the cavity model's expected error against the full-wave solver, on designs that calibration never saw. */
public final class ErrorBenchmark {
    private record Case(Traits traits, boolean warned, SolverError stated, Miss miss) {
        static Case of(Run run) {
            Result result = new CavitySolver().solve(run.design(), Request.DEFAULT, Progress.NONE);
            return new Case(
                    run.traits(),
                    !result.warnings().isEmpty(),
                    result.error().orElseThrow(),
                    Miss.of(Circuit.of(run.design(), 0), run.resonance()));
        }

        double frequency() {
            return Math.abs(miss.frequency());
        }

        double resistance() {
            return Math.abs(miss.resistance());
        }
    }

    private ErrorBenchmark() {}

    /** @param args a folder that keeps the full-wave runs; by default a new one */
    public static void main(String[] args) throws IOException {
        Path cache = args.length > 0 ? Path.of(args[0]) : Files.createTempDirectory("patchbench-error");
        List<Case> all =
                DesignSet.UNSEEN.runs(i -> true, cache).stream().map(Case::of).toList();
        List<Case> quiet = all.stream().filter(one -> !one.warned).toList();
        List<List<String>> rows = List.of(
                goal("Give any warning", all, Case::warned, 0, 15),
                goal(
                        "Of the rest: frequency within its expected error",
                        quiet,
                        one -> one.frequency() <= one.stated.frequency(),
                        95,
                        100),
                goal(
                        "Frequency within twice that",
                        quiet,
                        one -> one.frequency() <= 2 * one.stated.frequency(),
                        99,
                        100),
                goal(
                        "Resistance within its expected error",
                        quiet,
                        one -> one.resistance() <= one.stated.resistance(),
                        95,
                        100),
                goal(
                        "Resistance within twice that",
                        quiet,
                        one -> one.resistance() <= 2 * one.stated.resistance(),
                        99,
                        100),
                goal("Resistance 30 % off or more", quiet, one -> one.resistance() >= 0.3, 0, 0));
        Table goals = new Table(List.of("Of " + all.size() + " designs", "Count", "Share", "Goal", "Met"));
        rows.forEach(goals::add);
        System.out.println(goals);
        Table shares = new Table(List.of("Of " + all.size() + " designs", "Count", "Share"));
        rows.forEach(row -> shares.add(row.subList(0, 3)));
        shares.publish("accuracy.md", "expected error");
        System.out.println("Compared at the same one of two peaks: "
                + quiet.stream().filter(one -> one.miss.twin()).count() + "\n");

        Table feeds = new Table(List.of(
                "Feed",
                "Designs",
                "Warn",
                "Frequency (%): expected",
                "Found",
                "Worst",
                "Resistance (%): expected",
                "Found",
                "Worst"));
        feeds.add(feed("Probe", all, t -> !t.hasLine() && !t.hasSlot()));
        feeds.add(feed("Aperture", all, Traits::hasSlot));
        feeds.add(feed("Line to the edge", all, t -> t.hasLine() && t.inset() == 0 && t.offset() == 0));
        feeds.add(feed("Inset", all, t -> t.inset() > 0 && t.offset() == 0));
        feeds.add(feed("Either, off the axis", all, t -> t.hasLine() && t.offset() != 0));
        feeds.publish("accuracy.md", "error by feed");
        HigherModes.table(cache).publish("accuracy.md", "higher modes");
    }

    /** @param least per cent, like the most */
    private static List<String> goal(String name, List<Case> cases, Predicate<Case> test, int least, int most) {
        long count = cases.stream().filter(test).count();
        double share = 100.0 * count / cases.size();
        return List.of(
                name,
                count + " of " + cases.size(),
                Table.cell("%.1f %%", share),
                least > 0 ? "at least " + least + " %" : most > 0 ? "at most " + most + " %" : "none",
                share >= least && share <= most ? "yes" : "**no**");
    }

    private static List<String> feed(String name, List<Case> all, Predicate<Traits> members) {
        List<Case> cases = all.stream().filter(one -> members.test(one.traits)).toList();
        List<Case> quiet = cases.stream().filter(one -> !one.warned).toList();
        return List.of(
                name,
                Integer.toString(cases.size()),
                Integer.toString(cases.size() - quiet.size()),
                quantile("%.2f", quiet, one -> one.stated.frequency(), 0.5),
                quantile("%.2f", quiet, Case::frequency, 0.5),
                quantile("%.2f", quiet, Case::frequency, 1),
                quantile("%.0f", quiet, one -> one.stated.resistance(), 0.5),
                quantile("%.0f", quiet, Case::resistance, 0.5),
                quantile("%.0f", quiet, Case::resistance, 1));
    }

    private static String quantile(String format, List<Case> cases, ToDoubleFunction<Case> value, double share) {
        return Table.cell(
                format, 100 * cases.stream().mapToDouble(value).sorted().toArray()[(int) (share * (cases.size() - 1))]);
    }
}

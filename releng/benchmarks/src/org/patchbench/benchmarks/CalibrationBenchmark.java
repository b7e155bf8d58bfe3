package org.patchbench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.benchmarks.calibration.DesignSet;
import org.patchbench.benchmarks.calibration.FamilyFit;
import org.patchbench.benchmarks.calibration.Lesson;
import org.patchbench.benchmarks.calibration.Run;
import org.patchbench.benchmarks.calibration.SpreadFit;
import org.patchbench.benchmarks.calibration.Syllabus;
import org.patchbench.benchmarks.calibration.TrainingDesigns;
import org.patchbench.benchmarks.harness.Repository;
import org.patchbench.benchmarks.harness.Table;
import org.patchbench.cavity.fit.Calibration;
import org.patchbench.cavity.fit.CalibrationGroup;
import org.patchbench.cavity.fit.Residual;

/** Regenerates every coefficient of the cavity model from full-wave runs, which it keeps in a folder. */
public final class CalibrationBenchmark {
    private static final int HELD_BACK_EVERY = 5;
    private static final String TARGET = "bundles/org.patchbench.cavity/src/org/patchbench/cavity/fit";
    private static final String HEADER = """
        # Written by releng/benchmark calibration; see docs/cavity-method.md.
        # family.residual = degree; lower bounds of the variables; upper bounds; coefficients
        # spread.figure.cause = weight
        """;

    private CalibrationBenchmark() {}

    /**
     * Fits twice: without the runs that it holds back, which gives the errors, and then with them.
     *
     * @param args a folder for the runs, so that the fit can be repeated without them, by default a new one; then the
     *     first family to fit, if those before it are to stay
     */
    public static void main(String[] args) throws IOException {
        Path cache = args.length > 0 ? Path.of(args[0]) : Files.createTempDirectory("patchbench-calibration");
        System.out.println("Full-wave runs are kept in " + cache + "\n");
        CalibrationGroup first = args.length > 1
                ? CalibrationGroup.valueOf(args[1].toUpperCase(Locale.ROOT))
                : CalibrationGroup.RECTANGLE;
        Set<CalibrationGroup> families =
                EnumSet.range(first, CalibrationGroup.values()[CalibrationGroup.values().length - 1]);
        List<Run> training = runs(families, cache, false);
        List<Run> heldBack = runs(families, cache, true);
        Table table = new Table(
                List.of("Family", "Fitted on", "Held back", "Frequency error, median", "Largest S11 error, median"));
        Map<String, String> trial = entriesBefore(first);
        for (CalibrationGroup family : families) {
            int used = new FamilyFit(family).addTo(trial, lessons(family, training));
            table.add(row(family, used, lessons(family, heldBack), new Calibration(trial)));
        }
        Map<String, String> spreads = SpreadFit.entries(heldBack, new Calibration(trial));
        System.out.println(spreads);
        Map<String, String> entries = entriesBefore(first);
        List<Run> all = Stream.concat(training.stream(), heldBack.stream()).toList();
        families.forEach(family -> new FamilyFit(family).addTo(entries, lessons(family, all)));
        entries.putAll(spreads);
        write(entries);
        if (args.length <= 1) {
            table.publish("cavity-method.md", "calibration");
        }
    }

    private static List<Run> runs(Set<CalibrationGroup> families, Path cache, boolean heldBack) {
        IntPredicate wanted = i -> i % HELD_BACK_EVERY == 0 == heldBack;
        List<Run> runs = new ArrayList<>();
        for (CalibrationGroup family : families) {
            List<PatchDesign> designs = TrainingDesigns.of(family);
            IntStream.range(0, designs.size())
                    .filter(wanted)
                    .forEach(i -> Run.of(family.key() + "-" + i, designs.get(i), cache)
                            .ifPresent(runs::add));
        }
        for (DesignSet set : EnumSet.complementOf(EnumSet.of(DesignSet.UNSEEN))) {
            runs.addAll(set.runs(set == DesignSet.REAL || set == DesignSet.BOARDS ? i -> heldBack : wanted, cache));
        }
        return runs;
    }

    private static List<Lesson> lessons(CalibrationGroup family, List<Run> runs) {
        return runs.stream()
                .filter(run -> Syllabus.teaches(family, run))
                .map(Lesson::new)
                .toList();
    }

    private static List<String> row(CalibrationGroup family, int used, List<Lesson> heldBack, Calibration calibration) {
        Residual residual = family.isCrossed() ? Residual.CROSS_FREQUENCY : Residual.FREQUENCY;
        double frequency = median(
                heldBack,
                lesson -> Math.abs(new FamilyFit(family)
                        .align(lesson, calibration)
                        .adjustment()
                        .of(residual)));
        List<String> row = List.of(
                family.key().replace('_', ' '),
                Integer.toString(used),
                Integer.toString(heldBack.size()),
                Table.cell("%.2f %%", 100 * frequency),
                Table.cell("%.2f", median(heldBack, lesson -> lesson.largestGap(calibration))));
        System.out.println(row);
        return row;
    }

    private static double median(List<Lesson> lessons, ToDoubleFunction<Lesson> value) {
        return lessons.stream().mapToDouble(value).sorted().toArray()[lessons.size() / 2];
    }

    private static Map<String, String> entriesBefore(CalibrationGroup family) throws IOException {
        Map<String, String> entries = new LinkedHashMap<>();
        Files.readAllLines(file()).stream()
                .filter(line -> !line.startsWith("#"))
                .takeWhile(line -> !line.startsWith(family.key() + "."))
                .map(line -> line.split(" = ", 2))
                .forEach(entry -> entries.put(entry[0], entry[1]));
        return entries;
    }

    private static Path file() {
        return Repository.ROOT.resolve(TARGET).resolve(Calibration.FILE);
    }

    private static void write(Map<String, String> entries) throws IOException {
        StringBuilder text = new StringBuilder(HEADER);
        entries.forEach(
                (key, value) -> text.append(key).append(" = ").append(value).append('\n'));
        Files.writeString(file(), text);
    }
}

package org.patchbench.benchmarks.calibration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.benchmarks.harness.Table;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.cavity.circuit.Alignment.Sample;
import org.patchbench.cavity.circuit.Circuit;
import org.patchbench.cavity.circuit.ModeTable;
import org.patchbench.cavity.circuit.PatchModes;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Match;
import org.patchbench.core.solver.Mode;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;

/** The dips of the uncalibrated modes, in sweeps past twice the operating frequency, against the full-wave solver's. */
public final class HigherModes {
    private static final int DESIGNS = 16;
    private static final long SEED = 5_000_000;

    /** Both are fractions of the frequency. */
    private record Dip(double miss, double stated) {}

    private HigherModes() {}

    public static Table table(Path cache) {
        List<Build> builds = Build.all().stream()
                .filter(b -> !b.board()
                        && !b.offset()
                        && b.drive() != Build.Drive.APERTURE
                        && b.outline() != Build.Outline.CUT_CORNERS)
                .toList();
        List<Dip> dips = new ArrayList<>();
        for (int i = 0; i < DESIGNS; i++) {
            PatchDesign design = MixedDesigns.of(builds.get(i * 7 % builds.size()), true, SEED + i);
            double lowest = PatchModes.roughFrequency(design);
            FrequencyGrid sweep = new FrequencyGrid(1.3 * lowest, 2.6 * lowest, 801);
            Trace.of(design, sweep, "higher-" + i, cache)
                    .ifPresent(trace -> dips.addAll(compare(design, sweep, trace.samples())));
        }
        dips.sort(Comparator.comparingDouble(Dip::miss));
        Table table = new Table(
                List.of("Dips of higher modes", "Frequency error: median", "Worst", "Within the expected error"));
        table.add(List.of(
                dips.size() + " in " + DESIGNS + " designs",
                Table.cell("%.1f %%", 100 * dips.get(dips.size() / 2).miss),
                Table.cell("%.1f %%", 100 * dips.getLast().miss),
                Long.toString(
                        dips.stream().filter(dip -> dip.miss <= dip.stated).count())));
        return table;
    }

    /** Each clear dip of the model with the nearest least value of the reference. */
    private static List<Dip> compare(PatchDesign design, FrequencyGrid sweep, List<Sample> reference) {
        Result result = new CavitySolver().solve(design.withSweep(Optional.of(sweep)), Request.DEFAULT, Progress.NONE);
        ModeTable table = new ModeTable(Circuit.of(design, sweep.stop()));
        double[] sizes = reference.stream()
                .mapToDouble(sample -> sample.reflection().norm())
                .toArray();
        List<Dip> dips = new ArrayList<>();
        for (Match dip : result.dips().clear()) {
            Mode mode = table.behind(dip.frequency());
            double stated = result.modes().stream()
                    .filter(listed -> listed.name().equals(mode.name()))
                    .flatMapToDouble(listed -> listed.frequencyError().stream())
                    .findFirst()
                    .orElse(0);
            IntStream.range(1, sizes.length - 1)
                    .filter(i -> stated > 0
                            && !table.isFundamental(mode)
                            && sizes[i] < sizes[i - 1]
                            && sizes[i] <= sizes[i + 1])
                    .mapToDouble(
                            i -> Math.abs(dip.frequency() / reference.get(i).frequency() - 1))
                    .min()
                    .ifPresent(miss -> dips.add(new Dip(miss, stated)));
        }
        return dips;
    }
}

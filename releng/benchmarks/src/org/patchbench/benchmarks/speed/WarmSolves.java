package org.patchbench.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.patchbench.api.Antenna;
import org.patchbench.api.Solution;
import org.patchbench.benchmarks.harness.ProcessorTime;

/**
 * Prints the CPU seconds of a warm full-wave solve of each project, with its pattern and loss budget. It also runs on
 * the release's jars, so it may use only what that release's API has.
 */
public final class WarmSolves {
    /** The system counts CPU time in hundredths of a second, so short solves are timed several at once. */
    private static final Duration BATCH = Duration.ofSeconds(1);

    private static final int LEAST_BATCHES = 2;
    private static final Duration EACH_PROJECT = Duration.ofSeconds(3);
    /** The first project also has to wait for the compiler. */
    private static final Duration FIRST_PROJECT = Duration.ofSeconds(8);

    private WarmSolves() {}

    public static void main(String[] projects) throws IOException {
        for (int i = 0; i < projects.length; i++) {
            Antenna antenna = Antenna.read(Path.of(projects[i])).getFirst();
            long end = System.nanoTime() + (i == 0 ? FIRST_PROJECT : EACH_PROJECT).toNanos();
            double least = Double.MAX_VALUE;
            for (int done = 0; done < LEAST_BATCHES || System.nanoTime() < end; done++) {
                least = Math.min(least, batch(antenna));
            }
            System.out.println(least);
        }
    }

    private static double batch(Antenna antenna) {
        double before = ProcessorTime.seconds();
        long end = System.nanoTime() + BATCH.toNanos();
        int solves = 0;
        do {
            Solution solution = antenna.solveFullWave();
            if (!Double.isFinite(solution.matchFrequency() + solution.directivityDbi() + solution.efficiency())) {
                throw new IllegalStateException(antenna.name() + " has no figures.");
            }
            solves++;
        } while (System.nanoTime() < end);
        return (ProcessorTime.seconds() - before) / solves;
    }
}

package org.patchbench.benchmarks.speed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.patchbench.benchmarks.harness.Table;
import org.patchbench.benchmarks.harness.Usage;
import org.patchbench.benchmarks.reference.ScriptRun;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.algebra.Factorisation;
import org.patchbench.fullwave.algebra.SymmetricMatrix;

/** The factorisation beside OpenBLAS's LU, each at its best of a few runs on all cores. */
public final class BesideOpenBlas {
    private static final int UNKNOWNS = 4000;
    private static final int REPEATS = 3;

    private static final String ZGETRF = """
        import sys, time, numpy
        from scipy.linalg import lapack
        size, best = int(sys.argv[1]), 1e9
        for _ in range(int(sys.argv[2])):
            matrix = numpy.asfortranarray(numpy.random.rand(size, size) + 1j * numpy.random.rand(size, size))
            start = time.perf_counter()
            lapack.zgetrf(matrix, overwrite_a=True)
            best = min(best, time.perf_counter() - start)
        print(best if "openblas" in open("/proc/self/maps").read() else "NaN")
        """;

    private BesideOpenBlas() {}

    public static Table table() throws InterruptedException {
        double ours = Double.MAX_VALUE;
        for (int run = 0; run < REPEATS; run++) {
            Random random = new Random(run);
            SymmetricMatrix matrix = new SymmetricMatrix(UNKNOWNS, Progress.NONE);
            for (int i = 0; i < UNKNOWNS; i++) {
                for (int j = 0; j <= i; j++) {
                    matrix.add(i, j, random.nextGaussian() + (i == j ? 200 : 0), random.nextGaussian());
                }
            }
            long start = System.nanoTime();
            Objects.requireNonNull(new Factorisation(matrix, Progress.NONE));
            ours = Math.min(ours, (System.nanoTime() - start) / 1e9);
        }
        double theirs = openBlas();
        Table table = new Table(List.of("Unknowns", "Ours (s)", "OpenBLAS zgetrf (s)", "Our speed over theirs"));
        table.add(List.of(
                Integer.toString(UNKNOWNS),
                Table.cell("%.3f", ours),
                Table.cell("%.3f", theirs),
                Table.cell("%.2f", theirs / ours)));
        return table;
    }

    /** Its best over its kernels, since an old build may not know a new processor. NaN without SciPy on OpenBLAS. */
    private static double openBlas() throws InterruptedException {
        List<Double> times = new ArrayList<>();
        for (String kernel : List.of("", "Haswell", "SkylakeX")) {
            ProcessBuilder python = new ProcessBuilder(
                    ScriptRun.PYTHON, "-c", ZGETRF, Integer.toString(UNKNOWNS), Integer.toString(REPEATS));
            python.environment().keySet().removeIf(name -> name.startsWith("OPENBLAS_"));
            if (!kernel.isEmpty()) {
                python.environment().put("OPENBLAS_CORETYPE", kernel);
            }
            try {
                times.add(Double.parseDouble(Usage.of(python).output().strip()));
            } catch (IOException e) {
                System.err.println("OpenBLAS did not run with the kernel '" + kernel + "'.");
            }
        }
        return times.stream().min(Double::compare).orElse(Double.NaN);
    }
}

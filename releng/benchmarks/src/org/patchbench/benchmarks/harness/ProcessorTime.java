package org.patchbench.benchmarks.harness;

/** Of all threads, the compiler's too. Unlike the elapsed time, it tells little of what else the machine is doing. */
public final class ProcessorTime {
    private ProcessorTime() {}

    /** Since this process started, in steps of a hundredth. */
    public static double seconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }
}

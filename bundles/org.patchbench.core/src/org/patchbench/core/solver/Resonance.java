package org.patchbench.core.solver;

/**
 * The operating mode.
 *
 * @param frequency where the input resistance peaks; for a line, the resistance where it meets the patch
 * @param resistance that peak, in ohms
 * @param q unloaded
 */
public record Resonance(double frequency, double resistance, double q) {}

package org.patchbench.core.fit;

/** A fitted value in SI, with its standard uncertainty. */
public record Estimate(double value, double uncertainty) {}

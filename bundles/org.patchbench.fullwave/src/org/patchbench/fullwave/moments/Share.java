package org.patchbench.fullwave.moments;

/**
 * A basis function's part on one triangle: sign × (r − corner) / (2 × area), which carries one ampere across the side
 * opposite that corner (Rao, Wilton and Glisson).
 */
public record Share(int unknown, int corner, double sign) {}

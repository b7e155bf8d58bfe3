package org.patchbench.core.solver;

/** The sense of a wave. */
public enum Polarization {
    LINEAR,
    RHCP,
    LHCP
}

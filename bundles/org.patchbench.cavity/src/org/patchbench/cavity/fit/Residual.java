package org.patchbench.cavity.fit;

/** A quantity that closed forms get slightly wrong. The cross mode is the primary one's partner along y. */
public enum Residual {
    /** Added to the logarithm of the primary mode's frequency. */
    FREQUENCY,
    /** Added to the logarithm of its radiated power. */
    RADIATION,
    /** Added to the logarithm of its coupling to the feed. */
    COUPLING,
    /** Added to its voltage at the feed, as a share of its peak. */
    OFFSET,
    CROSS_FREQUENCY,
    CROSS_RADIATION,
    CROSS_COUPLING,
    CROSS_OFFSET,
    /** Added to the logarithm of the coupling between the two modes. */
    SPLIT,
    /** Added to that coupling itself. */
    MUTUAL,
    /** The share of each of the two modes' coupling to the feed that is added to the other's. */
    MIXING,
    /** Added to the feed's reactance, in the feed's own unit. */
    REACTANCE,
    /** The same in units of an inset line's impedance. */
    LINE_REACTANCE,
    /** Added to the logarithm of the power that all other modes radiate: mostly that of the feed itself. */
    BACKGROUND
}

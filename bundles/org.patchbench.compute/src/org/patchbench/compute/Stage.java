package org.patchbench.compute;

/** What a running computation is doing, and the fraction of the whole that is done. */
public record Stage(String name, double fraction) {
    /** Such as "40 %". */
    public String percent() {
        return Math.round(100 * fraction) + " %";
    }
}

package org.patchbench.compute;

/** What a running computation is doing, and the fraction of the whole that is done. */
public record Stage(String name, double fraction) {
    /** With the title of the whole before its name. */
    public Stage of(String title) {
        return new Stage(name.isEmpty() ? title : title + ": " + name, fraction);
    }

    /** Such as "40 %". */
    public String percent() {
        return Math.round(100 * fraction) + " %";
    }
}

package org.patchbench.core.study;

import org.patchbench.core.array.plan.FeedNetwork;
import org.patchbench.core.design.Design;

/** A project holds no widths of an array's lines: they follow its layers. A design that may be saved must do the same. */
public final class Redrawing {
    private Redrawing() {}

    /** Any design without a feed network stays as it is. */
    public static Design forItsLayers(Design design) {
        return design.array()
                .map(plan -> design.withArray(plan.withNetwork(plan.network()
                        .map(it -> new FeedNetwork(
                                it.style(), it.linkWidth(), it.finest(), it.matcher(), design.stack(), it.etch())))))
                .orElse(design);
    }
}

package org.patchbench.core.geometry;

/** The copper above or below the ground plane. */
public enum Side {
    TOP,
    BOTTOM
}

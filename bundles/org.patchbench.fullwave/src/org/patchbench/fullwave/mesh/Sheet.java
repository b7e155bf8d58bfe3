package org.patchbench.fullwave.mesh;

import org.patchbench.core.geometry.Region;
import org.patchbench.core.solver.MeshCell;

/**
 * One plane of a layout, as it is to be meshed.
 *
 * @param region the conductor; for the ground of an infinite board, its slots
 * @param height over the ground, in metres; zero for the ground itself
 * @param currentGrowth how far the foil's thickness moves a free edge outwards for the current, in metres
 * @param chargeGrowth the same for the charge
 */
record Sheet(MeshCell.Layer layer, Region region, double height, double currentGrowth, double chargeGrowth) {
    int bit() {
        return 1 << layer.ordinal();
    }

    boolean isGround() {
        return layer == MeshCell.Layer.GROUND;
    }
}

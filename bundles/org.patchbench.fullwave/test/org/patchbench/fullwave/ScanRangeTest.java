package org.patchbench.fullwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patchbench.fullwave.Layouts.box;
import static org.patchbench.fullwave.Layouts.centred;
import static org.patchbench.fullwave.Layouts.copper;
import static org.patchbench.fullwave.Layouts.layout;
import static org.patchbench.fullwave.Layouts.plane;
import static org.patchbench.fullwave.Layouts.probe;
import static org.patchbench.fullwave.Layouts.slab;

import org.junit.jupiter.api.Test;
import org.patchbench.core.network.FrequencyGrid;

class ScanRangeTest {
    @Test
    void aPadOnAnotherLayerDoesNotLiftTheRangeOverThePatch() {
        FrequencyGrid range = ScanRange.of(layout(
                probe(-20, 0, 1, "ground", "patch"),
                plane("ground"),
                slab(4.3, 0.02, 0.8),
                copper("pad", box(-21, -19, -1, 1)),
                slab(4.3, 0.02, 0.8),
                copper("patch", centred(78, 78))));

        assertThat(range.start()).isLessThan(0.9e9);
        assertThat(range.stop()).isBetween(0.95e9, 2e9);
    }

    @Test
    void aSmallPatchOverAWideDrawnGroundIsStillInIt() {
        FrequencyGrid range = ScanRange.of(layout(
                probe(-2, 0, 1, "ground", "patch"),
                copper("ground", centred(150, 150)),
                slab(4.3, 0.02, 0.8),
                copper("patch", centred(12, 12))));

        assertThat(range.start()).isLessThan(5.5e9);
        assertThat(range.stop()).isGreaterThan(6.2e9);
    }
}

package org.patchbench.fullwave;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayLattice;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;

class FullWaveChecksTest {

    @Test
    void anArrayWithTooManyPortsIsRefusedBeforeMeshing() {
        PatchDesign patch = PatchDesign.of(
                "test",
                new Substrate("test", 3.55, 0.002, 0.8e-3, Metal.PERFECT),
                new Rectangle(13e-3, 17e-3),
                new Probe(-2e-3, 0, 1e-3));
        ArrayPlan plan = ArrayPlan.of(5.8e9, new ArrayLattice.Grid(32, 16, 0.03, 0.03, false));

        assertThat(Antennas.solver(MeshLevel.DRAFT).check(ArrayDesign.of(patch, plan)))
                .noneMatch(Problem::isError);
        assertThat(Antennas.solver(MeshLevel.DRAFT)
                        .check(ArrayDesign.of(
                                patch, plan.withLattice(new ArrayLattice.Grid(27, 19, 0.03, 0.03, false)))))
                .filteredOn(Problem::isError)
                .singleElement()
                .asString()
                .contains("array.lattice", "at most 512 elements");
    }
}

package org.patchbench.studies.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.patchbench.antennas.drawn.Tracing;
import org.patchbench.antennas.feeds.probe.Probe;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.antennas.shapes.rectangle.Rectangle;
import org.patchbench.cavity.LaminateShift;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.PermittivityTolerance;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.fullwave.MeshLevel;

class LaminateShiftTest {
    private static final Substrate CARRIER = new Substrate("FR-4", 4.4, 0.02, 0.8e-3, Metal.COPPER);

    private static final PatchDesign PATCH = PatchDesign.of(
                    "a", CARRIER, new Rectangle(48e-3, 60e-3), new Probe(-14e-3, 0, 1.27e-3))
            .withAirGap(4e-3);

    @Test
    void aLayoutOverAirMovesAboutAsTheFullWaveSolverFinds() {
        Design drawn = Tracing.of(PATCH.setup(), PATCH.layout(), List.of(CARRIER));
        PermittivityTolerance tolerance = new PermittivityTolerance(0.22, true);

        assertThat(LaminateShift.of(drawn, tolerance))
                .isCloseTo(solvedShift(drawn, tolerance.amount()), withinPercentage(20));
    }

    private static double solvedShift(Design design, double amount) {
        double[] resonances = DoubleStream.of(-amount, amount)
                .mapToObj(change -> design.withSubstrates(
                        it -> it.with(it.permittivity() + change, it.lossTangent(), it.thickness())))
                .mapToDouble(it -> Solvers.fullWave(MeshLevel.DRAFT)
                        .solution(it, Request.DEFAULT, Progress.NONE)
                        .resonance()
                        .frequency())
                .toArray();
        return Math.log(resonances[0] / resonances[1]) / 2;
    }
}

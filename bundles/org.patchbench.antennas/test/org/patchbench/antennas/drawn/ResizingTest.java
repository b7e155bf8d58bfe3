package org.patchbench.antennas.drawn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.design.Retuning;
import org.patchbench.core.design.Setup;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;

class ResizingTest {
    private static DrawnDesign board(PortSpec port, ShapeSpec... shapes) {
        return new DrawnDesign(
                Setup.of("Board"),
                List.of(
                        new LayerSpec.Copper("ground", true, Optional.empty(), List.of()),
                        new LayerSpec.Dielectric(new Substrate("FR-4", 4.3, 0.02, 1.6e-3, Metal.COPPER), Contour.BLANK),
                        new LayerSpec.Copper("top", false, Optional.empty(), List.of(shapes))),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(new HoleSpec(0.025, 0.025, 3e-3, 0)),
                List.of(port),
                Optional.of(new Contour(OptionalDouble.of(0.06), OptionalDouble.of(0.06), List.of())),
                0);
    }

    @Test
    void theCopperAndItsProbeGrowOnABoardThatStays() {
        DrawnDesign drawn = board(
                new PortSpec.Probe("", new ViaSpec(-0.006, 0, 1e-3, "ground", "top")),
                new ShapeSpec.Rectangle(0.03, 0.04, Pose.CENTRED));
        assertThat(Retuning.changed(drawn, drawn.resized(1.02).orElseThrow()))
                .containsExactly("layers[2].shapes[0].length", "layers[2].shapes[0].width", "ports[0].x");
    }

    @Test
    void aLineToTheEdgeTakesTheBoardAlong() {
        Design larger = board(
                        new PortSpec.LinePort("", "top", "ground", -0.03, 0, 3e-3, 0),
                        new ShapeSpec.Rectangle(0.03, 0.04, Pose.CENTRED),
                        new ShapeSpec.Rectangle(0.02, 3e-3, new Pose(false, -0.02, 0, 0)))
                .resized(1.02)
                .orElseThrow();
        assertThat(larger.check()).noneMatch(Problem::isError);
        assertThat(larger.layout().stack().copper("top").region().bounds().minX())
                .isCloseTo(-0.0306, within(1e-8));
        assertThat(larger.layout().board().orElseThrow().bounds().minX()).isCloseTo(-0.0306, within(1e-8));
        assertThat(larger.coupled(1.1)).isEmpty();
    }
}

package org.patchbench.fullwave.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.RandomDesigns;

class MesherTest {
    static IntStream seeds() {
        return IntStream.range(100, 140);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void trianglesTileTheCopperWithoutTurningOver(int seed) {
        Layout layout = new RandomDesigns(seed).next().layout();
        double cell = layout.stack().copper(PatchDesign.PATCH).region().bounds().diagonal() / 12;
        Mesh mesh = Mesher.mesh(layout, new Density(cell, 2 * cell, 2, 0.8, false), true, Progress.NONE);
        double area = mesh.cells().stream()
                .filter(triangle -> PatchDesign.PATCH.equals(triangle.layer()))
                .mapToDouble(triangle -> area(triangle.a(), triangle.b(), triangle.c()))
                .sum();
        assertThat(area)
                .isCloseTo(layout.stack().copper(PatchDesign.PATCH).region().area(), withinPercentage(0.1));
        for (LayerMesh sheet : mesh.sheets()) {
            assertThat(sheet.faces().stream()
                            .mapToDouble(face -> Math.min(face.area(Vertex::at), face.area(Vertex::forCurrent)))
                            .min()
                            .orElseThrow())
                    .isPositive();
        }
    }

    private static double area(Point a, Point b, Point c) {
        return b.minus(a).cross(c.minus(a)) / 2;
    }
}

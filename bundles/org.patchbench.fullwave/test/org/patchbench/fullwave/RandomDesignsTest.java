package org.patchbench.fullwave;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.core.solver.Result;

/** Properties that hold for any design. */
class RandomDesignsTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void resultIsPassiveAndFinite(long seed) {
        Result result = Antennas.solve(new RandomDesigns(seed).next(), MeshLevel.DRAFT);
        for (int i = 0; i < result.network().size(); i++) {
            assertThat(result.network().s11(i).norm()).isLessThanOrEqualTo(1);
            assertThat(result.broadside().get(i).efficiency()).isBetween(0.0, 1.0);
            assertThat(result.broadside().get(i).field().power()).isBetween(0.0, 30.0);
        }
        assertThat(result.resonance().q()).isBetween(1.0, 1e5);
        assertThat(result.fields().beam().directivity()).isBetween(1.0, 30.0);
        assertThat(result.fields().budget().efficiency()).isBetween(0.0, 1.0);
    }
}

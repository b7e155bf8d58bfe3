package org.patchbench.core.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.patchbench.core.Patches;
import org.patchbench.core.study.Parameters;

class BoardEdgeTest {
    private static final Design TO_THE_EDGE = Patches.onBoard(
            Patches.design(Patches.FR4, Patches.rectangle(29, 37.5), new Feed.Line(3.1e-3, 8.7e-3, 1e-3, 20.5e-3)), 70);

    private static Design withLength(double metres) {
        return Parameters.find(TO_THE_EDGE, "shape.length").orElseThrow().set(TO_THE_EDGE, metres);
    }

    @Test
    void aLongerPatchShortensTheLineAndAShorterOneLeavesIt() {
        assertThat(DesignChecks.of(withLength(0.031))).isEmpty();
        assertThat(((Feed.Line) withLength(0.031).feed()).length()).isCloseTo(19.5e-3, within(1e-12));
        assertThat(withLength(0.028).feed()).isEqualTo(TO_THE_EDGE.feed());
    }

    @Test
    void aLineFarPastTheEdgeStaysAnError() {
        assertThat(DesignChecks.of(withLength(0.05))).anyMatch(Problem::isError);
    }
}

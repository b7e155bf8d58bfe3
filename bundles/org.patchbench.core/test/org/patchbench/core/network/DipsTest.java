package org.patchbench.core.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class DipsTest {
    /** |S11| is the distance from 1 GHz, in GHz, so the −10 dB band is 2 √0.1 GHz wide. */
    private static final ReflectionCurve WIDE =
            new ReflectionCurve(0.5e9, 1.5e9, 1, hertz -> new Complex(hertz / 1e9 - 1));

    @Test
    void aWiderSweepCompletesABandThatTheSearchCutShort() {
        Dips near = WIDE.around(1e9, 0.1).dips();
        Match completed = WIDE.dips().completing(near.deepest());

        assertThat(near.deepest().bandwidth()).isCloseTo(0.2e9, within(1.0));
        assertThat(completed.bandwidth()).isCloseTo(2e9 * Math.sqrt(0.1), within(1e3));
        assertThat(near.completing(completed)).isEqualTo(completed);
    }

    @Test
    void onlyABandWithSeveralDipsIsWide() {
        // Dips at 0.9 and 1.1 GHz, with −20 dB between them.
        Dips two = WIDE.with(hertz -> new Complex(10 * (hertz / 1e9 - 0.9) * (hertz / 1e9 - 1.1)))
                .dips();

        assertThat(two.wideBand(two.deepest()).orElseThrow().centre()).isCloseTo(1e9, within(1e3));
        assertThat(WIDE.dips().wideBand(WIDE.dips().deepest())).isEmpty();
    }
}

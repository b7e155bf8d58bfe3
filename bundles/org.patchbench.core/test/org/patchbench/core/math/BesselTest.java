package org.patchbench.core.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.hipparchus.special.BesselJ;
import org.junit.jupiter.api.Test;

class BesselTest {
    @Test
    void everyOrderAgreesWithHipparchus() {
        Random random = new Random(3);
        for (int i = 0; i < 200; i++) {
            double x = Math.exp(random.nextDouble(-6, 3.5));
            int order = random.nextInt(12);

            assertThat(Bessel.upTo(order, x)[order]).isCloseTo(BesselJ.value(order, x), within(1e-6));
        }
    }
}

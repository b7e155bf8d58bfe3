package org.patchbench.studies.lot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneralisedEsdTest {
    private static double[] normal(Random random, int count) {
        return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
    }

    /** 1 % of 3000 is 30, give or take 5.5; the test is known to run a little over its level on small samples. */
    @ParameterizedTest
    @ValueSource(ints = {6, 20, 60})
    void aboutOneNormalSampleInAHundredHasOneNamed(int count) {
        Random random = new Random(count);
        assertThat(IntStream.range(0, 3000)
                        .filter(i ->
                                !GeneralisedEsd.among(normal(random, count)).isEmpty())
                        .count())
                .isBetween(14L, 55L);
    }

    @Test
    void straysThatLieTogetherDoNotHideEachOther() {
        double[] values = normal(new Random(2), 20);
        values[3] = 8;
        values[7] = 8.2;
        values[11] = 7.9;
        assertThat(GeneralisedEsd.among(values)).containsExactlyInAnyOrder(3, 7, 11);
    }

    @Test
    void fewOrEqualValuesHaveNone() {
        assertThat(GeneralisedEsd.among(1, 1.01, 0.99, 50)).isEmpty();
        assertThat(GeneralisedEsd.among(2, 2, 2, 2, 2, 2)).isEmpty();
    }
}

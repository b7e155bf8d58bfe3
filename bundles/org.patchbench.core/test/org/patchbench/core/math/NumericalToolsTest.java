package org.patchbench.core.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumericalToolsTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 24, 200})
    void aGaussRuleIsExactToTwiceItsSizeLessOne(int size) {
        assertThat(Quadrature.of(size).integrate(x -> Math.pow(x, 2 * size - 1), 0, 1))
                .isCloseTo(0.5 / size, within(1e-13));
    }

    @Test
    void aSystemWithAZeroOnItsDiagonalIsSolved() {
        ComplexSystem system = new ComplexSystem(2);
        system.row(0).set(1, Complex.I);
        system.row(1).set(0, new Complex(2));
        system.row(1).set(1, Complex.ONE);

        Complex[] solution = system.solve(new Complex(0, 3), new Complex(3, 4));

        assertThat(solution[0].subtract(new Complex(0, 2)).norm()).isLessThan(1e-15);
        assertThat(solution[1].subtract(3).norm()).isLessThan(1e-15);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 8, 41})
    void aRandomSystemIsSolvedForSeveralRightHandSides(int size) {
        Random random = new Random(size);
        List<ComplexVector> vectors = Stream.generate(() -> new ComplexVector(
                        random.doubles(size, -1, 1).toArray(),
                        random.doubles(size, -1, 1).toArray()))
                .limit(size + 2L)
                .toList();
        List<ComplexVector> expected = vectors.subList(size, size + 2);
        List<ComplexVector> rights = List.of(new ComplexVector(size), new ComplexVector(size));
        ComplexSystem system = new ComplexSystem(size);
        for (int i = 0; i < size; i++) {
            system.row(i).add(Complex.ONE, vectors.get(i));
            rights.get(0).set(i, vectors.get(i).dot(expected.get(0)));
            rights.get(1).set(i, vectors.get(i).dot(expected.get(1)));
        }

        List<ComplexVector> solutions = system.solve(rights);

        for (int i = 0; i < 2; i++) {
            assertThat(solutions.get(i).re()).containsExactly(expected.get(i).re(), within(1e-11));
            assertThat(solutions.get(i).im()).containsExactly(expected.get(i).im(), within(1e-11));
        }
    }

    @Test
    void aSingularSystemHasNoFiniteSolution() {
        ComplexSystem system = new ComplexSystem(2);
        system.setSymmetric(0, 0, 1, 0);

        assertThat(system.solve(Complex.ONE, Complex.ONE)[1].isFinite()).isFalse();
    }

    @Test
    void interpolationFollowsAStraightLineAndHoldsItsEnds() {
        Random random = new Random(1);
        for (int count = 1; count < 6; count++) {
            double[] places = random.doubles(count).sorted().toArray();
            for (double place : DoubleStream.concat(DoubleStream.of(places), random.doubles(20, -0.5, 1.5))
                    .toArray()) {
                assertThat(Bracket.among(places, place).of(i -> 3 * places[i] - 1))
                        .isCloseTo(3 * Math.clamp(place, places[0], places[count - 1]) - 1, within(1e-12));
            }
        }
    }
}

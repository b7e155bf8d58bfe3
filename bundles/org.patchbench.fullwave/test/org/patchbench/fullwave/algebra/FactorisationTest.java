package org.patchbench.fullwave.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.SolveException;

class FactorisationTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 95, 96, 97, 121, 193, 353, 470, 471, 900})
    void solvesSystemsOfAnySize(int size) {
        Random random = new Random(size);
        SymmetricMatrix matrix = new SymmetricMatrix(size, Progress.NONE);
        ComplexVector expected = new ComplexVector(size);
        ComplexVector right = new ComplexVector(size);
        for (int i = 0; i < size; i++) {
            expected.set(i, new Complex(random.nextGaussian(), random.nextGaussian()));
            for (int j = 0; j <= i; j++) {
                Complex entry =
                        new Complex(random.nextGaussian() + (i == j ? 30 + size / 5.0 : 0), random.nextGaussian());
                matrix.add(i, j, entry.getReal(), entry.getImaginary());
                right.set(i, right.get(i).add(entry.multiply(expected.get(j))));
                right.set(j, right.get(j).add(i == j ? Complex.ZERO : entry.multiply(expected.get(i))));
            }
        }
        ComplexVector miss = new Factorisation(matrix, Progress.NONE).solve(right);
        miss.add(Complex.MINUS_ONE, expected);
        assertThat(miss.norm()).isLessThan(1e-10);
    }

    @Test
    void stopsAtWhicheverPollItIsCancelled() {
        AtomicInteger polls = new AtomicInteger();
        new Factorisation(diagonal(), cancelledAfter(Integer.MAX_VALUE, polls));

        for (int allowed = 0; allowed < polls.get(); allowed++) {
            Progress progress = cancelledAfter(allowed, new AtomicInteger());
            assertThatThrownBy(() -> new Factorisation(diagonal(), progress)).isInstanceOf(CancellationException.class);
        }
        assertThat(polls.get()).isGreaterThan(20);
    }

    private static SymmetricMatrix diagonal() {
        SymmetricMatrix matrix = new SymmetricMatrix(250, Progress.NONE);
        for (int i = 0; i < matrix.size(); i++) {
            matrix.add(i, i, 1, i);
        }
        return matrix;
    }

    private static Progress cancelledAfter(int allowed, AtomicInteger polls) {
        return Progress.of((stage, fraction) -> {}, () -> polls.incrementAndGet() > allowed);
    }

    @Test
    void refusesAMatrixThatNeedsPivoting() {
        SymmetricMatrix matrix = new SymmetricMatrix(2, Progress.NONE);
        matrix.add(1, 0, 1, 0);
        assertThatThrownBy(() -> new Factorisation(matrix, Progress.NONE)).isInstanceOf(SolveException.class);
    }
}

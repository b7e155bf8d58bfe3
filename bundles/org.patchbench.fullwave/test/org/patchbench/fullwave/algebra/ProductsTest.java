package org.patchbench.fullwave.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.solver.Progress;

/** On random sizes, so that every remainder of the unrolled loops is met. */
class ProductsTest {
    static IntStream seeds() {
        return IntStream.range(0, 30);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRealProductIsThatOfHipparchus(int seed) {
        Random random = new Random(seed);
        int columns = 1 + random.nextInt(40);
        double[][] left = matrix(random, 1 + random.nextInt(10), 1 + random.nextInt(12));
        double[][] right = matrix(random, left[0].length, columns);
        RealMatrix expected = MatrixUtils.createRealMatrix(left).multiply(MatrixUtils.createRealMatrix(right));
        double[][] inRanges = new double[left.length][columns];

        RealProduct.add(inRanges, 0, columns / 3, left, right);
        RealProduct.add(inRanges, columns / 3, columns, left, right);

        assertThat(expected.subtract(MatrixUtils.createRealMatrix(inRanges)).getFrobeniusNorm())
                .isLessThan(1e-12);
        assertThat(expected.subtract(MatrixUtils.createRealMatrix(RealProduct.of(left, right)))
                        .getFrobeniusNorm())
                .isLessThan(1e-12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRowAndColumnActOnAVectorAsTheirEntriesDo(int seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(20);
        int term = seed % 3;
        int row = random.nextInt(size);
        int columns = 1 + random.nextInt(size);
        double[] values = random.doubles(6L * size).toArray();
        ComplexVector x = new ComplexVector(
                random.doubles(size).toArray(), random.doubles(size).toArray());
        ComplexVector expected = new ComplexVector(size);
        for (int column = 0; column < columns; column++) {
            Complex entry = new Complex(values[6 * column + 2 * term], values[6 * column + 2 * term + 1]);
            expected.set(row, expected.get(row).add(entry.multiply(x.get(column))));
            expected.set(column, expected.get(column).add(entry.multiply(x.get(row))));
        }
        MatrixSeries series = new MatrixSeries(size, 3, Progress.NONE);

        series.addRowAndColumn(term, row, values, columns);

        ComplexVector product = series.times(term, List.of(x), Progress.NONE).getFirst();
        double tolerance = term == 0 ? 1e-13 : 1e-5;
        assertThat(product.re()).containsExactly(expected.re(), within(tolerance));
        assertThat(product.im()).containsExactly(expected.im(), within(tolerance));
        assertThat(series.times((term + 1) % 3, List.of(x), Progress.NONE)
                        .getFirst()
                        .norm())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"1, 3", "23, 4", "24, 7", "25, 3", "131, 20"})
    void manyVectorsAtOnceGiveWhatEachDoesAlone(int size, int count) {
        Random random = new Random(size);
        MatrixSeries series = new MatrixSeries(size, 2, Progress.NONE);
        for (int row = 0; row < size; row++) {
            double[] values = random.doubles(4L * size).toArray();
            values[4 * row] += size;
            series.addRowAndColumn(0, row, values, row + 1);
            series.addRowAndColumn(1, row, values, row + 1);
        }
        List<ComplexVector> vectors = Stream.generate(() -> new ComplexVector(
                        random.doubles(size).toArray(), random.doubles(size).toArray()))
                .limit(count)
                .toList();

        List<ComplexVector> first = series.times(0, vectors, Progress.NONE);
        List<ComplexVector> second = series.times(1, vectors, Progress.NONE);
        List<ComplexVector> back = new Factorisation(
                        series.at(0, new SymmetricMatrix(size, Progress.NONE), Progress.NONE), Progress.NONE)
                .solve(first, Progress.NONE);
        List<ComplexVector> dots = ComplexProduct.dots(vectors, first);

        for (int i = 0; i < count; i++) {
            assertClose(
                    first.get(i),
                    series.times(0, List.of(vectors.get(i)), Progress.NONE).getFirst());
            assertClose(
                    second.get(i),
                    series.times(1, List.of(vectors.get(i)), Progress.NONE).getFirst());
            assertClose(back.get(i), vectors.get(i));
            assertClose(
                    dots.get(i),
                    ComplexVector.of(first.stream().map(vectors.get(i)::dot).toList()));
        }
    }

    private static void assertClose(ComplexVector found, ComplexVector expected) {
        assertThat(found.re()).containsExactly(expected.re(), within(1e-9));
        assertThat(found.im()).containsExactly(expected.im(), within(1e-9));
    }

    private static double[][] matrix(Random random, int rows, int columns) {
        double[][] matrix = new double[rows][];
        Arrays.setAll(matrix, row -> random.doubles(columns, -1, 1).toArray());
        return matrix;
    }
}

package org.patchbench.fullwave.algebra;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.patchbench.core.math.ComplexVector;

/** Complex vectors in a row of numbers: of each, the real and then the imaginary parts. */
public final class PlainNumbers {
    private PlainNumbers() {}

    public static void write(DoubleStream.Builder out, List<ComplexVector> vectors) {
        for (ComplexVector vector : vectors) {
            Arrays.stream(vector.re()).forEachOrdered(out);
            Arrays.stream(vector.im()).forEachOrdered(out);
        }
    }

    public static ComplexVector read(DoubleBuffer in, int size) {
        ComplexVector vector = new ComplexVector(size);
        in.get(vector.re()).get(vector.im());
        return vector;
    }

    public static List<ComplexVector> read(DoubleBuffer in, int count, int size) {
        return Stream.generate(() -> read(in, size)).limit(count).toList();
    }
}

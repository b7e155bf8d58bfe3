package org.patchbench.fullwave.moments;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.patchbench.fullwave.algebra.RealProduct;

/** How the unknowns of a part follow from fewer: first some that are kept as they are, then macro functions. */
final class Condensation {
    final int[] kept;

    /** For each of the part's unknowns, its share of each macro function. */
    final double[][] shares;

    final int functions;

    /** For each of the part's unknowns, its place among the kept ones, or −1. */
    final int[] places;

    /** @param macro each function over all the part's unknowns */
    Condensation(int unknowns, int[] kept, double[]... macro) {
        this.kept = kept.clone();
        functions = macro.length;
        shares = new double[unknowns][];
        Arrays.setAll(
                shares,
                unknown -> Arrays.stream(macro)
                        .mapToDouble(function -> function[unknown])
                        .toArray());
        places = new int[unknowns];
        Arrays.fill(places, -1);
        for (int i = 0; i < kept.length; i++) {
            places[kept[i]] = i;
        }
    }

    static Condensation none(int unknowns) {
        return new Condensation(unknowns, IntStream.range(0, unknowns).toArray());
    }

    int size() {
        return kept.length + functions;
    }

    /** Both rows have every channel of each column in turn. */
    double[] condense(double[] row, int channels) {
        if (functions == 0) {
            return row;
        }
        double[] condensed = new double[size() * channels];
        double[] sums = new double[functions];
        for (int c = 0; c < channels; c++) {
            Arrays.fill(sums, 0);
            for (int unknown = 0; unknown < shares.length; unknown++) {
                double value = row[unknown * channels + c];
                if (places[unknown] >= 0) {
                    condensed[places[unknown] * channels + c] = value;
                } else if (value != 0) {
                    RealProduct.addScaled(sums, 0, functions, value, shares[unknown]);
                }
            }
            for (int k = 0; k < functions; k++) {
                condensed[(kept.length + k) * channels + c] = sums[k];
            }
        }
        return condensed;
    }

    /** @param numbers where this part's condensed unknowns stand in the solution */
    double expand(int unknown, double[] solution, int... numbers) {
        if (places[unknown] >= 0) {
            return solution[numbers[places[unknown]]];
        }
        double sum = 0;
        for (int k = 0; k < functions; k++) {
            sum += shares[unknown][k] * solution[numbers[kept.length + k]];
        }
        return sum;
    }
}

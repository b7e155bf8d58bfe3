package org.patchbench.fullwave.moments;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.algebra.ComplexProduct;
import org.patchbench.fullwave.algebra.MatrixSeries;
import org.patchbench.fullwave.green.Expansion;
import org.patchbench.fullwave.green.LayeredMedium;

/**
 * Splits the power that a set of currents takes, by asking what the same currents would take with no loss, and with
 * that of the metal alone.
 *
 * @param escaping into space waves and surface waves, in watts like the others
 * @param conductor in the copper and in lumped resistors
 */
public record Dissipation(double escaping, double dielectric, double conductor) {
    /**
     * The powers of any mixture of some solutions.
     *
     * @param columns of a quadratic form in their weights, whose real part escapes and whose imaginary part heats metal;
     *     none if nothing has loss
     * @param lossyLayers whether what these leave of the accepted power heats dielectrics
     */
    public record Forms(List<ComplexVector> columns, boolean lossyLayers) {
        /** @param accepted the power that the mixture takes in the real medium */
        public Dissipation of(ComplexVector weights, double accepted) {
            if (columns.isEmpty()) {
                return new Dissipation(accepted, 0, 0);
            }
            Complex powers = weights.inner(ComplexVector.combine(columns, weights));
            double heat = Math.max(0, accepted - powers.getReal());
            double conductor = lossyLayers ? Math.clamp(powers.getImaginary(), 0, heat) : heat;
            return new Dissipation(powers.getReal(), heat - conductor, conductor);
        }
    }

    public static Forms forms(Equations equations, double frequency, List<ComplexVector> solutions, Progress progress) {
        Structure structure = equations.structure();
        List<LayeredMedium> media = structure.regions().stream()
                .map(region -> region.medium().at(frequency))
                .toList();
        boolean lossyLayers = media.stream()
                .anyMatch(medium -> medium.layers().stream()
                        .anyMatch(layer -> layer.alongZ().getImaginary() != 0));
        if (!lossyLayers && media.stream().allMatch(medium -> medium.equals(medium.withPerfectMetal()))) {
            return new Forms(List.of(), false);
        }
        MatrixSeries matrix = equations.fill(Expansion.ofLosses(frequency), progress);
        List<ComplexVector> conjugates = solutions.stream()
                .map(it -> new ComplexVector(
                        it.re(), Arrays.stream(it.im()).map(im -> -im).toArray()))
                .toList();
        List<ComplexVector> columns = ComplexProduct.dots(matrix.times(0, solutions, progress), conjugates);
        columns.forEach(column -> column.scale(structure.copies() / 2.0));
        return new Forms(columns, lossyLayers);
    }
}

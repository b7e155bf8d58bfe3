package org.patchbench.fullwave.moments;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.algebra.ComplexProduct;
import org.patchbench.fullwave.algebra.Factorisation;
import org.patchbench.fullwave.algebra.MatrixSeries;
import org.patchbench.fullwave.green.Expansion;

/** A structure's matrix over a band. */
public record BandMatrix(Equations equations, Band band, MatrixSeries series) {
    public static BandMatrix of(Equations equations, Band band, Progress progress) {
        return new BandMatrix(
                equations,
                band,
                equations.fill(Expansion.overBand(band.centre(), band.halfSpan(), band.terms()), progress));
    }

    /** Uses the matrix up. */
    public ReducedModel reduce(Progress progress) {
        Factorisation centre = new Factorisation(series.first(), progress.part(0, 0.6));
        return new Reduction(equations, band, series, centre).run(progress.part(0.6, 1));
    }

    /** With a factorisation of its own. The weights are those of the unknowns. */
    public UnitDrives solve(double frequency, Progress progress) {
        List<ComplexVector> ports = equations.ports();
        double place = band.position(new Complex(frequency)).getReal();
        List<ComplexVector> solutions =
                new Factorisation(series.at(place, equations.size(), progress), progress).solve(ports, progress);
        solutions.forEach(solution -> solution.scale(frequency / band.centre()));
        List<ComplexVector> currents = ComplexProduct.dots(solutions, ports);
        currents.forEach(current -> current.scale(equations.structure().copies()));
        return new UnitDrives(solutions, currents);
    }
}

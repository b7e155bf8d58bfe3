package org.patchbench.fullwave.moments;

import java.util.List;
import java.util.function.DoubleFunction;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.algebra.ComplexProduct;
import org.patchbench.fullwave.algebra.Factorisation;
import org.patchbench.fullwave.algebra.MatrixSeries;
import org.patchbench.fullwave.algebra.SymmetricMatrix;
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

    /** With a factorisation for each frequency. The weights are those of the unknowns. Not thread-safe. */
    public DoubleFunction<UnitDrives> solver(Progress progress) {
        List<ComplexVector> ports = equations.ports();
        SymmetricMatrix room = new SymmetricMatrix(equations.size(), progress);
        return frequency -> solve(frequency, ports, room, progress);
    }

    private UnitDrives solve(double frequency, List<ComplexVector> ports, SymmetricMatrix room, Progress progress) {
        double place = band.position(new Complex(frequency)).getReal();
        List<ComplexVector> solutions =
                new Factorisation(series.at(place, room, progress), progress).solve(ports, progress);
        solutions.forEach(solution -> solution.scale(frequency / band.centre()));
        List<ComplexVector> currents = ComplexProduct.dots(solutions, ports);
        currents.forEach(current -> current.scale(equations.structure().copies()));
        return new UnitDrives(solutions, currents);
    }
}

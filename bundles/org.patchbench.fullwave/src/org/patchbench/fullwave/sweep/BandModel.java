package org.patchbench.fullwave.sweep;

import java.nio.DoubleBuffer;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.moments.Band;
import org.patchbench.fullwave.moments.BandMatrix;
import org.patchbench.fullwave.moments.Equations;
import org.patchbench.fullwave.moments.ProblemSize;
import org.patchbench.fullwave.moments.ReducedModel;
import org.patchbench.fullwave.moments.UnitDrives;

/** Gives the ports and the currents at any frequency of a band, also a complex one, for next to no work. */
interface BandModel {
    static BandModel of(SolvePlan plan, Band band, Terminals terminals, Progress progress) {
        ProblemSize.Shares shares = plan.size().shares(band);
        Equations equations = Equations.of(plan.structure(), plan.tiling(), band, progress.part(0, shares.condensed()));
        ProblemSize size = plan.size().withUnknowns(equations.size());
        plan.requireRoom(size);
        BandMatrix matrix = BandMatrix.of(equations, band, progress.part(shares.condensed(), shares.filled()));
        Progress rest = progress.part(shares.filled(), 1);
        if (!size.hasManyPorts()) {
            return new Projected(matrix.reduce(rest), terminals);
        }
        if (size.solvesEachSample()) {
            return RationalModel.of(equations, band, terminals, matrix.solver(rest.muted()), rest);
        }
        ReducedModel reduced = matrix.reduce(rest.part(0, 0.9));
        return RationalModel.of(equations, band, terminals, reduced::inFull, rest.part(0.9, 1));
    }

    /** From the numbers that {@link #write} gave. */
    static BandModel read(SolvePlan plan, Band band, Terminals terminals, DoubleBuffer in) {
        Equations equations = Equations.read(plan.structure(), plan.tiling(), in);
        return plan.size().hasManyPorts()
                ? RationalModel.read(equations, terminals.reference(), in)
                : new Projected(ReducedModel.read(equations, band, in), terminals);
    }

    Equations equations();

    /** @param ports how many of the structure's count; those past the layout's are virtual */
    PortResponse at(Complex frequency, int ports);

    /** From a response's weights to those of the equations' unknowns. */
    ComplexVector solution(ComplexVector weights);

    /** With its equations. */
    void write(DoubleStream.Builder out);

    /** From a response's weights to those of the structure's basis functions. */
    default ComplexVector currents(ComplexVector weights) {
        return equations().currents(solution(weights));
    }

    /** Solves a reduced model at each frequency. */
    record Projected(ReducedModel model, Terminals terminals) implements BandModel {
        @Override
        public Equations equations() {
            return model.equations();
        }

        @Override
        public PortResponse at(Complex frequency, int ports) {
            UnitDrives units = model.at(frequency);
            Terminals.Matched matched = terminals.match(units, frequency, ports);
            return new PortResponse(
                    matched.columns(),
                    waves -> ComplexVector.combine(units.weights(), ComplexVector.combine(matched.drives(), waves)),
                    terminals.reference());
        }

        @Override
        public ComplexVector solution(ComplexVector weights) {
            return ComplexVector.combine(model.basis(), weights);
        }

        @Override
        public void write(DoubleStream.Builder out) {
            equations().write(out);
            model.write(out);
        }
    }
}

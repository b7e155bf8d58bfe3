package org.patchbench.studies.fit;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.Problem;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Result;
import org.patchbench.core.solver.Solver;

/** A solver's antenna as it is seen through a series inductance, in henries, and then a shunt capacitance, in farads. */
record ConnectorParasitics(Solver solver, double inductance, double capacitance) implements Solver {
    /**
     * A network with the same launch at every port.
     *
     * @param reactance like the susceptance, relative to the reference and for each hertz
     */
    static Network before(Network bare, double reactance, double susceptance) {
        Network seen = bare;
        for (int port = 0; port < bare.ports(); port++) {
            seen = before(seen, port, reactance, susceptance);
        }
        return seen;
    }

    private static Network before(Network inner, int port, double reactance, double susceptance) {
        return new Network(inner.frequencies(), inner.ports(), inner.reference(), (i, row, column) -> {
            double x = reactance * inner.frequency(i);
            double b = susceptance * inner.frequency(i);
            // From the chain matrix [1, jx; jb, 1 − xb] of the shunt and then the series part.
            Complex sum = new Complex(2 - x * b, x + b);
            Complex through = new Complex(2).divide(sum);
            Complex inwards = new Complex(-x * b, x - b).divide(sum);
            Complex loop = Complex.ONE.subtract(inwards.multiply(inner.s(i, port, port)));
            if (row == port && column == port) {
                return new Complex(x * b, x - b)
                        .divide(sum)
                        .add(through.square().multiply(inner.s(i, port, port)).divide(loop));
            }
            return row == port || column == port
                    ? through.multiply(inner.s(i, row, column)).divide(loop)
                    : inner.s(i, row, column)
                            .add(inner.s(i, row, port)
                                    .multiply(inwards)
                                    .multiply(inner.s(i, port, column))
                                    .divide(loop));
        });
    }

    @Override
    public String name() {
        return solver.name();
    }

    @Override
    public List<Problem> check(Design design) {
        return solver.check(design);
    }

    @Override
    public Result solve(Design design, Request request, Progress progress) {
        Result bare = solver.solve(design, request, progress);
        Network sweep = bare.network();
        double reference = sweep.reference();
        Curve seen = new Curve(before(
                Curve.of(sweep, reference).network(),
                2 * Math.PI * inductance / reference,
                2 * Math.PI * capacitance * reference));
        return bare.seenAs(seen.network(), seen::at);
    }
}

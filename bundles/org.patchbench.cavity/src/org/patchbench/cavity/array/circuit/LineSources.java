package org.patchbench.cavity.array.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.complex.Complex;
import org.patchbench.cavity.array.coupling.LinePiece;
import org.patchbench.cavity.circuit.Terminal;
import org.patchbench.core.geometry.Dielectric;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.geometry.Segment;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Quadrature;
import org.patchbench.core.microstrip.Layers;

/** Cuts lines into the pieces by which they radiate. They are the same pieces at every frequency. */
final class LineSources {
    /** Of the Gauss rule along a line, in each radian of phase. */
    private static final double POINTS = 0.9;

    private final Dielectric layer;
    private final double wavenumber;

    /** @param frequency of the design, in hertz */
    LineSources(Layers layers, double frequency) {
        layer = layers.statedAt(frequency).equivalent();
        wavenumber = Physics.wavenumber(frequency) * Math.sqrt(layer.permittivity());
    }

    /** A port's line runs on for a wavelength and fades out, so that its end radiates no more than in the full-wave solver. */
    List<LinePiece> of(List<Cascade.Carrying> lines, double frequency) {
        List<LinePiece> pieces = new ArrayList<>();
        for (Cascade.Carrying line : lines) {
            CascadeStage.Run run = line.run();
            add(pieces, run, line.end(), frequency, share -> 1);
            if (line.fromPort()) {
                double length = 2 * Math.PI / wavenumber;
                Point port = run.place().from();
                Segment beyond = new Segment(port.minus(run.heading().times(length)), port);
                add(
                        pieces,
                        new CascadeStage.Run(beyond, run.width(), run.wave(), length),
                        run.before(line.end()),
                        frequency,
                        share -> Math.pow(Math.sin(Math.PI / 2 * share), 2));
            }
        }
        return pieces;
    }

    /** @param strength at a share of the line's length */
    private void add(
            List<LinePiece> pieces,
            CascadeStage.Run run,
            Terminal end,
            double frequency,
            DoubleUnaryOperator strength) {
        double omega = 2 * Math.PI * frequency;
        double length = run.place().length();
        Quadrature rule = Quadrature.of(1 + (int) Math.round(POINTS * wavenumber * length));
        double capacitance = run.wave().phase() / (omega * run.wave().impedance());
        double area = length * capacitance * layer.thickness() / (Physics.EPS0 * layer.permittivity());
        Complex drop = new Complex(0, -omega * Physics.MU0 * layer.thickness() * length);
        for (int i = 0; i < rule.size(); i++) {
            Terminal state = run.at(rule.point(i), end);
            double weight = rule.weight(i) * strength.applyAsDouble(rule.point(i));
            pieces.add(new LinePiece(
                    run.place().from().towards(run.place().to(), rule.point(i)),
                    run.heading(),
                    state.current().multiply(drop).multiply(weight),
                    state.voltage().multiply(area * weight)));
        }
    }
}

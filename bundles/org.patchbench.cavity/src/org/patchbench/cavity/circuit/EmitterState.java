package org.patchbench.cavity.circuit;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.cavity.modes.Eigenmode;
import org.patchbench.cavity.radiation.MagneticCurrent;
import org.patchbench.cavity.radiation.Phasors;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Physics;
import org.patchbench.core.solver.Currents;
import org.patchbench.core.solver.FieldVector;

/**
 * An {@link Emitter} at one frequency. Its unknowns are the terminals' voltages and then the open modes' amplitudes.
 * The other modes simply follow the drive at each contact. Immutable.
 */
public final class EmitterState {
    private final Circuit circuit;
    private final double frequency;
    private final int terminals;
    private final int modes;
    private final CircuitState alone;
    private final Complex[][] admittance;

    /** For each contact, the factor on each unknown that gives its drive. */
    private final Complex[][] drives;

    EmitterState(Circuit circuit, double frequency, int terminals, int modes) {
        this.circuit = circuit;
        this.frequency = frequency;
        this.terminals = terminals;
        this.modes = modes;
        alone = circuit.at(frequency);
        Complex own = Complex.ZERO;
        Complex across = Complex.ZERO;
        for (int mode = modes; mode < circuit.resonators().size(); mode++) {
            own = own.add(alone.amplitude(mode).multiply(coupling(mode, 0)));
            across = across.add(alone.amplitude(mode).multiply(coupling(mode, terminals - 1)));
        }
        // Any feed's port is linear in the modes' sum, so two points describe it.
        Terminal base = circuit.coupler().drive(frequency, own).port();
        Terminal raised = circuit.coupler().drive(frequency, own.add(1)).port();
        Complex voltageSlope = raised.voltage().subtract(base.voltage());
        Complex determinant = base.current()
                .multiply(voltageSlope)
                .subtract(raised.current().subtract(base.current()).multiply(base.voltage()));
        // A slot drives the modes in quadrature.
        Complex turn = determinant.getReal() < 0 ? Complex.I : Complex.ONE;
        Complex[][] inverse = inverse(base.voltage(), across);
        int size = terminals + modes;
        admittance = new Complex[size][size];
        drives = new Complex[terminals][size];
        for (int p = 0; p < terminals; p++) {
            for (int q = 0; q < terminals; q++) {
                drives[p][q] = inverse[p][q].multiply(turn);
                admittance[p][q] = inverse[p][q].multiply(base.current());
            }
            for (int mode = 0; mode < modes; mode++) {
                Complex link = Complex.ZERO;
                for (int q = 0; q < terminals; q++) {
                    link = link.subtract(inverse[p][q].multiply(coupling(mode, q)));
                }
                drives[p][terminals + mode] = link.multiply(voltageSlope);
                admittance[p][terminals + mode] = link.multiply(turn);
            }
        }
        addModes();
    }

    /** Of the symmetric matrix, for a row that is not past the column. */
    public Complex admittance(int row, int column) {
        return admittance[row][column];
    }

    /** The root of the conductance through which an open mode radiates its space wave. */
    public double strength(int mode) {
        return Math.sqrt(circuit.resonators().get(mode).spaceWave(frequency));
    }

    public Complex amplitude(int mode, List<Complex> unknowns) {
        return unknowns.get(terminals + mode);
    }

    public Complex drive(int contact, List<Complex> unknowns) {
        Complex sum = Complex.ZERO;
        for (int i = 0; i < unknowns.size(); i++) {
            sum = sum.add(drives[contact][i].multiply(unknowns.get(i)));
        }
        return sum;
    }

    /** The edge voltage of the modes that are not open, for a unit drive at the first contact. */
    public MagneticCurrent background() {
        List<Integer> rest = IntStream.range(modes, circuit.resonators().size())
                .filter(mode -> Math.abs(coupling(mode, 0)) > 1e-9 * peak(mode))
                .boxed()
                .toList();
        return circuit.patch()
                .cavity()
                .rim(
                        rest.stream()
                                .map(mode -> circuit.resonators().get(mode).shape())
                                .toList(),
                        rest.stream()
                                .map(mode -> alone.amplitude(mode)
                                        .multiply(Math.sqrt(
                                                circuit.resonators().get(mode).radiation())))
                                .toList());
    }

    /** Where the power would go if the patch stood alone with these unknowns. */
    public PowerFlow flow(List<Complex> unknowns) {
        Complex first = drive(0, unknowns);
        Complex second = terminals > 1 ? drive(1, unknowns) : Complex.ZERO;
        Complex[] amplitudes = new Complex[circuit.resonators().size()];
        Complex modal = Complex.ZERO;
        for (int mode = 0; mode < amplitudes.length; mode++) {
            amplitudes[mode] = (mode < modes
                    ? unknowns.get(terminals + mode).divide(first)
                    : alone.amplitude(mode)
                            .multiply(
                                    second.divide(first).multiply(parity(mode)).add(1)));
            modal = modal.add(amplitudes[mode].multiply(coupling(mode, 0)));
        }
        return first.isZero()
                ? PowerFlow.NONE
                : new CircuitState(
                                frequency,
                                circuit.resonators(),
                                amplitudes,
                                circuit.coupler().drive(frequency, modal))
                        .flow()
                        .times(first.norm() * first.norm());
    }

    /** What a slot radiates below the ground for a unit drive, as twice the power in watts. */
    public double backwards() {
        return alone.drive().losses().spaceWave();
    }

    /** The surface current of the open modes at a point of the patch, in A/m. */
    public Currents.Density current(List<Complex> unknowns, Point point) {
        Complex perSlope = new Complex(
                0,
                1
                        / (2
                                * Math.PI
                                * frequency
                                * Physics.MU0
                                * circuit.patch().traits().height()));
        Phasors sum = Phasors.ZERO;
        for (int mode = 0; mode < modes; mode++) {
            sum = sum.plus(Phasors.of(
                    unknowns.get(terminals + mode).multiply(perSlope),
                    circuit.resonators().get(mode).shape().gradient(point)));
        }
        FieldVector parts = sum.toField();
        return new Currents.Density(parts.theta(), parts.phi());
    }

    private void addModes() {
        for (int m = 0; m < modes; m++) {
            for (int n = m; n < modes; n++) {
                Complex sum = m == n
                        ? circuit.resonators().get(m).admittance(frequency)
                        : new Complex(0, circuit.mutual(frequency));
                for (int p = 0; p < terminals; p++) {
                    sum = sum.subtract(drives[p][terminals + n].multiply(coupling(m, p)));
                }
                admittance[terminals + m][terminals + n] = sum;
            }
        }
    }

    private Complex[][] inverse(Complex diagonal, Complex other) {
        if (terminals == 1) {
            return new Complex[][] {{diagonal.reciprocal()}};
        }
        Complex determinant = diagonal.square().subtract(other.square());
        Complex same = diagonal.divide(determinant);
        Complex crossed = other.negate().divide(determinant);
        return new Complex[][] {{same, crossed}, {crossed, same}};
    }

    private double coupling(int mode, int contact) {
        return circuit.coupler().rate(frequency) * circuit.coupler().coupling(mode) * (contact == 0 ? 1 : parity(mode));
    }

    /** Whether a mode is even or odd in x. */
    private double parity(int mode) {
        Eigenmode shape = circuit.resonators().get(mode).shape();
        double wall = circuit.patch().cavity().reach().x();
        return Math.signum(shape.value(new Point(wall, 0)) * shape.value(new Point(-wall, 0)));
    }

    private double peak(int mode) {
        return circuit.resonators().get(mode).shape().peak();
    }
}

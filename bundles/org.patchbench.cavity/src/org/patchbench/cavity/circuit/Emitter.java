package org.patchbench.cavity.circuit;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.patchbench.cavity.modes.Eigenmode;
import org.patchbench.cavity.radiation.GroundedSlab;
import org.patchbench.cavity.radiation.MagneticCurrent;

/**
 * A patch as an element of an array: an admittance matrix between its terminals and the lowest mode or two, whose
 * amplitudes are left open for the neighbours to act on. Immutable.
 */
public final class Emitter {
    /** The cross mode stays open if the feed gives it this share of the primary mode's amplitude. */
    private static final double EXCITED = 0.03;

    private final Circuit circuit;
    private final int terminals;
    private final int modes;

    /**
     * @param frequency of operation, in hertz
     * @param terminals 1; or 2 for a rectangle with a line of no length at its −x edge, and the same at its +x edge
     */
    public Emitter(Circuit circuit, double frequency, int terminals) {
        this.circuit = circuit;
        this.terminals = terminals;
        CircuitState alone = circuit.at(frequency);
        modes = circuit.split() != 0
                        || alone.amplitude(1).norm()
                                > EXCITED * alone.amplitude(0).norm()
                ? 2
                : 1;
    }

    public int terminals() {
        return terminals;
    }

    /** Those that are open. */
    public int modes() {
        return modes;
    }

    public GroundedSlab slab(double frequency) {
        return circuit.patch().slab(frequency);
    }

    /** The edge voltage of an open mode, scaled to radiate through one siemens at a frequency. */
    public MagneticCurrent unitRim(int mode, double frequency) {
        List<Eigenmode> shape = List.of(circuit.resonators().get(mode).shape());
        double conductance = slab(frequency).spaceWave(circuit.patch().cavity().rim(shape, List.of(Complex.ONE)));
        return circuit.patch().cavity().rim(shape, List.of(new Complex(1 / Math.sqrt(conductance))));
    }

    public EmitterState at(double frequency) {
        return new EmitterState(circuit, frequency, terminals, modes);
    }
}

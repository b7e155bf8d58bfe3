package org.patchbench.cavity.circuit;

import java.util.List;
import org.hipparchus.complex.Complex;
import org.patchbench.cavity.radiation.Phasors;
import org.patchbench.core.network.Reflection;
import org.patchbench.core.solver.Broadside;

/** The antenna at one frequency. */
public final class CircuitState {
    private final double frequency;
    private final List<ModeCircuit> resonators;
    private final Complex[] amplitudes;
    private final FeedState drive;

    CircuitState(double frequency, List<ModeCircuit> resonators, Complex[] amplitudes, FeedState drive) {
        this.frequency = frequency;
        this.resonators = resonators;
        this.amplitudes = amplitudes.clone();
        this.drive = drive;
    }

    /** At the port, in ohms. */
    public Complex impedance() {
        return drive.port().impedance();
    }

    /** Where the feed meets the patch; for an aperture, what the slot puts in series with the line. */
    public Complex contactImpedance() {
        return drive.contact().impedance();
    }

    /** All losses over the power that the port accepts; 1 if the model conserves energy. */
    public double powerBalance() {
        return flow().total() / drive.port().flow();
    }

    public Broadside broadside() {
        PowerFlow flow = flow();
        Phasors field = Phasors.ZERO;
        for (int i = 0; i < amplitudes.length; i++) {
            ModeCircuit resonator = resonators.get(i);
            double size = Math.sqrt(resonator.spaceWave(frequency));
            field = field.plus(resonator
                    .emission()
                    .broadside()
                    .times(size * amplitudes[i].getReal(), size * amplitudes[i].getImaginary()));
        }
        Complex scale = phase().divide(Math.sqrt(flow.total()));
        return new Broadside(
                frequency,
                field.times(scale.getReal(), scale.getImaginary()).toField(),
                flow.spaceWave() / flow.total());
    }

    Complex amplitude(int mode) {
        return amplitudes[mode];
    }

    FeedState drive() {
        return drive;
    }

    /** Turns the port's current real. */
    Complex phase() {
        Complex current = drive.port().current();
        return current.conjugate().divide(Math.sqrt(Reflection.power(current)));
    }

    PowerFlow flow() {
        PowerFlow flow = drive.losses();
        for (int i = 0; i < amplitudes.length; i++) {
            ModeCircuit mode = resonators.get(i);
            double size = Reflection.power(amplitudes[i]);
            flow = flow.plus(new PowerFlow(
                    size * mode.spaceWave(frequency),
                    size * mode.surfaceWave(frequency),
                    size * mode.dielectric(frequency),
                    size * mode.conductor(frequency)));
        }
        return flow;
    }
}

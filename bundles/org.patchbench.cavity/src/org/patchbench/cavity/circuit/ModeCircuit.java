package org.patchbench.cavity.circuit;

import org.hipparchus.complex.Complex;
import org.patchbench.cavity.modes.Eigenmode;
import org.patchbench.core.microstrip.Filling;

/**
 * One mode as a parallel circuit.
 *
 * @param frequency of resonance, in hertz; zero for the static mode
 * @param capacitance at that frequency, in farads for each square metre, since a mode's amplitude is in volt-metres
 * @param perDensity the inverse of the filling's density at that frequency
 * @param radiation the factor on what it emits
 * @param wallLoss the inverse of the conductors' Q
 * @param weight from 1 down to 0 for the highest modes, which fade into the feed's reactance
 */
record ModeCircuit(
        Eigenmode shape,
        double frequency,
        double capacitance,
        double perDensity,
        Emission emission,
        double radiation,
        Filling filling,
        double wallLoss,
        double weight) {
    /** Keeps a lossless mode that does not radiate from being a division by zero. */
    private static final double LEAST_LOSS = 1e-9;

    /** With the factor on its frequency, it moves to where the dispersive layers then put it. */
    ModeCircuit adjusted(double detuning, double factor) {
        double moved = filling.resonance(frequency * detuning / Math.sqrt(perDensity));
        double there = filling.at(moved).density();
        return new ModeCircuit(
                shape,
                moved,
                capacitance * there * perDensity,
                1 / there,
                emission,
                radiation * factor,
                filling,
                wallLoss,
                weight);
    }

    Complex admittance(double at) {
        Filling.Effect effect = filling.at(at);
        return new Complex(
                conductance(at, effect),
                2 * Math.PI * capacitance * (at * effect.density() * perDensity - frequency * frequency / at));
    }

    double conductance(double at) {
        return conductance(at, filling.at(at));
    }

    double spaceWave(double at) {
        return radiation * emission.space() * emission.growth(at);
    }

    double surfaceWave(double at) {
        return radiation * emission.surface() * emission.growth(at);
    }

    double dielectric(double at) {
        return dielectric(at, filling.at(at));
    }

    double conductor(double at) {
        return 2 * Math.PI * frequency * frequency / at * capacitance * wallLoss;
    }

    double q() {
        return 2 * Math.PI * frequency * capacitance / conductance(frequency);
    }

    private double conductance(double at, Filling.Effect effect) {
        return spaceWave(at) + surfaceWave(at) + dielectric(at, effect) + conductor(at);
    }

    private double dielectric(double at, Filling.Effect effect) {
        return 2
                * Math.PI
                * at
                * capacitance
                * effect.density()
                * perDensity
                * Math.max(LEAST_LOSS, effect.lossTangent());
    }
}

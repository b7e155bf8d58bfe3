package org.patchbench.cavity.circuit;

import org.patchbench.cavity.radiation.GroundedSlab;
import org.patchbench.cavity.radiation.MagneticCurrent;
import org.patchbench.cavity.radiation.Phasors;
import org.patchbench.cavity.radiation.Radiator;
import org.patchbench.core.math.Physics;

/**
 * What a mode of unit amplitude radiates. Powers are given as conductances: twice the power in watts.
 *
 * @param frequency at which they hold, in hertz
 * @param susceptance what the board's edges reflect into the mode, in the same unit
 * @param broadside the field towards +z, scaled so that its power is the directivity there
 */
record Emission(double frequency, double space, double surface, double susceptance, Phasors broadside) {
    static Emission over(GroundedSlab slab, MagneticCurrent rim, double frequency) {
        double space = slab.spaceWave(rim);
        return new Emission(
                frequency, space, slab.surfaceWaves(rim), 0, directive(slab.radiator(rim), space, frequency));
    }

    /** A finite board radiates its surface wave from its edges. */
    Emission withoutSurfaceWave() {
        return new Emission(frequency, space + surface, 0, 0, broadside);
    }

    /** The same mode on a finite board. */
    Emission with(BoardEffect board) {
        double total = space + surface;
        return new Emission(frequency, total * board.conductance(), 0, total * board.susceptance(), board.broadside());
    }

    /** Radiation grows as the square of frequency while the patch is small, and then levels off. */
    double growth(double at) {
        double squared = at * at / (frequency * frequency);
        return 2 * squared / (1 + squared);
    }

    /** The broadside field of a radiator with a known conductance, scaled to directivity. */
    static Phasors directive(Radiator radiator, double conductance, double frequency) {
        double scale = conductance > 0
                ? Math.sqrt(4 * Math.PI * Radiator.conductanceUnit(Physics.wavenumber(frequency)) / conductance)
                : 0;
        return radiator.field(0, 1, 1, 0).times(0, scale);
    }
}

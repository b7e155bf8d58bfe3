package org.patchbench.core.cavity.circuit;

import java.util.Optional;
import org.patchbench.core.cavity.radiation.GroundPlate;
import org.patchbench.core.cavity.radiation.Phasors;
import org.patchbench.core.cavity.radiation.Radiator;
import org.patchbench.core.cavity.radiation.Slab;
import org.patchbench.core.cavity.radiation.Source;
import org.patchbench.core.design.Board;
import org.patchbench.core.math.Physics;

/**
 * What a mode of unit amplitude radiates. Powers are given as conductances: twice the power in watts.
 *
 * @param frequency at which they hold, in hertz
 * @param susceptance what the board's edges reflect into the mode, in the same unit
 * @param broadside the field towards +z, scaled so that its power is the directivity there
 */
record Emission(double frequency, double space, double surface, double susceptance, Phasors broadside) {
    /** The relative step of frequency over which the board's ripple is differentiated. */
    private static final double STEP = 0.03;

    static Emission over(Slab slab, Source rim, double frequency) {
        double space = slab.spaceWave(rim);
        return new Emission(
                frequency, space, slab.surfaceWaves(rim), 0, directive(slab.radiator(rim), space, frequency));
    }

    /** A finite board radiates its surface wave from its edges. */
    Emission withoutSurfaceWave() {
        return new Emission(frequency, space + surface, 0, 0, broadside);
    }

    /**
     * The same mode on a finite board. The echo from the edges goes as exp(−jk × path), so its susceptance follows
     * from how fast its conductance changes with frequency.
     *
     * @param path to the board's edge and back along the mode's current, in metres
     */
    Emission on(Board board, Source rim, double path) {
        GroundPlate plate = new GroundPlate(board, frequency, rim, Optional.empty());
        double ratio = plate.powerRatio();
        double slope =
                (new GroundPlate(board, frequency * (1 + STEP), rim, Optional.empty()).powerRatio() - ratio) / STEP;
        double total = space + surface;
        Phasors field = directive(plate.radiator(), ratio * Slab.air(frequency).spaceWave(rim), frequency);
        return new Emission(frequency, total * ratio, 0, total * slope / (Physics.wavenumber(frequency) * path), field);
    }

    /** Radiation grows as the square of frequency while the patch is small, and then levels off. */
    double growth(double at) {
        double squared = at * at / (frequency * frequency);
        return 2 * squared / (1 + squared);
    }

    private static Phasors directive(Radiator radiator, double conductance, double frequency) {
        double scale = conductance > 0
                ? Math.sqrt(4 * Math.PI * Radiator.conductanceUnit(Physics.wavenumber(frequency)) / conductance)
                : 0;
        return radiator.field(0, 1, 1, 0).times(0, scale);
    }
}

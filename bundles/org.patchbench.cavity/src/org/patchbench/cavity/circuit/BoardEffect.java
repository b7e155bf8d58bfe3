package org.patchbench.cavity.circuit;

import java.util.Optional;
import org.patchbench.antennas.patch.Board;
import org.patchbench.cavity.radiation.GroundPlate;
import org.patchbench.cavity.radiation.GroundedSlab;
import org.patchbench.cavity.radiation.MagneticCurrent;
import org.patchbench.cavity.radiation.Phasors;
import org.patchbench.core.math.Physics;

/**
 * What a finite board does to a mode, in units of the conductance that it has on an infinite ground.
 *
 * @param broadside the field towards +z, scaled so that its power is the directivity there
 */
record BoardEffect(double conductance, double susceptance, Phasors broadside) {
    /** The relative step of frequency over which the board's ripple is differentiated. */
    private static final double STEP = 0.03;

    /**
     * The echo from the edges goes as exp(−jk × path), so its susceptance follows from how fast its conductance
     * changes with frequency.
     *
     * @param path to the board's edge and back along the mode's current, in metres
     */
    static BoardEffect of(Board board, MagneticCurrent rim, double frequency, double path) {
        GroundPlate plate = new GroundPlate(board, frequency, rim, Optional.empty());
        double ratio = plate.powerRatio();
        double slope =
                (new GroundPlate(board, frequency * (1 + STEP), rim, Optional.empty()).powerRatio() - ratio) / STEP;
        return new BoardEffect(
                ratio,
                slope / (Physics.wavenumber(frequency) * path),
                Emission.directive(
                        plate.radiator(), ratio * GroundedSlab.air(frequency).spaceWave(rim), frequency));
    }
}

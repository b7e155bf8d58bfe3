package org.patchbench.core.solver;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * The co-polar part of a port's embedded pattern in one plane through the z axis, at every degree of θ from −90 to 90.
 *
 * @param slope of the phase over sin θ at broadside, in radians
 */
record PortCut(List<Complex> fields, double slope) {
    private static final int HORIZON = 90;

    /** The beam ends at this share of the field at broadside, which is 10 dB down. */
    private static final double EDGE = 0.316;

    /** In radians: over twice this, the phase turns by less than π for a centre up to 2500 wavelengths off. */
    private static final double NUDGE = 1e-4;

    /** @param polarisation of unit power, with θ as x and φ as y */
    static PortCut of(Embedded pattern, FieldVector polarisation, double phi) {
        DoubleFunction<Complex> coPolar = theta -> {
            FieldVector field = pattern.inCut(theta, phi);
            return field.coPolar(phi)
                    .multiply(polarisation.theta().conjugate())
                    .add(field.crossPolar(phi).multiply(polarisation.phi().conjugate()));
        };
        return new PortCut(
                IntStream.rangeClosed(-HORIZON, HORIZON)
                        .mapToObj(degrees -> coPolar.apply(Math.toRadians(degrees)))
                        .toList(),
                coPolar.apply(NUDGE).multiply(coPolar.apply(-NUDGE).conjugate()).getArgument() / (2 * NUDGE));
    }

    Complex at(int degrees) {
        return fields.get(degrees + HORIZON);
    }

    /** Whether broadside lies outside the beam. */
    boolean looksAside() {
        return fields.stream().anyMatch(field -> EDGE * field.norm() > at(0).norm());
    }

    /**
     * The wavenumber times the phase centre's place along the plane: the least-squares slope of the phase over sin θ,
     * within the beam. It takes as many degrees on either side, so that the centre's height plays no part.
     */
    double centre(int reach) {
        double rest = 0;
        double moment = 0;
        double norm = 0;
        for (int degrees = 1; degrees <= reach && (degrees == 1 || isInBeam(degrees)); degrees++) {
            double sine = Math.sin(Math.toRadians(degrees));
            double odd = at(degrees).getArgument() - at(-degrees).getArgument() - 2 * slope * sine;
            rest += Math.IEEEremainder(odd - rest, 2 * Math.PI);
            moment += rest * sine;
            norm += 2 * sine * sine;
        }
        return slope + moment / norm;
    }

    private boolean isInBeam(int degrees) {
        return Math.min(at(degrees).norm(), at(-degrees).norm()) > EDGE * at(0).norm();
    }
}

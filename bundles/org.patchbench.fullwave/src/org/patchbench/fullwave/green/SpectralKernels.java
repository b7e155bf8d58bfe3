package org.patchbench.fullwave.green;

import java.util.List;
import org.hipparchus.complex.Complex;

/**
 * The mixed-potential Green's functions of one plane wave. Two electric currents, or two magnetic ones, react by their
 * dot product times the vector kernel, plus the product of their divergences times the scalar kernel. An electric and a
 * magnetic current react by the divergence of each times the curl of the other. Not thread-safe.
 */
final class SpectralKernels {
    private final PlaneWave wave;
    private final List<SourceType> types;
    private final LineSource[] divergences;
    private final LineSource[] curls;

    enum Kind {
        SCALAR,
        VECTOR,

        /** Of the test's divergence and the source's curl. */
        CROSS
    }

    /** @param types which {@link #of} names by their places */
    SpectralKernels(LayeredMedium medium, double frequency, Complex radial, List<SourceType> types) {
        this.types = types;
        wave = new PlaneWave(medium, frequency, radial);
        divergences = new LineSource[types.size()];
        curls = new LineSource[types.size()];
        for (int i = 0; i < curls.length; i++) {
            divergences[i] = wave.divergence(types.get(i));
            curls[i] = wave.curl(types.get(i));
        }
    }

    Complex of(Kind kind, int test, int source) {
        return switch (kind) {
            case VECTOR -> curls[test].reaction(curls[source]);
            case CROSS -> divergences[test].reaction(curls[source]).multiply(wave.overRadialSquared);
            case SCALAR ->
                divergences[test]
                        .reaction(divergences[source])
                        .subtract(of(Kind.VECTOR, test, source))
                        .multiply(wave.overRadialSquared)
                        .add(wave.local(types.get(test), types.get(source)));
        };
    }
}

package org.patchbench.cavity;

import java.util.Optional;
import org.patchbench.cavity.circuit.Circuit;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Excitation;
import org.patchbench.core.solver.Excited;
import org.patchbench.core.solver.NPort;
import org.patchbench.core.solver.Progress;

/**
 * A patch's circuit as a one-port.
 *
 * @param reach the highest frequency, in hertz, for whose fields it has all the modes
 */
record CircuitPort(Circuit circuit, double reference, double reach) implements NPort {
    @Override
    public double low() {
        return 0;
    }

    @Override
    public double high() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean covers(double frequency) {
        return frequency <= reach;
    }

    @Override
    public Optional<Network> scattering(double frequency) {
        return Optional.of(Network.of(frequency, reference, circuit.reflection(frequency)));
    }

    @Override
    public Excited excite(Excitation excitation, Progress progress) {
        return new CircuitPatterns(circuit, reference);
    }
}

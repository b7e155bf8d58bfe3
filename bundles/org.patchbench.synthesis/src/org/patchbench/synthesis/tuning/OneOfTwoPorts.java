package org.patchbench.synthesis.tuning;

import java.util.List;
import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Excitation;
import org.patchbench.core.solver.Excited;
import org.patchbench.core.solver.NPort;
import org.patchbench.core.solver.Progress;

/** One port of two, with the other matched. */
record OneOfTwoPorts(NPort both, int port) implements NPort {
    @Override
    public double low() {
        return both.low();
    }

    @Override
    public double high() {
        return both.high();
    }

    @Override
    public Optional<Network> scattering(double frequency) {
        return both.scattering(frequency).map(it -> Network.of(frequency, it.reference(), it.s(0, port, port)));
    }

    @Override
    public Excited excite(Excitation excitation, Progress progress) {
        List<Complex> waves = Drive.FIRST_PORT.alone(port).waves(2);
        return both.excite(new Excitation(excitation.design(), hertz -> waves, excitation.focus()), progress);
    }
}

package org.patchbench.fullwave;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Broadside;
import org.patchbench.core.solver.Excitation;
import org.patchbench.core.solver.Excited;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.core.solver.NPort;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.sweep.Sweep;
import org.patchbench.fullwave.sweep.SweepFields;

/**
 * A solved sweep as an n-port.
 *
 * @param asked the frequencies that it was meshed for
 */
record SolvedBand(FrequencyGrid asked, Sweep sweep) implements NPort {
    @Override
    public double low() {
        return sweep.low();
    }

    @Override
    public double high() {
        return sweep.high();
    }

    @Override
    public boolean covers(double frequency) {
        return sweep.covers(frequency);
    }

    @Override
    public Optional<Network> scattering(double frequency) {
        return Optional.of(sweep.scattering(frequency));
    }

    @Override
    public Excited excite(Excitation excitation, Progress progress) {
        SweepFields fields = new SweepFields(sweep, excitation.incident());
        Point aim = excitation.design().aim();
        return new Excited() {
            @Override
            public Complex reflection(double frequency) {
                return sweep.reflection(frequency, excitation.incident().apply(frequency));
            }

            @Override
            public Broadside broadside(double frequency) {
                return fields.towards(aim, frequency, progress);
            }

            @Override
            public FieldVector polarisation(double frequency) {
                return fields.field(aim, frequency);
            }

            /** On a finite board the pattern's power errs a little, and the pattern is scaled to what escapes. */
            @Override
            public UnaryOperator<Broadside> levelled(double frequency, Progress part) {
                double scale = sweep.plan().structure().medium().endless()
                        ? 1
                        : 1 / fields.solve(frequency, part).balance();
                return sample -> new Broadside(
                        sample.frequency(),
                        sample.field().times(Math.sqrt(scale)),
                        Math.min(1, scale * sample.efficiency()));
            }

            @Override
            public Pattern pattern(double frequency, Progress part) {
                SweepFields.Balanced found = fields.solve(frequency, part);
                return new Pattern(found.fields(), FullWaveChecks.ofBalance(excitation.design(), found.balance()));
            }
        };
    }
}

package org.patchbench.cavity.array;

import java.util.function.DoubleFunction;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.array.plan.Steering;
import org.patchbench.cavity.array.circuit.ArrayState;
import org.patchbench.cavity.circuit.PowerFlow;
import org.patchbench.cavity.radiation.Phasors;
import org.patchbench.core.drive.PortWaves;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.solver.Broadside;
import org.patchbench.core.solver.Progress;

/** An array's reflection, and its field in the direction of its aim, over a sweep. */
final class ArraySweep {
    /** First steps in each resonance width. */
    private static final int STEPS_PER_WIDTH = 4;

    private static final int LEAST_STEPS = 8;
    private static final int MOST_STEPS = 1024;

    private final DoubleFunction<ArrayState> circuit;
    private final Steering steering;
    private final ArrayFields fields;
    private final FrequencyGrid grid;
    private final CubicSweep samples;

    /** @param q of the element */
    ArraySweep(
            DoubleFunction<ArrayState> circuit,
            Steering steering,
            ArrayFields fields,
            FrequencyGrid grid,
            double q,
            Progress progress) {
        this.circuit = circuit;
        this.steering = steering;
        this.fields = fields;
        this.grid = grid;

        samples = new CubicSweep(grid, steps(grid, q), frequency -> {
            progress.checkCancelled();
            return sample(frequency);
        });
    }

    /** With which a sweep begins. */
    static int steps(FrequencyGrid grid, double q) {
        return Math.clamp(
                Math.round(STEPS_PER_WIDTH * q * (grid.stop() - grid.start()) / grid.centre()),
                LEAST_STEPS,
                MOST_STEPS);
    }

    /** With a margin for the rounding of a sweep's last point. */
    boolean covers(double frequency) {
        return frequency >= grid.start() && frequency <= grid.stop() * (1 + 1e-12);
    }

    Complex reflection(double frequency) {
        return ports(samples.at(frequency)).reflection();
    }

    Broadside broadside(double frequency) {
        double[] values = samples.at(frequency);
        double accepted = ports(values).accepted();
        Phasors field = new Phasors(values[4], values[5], values[6], values[7]);
        return new Broadside(
                frequency,
                field.times(0, Math.sqrt(fields.gainScale() / accepted)).toField(),
                fields.spaceShare() * Math.clamp(1 - values[3] / accepted, 0, 1));
    }

    private static PortWaves ports(double... values) {
        return new PortWaves(new Complex(values[0], values[1]), values[2]);
    }

    private double[] sample(double frequency) {
        ArrayState operation = circuit.apply(frequency);
        Phasors field = fields.radiator().towards(steering, operation);
        PowerFlow flow = operation.inElements().plus(operation.inNetwork());
        PortWaves ports = operation.ports();
        return new double[] {
            ports.mean().getReal(),
            ports.mean().getImaginary(),
            ports.scatter(),
            flow.dielectric() + flow.conductor(),
            field.firstRe(),
            field.firstIm(),
            field.secondRe(),
            field.secondIm()
        };
    }
}

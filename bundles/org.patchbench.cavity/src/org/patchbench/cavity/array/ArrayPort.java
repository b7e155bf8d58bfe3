package org.patchbench.cavity.array;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.pattern.BeamWarnings;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.cavity.array.circuit.ArrayCircuit;
import org.patchbench.cavity.array.circuit.ArrayState;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Broadside;
import org.patchbench.core.solver.Excitation;
import org.patchbench.core.solver.Excited;
import org.patchbench.core.solver.Lazy;
import org.patchbench.core.solver.NPort;
import org.patchbench.core.solver.Progress;

/** An array's circuit as an n-port. Within its band, an excitation is interpolated between a few frequencies. */
final class ArrayPort implements NPort {
    private final LiveArray array;
    private final FrequencyGrid band;
    private final double q;
    private final double reach;
    private final Supplier<CubicSweep> matrices;

    /**
     * @param q of the element
     * @param reach the highest frequency, in hertz, for whose fields an element has all its modes
     */
    ArrayPort(LiveArray array, FrequencyGrid band, double q, double reach) {
        this.array = array;
        this.band = band;
        this.q = q;
        this.reach = reach;
        matrices = new Lazy<>(() -> new CubicSweep(band, ArraySweep.steps(band, q), this::entries));
    }

    ArrayPort over(FrequencyGrid other) {
        return new ArrayPort(array, other, q, reach);
    }

    @Override
    public double low() {
        return band.start();
    }

    @Override
    public double high() {
        return band.stop();
    }

    @Override
    public boolean covers(double frequency) {
        return frequency <= reach;
    }

    /** With coupled lines a frequency costs too much for a whole sweep, so all but the design's own are interpolated. */
    @Override
    public Optional<Network> scattering(double frequency) {
        ArrayCircuit circuit = array.circuit();
        int ports = circuit.schematic().ports().size();
        if (!circuit.hasCoupledLines()
                || !band.contains(frequency)
                || frequency == array.design().plan().frequency()) {
            return circuit.scattering(frequency);
        }
        double[] values = matrices.get().at(frequency);
        return Optional.of(new Network(
                new double[] {frequency},
                ports,
                array.design().reference(),
                (index, row, column) ->
                        new Complex(values[2 * (row * ports + column)], values[2 * (row * ports + column) + 1])));
    }

    /** Needs waves that are the same at all frequencies, as an array's are. */
    @Override
    public Excited excite(Excitation excitation, Progress progress) {
        ArrayPlan plan = ArrayDesign.planOf(excitation.design()).orElseThrow();
        List<Complex> waves = excitation.incident().apply(excitation.focus());
        DoubleFunction<ArrayState> driven = frequency -> array.circuit().at(frequency, waves);
        progress.checkCancelled();
        Supplier<ArraySweep> sweep = new Lazy<>(() -> new ArraySweep(
                driven, plan.steering(), array.fields(plan, excitation.focus(), waves), band, q, progress));
        return new Excited() {
            @Override
            public Complex reflection(double frequency) {
                return sweep.get().covers(frequency)
                        ? sweep.get().reflection(frequency)
                        : driven.apply(frequency).ports().reflection();
            }

            @Override
            public Broadside broadside(double frequency) {
                return sweep.get().broadside(frequency);
            }

            @Override
            public Pattern pattern(double frequency, Progress part) {
                ArrayFields found = array.fields(plan, frequency, waves);
                return new Pattern(found.solution(), BeamWarnings.of(plan, found.lobes(), frequency));
            }
        };
    }

    private double[] entries(double frequency) {
        Network matrix = array.circuit().scattering(frequency).orElseThrow();
        return IntStream.range(0, matrix.ports() * matrix.ports())
                .mapToObj(cell -> matrix.s(0, cell / matrix.ports(), cell % matrix.ports()))
                .flatMapToDouble(value -> DoubleStream.of(value.getReal(), value.getImaginary()))
                .toArray();
    }
}

package org.patchbench.fullwave.live;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.drive.PortWaves;
import org.patchbench.core.drive.Waves;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.network.Network;
import org.patchbench.core.network.Reflection;
import org.patchbench.core.solver.Broadside;
import org.patchbench.core.solver.Excitation;
import org.patchbench.core.solver.Excited;
import org.patchbench.core.solver.FieldSolution;
import org.patchbench.core.solver.FieldVector;
import org.patchbench.core.solver.Lazy;
import org.patchbench.core.solver.NPort;
import org.patchbench.core.solver.PowerBudget;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.field.Radiation;
import org.patchbench.fullwave.sweep.Lead;
import org.patchbench.fullwave.sweep.OnePort;

/** Coupled modes as an n-port. What they do not hold is taken from a true solution nearby. */
public final class LivePorts implements NPort, OnePort {
    private final CoupledModes modes;
    private final ModelFrame frame;
    private final double reference;
    private final List<Lead> lead;
    private final boolean unknownLead;
    private final Nearby nearby;
    private final Supplier<List<ComplexVector>> products;

    /**
     * @param fields give the currents, and the shares of the losses in what is not radiated
     * @param level of the efficiency, over that by the pattern's own power
     */
    public record Nearby(FieldSolution fields, double level) {}

    public LivePorts(CoupledModes modes, Layout layout, double reference, Nearby nearby) {
        this.modes = modes;
        this.reference = reference;
        this.nearby = nearby;
        frame = modes.frame();
        lead = Lead.modelled(layout, frame.frequency(0));
        unknownLead = Lead.isUnknown(layout);
        products = new Lazy<>(this::products);
    }

    @Override
    public double low() {
        return frame.low();
    }

    @Override
    public double high() {
        return frame.high();
    }

    @Override
    public boolean covers(double frequency) {
        return NPort.super.covers(frequency);
    }

    @Override
    public Optional<Network> scattering(double frequency) {
        List<ComplexVector> answers = modes.at(new Complex(frequency));
        return Optional.of(new Network(
                new double[] {frequency},
                frame.ports(),
                reference,
                (i, row, column) -> answers.get(column).get(row)));
    }

    @Override
    public double reference() {
        return reference;
    }

    @Override
    public boolean hasUnknownLead() {
        return unknownLead;
    }

    @Override
    public ComplexVector firstColumn(double frequency) {
        return CoupledModes.part(modes.at(new Complex(frequency)).getFirst(), 0, frame.ports());
    }

    @Override
    public Complex radiatorImpedance(Complex frequency) {
        return Lead.advance(
                lead, Reflection.impedance(modes.at(frequency).getFirst().get(0), reference), frequency);
    }

    @Override
    public Excited excite(Excitation excitation, Progress progress) {
        return new Fed(excitation);
    }

    /** The power of any mixture of the patterns, as the columns of a quadratic form. */
    private List<ComplexVector> products() {
        List<ComplexVector> patterns = modes.patterns();
        List<ComplexVector> columns = patterns.stream()
                .map(pattern -> new ComplexVector(patterns.size()))
                .toList();
        for (int i = 0; i < patterns.size(); i++) {
            for (int j = 0; j <= i; j++) {
                Complex product = frame.rings().product(patterns.get(i), patterns.get(j));
                columns.get(j).set(i, product);
                columns.get(i).set(j, product.conjugate());
            }
        }
        return columns;
    }

    /**
     * @param weights of the patterns
     * @param accepted in watts
     */
    private record State(double frequency, Complex reflection, ComplexVector weights, double accepted) {}

    private final class Fed implements Excited {
        private final Excitation excitation;

        /** What each pattern sends towards the aim, as the co-polar and the cross-polar part. */
        private final ComplexVector coPolar;

        private final ComplexVector crossPolar;
        private @Nullable State last;

        Fed(Excitation excitation) {
            this.excitation = excitation;
            Point aim = excitation.design().aim();
            double azimuth = Math.atan2(aim.y(), aim.x());
            coPolar = new ComplexVector(modes.patterns().size());
            crossPolar = new ComplexVector(coPolar.size());
            for (int i = 0; i < coPolar.size(); i++) {
                FieldVector field =
                        frame.rings().at(modes.patterns().get(i), Math.asin(Math.min(1, aim.length())), azimuth);
                coPolar.set(i, field.coPolar(azimuth));
                crossPolar.set(i, field.crossPolar(azimuth));
            }
        }

        @Override
        public Complex reflection(double frequency) {
            return at(frequency).reflection;
        }

        @Override
        public Broadside broadside(double frequency) {
            State state = at(frequency);
            FieldVector field = new FieldVector(coPolar.dot(state.weights), crossPolar.dot(state.weights));
            return new Broadside(
                    frequency, field.times(Radiation.gainScale(state.accepted / nearby.level)), efficiency(state));
        }

        @Override
        public Pattern pattern(double frequency, Progress progress) {
            State state = at(frequency);
            PowerBudget near = nearby.fields.budget();
            double lost = near.surfaceWave() + near.dielectric() + near.conductor();
            double share = lost > 0 ? (1 - efficiency(state)) / lost : 0;
            return new Pattern(new FieldSolution(
                    frequency,
                    frame.rings()
                            .field(
                                    ComplexVector.combine(modes.patterns(), state.weights),
                                    Radiation.gainScale(radiated(state))),
                    nearby.fields.currents(),
                    PowerBudget.of(
                            efficiency(state),
                            share * near.surfaceWave(),
                            share * near.dielectric(),
                            share * near.conductor())));
        }

        private double efficiency(State state) {
            return Math.min(1, nearby.level * radiated(state) / state.accepted);
        }

        private double radiated(State state) {
            return state.weights
                    .inner(ComplexVector.combine(products.get(), state.weights))
                    .getReal();
        }

        private State at(double frequency) {
            if (last == null || last.frequency != frequency) {
                last = solve(frequency);
            }
            return last;
        }

        private State solve(double frequency) {
            List<Complex> incident = excitation.incident().apply(frequency);
            ComplexVector waves = ComplexVector.of(incident);
            ComplexVector answer = ComplexVector.combine(modes.at(new Complex(frequency)), waves);
            List<Complex> leaving =
                    IntStream.range(0, incident.size()).mapToObj(answer::get).toList();
            double kept = Math.pow(waves.norm(), 2)
                    - Math.pow(CoupledModes.part(answer, 0, frame.ports()).norm(), 2);
            double place = frame.place(new Complex(frequency)).getReal();
            int size = frame.size();
            ComplexVector weights = new ComplexVector(coPolar.size());
            for (int i = 0; i < weights.size(); i++) {
                Complex input =
                        i < waves.size() ? waves.get(i) : i < frame.ports() ? Complex.ZERO : answer.get(i % size);
                weights.set(i, i < size ? input : weights.get(i - size).multiply(place));
            }
            return new State(
                    frequency,
                    PortWaves.of(incident, leaving).reflection(),
                    weights,
                    Math.max(kept, Waves.LEAST_POWER) / (2 * reference));
        }
    }
}

package org.patchbench.cavity.array.circuit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.ArrayParts;
import org.patchbench.antennas.array.feed.Wiring;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.array.coupling.Coupling;
import org.patchbench.cavity.circuit.Circuit;
import org.patchbench.cavity.circuit.Emitter;
import org.patchbench.cavity.circuit.EmitterState;
import org.patchbench.core.drive.PortWaves;
import org.patchbench.core.microstrip.Layers;
import org.patchbench.core.microstrip.Microstrip;
import org.patchbench.core.network.Network;

/**
 * An array's elements, their coupling and its feed network as one circuit. The unknowns are the nodes' voltages and
 * then the modes' amplitudes. Thread-safe.
 */
public final class ArrayCircuit {
    /** The coupling is integrated anew at each such step from the design frequency, and extrapolated between. */
    private static final double ANCHOR_RATIO = 1.3;

    private final ArrayDesign design;
    private final ArrayParts parts;
    private final List<Emitter> emitters;
    private final boolean coupled;
    private final Map<Long, Coupling> couplings;
    private final Map<Double, Microstrip> lines;
    private final int terminals;
    private final int modes;
    private final List<Complex> incident;

    /** @param top the highest frequency of interest, in hertz */
    public ArrayCircuit(ArrayDesign design, double top) {
        this.design = design;
        parts = ArrayParts.of(design);
        couplings = new ConcurrentHashMap<>();
        lines = new HashMap<>();
        incident = parts.wiring().isPresent()
                ? List.of(Complex.ONE)
                : design.drive().waves(parts.sites().size());
        ArrayPlan plan = design.plan();
        terminals = parts.wiring().map(Wiring::terminals).orElse(1);
        Map<PatchDesign, Emitter> known = new HashMap<>();
        emitters = parts.elements().stream()
                .map(element -> known.computeIfAbsent(
                        element, key -> new Emitter(Circuit.of(key, top), plan.frequency(), terminals)))
                .toList();
        modes = emitters.getFirst().modes();
        coupled = plan.coupling() && emitters.size() <= ArrayPlan.MAX_COUPLED;
        Layers layers = design.patch().layers();
        parts.wiring().stream()
                .flatMap(Wiring::tracks)
                .forEach(track -> lines.computeIfAbsent(track.width(), width -> new Microstrip(layers, width)));
    }

    private ArrayCircuit(ArrayCircuit other, List<Complex> incident) {
        design = other.design;
        parts = other.parts;
        emitters = other.emitters;
        coupled = other.coupled;
        couplings = other.couplings;
        lines = other.lines;
        terminals = other.terminals;
        modes = other.modes;
        this.incident = List.copyOf(incident);
    }

    /** The same circuit under other waves, one for each port, whose powers add up to 1. */
    public ArrayCircuit driven(List<Complex> waves) {
        return new ArrayCircuit(this, waves);
    }

    public ArrayParts parts() {
        return parts;
    }

    public List<Emitter> emitters() {
        return emitters;
    }

    public boolean isCoupled() {
        return coupled;
    }

    /** For incident waves of half a watt in all. */
    public Operation at(double frequency) {
        List<EmitterState> states = states(frequency);
        if (parts.wiring().isPresent()) {
            return throughNetwork(parts.wiring().get(), frequency, states);
        }

        List<List<Complex>> unknowns;
        if (isCoupled()) {
            List<Complex> all = drive(
                    withPorts(frequency, states),
                    IntStream.range(0, states.size()).boxed().collect(Collectors.toMap(i -> i, incident::get)));
            unknowns = byElement(all, states.size());
        } else {
            List<Complex> alone = drive(withPorts(frequency, states.subList(0, 1)), Map.of(0, Complex.ONE));
            unknowns = incident.stream()
                    .map(wave -> alone.stream().map(wave::multiply).toList())
                    .toList();
        }
        List<Complex> reflected = IntStream.range(0, states.size())
                .mapToObj(i -> wave(unknowns.get(i).getFirst()).subtract(incident.get(i)))
                .toList();
        return new Operation(frequency, states, unknowns, List.of(), List.of(), PortWaves.of(incident, reflected));
    }

    /** Between the elements' own ports, as if there were no network; only for coupled elements with one port each. */
    public Optional<Network> scattering(double frequency) {
        if (!isCoupled() || terminals > 1) {
            return Optional.empty();
        }
        NodalMatrix matrix = withPorts(frequency, states(frequency));
        List<List<Complex>> columns = IntStream.range(0, emitters.size())
                .parallel()
                .mapToObj(port -> drive(matrix, Map.of(port, Complex.ONE)))
                .toList();
        return Optional.of(new Network(
                new double[] {frequency},
                emitters.size(),
                design.reference(),
                (index, row, column) -> wave(columns.get(column).get(row)).subtract(row == column ? 1 : 0)));
    }

    private Operation throughNetwork(Wiring wiring, double frequency, List<EmitterState> states) {
        Map<Double, Microstrip.Wave> waves = new HashMap<>();
        List<Cascade> cascades = wiring.branches().stream()
                .map(branch -> new Cascade(
                        branch,
                        width -> waves.computeIfAbsent(
                                width,
                                key -> Objects.requireNonNull(lines.get(key)).at(frequency))))
                .toList();
        NodalMatrix matrix = elements(frequency, states, wiring.nodes());
        cascades.forEach(cascade -> cascade.addTo(matrix));
        int input = wiring.input().from();
        matrix.add(input, input, 1 / design.reference(), 0);
        matrix.factorise();
        List<Complex> all = drive(matrix, Map.of(input, Complex.ONE));
        return new Operation(
                frequency,
                states,
                byElement(all, states.size()),
                cascades,
                all.subList(0, wiring.nodes()),
                new PortWaves(wave(all.get(input)).subtract(1), 0));
    }

    private List<EmitterState> states(double frequency) {
        Map<Emitter, EmitterState> known = new HashMap<>();
        return emitters.stream()
                .map(emitter -> known.computeIfAbsent(emitter, key -> key.at(frequency)))
                .toList();
    }

    private NodalMatrix withPorts(double frequency, List<EmitterState> states) {
        NodalMatrix matrix = elements(frequency, states, states.size());
        IntStream.range(0, states.size()).forEach(port -> matrix.add(port, port, 1 / design.reference(), 0));
        matrix.factorise();
        return matrix;
    }

    private NodalMatrix elements(double frequency, List<EmitterState> states, int nodes) {
        NodalMatrix matrix = new NodalMatrix(nodes + modes * states.size());
        for (int element = 0; element < states.size(); element++) {
            for (int row = 0; row < terminals + modes; row++) {
                for (int column = row; column < terminals + modes; column++) {
                    matrix.add(
                            index(element, row, nodes),
                            index(element, column, nodes),
                            states.get(element).admittance(row, column));
                }
            }
        }
        double[] strengths = IntStream.range(0, modes * states.size())
                .mapToDouble(i -> states.get(i / modes).strength(i % modes))
                .toArray();
        if (coupled) {
            couplingNear(frequency)
                    .at(
                            frequency,
                            (one, other, re, im) -> matrix.add(
                                    nodes + one,
                                    nodes + other,
                                    re * strengths[one] * strengths[other],
                                    im * strengths[one] * strengths[other]));
        }
        return matrix;
    }

    private Coupling couplingNear(double frequency) {
        double own = design.plan().frequency();
        return couplings.computeIfAbsent(
                Math.round(Math.log(frequency / own) / Math.log(ANCHOR_RATIO)),
                steps -> new Coupling(
                        parts.sites(), emitters, design.patch().layers(), own * Math.pow(ANCHOR_RATIO, steps)));
    }

    private int index(int element, int unknown, int nodes) {
        return unknown < terminals ? terminals * element + unknown : nodes + modes * element + unknown - terminals;
    }

    private List<List<Complex>> byElement(List<Complex> all, int count) {
        return IntStream.range(0, count)
                .mapToObj(element -> IntStream.range(0, terminals + modes)
                        .mapToObj(unknown -> all.get(index(element, unknown, all.size() - modes * count)))
                        .toList())
                .toList();
    }

    private List<Complex> drive(NodalMatrix matrix, Map<Integer, Complex> waves) {
        Map<Integer, Complex> currents = new HashMap<>();
        waves.forEach((node, wave) -> currents.put(node, wave.multiply(2 / Math.sqrt(design.reference()))));
        return matrix.solve(currents);
    }

    /** The sum of the incident and the reflected wave at a port. */
    private Complex wave(Complex voltage) {
        return voltage.divide(Math.sqrt(design.reference()));
    }
}

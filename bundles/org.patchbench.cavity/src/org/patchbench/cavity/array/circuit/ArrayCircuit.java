package org.patchbench.cavity.array.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.array.coupling.LineCoupling;
import org.patchbench.cavity.array.coupling.LinePiece;
import org.patchbench.cavity.circuit.Circuit;
import org.patchbench.cavity.circuit.Emitter;
import org.patchbench.cavity.circuit.EmitterState;
import org.patchbench.cavity.circuit.LineContacts;
import org.patchbench.cavity.circuit.PatchModes;
import org.patchbench.cavity.fit.Adjustment;
import org.patchbench.cavity.fit.Calibration;
import org.patchbench.core.drive.PortWaves;
import org.patchbench.core.network.Network;

/**
 * An array's elements, their coupling and its feed network as one circuit. The unknowns are the nodes' voltages, then the
 * voltage and the current at the end of each branch if the lines are coupled, and then the modes' amplitudes. Thread-safe.
 */
public final class ArrayCircuit {
    /** With more branches the lines still radiate, but are not coupled: that takes the cube of their number in time. */
    public static final int MOST_BRANCHES = 128;

    private final ArrayDesign design;
    private final Schematic schematic;
    private final ArrayCorrection correction;
    private final Map<PatchDesign, PatchModes> patches;
    private final List<Emitter> emitters;
    private final boolean coupled;
    private final boolean linesCoupled;
    private final CouplingCache mutuals;
    private final FeedLines lines;
    private final LineSources sources;

    /** The index of each element's first mode among all, and then their number. */
    private final int[] modes;

    /** The patterns of all ports, and the S matrix, are wanted at one frequency. */
    private final AtomicReference<@Nullable Factors> last = new AtomicReference<>();

    private record Factors(double frequency, List<EmitterState> states, List<Cascade> cascades, NodalMatrix matrix) {}

    /** @param top the highest frequency of interest, in hertz */
    public ArrayCircuit(ArrayDesign design, double top) {
        this(design, Schematic.of(design), top, ArrayCorrection.NONE);
    }

    public ArrayCircuit(ArrayDesign design, Schematic schematic, double top, ArrayCorrection correction) {
        this(design, schematic, patches(schematic, top), correction, Optional.empty());
    }

    private ArrayCircuit(
            ArrayDesign design,
            Schematic schematic,
            Map<PatchDesign, PatchModes> patches,
            ArrayCorrection correction,
            Optional<ArrayCircuit> like) {
        this.design = design;
        this.schematic = schematic;
        this.patches = patches;
        this.correction = correction;
        double frequency = design.plan().frequency();
        coupled = design.plan().coupling() && schematic.elements().size() <= ArrayPlan.MAX_COUPLED;
        linesCoupled = coupled && schematic.isWired() && schematic.branches().size() <= MOST_BRANCHES;
        Map<PatchDesign, Emitter> known = new HashMap<>();
        emitters = schematic.elements().stream()
                .map(element -> known.computeIfAbsent(element.design(), key -> emitter(element)))
                .toList();
        modes = new int[emitters.size() + 1];
        for (int i = 0; i < emitters.size(); i++) {
            modes[i + 1] = modes[i] + emitters.get(i).modes();
        }
        mutuals = like.filter(other -> Arrays.equals(other.modes, modes))
                .map(other -> other.mutuals)
                .orElseGet(() -> new CouplingCache(schematic, emitters, frequency));
        lines = like.map(other -> other.lines).orElseGet(() -> new FeedLines(schematic));
        sources = new LineSources(schematic.layers(), frequency);
    }

    /** Quick, since the coupling stays. */
    public ArrayCircuit with(ArrayCorrection value) {
        return new ArrayCircuit(design, schematic, patches, value, Optional.of(this));
    }

    public Schematic schematic() {
        return schematic;
    }

    public List<Emitter> emitters() {
        return emitters;
    }

    public boolean isCoupled() {
        return coupled;
    }

    /** Whether what the lines radiate acts on the patches, and is taken from the circuit. */
    public boolean hasCoupledLines() {
        return linesCoupled;
    }

    /** All that radiates besides the patches. */
    public List<LinePiece> pieces(ArrayState operation) {
        List<LinePiece> pieces = new ArrayList<>(sources.of(operation.lines(), operation.frequency()));
        List<LinePiece> units = correction.strays().isEmpty() ? List.of() : ArrayCorrection.units(schematic, operation);
        for (int i = 0; i < units.size(); i++) {
            pieces.add(units.get(i).times(correction.strays().get(i)));
        }
        return pieces;
    }

    /** @param incident a wave for each port, whose powers add up to 1; that is half a watt */
    public ArrayState at(double frequency, List<Complex> incident) {
        if (!coupled && !schematic.isWired() && design.isTemplate()) {
            return apart(frequency, incident);
        }
        Factors factors = factors(frequency);
        List<Integer> ports = schematic.ports();
        List<Complex> all = drive(
                factors.matrix,
                IntStream.range(0, ports.size()).boxed().collect(Collectors.toMap(ports::get, incident::get)));
        List<Cascade.Carrying> carried = new ArrayList<>();
        for (int i = 0; i < factors.cascades.size(); i++) {
            Cascade cascade = factors.cascades.get(i);
            carried.addAll(cascade.runs(cascade.end(all.get(cascade.branch().from()), all.get(end(i)))));
        }
        List<Complex> reflected = IntStream.range(0, ports.size())
                .mapToObj(i -> reflected(all.get(ports.get(i)), incident.get(i), frequency))
                .toList();
        return new ArrayState(
                frequency,
                factors.states,
                IntStream.range(0, emitters.size())
                        .mapToObj(i -> unknowns(i).stream().map(all::get).toList())
                        .toList(),
                carried,
                schematic.resistors().stream()
                        .mapToDouble(it -> Math.pow(
                                        all.get(it.first())
                                                .subtract(all.get(it.second()))
                                                .norm(),
                                        2)
                                / it.resistance())
                        .sum(),
                PortWaves.of(incident, reflected));
    }

    /** Between the array's ports; empty if its elements are taken as uncoupled, unless a network gives it one port. */
    public Optional<Network> scattering(double frequency) {
        List<Integer> ports = schematic.ports();
        if (!coupled && !(schematic.isWired() && ports.size() == 1)) {
            return Optional.empty();
        }
        NodalMatrix matrix = factors(frequency).matrix;
        List<List<Complex>> columns = ports.parallelStream()
                .map(port -> drive(matrix, Map.of(port, Complex.ONE)))
                .toList();
        return Optional.of(new Network(
                new double[] {frequency},
                ports.size(),
                design.reference(),
                (index, row, column) -> reflected(
                        columns.get(column).get(ports.get(row)),
                        row == column ? Complex.ONE : Complex.ZERO,
                        frequency)));
    }

    /** Like elements that do not act on each other need only one to be solved. */
    private ArrayState apart(double frequency, List<Complex> incident) {
        EmitterState state = emitters.getFirst().at(frequency);
        NodalMatrix matrix = new NodalMatrix(1 + modes[1]);
        addElement(matrix, state, IntStream.rangeClosed(0, modes[1]).boxed().toList());
        matrix.add(0, 0, 1 / design.reference(), 0);
        matrix.factorise();
        List<Complex> alone = drive(matrix, Map.of(0, Complex.ONE));
        Complex reflection = reflected(alone.getFirst(), Complex.ONE, frequency);
        return new ArrayState(
                frequency,
                Collections.nCopies(emitters.size(), state),
                incident.stream()
                        .map(wave -> alone.stream().map(wave::multiply).toList())
                        .toList(),
                List.of(),
                0,
                PortWaves.of(
                        incident, incident.stream().map(reflection::multiply).toList()));
    }

    private Factors factors(double frequency) {
        Factors known = last.get();
        if (known != null && known.frequency == frequency) {
            return known;
        }
        Map<Emitter, EmitterState> each = new HashMap<>();
        List<EmitterState> states = emitters.stream()
                .map(emitter -> each.computeIfAbsent(emitter, key -> key.at(frequency)))
                .toList();
        List<Cascade> cascades = lines.at(frequency, correction);
        NodalMatrix matrix = new NodalMatrix(firstMode() + modes[emitters.size()]);
        IntStream.range(0, states.size()).forEach(i -> addElement(matrix, states.get(i), unknowns(i)));
        IntStream.range(0, cascades.size()).forEach(i -> cascades.get(i).addTo(matrix, end(i)));
        schematic.resistors().forEach(it -> matrix.join(it.first(), it.second(), 1 / it.resistance()));
        schematic.ports().forEach(port -> matrix.add(port, port, 1 / design.reference(), 0));
        if (coupled) {
            addCoupling(matrix, frequency, states, cascades);
        }
        matrix.factorise();
        known = new Factors(frequency, states, cascades, matrix);
        last.set(known);
        return known;
    }

    private static void addElement(NodalMatrix matrix, EmitterState state, List<Integer> unknowns) {
        for (int row = 0; row < unknowns.size(); row++) {
            for (int column = row; column < unknowns.size(); column++) {
                matrix.add(unknowns.get(row), unknowns.get(column), state.admittance(row, column));
            }
        }
    }

    private void addCoupling(NodalMatrix matrix, double frequency, List<EmitterState> states, List<Cascade> cascades) {
        double[] strengths = IntStream.range(0, states.size())
                .boxed()
                .flatMapToDouble(
                        i -> IntStream.range(0, emitters.get(i).modes()).mapToDouble(states.get(i)::strength))
                .toArray();
        int first = firstMode();
        mutuals.ofElements(frequency)
                .at(
                        frequency,
                        (one, other, re, im) -> matrix.add(
                                first + one,
                                first + other,
                                re * strengths[one] * strengths[other],
                                im * strengths[one] * strengths[other]));
        if (!linesCoupled) {
            return;
        }
        for (int i = 0; i < cascades.size(); i++) {
            // The current's own row says that the branch's end has its node's voltage, but for what is induced in it.
            matrix.add(end(i), end(i) + 1, 1, 0);
            matrix.add(cascades.get(i).branch().to(), end(i) + 1, -1, 0);
        }
        List<List<LinePiece>> freedoms = cascades.stream()
                .flatMap(it -> Stream.of(it.runs(Cascade.OPEN), it.runs(Cascade.SHORTED)))
                .map(runs -> sources.of(runs, frequency))
                .toList();
        LineCoupling coupling = mutuals.ofLines(frequency, freedoms);
        int nodes = schematic.nodes();
        coupling.toModes(
                frequency,
                freedoms,
                (line, mode, re, im) ->
                        matrix.add(nodes + line, first + mode, re * strengths[mode], im * strengths[mode]));
        coupling.toLines(frequency, freedoms, (one, other, re, im) -> matrix.add(nodes + one, nodes + other, re, im));
    }

    private Emitter emitter(Schematic.Element element) {
        PatchModes patch = Objects.requireNonNull(patches.get(element.design()));
        int terminals = element.terminals().size();
        Adjustment contacts = LineContacts.of(patch, terminals, linesCoupled);
        return new Emitter(
                new Circuit(patch, contacts.plus(correction.elements())),
                design.plan().frequency(),
                terminals);
    }

    private static Map<PatchDesign, PatchModes> patches(Schematic schematic, double top) {
        Map<PatchDesign, PatchModes> patches = new HashMap<>();
        schematic
                .elements()
                .forEach(it ->
                        patches.computeIfAbsent(it.design(), key -> new PatchModes(key, top, Calibration.SHIPPED)));
        return patches;
    }

    /** Of an element, as its state orders them. */
    private List<Integer> unknowns(int element) {
        return Stream.concat(
                        schematic.elements().get(element).terminals().stream(),
                        IntStream.range(modes[element], modes[element + 1]).mapToObj(mode -> firstMode() + mode))
                .toList();
    }

    /** The unknown that is the voltage at the end of a branch. */
    private int end(int branch) {
        return linesCoupled
                ? schematic.nodes() + 2 * branch
                : schematic.branches().get(branch).to();
    }

    private int firstMode() {
        return schematic.nodes() + (linesCoupled ? 2 * schematic.branches().size() : 0);
    }

    private List<Complex> drive(NodalMatrix matrix, Map<Integer, Complex> waves) {
        Map<Integer, Complex> currents = new HashMap<>();
        waves.forEach((node, wave) -> currents.put(node, wave.multiply(2 / Math.sqrt(design.reference()))));
        return matrix.solve(currents);
    }

    private Complex reflected(Complex voltage, Complex incident, double frequency) {
        return voltage.divide(Math.sqrt(design.reference()))
                .subtract(incident)
                .add(incident.multiply(correction.remainder().apply(frequency)));
    }
}

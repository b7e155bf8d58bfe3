package org.patchbench.cavity.array;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.array.pattern.HalfSpacePattern;
import org.patchbench.antennas.array.pattern.Lobes;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.cavity.array.circuit.ArrayCircuit;
import org.patchbench.cavity.array.circuit.ArrayState;
import org.patchbench.cavity.array.circuit.Schematic;
import org.patchbench.cavity.circuit.Emitter;
import org.patchbench.cavity.circuit.PowerFlow;
import org.patchbench.cavity.radiation.Pattern;
import org.patchbench.cavity.radiation.Radiator;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Physics;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.ArraySolution;
import org.patchbench.core.solver.FieldSolution;
import org.patchbench.core.solver.PowerBudget;

/**
 * The pattern, currents and budget of a solved array.
 *
 * @param gainScale turns the squared field into realised gain
 * @param spaceShare of the power that does not turn into heat
 */
record ArrayFields(FieldSolution solution, ArrayRadiator radiator, Lobes lobes, double gainScale, double spaceShare) {
    /** @param elements the S matrix between the elements' own ports */
    static ArrayFields of(
            ArrayCircuit circuit,
            ArrayPlan plan,
            double frequency,
            List<Complex> incident,
            Optional<Network> elements) {
        ArrayState operation = circuit.at(frequency, incident);
        List<Site> sites = circuit.schematic().sites();
        ArrayRadiator radiator = new ArrayRadiator(circuit, operation);
        HalfSpacePattern sky =
                HalfSpacePattern.of((u, v) -> radiator.towards(new Point(u, v)).power(), sites, frequency);
        double integral = sky.integral();
        double unit = Radiator.conductanceUnit(Physics.wavenumber(frequency));
        double backwards = IntStream.range(0, sites.size())
                .mapToDouble(i -> operation.states().get(i).backwards()
                        * Math.pow(operation.drive(i, 0).norm(), 2))
                .sum();
        PowerFlow network = operation.inNetwork();
        PowerFlow alone = operation.inElements().plus(network);
        double accepted = operation.ports().accepted();
        // With coupling the circuit takes the power that the pattern holds; without, each element keeps its efficiency.
        // What uncoupled lines radiate shapes the pattern, but is not drawn from the circuit.
        Radiator patches = radiator::ofElements;
        double drawn = circuit.isCoupled() && circuit.schematic().isWired() && !circuit.hasCoupledLines()
                ? HalfSpacePattern.of((u, v) -> patches.towards(new Point(u, v)).power(), sites, frequency)
                        .integral()
                : integral;
        double upwards = circuit.isCoupled() ? unit * drawn : alone.spaceWave() - backwards;
        double surface = circuit.isCoupled()
                ? Math.max(0, accepted - upwards - backwards - alone.dielectric() - alone.conductor())
                : alone.surfaceWave();
        PowerBudget budget = PowerBudget.of(upwards + backwards, surface, alone.dielectric(), alone.conductor());
        double scale = 4 * Math.PI / integral * upwards / (upwards + backwards);
        Lobes lobes = Lobes.of(sky, plan.steering().direction());
        ArraySolution array = new ArraySolution(
                lobes.direction(),
                lobes.squint(),
                lobes.sideLobe(),
                excitations(circuit, operation),
                elements,
                circuit.schematic().isWired() ? OptionalDouble.of(network.total() / accepted) : OptionalDouble.empty(),
                accepted);
        FieldSolution solution = new FieldSolution(
                frequency,
                Pattern.scaled(radiator.fromGround(), Math.sqrt(scale)),
                lobes.beam(scale, OptionalDouble.empty()),
                new ArrayCurrents(circuit.schematic(), operation),
                budget,
                Optional.of(array));
        return new ArrayFields(
                solution,
                radiator,
                lobes,
                scale * budget.efficiency() * accepted,
                budget.spaceWave() / (budget.spaceWave() + budget.surfaceWave()));
    }

    /** Of the stronger mode, times its field overhead; for an element of many patches, their sum. */
    private static List<Complex> excitations(ArrayCircuit circuit, ArrayState operation) {
        List<Emitter> emitters = circuit.emitters();
        int mode = IntStream.range(
                        0, emitters.stream().mapToInt(Emitter::modes).min().orElseThrow())
                .boxed()
                .max(Comparator.comparingDouble(m -> IntStream.range(0, emitters.size())
                        .mapToDouble(i -> operation.emission(i, m).norm())
                        .sum()))
                .orElseThrow();
        Map<Emitter, Double> overhead = new HashMap<>();
        Map<Integer, Complex> sums = new TreeMap<>();
        for (int i = 0; i < emitters.size(); i++) {
            Schematic.Element element = circuit.schematic().elements().get(i);
            double field = overhead.computeIfAbsent(
                    emitters.get(i),
                    key -> Math.sqrt(key.unitRim(mode, operation.frequency())
                            .spectrum(0, 0)
                            .power()));
            sums.merge(
                    element.member(), operation.emission(i, mode).multiply(field * element.polarity()), Complex::add);
        }
        return List.copyOf(sums.values());
    }
}

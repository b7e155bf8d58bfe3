package org.patchbench.cavity.array;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;
import org.patchbench.antennas.array.pattern.ArrayFactor;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.antennas.array.plan.Steering;
import org.patchbench.cavity.array.circuit.ArrayCircuit;
import org.patchbench.cavity.array.circuit.ArrayState;
import org.patchbench.cavity.array.coupling.LinePiece;
import org.patchbench.cavity.circuit.Emitter;
import org.patchbench.cavity.radiation.GroundedSlab;
import org.patchbench.cavity.radiation.Phasors;
import org.patchbench.cavity.radiation.Radiator;
import org.patchbench.cavity.radiation.Spectrum;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Physics;

/** The far field of a network's lines and of all elements: each group of source's own field, turned as it is, times its array factor. */
final class ArrayRadiator implements Radiator {
    private final List<Site> sites;
    private final ArrayCircuit circuit;
    private final double frequency;
    private final GroundedSlab slab;
    private final Radiator lines;
    private final List<Group> groups;
    private final List<ArrayFactor> factors;

    /**
     * One source, such as a mode's rim, on all elements that are alike and turned alike.
     *
     * @param heading the unit vector of its own x axis
     * @param weight how strong it is on an element
     */
    private record Group(
            Radiator source, Point heading, List<Integer> elements, BiFunction<ArrayState, Integer, Complex> weight) {
        Phasors field(double sin, double cos, Point azimuth, Complex factor) {
            return source.field(sin, cos, heading.dot(azimuth), heading.cross(azimuth))
                    .times(factor.getReal(), factor.getImaginary());
        }
    }

    private record Likeness(Emitter emitter, double turn) {}

    ArrayRadiator(ArrayCircuit circuit, ArrayState operation) {
        this.circuit = circuit;
        frequency = operation.frequency();
        sites = circuit.schematic().sites();
        slab = circuit.emitters().getFirst().slab(frequency);
        lines = lines(operation);

        boolean independent = !circuit.isCoupled() && !circuit.schematic().isWired();
        groups = IntStream.range(0, sites.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> new Likeness(
                                circuit.emitters().get(i), sites.get(i).turn()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .entrySet()
                .stream()
                .map(alike -> groups(alike.getKey(), alike.getValue(), operation))
                .flatMap(sources -> independent ? merged(sources, operation) : sources.stream())
                .toList();
        factors = groups.stream().map(group -> factor(group, operation)).toList();
    }

    @Override
    public Phasors field(double sin, double cos, double cosPhi, double sinPhi) {
        return ofElements(sin, cos, cosPhi, sinPhi).plus(lines.field(sin, cos, cosPhi, sinPhi));
    }

    Phasors ofElements(double sin, double cos, double cosPhi, double sinPhi) {
        Phasors sum = Phasors.ZERO;
        for (int i = 0; i < groups.size(); i++) {
            sum = sum.plus(groups.get(i)
                    .field(sin, cos, new Point(cosPhi, sinPhi), factors.get(i).at(sin * cosPhi, sin * sinPhi)));
        }
        return sum;
    }

    Radiator fromGround() {
        return slab.fromGround(this);
    }

    /** By Ludwig's x and y parts, at a nearby frequency: the sources change their strength, but keep their pattern. */
    Phasors towards(Steering aim, ArrayState other) {
        Point azimuth = new Point(1, 0).rotated(aim.phi());
        Point slope = aim.direction().times(Physics.wavenumber(other.frequency()));
        Phasors sum = lines(other)
                .field(Math.sin(aim.theta()), Math.cos(aim.theta()), azimuth.x(), azimuth.y())
                .times(other.frequency() / frequency, 0);
        for (Group group : groups) {
            Complex factor = Complex.ZERO;
            for (int element : group.elements) {
                factor = factor.add(group.weight
                        .apply(other, element)
                        .multiply(ComplexUtils.polar2Complex(
                                1, slope.dot(sites.get(element).at()))));
            }
            sum = sum.plus(group.field(Math.sin(aim.theta()), Math.cos(aim.theta()), azimuth, factor));
        }
        return sum.along(azimuth.x(), -azimuth.y());
    }

    private Radiator lines(ArrayState operation) {
        List<LinePiece> pieces = circuit.pieces(operation);
        if (pieces.isEmpty()) {
            return (sin, cos, cosPhi, sinPhi) -> Phasors.ZERO;
        }
        Spectrum spectrum = new LineSpectrum(pieces);
        double scale = operation.frequency() / frequency;
        return slab.radiator((kx, ky) -> spectrum.spectrum(scale * kx, scale * ky));
    }

    private ArrayFactor factor(Group group, ArrayState operation) {
        return new ArrayFactor(
                group.elements.stream().map(i -> sites.get(i).at()).toList(),
                group.elements.stream()
                        .map(i -> group.weight.apply(operation, i))
                        .toList(),
                Physics.wavenumber(operation.frequency()));
    }

    private static List<Group> groups(Likeness like, List<Integer> elements, ArrayState operation) {
        Emitter emitter = like.emitter;
        GroundedSlab slab = emitter.slab(operation.frequency());
        Point heading = new Point(1, 0).rotated(like.turn);
        Radiator background =
                slab.radiator(operation.states().get(elements.getFirst()).background());
        return Stream.concat(
                        IntStream.range(0, emitter.modes())
                                .mapToObj(mode -> new Group(
                                        slab.radiator(emitter.unitRim(mode, operation.frequency())),
                                        heading,
                                        elements,
                                        (solved, i) -> solved.emission(i, mode))),
                        IntStream.range(0, emitter.terminals())
                                .mapToObj(contact -> new Group(
                                        background,
                                        heading.rotated(contact * Math.PI),
                                        elements,
                                        (solved, i) -> solved.drive(i, contact))))
                .toList();
    }

    /** Without coupling or a network, the other modes keep their ratio to the strongest, and share its array factor. */
    private static Stream<Group> merged(List<Group> sources, ArrayState operation) {
        Group rest = sources.getLast();
        int element = Collections.max(
                rest.elements,
                Comparator.comparingDouble(i -> operation.drive(i, 0).norm()));
        Group main = Collections.max(
                sources.subList(0, sources.size() - 1),
                Comparator.comparingDouble(
                        group -> group.weight.apply(operation, element).norm()));
        if (main.weight.apply(operation, element).isZero()) {
            return Stream.empty();
        }
        Complex ratio = rest.weight.apply(operation, element).divide(main.weight.apply(operation, element));
        Radiator both = (sin, cos, cosPhi, sinPhi) -> main.source
                .field(sin, cos, cosPhi, sinPhi)
                .plus(rest.source.field(sin, cos, cosPhi, sinPhi).times(ratio.getReal(), ratio.getImaginary()));
        return Stream.concat(
                Stream.of(new Group(both, main.heading, main.elements, main.weight)),
                sources.stream().filter(group -> !group.equals(main) && !group.equals(rest)));
    }
}

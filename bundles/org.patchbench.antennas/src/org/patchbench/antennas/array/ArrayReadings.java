package org.patchbench.antennas.array;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.array.pattern.BeamWarnings;
import org.patchbench.antennas.array.pattern.HalfSpacePattern;
import org.patchbench.antennas.array.pattern.Lobes;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.core.design.Design;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.Physics;
import org.patchbench.core.math.Quadrature;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.ArraySolution;
import org.patchbench.core.solver.Currents;
import org.patchbench.core.solver.Excited;
import org.patchbench.core.solver.FarField;
import org.patchbench.core.solver.FieldSolution;

/** Reads an array's figures from the fields and currents of a solver that knows nothing of elements. */
final class ArrayReadings {
    /** Along each side of the grid on which a patch's current is averaged. */
    private static final int SAMPLES = 24;

    private ArrayReadings() {}

    static Excited.Pattern of(ArrayDesign design, FieldSolution fields, Optional<Network> scattering, double accepted) {
        ArrayPlan plan = design.plan();
        ArrayParts parts = ArrayParts.of(design);
        double frequency = fields.frequency();
        FarField pattern = fields.farField();
        Lobes lobes = Lobes.of(
                HalfSpacePattern.of(pattern, design.isTemplate() ? parts.sites() : corners(parts), frequency),
                plan.steering().direction());

        ArraySolution array = new ArraySolution(
                lobes.direction(),
                lobes.squint(),
                lobes.sideLobe(),
                excitations(parts, fields.currents(), frequency),
                scattering.filter(matrix -> parts.wiring().isEmpty()
                        && matrix.ports() == parts.sites().size()),
                OptionalDouble.empty(),
                accepted);
        FieldSolution read = new FieldSolution(
                frequency,
                pattern,
                lobes.beam(1, fields.beam().frontToBack()),
                fields.currents(),
                fields.budget(),
                Optional.of(array));
        return new Excited.Pattern(read, BeamWarnings.of(plan, lobes, frequency));
    }

    /** Of all that radiates, since an element may be many wavelengths long. */
    private static List<Site> corners(ArrayParts parts) {
        return IntStream.range(0, parts.sites().size())
                .boxed()
                .flatMap(i -> radiators(parts.members().get(i)).stream()
                        .flatMap(box -> parts.sites().get(i).place(box).corners().stream()))
                .map(corner -> Site.at(corner.x(), corner.y()))
                .toList();
    }

    /** In a design's own coordinates. */
    private static List<Box> radiators(Design design) {
        if (!(design instanceof ArrayDesign array)) {
            return List.of(design.radiator());
        }
        ArrayParts parts = ArrayParts.of(array);
        return IntStream.range(0, parts.sites().size())
                .boxed()
                .flatMap(i -> radiators(parts.members().get(i)).stream()
                        .map(parts.sites().get(i)::place))
                .toList();
    }

    /** Each element's current moment, along whichever of its axes carries more. */
    private static List<Complex> excitations(ArrayParts parts, Currents currents, double frequency) {
        Map<Design, List<Box>> known = new IdentityHashMap<>();
        List<List<Box>> radiators = parts.members().stream()
                .map(member -> known.computeIfAbsent(member, ArrayReadings::radiators))
                .toList();
        return Stream.of(new Point(1, 0), new Point(0, 1))
                .map(axis -> IntStream.range(0, parts.sites().size())
                        .mapToObj(i -> radiators.get(i).stream()
                                .map(box -> moment(parts.sites().get(i), box, currents, axis, frequency))
                                .reduce(Complex.ZERO, Complex::add)
                                .multiply(parts.polarity(i)))
                        .toList())
                .max(Comparator.comparingDouble(
                        moments -> moments.stream().mapToDouble(Complex::norm).sum()))
                .orElseThrow();
    }

    /** A box of more than a wavelength is quartered until it is less. */
    private static Complex moment(Site site, Box box, Currents currents, Point axis, double frequency) {
        if (box.diagonal() * frequency > Physics.C0) {
            Point middle = box.corners().get(0).towards(box.corners().get(2), 0.5);
            return box.corners().stream()
                    .map(corner -> moment(site, Box.around(List.of(corner, middle)), currents, axis, frequency))
                    .reduce(Complex.ZERO, Complex::add);
        }
        Point heading = axis.rotated(site.turn());
        Quadrature rule = Quadrature.of(SAMPLES);
        Complex sum = Complex.ZERO;
        for (int i = 0; i < SAMPLES; i++) {
            for (int j = 0; j < SAMPLES; j++) {
                Currents.Density density = currents.at(site.place(new Point(
                        box.minX() + rule.point(i) * box.length(), box.minY() + rule.point(j) * box.width())));
                sum = sum.add(density.x()
                        .multiply(heading.x())
                        .add(density.y().multiply(heading.y()))
                        .multiply(rule.weight(i) * rule.weight(j)));
            }
        }
        return sum.multiply(box.length() * box.width());
    }
}

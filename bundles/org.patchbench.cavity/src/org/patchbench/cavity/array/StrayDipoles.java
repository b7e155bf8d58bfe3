package org.patchbench.cavity.array;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.cavity.array.circuit.ArrayCircuit;
import org.patchbench.cavity.array.circuit.ArrayCorrection;
import org.patchbench.cavity.array.circuit.ArrayState;
import org.patchbench.cavity.array.circuit.Schematic;
import org.patchbench.cavity.radiation.GroundedSlab;
import org.patchbench.cavity.radiation.Radiator;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.math.ComplexSystem;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.math.Physics;
import org.patchbench.core.solver.FieldSolution;
import org.patchbench.core.solver.FieldVector;

/**
 * The small sources on patches and lines that radiate what the live pattern lacks of a finer one, by damped least squares
 * over the sky. They follow those in place and strength.
 *
 * @param strengths as a {@link ArrayCorrection} takes them
 * @param residual the largest difference that is left between the two fields, over the peak's
 */
record StrayDipoles(List<Complex> strengths, double residual) {
    /** Against the mean squared field of one source: it keeps neighbours from growing large to cancel each other. */
    private static final double DAMPING = 0.002;

    /** The sky is sampled up to this sine of θ. Nearer the horizon the fields of finite and infinite boards part. */
    private static final double HORIZON = 0.97;

    /** Samples along u or v for each wavelength of the array's size that way, and the least number. */
    private static final double DENSITY = 4;

    private static final int LEAST = 14;

    /** @param truth at the design frequency, under the same waves */
    static StrayDipoles of(ArrayCircuit circuit, List<Complex> waves, FieldSolution truth) {
        double frequency = truth.frequency();
        double wavenumber = Physics.wavenumber(frequency);
        ArrayState operation = circuit.at(frequency, waves);
        List<Point> directions = directions(circuit.schematic(), frequency);
        Radiator live = new ArrayRadiator(circuit, operation).fromGround();
        double unit = Math.sqrt(operation.ports().accepted()
                * truth.budget().efficiency()
                / (4 * Math.PI * Radiator.conductanceUnit(wavenumber)));
        ComplexVector found =
                sampled(directions, towards -> live.towards(towards).toField());
        ComplexVector wanted =
                sampled(directions, towards -> truth.farField().towards(towards).times(unit));
        ComplexVector missing = new ComplexVector(wanted.size());
        // The phase that is common to all directions is of no account.
        missing.add(wanted.inner(found).sign(), wanted);
        missing.add(Complex.MINUS_ONE, found);

        GroundedSlab slab = circuit.emitters().getFirst().slab(frequency);
        List<ComplexVector> fields = ArrayCorrection.units(circuit.schematic(), operation).stream()
                .map(piece -> slab.fromGround(slab.radiator(new LineSpectrum(List.of(piece)))))
                .map(dipole ->
                        sampled(directions, towards -> dipole.towards(towards).toField()))
                .toList();
        ComplexVector strengths = fitted(fields, missing);
        missing.add(Complex.MINUS_ONE, ComplexVector.combine(fields, strengths));
        double worst = IntStream.range(0, directions.size())
                .mapToDouble(i -> Math.hypot(
                        missing.get(2 * i).norm(), missing.get(2 * i + 1).norm()))
                .max()
                .orElseThrow();
        return new StrayDipoles(
                IntStream.range(0, fields.size()).mapToObj(strengths::get).toList(),
                worst / (unit * Math.sqrt(truth.beam().directivity())));
    }

    private static ComplexVector fitted(List<ComplexVector> fields, ComplexVector wanted) {
        double damping = DAMPING
                * fields.stream()
                        .mapToDouble(it -> it.norm() * it.norm())
                        .average()
                        .orElseThrow();
        ComplexSystem normal = new ComplexSystem(fields.size());
        ComplexVector right = new ComplexVector(fields.size());
        for (int i = 0; i < fields.size(); i++) {
            right.set(i, fields.get(i).inner(wanted));
            for (int j = 0; j <= i; j++) {
                Complex product = fields.get(i).inner(fields.get(j)).add(i == j ? damping : 0);
                normal.row(i).set(j, product);
                normal.row(j).set(i, product.conjugate());
            }
        }
        return normal.solve(List.of(right)).getFirst();
    }

    /** Both parts of the field in each direction. */
    private static ComplexVector sampled(List<Point> directions, Function<Point, FieldVector> field) {
        return ComplexVector.of(directions.stream()
                .map(field)
                .flatMap(it -> Stream.of(it.theta(), it.phi()))
                .toList());
    }

    /** As direction cosines, of which none is the zenith. */
    private static List<Point> directions(Schematic schematic, double frequency) {
        Box box = Box.around(schematic.sites().stream().map(Site::at).toList());
        int columns = LEAST + 2 * (int) (DENSITY / 2 * box.length() * frequency / Physics.C0);
        int rows = LEAST + 2 * (int) (DENSITY / 2 * box.width() * frequency / Physics.C0);
        return IntStream.range(0, columns * rows)
                .mapToObj(i -> new Point((2 * (i % columns) + 1.0) / columns - 1, (2 * (i / columns) + 1.0) / rows - 1))
                .filter(direction -> direction.length() < HORIZON)
                .toList();
    }
}

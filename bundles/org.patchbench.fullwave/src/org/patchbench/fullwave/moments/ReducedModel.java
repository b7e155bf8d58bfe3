package org.patchbench.fullwave.moments;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.patchbench.core.math.ComplexSystem;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.fullwave.algebra.ComplexProduct;
import org.patchbench.fullwave.algebra.PlainNumbers;

/**
 * The moment equations of a band, projected on a few current distributions. It gives ports and currents at any
 * frequency of the band, also a complex one, for the price of a tiny solve.
 */
public final class ReducedModel {
    private final Band band;
    private final Equations equations;
    private final List<ComplexVector> ports;
    private final List<ComplexVector> basis = new ArrayList<>();

    /** For each basis vector and term, the projections on itself and the earlier vectors. */
    private final List<List<ComplexVector>> projections = new ArrayList<>();

    /** For each basis vector, its current through each port. */
    private final List<ComplexVector> portCurrents = new ArrayList<>();

    ReducedModel(Band band, Equations equations) {
        this.band = band;
        this.equations = equations;
        ports = equations.ports();
    }

    /** From the numbers that {@link #write} gave. */
    public static ReducedModel read(Equations equations, Band band, DoubleBuffer in) {
        ReducedModel model = new ReducedModel(band, equations);
        for (ComplexVector vector : PlainNumbers.read(in, (int) in.get(), equations.size())) {
            model.basis.add(vector);
            model.projections.add(PlainNumbers.read(in, band.terms(), model.basis.size()));
            model.portCurrents.add(project(model.ports, vector));
        }
        return model;
    }

    /** The basis vectors, and their projections. */
    public void write(DoubleStream.Builder out) {
        PlainNumbers.write(out.add(basis.size()), basis);
        projections.forEach(terms -> PlainNumbers.write(out, terms));
    }

    public Equations equations() {
        return equations;
    }

    List<ComplexVector> ports() {
        return ports;
    }

    /** In the unknowns of the equations. */
    public List<ComplexVector> basis() {
        return Collections.unmodifiableList(basis);
    }

    /** With the weights of the equations' unknowns. */
    public UnitDrives inFull(double frequency) {
        UnitDrives reduced = at(new Complex(frequency));
        return new UnitDrives(ComplexProduct.of(reduced.weights(), basis), reduced.currents());
    }

    public UnitDrives at(Complex frequency) {
        int size = basis.size();
        Complex t = band.position(frequency);
        ComplexSystem matrix = new ComplexSystem(size);
        for (int i = 0; i < size; i++) {
            ComplexVector row = new ComplexVector(i + 1);
            Complex power = new Complex(band.centre()).divide(frequency);
            for (ComplexVector term : projections.get(i)) {
                row.add(power, term);
                power = power.multiply(t);
            }
            matrix.setRowAndColumn(i, row);
        }
        List<ComplexVector> rights = new ArrayList<>();
        for (int port = 0; port < ports.size(); port++) {
            rights.add(new ComplexVector(size));
            for (int i = 0; i < size; i++) {
                rights.get(port).set(i, portCurrents.get(i).get(port));
            }
        }
        List<ComplexVector> weights = matrix.solve(rights);
        List<ComplexVector> currents = weights.stream()
                .map(w -> ComplexVector.combine(portCurrents, w))
                .toList();
        currents.forEach(current -> current.scale(equations.structure().copies()));
        return new UnitDrives(weights, currents);
    }

    /** @param images the vector times each term of the matrix */
    void add(ComplexVector vector, List<ComplexVector> images) {
        basis.add(vector);
        projections.add(images.stream().map(image -> project(basis, image)).toList());
        portCurrents.add(project(ports, vector));
    }

    private static ComplexVector project(List<ComplexVector> onto, ComplexVector vector) {
        ComplexVector products = new ComplexVector(onto.size());
        for (int i = 0; i < onto.size(); i++) {
            products.set(i, onto.get(i).dot(vector));
        }
        return products;
    }
}

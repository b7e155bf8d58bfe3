package org.patchbench.fullwave.moments;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.stream.DoubleStream;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.core.solver.Progress;
import org.patchbench.fullwave.algebra.MatrixSeries;
import org.patchbench.fullwave.green.Expansion;

/** A structure's moment equations, in the unknowns that are solved for. */
public interface Equations {
    static Equations of(Structure structure, Tiling tiling, Band band, Progress progress) {
        return tiling.tiles.isEmpty() ? new Plain(structure) : TiledEquations.of(structure, tiling, band, progress);
    }

    /** From the numbers that {@link #write} gave. */
    static Equations read(Structure structure, Tiling tiling, DoubleBuffer in) {
        return tiling.tiles.isEmpty() ? new Plain(structure) : TiledEquations.read(structure, tiling, in);
    }

    Structure structure();

    /** The number of unknowns. */
    int size();

    /** For each port, what a unit drive puts on each unknown. */
    List<ComplexVector> ports();

    MatrixSeries fill(Expansion expansion, Progress progress);

    /** From a solution to the weights of the structure's basis functions. */
    ComplexVector currents(ComplexVector solution);

    /** All that does not follow from the structure. */
    void write(DoubleStream.Builder out);

    /** One unknown for each basis function. */
    record Plain(Structure structure) implements Equations {
        @Override
        public int size() {
            return structure.unknowns();
        }

        @Override
        public List<ComplexVector> ports() {
            return structure.ports().stream()
                    .map(port -> {
                        ComplexVector drive = new ComplexVector(size());
                        port.weights().forEach((unknown, weight) -> drive.re()[unknown] = weight);
                        return drive;
                    })
                    .toList();
        }

        @Override
        public MatrixSeries fill(Expansion expansion, Progress progress) {
            return MatrixFill.fill(structure, expansion, progress);
        }

        @Override
        public ComplexVector currents(ComplexVector solution) {
            return solution.copy();
        }

        @Override
        public void write(DoubleStream.Builder out) {
            // The structure says it all.
        }
    }
}

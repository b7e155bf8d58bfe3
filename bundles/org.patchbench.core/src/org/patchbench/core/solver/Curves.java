package org.patchbench.core.solver;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.patchbench.core.design.Design;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.lands.LadderCircuit;
import org.patchbench.core.network.Network;

/**
 * A driven antenna at any frequency of its sweep. Unlike a {@link Result} it works out nothing until it is asked, which
 * suits a study that reads a few values of thousands of designs. Not thread-safe.
 */
public final class Curves {
    private final NPort part;
    private final int ports;
    private final Design design;
    private final Drive drive;
    private final Driven driven;
    private final Progress progress;
    private final Supplier<UnaryOperator<Broadside>> level;

    /**
     * @param part covers the design's sweep
     * @param design which states its sweep
     */
    public Curves(NPort part, int ports, Design design, Progress progress) {
        this(part, ports, design, LadderCircuit.built(design), progress);
    }

    private Curves(NPort part, int ports, Design design, Drive drive, Progress progress) {
        this.part = part;
        this.ports = ports;
        this.design = design;
        this.drive = drive;
        this.progress = progress;
        double focus = design.frequency().stream()
                .filter(design.sweep().orElseThrow()::contains)
                .findFirst()
                .orElse(design.sweep().orElseThrow().centre());
        driven = new Driven(part, ports, design, drive, focus, progress);
        level = new Lazy<>(() -> driven.levelled(focus, progress));
    }

    /** Over the sweep of a result; empty if its solver keeps no solution. */
    public static Optional<Curves> of(Result result, Progress progress) {
        return result.solution()
                .map(solution -> new Curves(
                        solution.swept(),
                        solution.ports().size(),
                        result.design().withSweep(Optional.of(solution.sweep())),
                        progress));
    }

    public int ports() {
        return ports;
    }

    /** With one port alone fed, which must not be terminated. Nothing is solved again. */
    public Curves alone(int port) {
        // Ports that are taken as uncoupled have no matrix, and nothing reaches the others.
        boolean coupled = part.scattering(design.sweep().orElseThrow().centre()).isPresent();
        return new Curves(part, ports, design, coupled ? drive.alone(port) : drive.feeding(port, ports), progress);
    }

    public Complex reflection(double frequency) {
        return driven.reflection(frequency);
    }

    /** Of the antenna alone, at that one frequency. Needs one port, or coupled ones. */
    public Network scattering(double frequency) {
        return driven.scattering(frequency);
    }

    public Broadside broadside(double frequency) {
        return level.get().apply(driven.broadside(frequency));
    }

    /** The largest |S| between two ports; NaN if there is only one, or if they are taken as uncoupled. */
    public double coupling(double frequency) {
        return ports == 1
                ? Double.NaN
                : part.scattering(frequency)
                        .map(matrix -> matrix.strongestCoupling(0))
                        .orElse(Double.NaN);
    }

    public FieldSolution fields(double frequency) {
        return driven.pattern(frequency, progress).fields();
    }
}

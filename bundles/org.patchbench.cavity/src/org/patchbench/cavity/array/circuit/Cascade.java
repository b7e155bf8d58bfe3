package org.patchbench.cavity.array.circuit;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import org.patchbench.antennas.array.feed.Branch;
import org.patchbench.cavity.circuit.Terminal;

/** One branch of a feed network at one frequency, with the loss and dispersion of its lines. */
public final class Cascade {
    static final Terminal OPEN = new Terminal(Complex.ONE, Complex.ZERO);
    static final Terminal SHORTED = new Terminal(Complex.ZERO, Complex.ONE);

    private final Branch branch;
    private final List<CascadeStage> stages;
    private final boolean fromPort;

    /** At the start, for one volt across an open end and for one ampere through a shorted one. */
    private final Terminal open;

    private final Terminal shorted;

    /**
     * A line, and the state at its end.
     *
     * @param fromPort whether it starts at one
     */
    public record Carrying(CascadeStage.Run run, Terminal end, boolean fromPort) {}

    Cascade(Branch branch, List<CascadeStage> stages, boolean fromPort) {
        this.fromPort = fromPort;
        this.branch = branch;
        this.stages = List.copyOf(stages);
        open = start(OPEN);
        shorted = start(SHORTED);
    }

    Branch branch() {
        return branch;
    }

    /** @param end the node at which it ends */
    void addTo(NodalMatrix matrix, int end) {
        matrix.add(branch.from(), branch.from(), shorted.current().divide(shorted.voltage()));
        matrix.add(branch.from(), end, shorted.voltage().reciprocal().negate());
        matrix.add(end, end, open.voltage().divide(shorted.voltage()));
    }

    /** For the voltages at its two ends. */
    Terminal end(Complex from, Complex to) {
        return new Terminal(to, from.subtract(open.voltage().multiply(to)).divide(shorted.voltage()));
    }

    /** From the start to the end. */
    List<Carrying> runs(Terminal end) {
        List<Carrying> runs = new ArrayList<>();
        Terminal state = end;
        for (CascadeStage stage : stages.reversed()) {
            if (stage instanceof CascadeStage.Run run) {
                runs.add(new Carrying(run, state, fromPort && run.equals(stages.getFirst())));
            }
            state = stage.before(state);
        }
        return runs.reversed();
    }

    private Terminal start(Terminal end) {
        Terminal state = end;
        for (CascadeStage stage : stages.reversed()) {
            state = stage.before(state);
        }
        return state;
    }
}

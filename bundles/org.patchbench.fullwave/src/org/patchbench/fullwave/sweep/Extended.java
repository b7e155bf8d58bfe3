package org.patchbench.fullwave.sweep;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.fullwave.field.Radiation;
import org.patchbench.fullwave.field.SourceGrid;

/**
 * A sweep with all the ports of its structure: those of the layout, and after them any virtual ones. A real port takes
 * a wave of volts and returns one; a virtual port takes a drive and returns a response. Not thread-safe.
 */
public final class Extended {
    private final Sweep sweep;
    private final SourceGrid grid;
    private final Map<BandModel, BandSources> sources = new IdentityHashMap<>();
    private final Map<Double, Response> responses = new HashMap<>();

    public Extended(Sweep sweep) {
        this.sweep = sweep;
        grid = new SourceGrid(sweep.plan().structure(), sweep.high());
    }

    /** What all ports return for a unit at each. */
    public List<ComplexVector> columns(double frequency) {
        return at(frequency).columns();
    }

    /** The weights of the structure's basis functions. */
    public ComplexVector currents(double frequency, ComplexVector inputs) {
        return sweep.modelAt(frequency).currents(at(frequency).weights(inputs));
    }

    public Radiation radiation(double frequency, ComplexVector inputs) {
        BandSources band = sources.computeIfAbsent(sweep.modelAt(frequency), model -> new BandSources(model, grid));
        return new Radiation(grid, band.of(at(frequency).weights(inputs)), frequency);
    }

    private Response at(double frequency) {
        return responses.computeIfAbsent(frequency, sweep::extended);
    }
}

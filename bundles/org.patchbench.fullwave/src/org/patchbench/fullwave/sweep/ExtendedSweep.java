package org.patchbench.fullwave.sweep;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.patchbench.core.math.ComplexVector;
import org.patchbench.fullwave.field.Radiation;

/**
 * A sweep with all the ports of its structure: those of the layout, and after them any virtual ones. A real port takes
 * a wave of volts and returns one; a virtual port takes a drive and returns a response. Not thread-safe.
 */
public final class ExtendedSweep {
    private final Sweep sweep;
    private final SweepSources sources;
    private final Map<Double, PortResponse> responses = new HashMap<>();

    public ExtendedSweep(Sweep sweep) {
        this.sweep = sweep;
        sources = new SweepSources(sweep);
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
        return sources.radiation(frequency, at(frequency).weights(inputs));
    }

    private PortResponse at(double frequency) {
        return responses.computeIfAbsent(frequency, sweep::extended);
    }
}

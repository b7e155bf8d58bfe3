package org.patchbench.fullwave.green;

import java.util.function.Supplier;
import org.patchbench.core.solver.Lazy;

/**
 * A Green's function G(ρ), with the channels of an {@link Expansion}. Its flux, (1/ρ) ∫ G ρ dρ from zero, turns an
 * integral over a polygon into one round its edge.
 */
public final class Kernel {
    final int channels;

    /** ρ times the value and ρ times the flux, which are smooth, by distance and then channel. */
    final double[] values;

    final double[] fluxes;
    private final Supplier<RadialTable> valueTable;
    private final Supplier<RadialTable> fluxTable;

    Kernel(DistanceGrid distances, int channels, double... values) {
        this.channels = channels;
        this.values = values.clone();
        fluxes = distances.integrals(channels, values);
        valueTable = new Lazy<>(() -> new RadialTable(distances, channels, this.values));
        fluxTable = new Lazy<>(() -> new RadialTable(distances, channels, fluxes));
    }

    /** Made when it is first asked for, since only sheets of many triangles repay its size. */
    public RadialTable value() {
        return valueTable.get();
    }

    public RadialTable flux() {
        return fluxTable.get();
    }
}

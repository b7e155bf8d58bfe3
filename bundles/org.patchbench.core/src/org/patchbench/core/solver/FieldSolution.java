package org.patchbench.core.solver;

import java.util.Optional;

/** The fields at one frequency, with the first port driven and any others terminated; an array's are all driven. */
public record FieldSolution(
        double frequency,
        FarField farField,
        Beam beam,
        Currents currents,
        PowerBudget budget,
        Optional<ArraySolution> array) {
    public FieldSolution(double frequency, FarField farField, Beam beam, Currents currents, PowerBudget budget) {
        this(frequency, farField, beam, currents, budget, Optional.empty());
    }

    public FieldSolution(double frequency, FarField farField, Currents currents, PowerBudget budget) {
        this(frequency, farField, Beam.of(farField), currents, budget);
    }

    /** At the peak, as a ratio; mismatch is not counted. */
    public double gain() {
        return beam.directivity() * budget.efficiency();
    }
}

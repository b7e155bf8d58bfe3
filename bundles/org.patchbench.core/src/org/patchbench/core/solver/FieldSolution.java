package org.patchbench.core.solver;

/** The fields at one frequency, with the first port driven and any others terminated. */
public record FieldSolution(double frequency, FarField farField, Beam beam, Currents currents, PowerBudget budget) {
    public FieldSolution(double frequency, FarField farField, Currents currents, PowerBudget budget) {
        this(frequency, farField, Beam.of(farField), currents, budget);
    }

    /** At the peak, as a ratio; mismatch is not counted. */
    public double gain() {
        return beam.directivity() * budget.efficiency();
    }
}

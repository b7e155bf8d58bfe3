package org.patchbench.core.solver;

/** Where the accepted power goes, as shares that add up to 1. A loss's own Q is the unloaded Q over its share. */
public record PowerBudget(double spaceWave, double surfaceWave, double dielectric, double conductor) {
    /** From powers in any one unit. */
    public static PowerBudget of(double spaceWave, double surfaceWave, double dielectric, double conductor) {
        double total = spaceWave + surfaceWave + dielectric + conductor;
        return new PowerBudget(spaceWave / total, surfaceWave / total, dielectric / total, conductor / total);
    }

    public double efficiency() {
        return spaceWave;
    }
}

package org.patchbench.core.design;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.network.FrequencyGrid;

/**
 * What every design states besides what is made.
 *
 * @param sweep without it, the solver picks one round the operating mode and frequency
 * @param bands the ends of the required ones, which a sweep that the solver picks shows too
 * @param reference impedance of the ports, in ohms
 * @param frequency the operating frequency in hertz; without it, the antenna operates wherever its match is
 */
public record Setup(
        String name,
        Optional<FrequencyGrid> sweep,
        double reference,
        OptionalDouble frequency,
        Formulas formulas,
        Drive drive,
        List<FrequencyGrid> bands,
        Optional<Radar> radar) {

    public Setup {
        bands = List.copyOf(bands);
    }

    public Setup(String name, Optional<FrequencyGrid> sweep, double reference, OptionalDouble frequency) {
        this(name, sweep, reference, frequency, Formulas.NONE, Drive.FIRST_PORT, List.of(), Optional.empty());
    }

    public static Setup of(String name) {
        return new Setup(name, Optional.empty(), Design.DEFAULT_REFERENCE, OptionalDouble.empty());
    }

    public Setup withName(String value) {
        return new Setup(value, sweep, reference, frequency, formulas, drive, bands, radar);
    }

    public Setup withSweep(Optional<FrequencyGrid> value) {
        return new Setup(name, value, reference, frequency, formulas, drive, bands, radar);
    }

    public Setup withReference(double value) {
        return new Setup(name, sweep, value, frequency, formulas, drive, bands, radar);
    }

    public Setup withFrequency(OptionalDouble value) {
        return new Setup(name, sweep, reference, value, formulas, drive, bands, radar);
    }

    public Setup withFormulas(Formulas value) {
        return new Setup(name, sweep, reference, frequency, value, drive, bands, radar);
    }

    public Setup withDrive(Drive value) {
        return new Setup(name, sweep, reference, frequency, formulas, value, bands, radar);
    }

    public Setup withBands(List<FrequencyGrid> value) {
        return new Setup(name, sweep, reference, frequency, formulas, drive, value, radar);
    }

    public Setup withRadar(Optional<Radar> value) {
        return new Setup(name, sweep, reference, frequency, formulas, drive, bands, value);
    }
}

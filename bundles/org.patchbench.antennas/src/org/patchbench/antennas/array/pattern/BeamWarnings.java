package org.patchbench.antennas.array.pattern;

import java.util.List;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.core.design.Problem;

/** What is wrong with an array's beam. */
public final class BeamWarnings {
    private BeamWarnings() {}

    /** For a pattern at a frequency in hertz: a grating lobe, or else any other rival of the beam, or else a missed aim. */
    public static List<Problem> of(ArrayPlan plan, Lobes lobes, double frequency) {
        return GratingLobes.warning(plan, frequency)
                .or(() -> SecondLobe.warning(plan, lobes, frequency))
                .or(() -> Squint.warning(plan, lobes, frequency))
                .stream()
                .toList();
    }
}

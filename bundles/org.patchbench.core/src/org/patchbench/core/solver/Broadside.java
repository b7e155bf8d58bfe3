package org.patchbench.core.solver;

import java.util.List;
import java.util.function.DoubleFunction;
import org.patchbench.core.math.Search;

/**
 * What is radiated at one frequency of the sweep.
 *
 * @param field towards +z (for an array, its aim), with θ as x and φ as y, scaled so that its power is the gain; mismatch is not counted
 * @param efficiency space-wave power over accepted power
 */
public record Broadside(double frequency, FieldVector field, double efficiency) {
    /** The sample of least axial ratio, refined between its neighbours. */
    public static Broadside mostCircular(List<Broadside> sweep, DoubleFunction<Broadside> between) {
        int best = 0;
        for (int i = 1; i < sweep.size(); i++) {
            if (sweep.get(i).field.axialRatio() < sweep.get(best).field.axialRatio()) {
                best = i;
            }
        }
        if (sweep.get(best).field.sense() == Polarization.LINEAR) {
            return sweep.get(best);
        }
        return between.apply(Search.minimum(
                frequency -> between.apply(frequency).field.axialRatio(),
                sweep.get(Math.max(0, best - 1)).frequency,
                sweep.get(Math.min(sweep.size() - 1, best + 1)).frequency));
    }
}

package org.patchbench.core.measurement;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A radiation pattern that was measured.
 *
 * @param frequency in hertz, if it is known
 * @param relative whether its levels have no reference but each other; otherwise they are in dBi
 */
public record MeasuredPattern(String name, OptionalDouble frequency, boolean relative, List<MeasuredCut> cuts) {
    public MeasuredPattern {
        cuts = List.copyOf(cuts);
    }

    /** With an angle of its data, in degrees, along +z. */
    public MeasuredPattern facing(double boresight) {
        return new MeasuredPattern(
                name,
                frequency,
                relative,
                cuts.stream().map(cut -> cut.facing(boresight)).toList());
    }
}

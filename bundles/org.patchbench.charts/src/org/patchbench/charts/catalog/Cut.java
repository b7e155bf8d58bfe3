package org.patchbench.charts.catalog;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.patchbench.charts.plot.Samples;
import org.patchbench.core.solver.FarField;
import org.patchbench.core.solver.FieldVector;

/** A far field sampled at every degree of θ in one plane through the z axis. */
record Cut(double azimuth, Samples degrees, List<FieldVector> fields) {

    /** Three plots share the cuts, and an overlay's are wanted again after every edit. */
    private static final Map<FarField, List<Cut>> SAMPLED = Collections.synchronizedMap(new WeakHashMap<>());

    /** The planes φ = 0 and φ = 90°. */
    static List<Cut> principal(FarField field) {
        List<Cut> cuts = SAMPLED.get(field);
        if (cuts == null) {
            cuts = List.of(of(field, 0), of(field, Math.PI / 2));
            SAMPLED.put(field, cuts);
        }
        return cuts;
    }

    Samples map(ToDoubleFunction<FieldVector> value) {
        return Samples.of(fields.size(), i -> value.applyAsDouble(fields.get(i)));
    }

    String plane() {
        return "φ " + Math.round(Math.toDegrees(azimuth)) + "°";
    }

    private static Cut of(FarField field, double azimuth) {
        int reach = field.radiatesBackwards() ? 180 : 90;
        List<FieldVector> fields = IntStream.rangeClosed(-reach, reach)
                .mapToObj(theta -> field.inCut(Math.toRadians(theta), azimuth))
                .toList();
        return new Cut(azimuth, Samples.of(fields.size(), i -> i - reach), fields);
    }
}

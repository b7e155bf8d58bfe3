package org.patchbench.studies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.solver.Polarization;

/**
 * What an antenna must do.
 *
 * @param sizes the greatest, in metres
 */
public record Requirements(List<BandRequirements> bands, Map<Criterion, Double> sizes) {
    public static final int MAX_BANDS = 8;

    public Requirements {
        bands = List.copyOf(bands);
        Map<Criterion, Double> ordered = new EnumMap<>(Criterion.class);
        ordered.putAll(sizes);
        sizes = Collections.unmodifiableMap(ordered);
    }

    /** One band, without a cone. The limits may include sizes. */
    public Requirements(double start, double stop, Map<Criterion, Double> limits, Polarization sense) {
        this(List.of(new BandRequirements(start, stop, some(limits, false), sense, 0)), some(limits, true));
    }

    /** Band by band, and then the sizes. An assessment has its findings in this order. */
    public List<Requirement> all() {
        List<Requirement> all = new ArrayList<>();
        for (int i = 0; i < bands.size(); i++) {
            int band = i;
            bands.get(i).limits().forEach((criterion, limit) -> all.add(new Requirement(criterion, limit, band)));
        }
        sizes.forEach((criterion, limit) -> all.add(new Requirement(criterion, limit, 0)));
        return all;
    }

    /** Without the bands of other ports, whose limits do not belong on the curves of this drive. */
    public Requirements holdingFor(Drive drive) {
        return new Requirements(
                bands.stream().filter(band -> band.holdsFor(drive)).toList(), sizes);
    }

    /** Whether its bands differ in no more than their ports and limits. */
    public boolean isOneRange() {
        return bands.stream().allMatch(bands.getFirst()::hasEdgesOf);
    }

    /** Whether any band has such a limit. */
    public boolean ask(Criterion criterion) {
        return bands.stream().anyMatch(band -> band.limits().containsKey(criterion));
    }

    private static Map<Criterion, Double> some(Map<Criterion, Double> limits, boolean sizes) {
        return limits.entrySet().stream()
                .filter(it -> it.getKey().isSize() == sizes)
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}

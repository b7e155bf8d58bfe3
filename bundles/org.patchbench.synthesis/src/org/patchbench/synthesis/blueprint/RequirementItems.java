package org.patchbench.synthesis.blueprint;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.studies.BandRequirements;
import org.patchbench.studies.Criterion;
import org.patchbench.studies.Requirements;

/** Writes a blueprint's requirements as a file would have them. */
final class RequirementItems {
    private RequirementItems() {}

    /** Bands take what they leave out from the whole, which is therefore a band itself only if all have the same limits. */
    static LayoutItem of(Requirements all) {
        List<BandRequirements> bands =
                all.bands().stream().limit(Requirements.MAX_BANDS).toList();
        BandRequirements first = bands.getFirst();
        LayoutItem set = bands.stream().allMatch(band -> band.limits().equals(first.limits()))
                ? limited(Literals.REQUIREMENT_SET, first)
                        .holding(bands.stream()
                                .skip(1)
                                .map(band -> edges(Literals.REQUIRED_BAND, band))
                                .toList())
                : LayoutItem.of(Literals.REQUIREMENT_SET)
                        .holding(bands.stream()
                                .map(band -> limited(Literals.REQUIRED_BAND, band))
                                .toList());
        for (Map.Entry<Criterion, Double> size : all.sizes().entrySet()) {
            set = set.with(size.getKey().id(), Blueprint.length(size.getValue()));
        }
        return set;
    }

    private static LayoutItem limited(EClass type, BandRequirements band) {
        LayoutItem item = edges(type, band);
        for (Map.Entry<Criterion, Double> limit : band.limits().entrySet()) {
            String level = Quantity.precise(limit.getValue(), Unit.DECIBEL).toString();
            item = switch (limit.getKey()) {
                case RETURN_LOSS -> item.with("returnLoss", level);
                case GAIN -> item.with("gain", level + "i");
                case AXIAL_RATIO -> item.with("axialRatio", level);
                case ISOLATION -> item.with("isolation", level);
                default -> item.with("sense", band.sense().name());
            };
        }
        return band.port().isPresent()
                ? item.with("port", Integer.toString(band.port().getAsInt() + 1))
                : item;
    }

    private static LayoutItem edges(EClass type, BandRequirements band) {
        return LayoutItem.of(
                type, "start", Blueprint.frequency(band.start()), "stop", Blueprint.frequency(band.stop()));
    }
}

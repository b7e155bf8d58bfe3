package org.patchbench.cavity.array;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.Guest;
import org.patchbench.antennas.array.plan.ArrayPlan;
import org.patchbench.antennas.array.plan.FeedNetwork;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.core.design.Design;

/** What the live model of an array lacks. */
public final class ArrayCoverage {
    private ArrayCoverage() {}

    /** Each as it stands in a sentence, by the path of its field. */
    public static Map<String, String> lacking(ArrayDesign design) {
        Map<String, String> lacking = own(design);
        if (design.isTemplate()) {
            return lacking;
        }
        String field = design.guests().isEmpty() ? "array.element" : "array.lattice";
        List<Design> designs = within(design).toList();
        List<PatchDesign> patches = patches(design);
        if (designs.stream().anyMatch(it -> !(it instanceof ArrayDesign || it instanceof PatchDesign))) {
            lacking.put(field, "an array of drawn layouts");
        } else if (patches.stream()
                .anyMatch(patch -> patch.feed().ownSubstrate().isPresent())) {
            lacking.put(field, "slots in an array of several designs");
        } else if (patches.stream().map(PatchDesign::layers).distinct().count() > 1) {
            lacking.put(field, "designs on different layers");
        } else if (ArrayDesign.radiators(design) > ArrayPlan.MAX_COUPLED) {
            lacking.put(field, "more than " + ArrayPlan.MAX_COUPLED + " patches in several designs");
        }
        for (Design part : designs) {
            if (part instanceof ArrayDesign inner) {
                own(inner).values().forEach(what -> lacking.putIfAbsent(field, what));
                if (inner.plan().network().isEmpty()) {
                    lacking.putIfAbsent(field, "an array of arrays that have no networks");
                }
            }
        }
        return lacking;
    }

    /** Each template that it is made of, at any depth. */
    public static List<PatchDesign> patches(ArrayDesign design) {
        return within(design)
                .filter(PatchDesign.class::isInstance)
                .map(PatchDesign.class::cast)
                .toList();
    }

    private static Stream<Design> within(ArrayDesign design) {
        return Stream.concat(
                        Stream.of(design.element()), design.guests().stream().map(Guest::design))
                .flatMap(part -> Stream.concat(
                        Stream.of(part), part instanceof ArrayDesign inner ? within(inner) : Stream.empty()));
    }

    private static Map<String, String> own(ArrayDesign design) {
        Map<String, String> lacking = new LinkedHashMap<>();
        if (design.baseboard().feedThrough().isPresent()) {
            lacking.put("array.feedThrough", "feeds that are taken through to the back");
        }
        if (design.baseboard().portPitch() > 0
                && design.isTemplate()
                && design.patch().feed().ownSubstrate().isPresent()) {
            lacking.put("array.portPitch", "lines that fan out behind slots");
        }
        design.plan().network().ifPresent(network -> {
            if (network.style() == FeedNetwork.Style.COMB) {
                lacking.put("array.network", "a comb line");
            } else if (design.isTemplate()
                    && design.patch().feed().ownSubstrate().isPresent()
                    && !network.isRow()) {
                lacking.put("array.network", "a feed network behind slots");
            }
        });
        return lacking;
    }
}

package org.patchbench.cavity.array;

import java.util.LinkedHashMap;
import java.util.Map;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.array.plan.FeedNetwork;

/** What the live model of an array lacks. */
public final class ArrayCoverage {
    private ArrayCoverage() {}

    /** Each as it stands in a sentence, by the path of its field. */
    public static Map<String, String> lacking(ArrayDesign design) {
        Map<String, String> lacking = new LinkedHashMap<>();
        if (!design.guests().isEmpty()) {
            lacking.put("array.lattice", "a board of several designs");
        } else if (!design.isTemplate()) {
            lacking.put(
                    "array.element",
                    design.element() instanceof ArrayDesign ? "an array of arrays" : "an array of drawn layouts");
        }
        if (design.baseboard().feedThrough().isPresent()) {
            lacking.put("array.feedThrough", "feeds that are taken through to the back");
        }
        if (design.baseboard().portPitch() > 0) {
            lacking.put("array.portPitch", "lines that are led to the board's edge");
        }
        design.plan().network().ifPresent(network -> {
            if (network.wilkinson()) {
                lacking.put("array.network.wilkinson", "Wilkinson splitters");
            } else if (network.style() == FeedNetwork.Style.COMB) {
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

package org.patchbench.studies.review;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patchbench.studies.history.Run;
import org.patchbench.studies.lot.JudgedLot;
import org.patchbench.studies.tolerance.Yield;

/**
 * What is known of an antenna besides its own result.
 *
 * @param tolerance the outcome of its tolerance study, for the design as it is
 * @param variants the antenna itself, the project's others, and the runs that are kept; empty if there is only the first
 * @param missing whole sentences on what the project has, but this has not, by the part that lacks it
 */
public record Evidence(
        Optional<Yield> tolerance, List<Run> variants, List<JudgedLot> lots, Map<Part, List<String>> missing) {
    public static final Evidence NONE = new Evidence(Optional.empty(), List.of(), List.of(), Map.of());

    public enum Part {
        YIELD,
        VARIANTS,
        MEASUREMENTS
    }

    public List<String> missing(Part part) {
        return missing.getOrDefault(part, List.of());
    }
}
